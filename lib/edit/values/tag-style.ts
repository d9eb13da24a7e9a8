// How a tag writes its attributes, so that new attributes and new tags can be written alike.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { Tag } from '../../nodes/tag.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char, isBlank } from '../../syntax/characters.js';
import { namesakeIn } from '../layout/indentation.js';

/** How an attribute is written. */
export interface AttributeStyle {
  /** The whitespace before the attribute: a space, or a line end and indentation. */
  readonly separator: string;
  /** The `=`, with any spaces around it. */
  readonly equals: string;
  readonly quote: '"' | "'";
}

export const USUAL_STYLE: AttributeStyle = { separator: ' ', equals: '=', quote: '"' };

/**
 * The style of the attribute at the cursor. If the attribute has no value, the rest of the style
 * comes from `earlier`.
 */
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
  // Several spaces are there to line up the values of other names, and would not line up the new
  // value.
  const equals = source.slice(nameEnd, valueStart - 1).replace(/\s+/g, ' ');
  return { separator, equals, quote: cursor.quote === Char.Apostrophe ? "'" : '"' };
}

/** How a tag is written. */
interface TagStyle {
  /** The style of the first attribute, and the style of the other attributes. */
  readonly first: AttributeStyle;
  readonly rest: AttributeStyle;
  /** The end of an empty element's tag, such as ` />`, if it is known. */
  readonly emptyEnd: string | undefined;
  /** The line end and indentation before a `>` or `/>` that has a line of its own, or `''`. */
  readonly lastLine: string;
}

const USUAL_TAG: TagStyle = {
  first: USUAL_STYLE,
  rest: USUAL_STYLE,
  emptyEnd: undefined,
  lastLine: '',
};

/** Finds any sign that a tag is not written as a builder would write it. */
const UNUSUAL = /'|\s[=/]|=\s|[\r\n][ \t]*[^\s<]/;

/**
 * Writes the tags of a new element as those of a neighbour are written: the space before `/>`, the
 * quotes, the spaces at `=`, and, for a neighbour of the same name, one attribute on each line. The
 * two elements must have the same indentation. An element inside follows the model's child of its
 * name, and is passed over unless `isNew` says that it is new. A tag that has a style of its own,
 * as a template may give it, keeps that.
 */
export function restyleLike(
  element: Element,
  model: Element,
  isNew: (inner: Element) => boolean,
): void {
  const { startTag } = element;
  const isBare = !startTag.context.empty && !sourceOf(startTag).includes('=');
  if (isBare && element.length <= 3 && !Array.isArray(element[1])) return;
  const near = styleNear(model);
  const isTwin = model.hasName(element.nodeName);
  const pending: [Element, Element | undefined, TagStyle][] = [
    isTwin
      ? [element, model, near]
      : [element, undefined, onOneLine(styleOf(model.startTag, near))],
  ];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [own, theirs, outer] = next;
    const style = theirs === undefined ? outer : styleOf(theirs.startTag, outer);
    const tag = restyled(own.startTag, style);
    if (tag !== own.startTag) own.startTag = tag;
    for (let index = 1; index < own.length; index++) {
      const child = own[index];
      if (!Array.isArray(child) || !child.isElement() || !isNew(child)) continue;
      pending.push([child, namesakeIn(theirs, child.nodeName), onOneLine(style)]);
    }
  }
}

/**
 * Takes from a model's first children the style that the model's own tag does not show. In `<a><b
 * c='1' /></a>`, the child shows both the quotes and the space before `/>`.
 */
function styleNear(model: Element): TagStyle {
  let style = USUAL_TAG;
  for (let index = 1; index < Math.min(model.length, 6); index++) {
    const item = model[index];
    if (Array.isArray(item) && item.isElement()) style = onOneLine(styleOf(item.startTag, style));
  }
  return style;
}

function onOneLine(style: TagStyle): TagStyle {
  if (style.first.separator === ' ' && style.rest.separator === ' ') return style;
  const attribute = { ...style.rest, separator: ' ' };
  return { ...style, first: attribute, rest: attribute, lastLine: '' };
}

/** The style of a tag. Anything that the tag does not show is taken from `around`. */
function styleOf(tag: Tag, around: TagStyle): TagStyle {
  const source = sourceOf(tag);
  const isVoid = tag.context.mode === 'html' && tag.context.empty;
  if (around === USUAL_TAG && !isVoid && !UNUSUAL.test(source)) return around;
  const cursor = AttributeCursor.over(source);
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
      (count === 0 ? first.separator : rest.separator) + cursor.name + equals + quote + raw + quote;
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
