// Changes one attribute in the source of a tag, and no other character.
import type { Element } from '../../nodes/element.js';
import { decodeHtmlAttribute } from '../../nodes/html/html-tag-context.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { Tag } from '../../nodes/tag.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char, isBlank } from '../../syntax/characters.js';
import { lineEndIn } from '../../syntax/margins.js';
import {
  affectsScope,
  checkDeclaration,
  twinOf,
  type SeenAttributes,
} from '../../syntax/namespace-scope.js';
import { decodeAttribute } from '../../syntax/references.js';
import { rescopeDescendants } from '../adopt/rescope.js';
import type { Stretch } from './diff.js';
import { lineEndNear } from './old-text.js';
import { addSpans } from './spans.js';
import { respell, sourceOfSpans, type Spelling } from './spelling.js';
import { styleAt, templateCodeIn, USUAL_STYLE, type TemplateCode } from './tag-style.js';

/** `Element.setAttribute`. */
export function setAttribute(element: Element, name: string, value: string): void {
  const { startTag } = element;
  // That includes a default from the DTD, which stays unwritten.
  if (startTag.getAttribute(name) === value) return;
  const tag = withAttribute(startTag, name, value, { element });
  checkNamespaces(tag, name, value);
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

export interface AttributeOptions {
  /** The element that is being edited. An unquoted value then stays so if it can. */
  readonly element?: Element;
  /** The stretches of the old value that stay, if the caller knows them. */
  readonly kept?: readonly Stretch[];
}

/** The tag with the attribute set. A new one goes last, in the style of those before it. */
export function withAttribute(
  tag: Tag,
  name: string,
  value: string,
  options: AttributeOptions = {},
): Tag {
  const source = sourceOf(tag);
  const codes = tag.context.mode === 'html' ? templateCodeIn(source) : [];
  const cursor = AttributeCursor.over(source);
  while (cursor.next()) {
    if (!tag.context.isAt(cursor, name)) continue;
    if (tag.getAttribute(name) === value) return tag;
    const start = cursor.valueStart - (cursor.quote === 0 ? 0 : 1);
    if (codes.some((code) => isCutBy(code, start, cursor.end))) throw templateRefusal(tag, name);
    const equals = cursor.end === cursor.nameEnd ? '=' : '';
    const written = valueSource(tag, cursor, value, options);
    return tag.edited(source.slice(0, start) + equals + written + source.slice(cursor.end));
  }
  return withNewAttribute(tag, name, value, codes.find(({ end }) => end === -1)?.start, options);
}

/** Whether a part of a tag holds one end of some template code and not the other. */
function isCutBy(code: TemplateCode, start: number, end: number): boolean {
  const holdsStart = start <= code.start && code.start < end;
  return holdsStart !== (start < code.end && code.end <= end);
}

function templateRefusal(tag: Tag, name: string): RangeError {
  return new RangeError(`Setting ${name} would break the template code in ${tag.markup}`);
}

/** A new value for the attribute at the cursor, with its quotes. */
function valueSource(
  tag: Tag,
  cursor: AttributeCursor,
  value: string,
  { element, kept }: AttributeOptions,
): string {
  const { rawValue } = cursor;
  const quote = cursor.quote === Char.Apostrophe ? "'" : '"';
  const escape = escaperFor(tag, quote, element, lineEndIn(rawValue));
  let written = escape(value);
  if (/[\0-\x1f"&<>]|^ | $| {2}/.test(rawValue)) {
    const spelling = spellingOf(tag, cursor.name, escape);
    written = sourceOfSpans(respell(addSpans([], rawValue, spelling), value, { kept }), spelling);
  }
  if (cursor.quote !== 0) return quote + written + quote;
  const staysBare =
    element !== undefined &&
    tag.context.mode === 'html' &&
    rawValue !== '' &&
    /^[^\s"'][^\s]*$/.test(written) &&
    [...'"\'<=`'].every((mark) => !written.includes(mark) || rawValue.includes(mark));
  return staysBare ? written : `"${written.replaceAll('"', '&quot;')}"`;
}

/** HTML has line feeds in a value as they are, so they follow the lines of the page. */
function escaperFor(
  { context }: Tag,
  quote: '"' | "'",
  element: Element | undefined,
  lineEnd?: string,
): (value: string) => string {
  return (value) => {
    const escaped = context.escapeAttribute(value, quote);
    if (element === undefined || !escaped.includes('\n')) return escaped;
    return escaped.replaceAll('\n', (lineEnd ??= lineEndNear(element)));
  };
}

function spellingOf({ context }: Tag, name: string, escape: Spelling['escape']): Spelling {
  if (context.mode === 'html') {
    return { syntax: 'html', decode: decodeHtmlAttribute, escape, startsTag: /^\/noscript/i };
  }
  const { attributeList: list, dtd } = context;
  return {
    syntax: (list?.typeOf(name) ?? 'CDATA') === 'CDATA' ? 'xmlAttribute' : 'xmlTokens',
    decode: (source) =>
      list?.normalize(name, decodeAttribute(source, dtd)) ?? decodeAttribute(source, dtd),
    escape,
  };
}

/** `limit` is where template code starts that the tag ends in, as `<div <?= attributes() ?>` does. */
function withNewAttribute(
  tag: Tag,
  name: string,
  value: string,
  limit = Infinity,
  { element }: AttributeOptions,
): Tag {
  tag.context.checkAttributeName(name);
  const source = sourceOf(tag);
  const cursor = AttributeCursor.over(source);
  if (cursor.end > limit) throw templateRefusal(tag, name);
  let style = USUAL_STYLE;
  let at = cursor.end;
  let filler = '';
  while (cursor.next() && cursor.end <= limit) {
    style = styleAt(cursor, style);
    at = cursor.end;
    // After `a=` with nothing behind it, the new attribute would be read as that value.
    filler = cursor.quote === 0 && at > cursor.nameEnd && at === cursor.valueStart ? '""' : '';
  }
  const { separator, equals, quote } = style;
  const written = name + equals + quote + escaperFor(tag, quote, element)(value) + quote;
  return tag.edited(source.slice(0, at) + filler + separator + written + source.slice(at));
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
