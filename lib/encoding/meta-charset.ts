// Finds the encoding that a page declares. The html-encoding-sniffer package does not serve: it stops
// at 1024 bytes, and its `require` of an ES module can crash Node 20 during an `import`.
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
import { AttributeCursor, tagNameEnd } from '../syntax/attribute-cursor.js';
import { isTextOnlyElement } from '../syntax/html/elements.js';
import { codecFor, type Codec } from './codec.js';

/** The standard's prescan reads this far, and knows nothing of raw text. A parser goes on. */
const PRESCAN_LENGTH = 1024;

/** The label in the first `<meta>` that names a known encoding. */
export function declaredInHtml(page: string): string | undefined {
  let last = -1;
  for (const { index } of page.matchAll(/charset/gi)) last = index;
  const after = (closer: string | RegExp, from: number): number => {
    const pattern = new RegExp(closer, 'gi');
    pattern.lastIndex = from;
    return pattern.test(page) ? pattern.lastIndex : page.length;
  };
  let index = 0;
  for (let open; (open = page.indexOf('<', index)) !== -1 && open < last;) {
    const opener = /^<(?:!--|\/?[a-z]|[!/?])?/i.exec(page.slice(open, open + 4))![0];
    if (opener === '<!--') index = after('-->', open + 2);
    else if (!/[a-z]/i.test(opener)) index = opener === '<' ? open + 1 : after('>', open);
    else {
      const cursor = new AttributeCursor(page, tagNameEnd(page, open + 2));
      const name = page.slice(open + 1, cursor.end).toLowerCase();
      const label = name === 'meta' ? labelOf(cursor) : undefined;
      while (cursor.next());
      if (label !== undefined && cursor.close < page.length && metaCodec(label)) return label;
      index = cursor.close;
      if (index > PRESCAN_LENGTH && isTextOnlyElement(name)) index = after(`</${name}`, index);
    }
  }
  return undefined;
}

/** The encoding that a label in a `<meta>` stands for. A page that could be read so is not UTF-16. */
export function metaCodec(label: string): Codec | undefined {
  const codec = codecFor(label, true);
  if (codec?.width === 4) return undefined;
  if (codec?.width === 2) return codecFor('utf-8');
  return codec?.name === 'x-user-defined' ? codecFor('windows-1252') : codec;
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
