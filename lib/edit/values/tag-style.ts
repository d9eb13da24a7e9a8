// How a tag writes its attributes, so that new attributes and new tags can be written alike.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { Tag } from '../../nodes/tag.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char, isBlank } from '../../syntax/characters.js';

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

/** How a tag is written. */
interface TagStyle {
  /** The style of the first attribute, and that of the others. */
  readonly first: AttributeStyle;
  readonly rest: AttributeStyle;
  /** Whether the lines of the others start right under the first. */
  readonly isAligned: boolean;
  /** What ends an empty element, such as ` />`, if that is known. */
  readonly emptyEnd: string | undefined;
  /** The line end and indentation before a `>` or `/>` that has a line of its own, or `''`. */
  readonly lastLine: string;
}

/** How many items of a model are looked at. */
const NEARBY = 32;

/**
 * Writes the tags of a new element as those of a neighbour are written: the space before `/>`, the
 * quotes, the spaces at `=`, and one attribute a line. The two must have the same indentation. An
 * element inside follows the model's child of its name, and is passed over unless `isNew` says that
 * it is. A tag that has a style of its own, as a template may give it, keeps that.
 */
export function restyleLike(
  element: Element,
  model: Element,
  isNew: (inner: Element) => boolean,
): void {
  const pending: [Element, Element | undefined, TagStyle][] = [[element, model, styleNear(model)]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [own, theirs, outer] = next;
    const style = theirs === undefined ? outer : styleOf(theirs.startTag, outer);
    const tag = restyled(own.startTag, style);
    if (tag !== own.startTag) own.startTag = tag;
    for (let index = 1; index < own.length; index++) {
      const child = own[index];
      if (!Array.isArray(child) || !child.isElement() || !isNew(child)) continue;
      const twin = theirs && childrenNear(theirs).find((each) => each.hasName(child.nodeName));
      pending.push([child, twin, onOneLine(style)]);
    }
  }
}

function childrenNear(parent: Element): Element[] {
  const children: Element[] = [];
  for (let index = 1; index < Math.min(parent.length, NEARBY); index++) {
    const item = parent[index];
    if (Array.isArray(item) && item.isElement()) children.push(item);
  }
  return children;
}

/** What a model's children show, for what its own tag does not: `<a><b c='1' /></a>` has both habits. */
function styleNear(model: Element): TagStyle {
  let style: TagStyle = {
    first: USUAL_STYLE,
    rest: USUAL_STYLE,
    isAligned: false,
    emptyEnd: undefined,
    lastLine: '',
  };
  for (const child of childrenNear(model).slice(0, 4))
    style = onOneLine(styleOf(child.startTag, style));
  return style;
}

function onOneLine(style: TagStyle): TagStyle {
  if (style.first.separator === ' ' && style.rest.separator === ' ') return style;
  const attribute = { ...style.rest, separator: ' ' };
  return { ...style, first: attribute, rest: attribute, isAligned: false, lastLine: '' };
}

/** The style of a tag. What it does not show is as in `around`. */
function styleOf(tag: Tag, around: TagStyle): TagStyle {
  const source = sourceOf(tag);
  const cursor = AttributeCursor.over(source);
  const column = cursor.end + 1;
  const styles: AttributeStyle[] = [];
  while (cursor.next()) styles.push(styleAt(cursor, styles.at(-1) ?? around.rest));
  const last = styles.at(-1) ?? around.rest;
  const first = { ...last, separator: styles.at(0)?.separator ?? ' ' };
  const hasLines = styles.slice(1).every(({ separator }) => separator !== ' ');
  const rest = hasLines ? last : { ...last, separator: ' ' };
  const gap = source.slice(cursor.end, cursor.close - (cursor.selfClosing ? 1 : 0));
  const lastLine = /[\r\n]/.test(gap) && isBlank(gap) && rest.separator !== ' ' ? gap : '';
  const ownEnd = !cursor.selfClosing ? undefined : gap === '' ? '/>' : ' />';
  return {
    first: hasLines ? first : rest,
    rest,
    isAligned: first.separator === ' ' && rest.separator.replace(/[\r\n]/g, '').length === column,
    emptyEnd: tag.context.empty ? ownEnd : around.emptyEnd,
    lastLine,
  };
}

function restyled(tag: Tag, style: TagStyle): Tag {
  const { first, rest, emptyEnd, lastLine } = style;
  const isUsual = ({ separator, equals, quote }: AttributeStyle): boolean =>
    separator === ' ' && equals === '=' && quote === '"';
  const { context } = tag;
  if (isUsual(first) && isUsual(rest) && (!context.empty || emptyEnd === undefined)) return tag;
  const source = sourceOf(tag);
  const cursor = AttributeCursor.over(source);
  let markup = source.slice(0, cursor.end);
  const lineStart = style.isAligned
    ? rest.separator.replace(/[ \t]+$/, markup.replace(/[^\t]/g, ' ') + ' ')
    : rest.separator;
  let count = 0;
  for (; cursor.next(); count++) {
    if (source.slice(cursor.start, cursor.valueStart) !== ` ${cursor.name}="`) return tag;
    const { equals, quote } = rest;
    const raw =
      quote === '"'
        ? cursor.rawValue
        : cursor.rawValue
            .replaceAll("'", context.escapeAttribute("'", quote))
            .replaceAll('&quot;', '"');
    markup +=
      (count === 0 ? first.separator : lineStart) + cursor.name + equals + quote + raw + quote;
  }
  let end = source.slice(cursor.end, cursor.close + 1);
  if (end !== '>' && end !== '/>') return tag;
  if (context.empty) end = emptyEnd ?? end;
  const isOnLines = count > 1 || (count === 1 && first.separator !== ' ');
  markup +=
    (lastLine !== '' && isOnLines ? lastLine + end.trimStart() : end) +
    source.slice(cursor.close + 1);
  return markup === source ? tag : new Tag(markup, context);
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
