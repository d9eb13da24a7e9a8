// Changes one attribute in the source of a tag, and no other character.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { Tag } from '../../nodes/tag.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char, isBlank } from '../../syntax/characters.js';
import {
  affectsScope,
  checkDeclaration,
  twinOf,
  type SeenAttributes,
} from '../../syntax/namespace-scope.js';
import { rescopeDescendants } from '../adopt/rescope.js';

/** `Element.setAttribute`. */
export function setAttribute(element: Element, name: string, value: string): void {
  const { startTag } = element;
  const tag = withAttribute(startTag, name, value);
  if (tag !== startTag) checkNamespaces(tag, name, value);
  retag(element, tag, name);
}

/** `Element.removeAttribute`. */
export function removeAttribute(element: Element, name: string): void {
  retag(element, withoutAttribute(element.startTag, name), name);
}

function retag(element: Element, tag: Tag, attribute: string): void {
  element.startTag = tag;
  if (affectsScope(attribute)) rescopeDescendants(element);
}

/** The tag with the attribute set. A new one goes last, in the style of the one before it. */
export function withAttribute(tag: Tag, name: string, value: string): Tag {
  const { context } = tag;
  const source = sourceOf(tag);
  const cursor = AttributeCursor.over(source);
  const splice = (start: number, end: number, text: string): Tag =>
    tag.edited(source.slice(0, start) + text + source.slice(end));
  const quoted = (): string => {
    const quote = cursor.quote === Char.Apostrophe ? "'" : '"';
    return quote + context.escapeAttribute(value, quote) + quote;
  };

  while (cursor.next()) {
    if (!context.isAt(cursor, name)) continue;
    if (tag.getAttribute(name) === value) return tag;
    if (cursor.end === cursor.nameEnd) return splice(cursor.end, cursor.end, `=${quoted()}`);
    return splice(cursor.valueStart - (cursor.quote === 0 ? 0 : 1), cursor.end, quoted());
  }

  context.checkAttributeName(name);
  const gap = source.slice(cursor.start, cursor.nameStart);
  const separator = /(?:\r\n?|\n)[ \t]*$/.exec(gap)?.[0] ?? ' ';
  // After `a=` with nothing behind it, the new attribute would be read as that value.
  const dangling = cursor.end > cursor.nameEnd && cursor.valueStart === cursor.end;
  const filler = dangling && cursor.quote === 0 ? '""' : '';
  return splice(cursor.end, cursor.end, `${filler}${separator}${name}=${quoted()}`);
}

/** The tag without the attribute, or its repeats, and without the whitespace that led to it. */
export function withoutAttribute(tag: Tag, name: string): Tag {
  const source = sourceOf(tag);
  const cursor = AttributeCursor.over(source);
  let result = '';
  let copied = 0;
  while (cursor.next()) {
    if (!tag.context.isAt(cursor, name)) continue;
    const next = source.charAt(cursor.end);
    const before = source.slice(copied, cursor.start);
    // What follows must not run into what precedes: `a=b c="d"e`, `a=b c="d"/>`.
    const wouldJoin =
      !isBlank(next) && next !== '>' && (next !== '/' || /=\s*[^\s"']+$/.test(before));
    result += wouldJoin ? `${before} ` : before;
    copied = cursor.end;
  }
  return copied === 0 ? tag : tag.edited(result + source.slice(copied));
}

/** @throws RangeError if the attribute that was set in an XML tag breaks a rule of namespaces. */
function checkNamespaces(tag: Tag, name: string, value: string): void {
  if (tag.context.mode !== 'xml') return;
  checkDeclaration(name, value);
  if (!name.includes(':')) return;
  const { scope } = tag.context;
  const seen: SeenAttributes = new Map();
  for (const [each] of tag.attributes) {
    const twin = twinOf(each, scope, seen);
    // A name that is written twice, as `recover` allows, is no matter of namespaces.
    if (twin === undefined || twin.other === each) continue;
    throw new RangeError(`${twin.other} and ${each} would both be ${twin.expanded}`);
  }
}
