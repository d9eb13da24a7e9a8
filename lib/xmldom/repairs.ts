// xmldom reads past some faults, and then writes well-formed XML. A tree keeps what it has read, so
// here the source is mended instead.
import { givenEntity } from '../dtd/entities.js';
import { Locator, type Position } from '../errors/locator.js';
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import { Walker } from '../nodes/walker.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { isBlank } from '../syntax/characters.js';

/** A fault, with the code that soxtree's own parser has for it. */
export interface SourceFault extends Position {
  readonly code: string;
  readonly reason: string;
}

const LOOSE_CHARACTER = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(#?\w+;?)?/;
const LOOSE_CHARACTER_OR_LITERAL = new RegExp(
  [
    LOOSE_CHARACTER.source,
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)/.source,
    /<![A-Z](?:[^"'>[]|"[^"]*"|'[^']*')*/.source,
  ].join('|'),
  'g',
);

/**
 * xmldom reads no DTD. It takes a reference to any entity but the built-in ones for plain text, and so
 * a stray `&`. They are escaped here, so that what is written reads as the document does.
 */
export function withPlainText(
  source: string,
  hasHtmlEntities: boolean,
  faults: SourceFault[],
): string {
  if (!LOOSE_CHARACTER.test(source)) return source;
  const locator = new Locator(source);
  return source.replace(
    LOOSE_CHARACTER_OR_LITERAL,
    (match, name: string | undefined, offset: number) => {
      const report = (code: string, reason: string): void =>
        void faults.push({ ...locator.locate(offset), code, reason });
      if (match.startsWith('<')) return match;
      if (name?.endsWith(';')) {
        if (hasHtmlEntities && givenEntity('html', name.slice(0, -1)) !== undefined) return match;
        report('undeclared-entity', `entity not found:${match}`);
      } else if (name !== undefined) {
        report('bare-ampersand', `the reference ${match} lacks its ";"`);
      }
      return `&amp;${match.slice(1)}`;
    },
  );
}

/** The codes of the faults that `mended` mends. */
export const MENDED =
  /^(?:bare-less|cdata-end|invalid-character-ref|invalid-tag|less-than|missing-attr|text-outside|unquoted)/;

/**
 * The source of a recovered tree with quotes around each value, no stray `<` or `]]>`, and no text beside
 * the root. The faults of attributes are added to `faults`, in the words that programs look for.
 */
export function mended(tree: Document, source: string, faults: SourceFault[]): string {
  const locator = new Locator(source);
  const hasRoot = tree.root !== undefined;
  let markup = '';
  let offset = 0;
  for (const walker = new Walker(tree); walker.next();) {
    const { node } = walker;
    if (Array.isArray(node)) continue;
    const piece = sourceOf(node);
    const report = (reason: string): void =>
      void faults.push({ ...locator.locate(offset), code: 'careless-attribute', reason });
    if (node.isTag()) markup += mendedTag(piece, report);
    else if (!node.isText()) markup += piece;
    else if (walker.ancestors.length > 1 || !hasRoot || isBlank(node.text))
      markup += mendedValue(piece).replaceAll(']]>', ']]&gt;');
    offset += piece.length;
  }
  return markup;
}

/** A reference to a control character becomes that character, which is how xmldom reads and writes it. */
function mendedValue(source: string): string {
  return source.replaceAll('<', '&lt;').replace(/&#(x?[\da-fA-F]+);/g, (reference, digits) => {
    const code = Number(`0${digits}`);
    return code < 0x20 && !isBlank(String.fromCharCode(code))
      ? String.fromCharCode(code)
      : reference;
  });
}

/** An attribute without a value has its name for one. Programs read that name from the message. */
function mendedTag(source: string, report: (reason: string) => void): string {
  const cursor = AttributeCursor.over(source);
  let markup = source.slice(0, cursor.end);
  while (cursor.next()) {
    const { name, start, nameStart, end } = cursor;
    let value = source.slice(nameStart + name.length, end).replace(/^\s*=\s*/, '');
    if (start === nameStart) report(`attribute space is required before "${name}"`);
    markup += source.slice(start, nameStart) || ' ';
    if (/^["']/.test(value)) {
      markup += mendedValue(source.slice(nameStart, end));
      continue;
    }
    // HTML's rules make the slash of `<a b=c/>` part of the value.
    const slash = value.endsWith('/') && source[end] === '>' ? '/' : '';
    if (slash !== '') value = value.slice(0, -1);
    report(
      value === '' ? `attribute "${name}" missed value` : `attribute "${value}" missed quotes`,
    );
    markup += `${name}="${mendedValue(value || name).replaceAll('"', '&quot;')}"${slash}`;
  }
  return markup + source.slice(cursor.end);
}
