// Finds the encoding that a page declares. The html-encoding-sniffer package does not serve: it
// stops at 1024 bytes, and its `require` of an ES module can crash Node 20 during an `import`.
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
import { AttributeCursor, tagNameEnd } from '../syntax/attribute-cursor.js';
import { isTextOnlyElement } from '../syntax/html/elements.js';
import { startsWithBytes } from './bytes.js';
import { encodingNamed } from './codec.js';

/** The standard's prescan reads this far, and knows nothing of raw text. A parser goes on. */
const PRESCAN_LENGTH = 1024;

/** The label of a known encoding in a page's `<meta>`, or failing that in its XML declaration. */
export function declaredInHtml(page: string): string | undefined {
  return labelInMeta(page) ?? labelInDeclaration(page);
}

/** The label in the first `<meta>` that names a known encoding. */
export function labelInMeta(page: string): string | undefined {
  const after = (closer: string | RegExp, from: number): number => {
    const pattern = new RegExp(closer, 'gi');
    pattern.lastIndex = from;
    return pattern.test(page) ? pattern.lastIndex : page.length;
  };
  let index = 0;
  /** The index just after the next `charset`. No tag after the last `charset` needs to be read. */
  let charset = 0;
  for (let open; (open = page.indexOf('<', index)) !== -1;) {
    if (charset <= open && (charset = after('charset', open)) === page.length) break;
    const opener = /^<(?:!--|\/?[a-z]|[!/?])?/i.exec(page.slice(open, open + 4))![0];
    if (opener === '<!--') index = after('-->', open + 2);
    else if (!/[a-z]/i.test(opener)) index = opener === '<' ? open + 1 : after('>', open);
    else {
      const cursor = new AttributeCursor(page, tagNameEnd(page, open + 2));
      const name = page.slice(open + 1, cursor.end).toLowerCase();
      const label = name === 'meta' ? labelOf(cursor) : undefined;
      while (cursor.next());
      if (label !== undefined && cursor.close < page.length && pageEncoding(label)) return label;
      index = cursor.close;
      if (index > PRESCAN_LENGTH && isTextOnlyElement(name)) index = after(`</${name}`, index);
    }
  }
  return undefined;
}

// https://html.spec.whatwg.org/multipage/parsing.html#concept-get-xml-encoding-when-sniffing
function labelInDeclaration(page: string): string | undefined {
  const declaration = page.startsWith('<?xml') ? page.slice(0, page.indexOf('>') + 1) : '';
  const at = declaration.indexOf('encoding');
  if (at === -1) return undefined;
  const label = /^encoding[\0- ]*=[\0- ]*(["'])([^\0- ]*?)\1/.exec(declaration.slice(at))?.[2];
  return label !== undefined && pageEncoding(label) ? label : undefined;
}

/** If a page without a byte order mark starts with `<?x` in UTF-16, gives that form of UTF-16. */
export function utf16ByDeclaration(bytes: Uint8Array): string | undefined {
  if (startsWithBytes(bytes, [0x3c, 0, 0x3f, 0, 0x78, 0])) return 'utf-16le';
  return startsWithBytes(bytes, [0, 0x3c, 0, 0x3f, 0, 0x78]) ? 'utf-16be' : undefined;
}

/**
 * The encoding that a label in a page stands for. A page whose label could be read as ASCII is not
 * UTF-16.
 */
export function pageEncoding(label: string): string | undefined {
  const name = encodingNamed(label, true);
  if (name?.startsWith('utf-32')) return undefined;
  if (name?.startsWith('utf-16')) return 'utf-8';
  return name === 'x-user-defined' ? 'windows-1252' : name;
}

function labelOf(cursor: AttributeCursor): string | undefined {
  const values = new Map<string, string>();
  while (cursor.next()) {
    const name = cursor.name.toLowerCase();
    if (!values.has(name)) values.set(name, cursor.rawValue);
  }
  if (values.has('charset')) return values.get('charset');
  if (values.get('http-equiv')?.toLowerCase() !== 'content-type') return undefined;
  const content = values.get('content') ?? '';
  const match = /charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;"'][^\s;]*))?/i.exec(content);
  return match?.[1] ?? match?.[2] ?? match?.[3];
}
