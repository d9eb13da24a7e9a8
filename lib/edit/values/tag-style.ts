// How a tag writes its attributes, so that new attributes and new tags can be written alike.
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char } from '../../syntax/characters.js';

/** How an attribute is written. */
export interface AttributeStyle {
  /** What precedes it: a space, or a line end and indentation. */
  readonly separator: string;
  /** The `=`, with any spaces around it. */
  readonly equals: string;
  readonly quote: '"' | "'";
}

export const USUAL_STYLE: AttributeStyle = { separator: ' ', equals: '=', quote: '"' };

/** The style of the attribute at the cursor. What it cannot show, having no value, is as in `earlier`. */
export function styleAt(cursor: AttributeCursor, earlier: AttributeStyle): AttributeStyle {
  const { source, start, nameStart, nameEnd, valueStart } = cursor;
  const gap = source.slice(start, nameStart);
  const lineStart = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
  const separator =
    lineStart === -1
      ? ' '
      : gap
          .slice(gap.endsWith('\r\n', lineStart + 1) ? lineStart - 1 : lineStart)
          .replace(/[^\r\n\t ]/g, '');
  if (cursor.quote === 0) return { ...earlier, separator };
  // Several spaces line up the values of other names, and would not line up this one.
  const equals = source.slice(nameEnd, valueStart - 1).replace(/\s+/g, ' ');
  return { separator, equals, quote: cursor.quote === Char.Apostrophe ? "'" : '"' };
}

/** A stretch of a tag in a template language, such as `{{ name }}`. HTML reads it as attributes. */
export interface TemplateCode {
  readonly start: number;
  /** -1 if the tag ends first, as it does at the `>` of `<?= name ?>` or of `{{> part}}`. */
  readonly end: number;
}

const CLOSERS: Readonly<Record<string, string>> = {
  '<?': '?>',
  '<%': '%>',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
};

/** The template code in a tag, but for what is all inside one quoted value. */
export function templateCodeIn(source: string): TemplateCode[] {
  const opener = /<[?%]|\{[{%#]/g;
  if (!opener.test(source)) return [];
  const cursor = AttributeCursor.over(source);
  const quoted: [start: number, end: number][] = [];
  let lastOdd = -1;
  while (cursor.next()) {
    if (cursor.quote !== 0) quoted.push([cursor.valueStart, cursor.valueEnd]);
    if (cursor.start === cursor.nameStart || /["'<>?%{}$]/.test(cursor.name))
      lastOdd = cursor.nameStart;
  }
  const inner = source.slice(0, cursor.close);
  const codes: TemplateCode[] = [];
  let next = 0;
  opener.lastIndex = 0;
  for (let match; (match = opener.exec(inner)) !== null;) {
    const start = match.index;
    while (next < quoted.length && quoted[next][1] < start) next++;
    const isQuoted = next < quoted.length && quoted[next][0] <= start;
    // Where all that follows is in order, `title="{{"` is just a value.
    if (isQuoted && lastOdd < start) continue;
    const close = inner.indexOf(CLOSERS[match[0]], start + 2);
    if (close === -1) return [...codes, { start, end: -1 }];
    opener.lastIndex = close + 2;
    if (!isQuoted || close > quoted[next][1]) codes.push({ start, end: close + 2 });
  }
  return codes;
}
