// Changes one attribute in the source of a tag, and no other character.
import type { Change } from '../../nodes/editor.js';
import type { Element } from '../../nodes/element.js';
import { expandedName, writtenName, XLINK_NAMESPACE } from '../../nodes/expanded-names.js';
import {
  breaksOut,
  decodeHtmlAttribute,
  type HtmlTagContext,
} from '../../nodes/html/html-tag-context.js';
import { sourceOf } from '../../nodes/leaf.js';
import { siblingOf } from '../../nodes/placed.js';
import { Tag } from '../../nodes/tag.js';
import { openingQuote } from '../../nodes/xml-tag-context.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { Char, isBlank } from '../../syntax/characters.js';
import { escapeAttribute } from '../../syntax/escape.js';
import { Is } from '../../syntax/html/elements.js';
import { lineEndIn, markupEnd } from '../../syntax/margins.js';
import { checkName, prefixOf } from '../../syntax/names.js';
import {
  affectsScope,
  checkDeclaration,
  NamespaceScope,
  twinOf,
  type SeenAttributes,
} from '../../syntax/namespace-scope.js';
import { decodeAttribute } from '../../syntax/references.js';
import { flat } from '../../syntax/strings.js';
import { rescopeDescendants } from '../adopt/rescope.js';
import { close } from '../tags.js';
import { applyChanges, type Stretch } from './diff.js';
import { lineEndNear } from './old-text.js';
import { noteMadeUpPrefixes, qualify, type QualifiedName } from './prefixes.js';
import { addSpans, valueOf } from './spans.js';
import { respell, sourceOfSpans, type Spelling } from './spelling.js';
import { styleAt, USUAL_STYLE } from './tag-style.js';
import { isCutBy, templateCodeIn } from './template-code.js';

/** `Element.setAttribute`. */
export function setAttribute(element: Element, name: string, value: string): void {
  const tag = withUsualAttribute(element.startTag, name, value);
  if (tag === undefined) setAnyAttribute(element, name, value);
  else element.startTag = tag;
}

/** Replaces parts of an attribute's value. */
export function changeAttribute(element: Element, name: string, changes: readonly Change[]): void {
  const { value, kept } = applyChanges(element.getAttribute(name) ?? '', changes);
  setAnyAttribute(element, name, value, kept);
}

/** `Element.removeAttribute`. */
export function removeAttribute(element: Element, name: string): void {
  const { startTag } = element;
  const written = writtenName(startTag.context, sourceOf(startTag), name) ?? name;
  retag(element, withoutAttribute(startTag, written), written);
}

/** `Element.renameAttribute`. */
export function renameAttribute(element: Element, given: string, newName: string): void {
  const old = element.startTag;
  const { context } = old;
  const from = writtenName(context, sourceOf(old), given) ?? given;
  if (typeof newName !== 'string') checkName(newName, 'attribute');
  const { name, undeclared } = nameIn(old, newName);
  context.checkAttributeName(name);
  const value = old.getAttribute(from);
  if (value === undefined || name === from) return;
  const cursor = cursorAt(old, from);
  const holder = cursorAt(old, name);
  if (holder !== undefined && holder.nameStart !== cursor?.nameStart)
    throw new RangeError(`<${old.nodeName}> already has the attribute ${name}`);

  let tag = old;
  if (cursor !== undefined) {
    // A repeat of the old name, which HTML ignores, would come to count.
    const source = sourceOf(old);
    tag = old.edited(source.slice(0, cursor.nameStart) + name + source.slice(cursor.nameEnd));
    if (holder === undefined) tag = withoutAttribute(tag, from);
  }
  // A DTD may have given the old name its value, or may read the new name differently.
  if (cursor === undefined || tag.getAttribute(name) !== value)
    tag = withAttribute(tag, name, value);
  if (undeclared !== undefined)
    tag = withAttribute(tag, `xmlns:${undeclared}`, expandedName(newName)!.uri);
  checkNamespaces(tag, name, value);
  retag(element, tag, undeclared !== undefined ? 'xmlns' : affectsScope(from) ? from : name);
  if (undeclared !== undefined) noteMadeUpPrefixes(element, [undeclared]);
}

/** A cursor at an attribute, if the tag writes it. */
function cursorAt(tag: Tag, name: string): AttributeCursor | undefined {
  const cursor = AttributeCursor.over(sourceOf(tag));
  while (cursor.next()) if (tag.context.isAt(cursor, name)) return cursor;
  return undefined;
}

function setAnyAttribute(
  element: Element,
  given: string,
  value: string,
  kept?: readonly Stretch[],
): void {
  let tag = element.startTag;
  // The current value may be a default from the DTD, which then stays unwritten.
  if (tag.getAttribute(given) === value) return;
  const { name, undeclared } = nameIn(tag, given);
  const declaration = undeclared === undefined ? undefined : `xmlns:${undeclared}`;
  if (declaration !== undefined) tag = withAttribute(tag, declaration, expandedName(given)!.uri);
  tag = withAttribute(tag, name, value, { element, kept });
  checkNamespaces(tag, name, value);
  retag(element, tag, declaration ?? name);
  if (undeclared !== undefined) noteMadeUpPrefixes(element, [undeclared]);
}

/** How a tag writes an attribute, or is to write it. */
function nameIn(tag: Tag, name: string): QualifiedName {
  const expanded = expandedName(name);
  if (expanded === undefined) return { name };
  const { context } = tag;
  const written = writtenName(context, sourceOf(tag), name);
  if (written !== undefined) return { name: written };
  if (context.mode === 'xml')
    return qualify(
      expanded,
      context.scope,
      new Set([tag.prefix, ...tag.attributes.map(([each]) => prefixOf(each))]),
    );
  // In HTML, a name such as `{a}b` is just a name.
  if (!/^\*?$|:/.test(expanded.uri)) return { name };
  const qualified = qualify(expanded, NamespaceScope.INITIAL.bind('xlink', XLINK_NAMESPACE));
  if (qualified.undeclared === undefined) return qualified;
  throw new RangeError(`HTML has no attributes in the namespace ${expanded.uri}`);
}

function retag(element: Element, tag: Tag, attribute: string): void {
  if (tag === element.startTag) return;
  if (tag.context.mode === 'html') keepForeignContent(element, tag, tag.context);
  element.startTag = tag;
  if (affectsScope(attribute)) rescopeDescendants(element);
}

/**
 * Two tags of HTML are read by their attributes: `<font color>` ends the SVG or MathML around it, and
 * `<annotation-xml encoding>` may hold HTML.
 * @throws RangeError if the new tag would change how this element or its children are read.
 */
function keepForeignContent(element: Element, tag: Tag, context: HtmlTagContext): void {
  if (context.name === 'font') {
    const endsForeign = breaksOut(context.type, sourceOf(tag));
    if (endsForeign && context.groups & Is.Foreign) {
      throw new RangeError(
        'With color, face or size, a <font> would end the SVG or MathML around it',
      );
    }
    const previous = endsForeign ? undefined : siblingOf(element, -1, true);
    if (previous?.isElement() && /^(?:svg|math)$/.test(previous.nodeName)) close(previous);
  } else if (
    context.holdsHtml !== (element.startTag.context as HtmlTagContext).holdsHtml &&
    element.child('*')
  ) {
    throw new RangeError(
      `With this encoding, the elements in <${context.name}> would be read differently`,
    );
  }
}

/**
 * The fast path: a plain name in a well-formed XML tag, whose value or last attribute is written
 * as ` name="value"`. For anything else it gives `undefined`.
 */
function withUsualAttribute(tag: Tag, name: string, value: string): Tag | undefined {
  const { context } = tag;
  if (context.mode !== 'xml' || context.attributeNames === undefined) return undefined;
  if (context.attributeList?.typeOf(name) !== undefined) return undefined;
  const names = context.attributeNames;
  const source = sourceOf(tag);
  const position = names.indexOf(name);
  if (position !== -1) {
    if (name === 'xmlns' || name.includes(':')) return undefined;
    const open = openingQuote(source, position);
    const close = source.indexOf(source[open], open + 1);
    const raw = source.slice(open + 1, close);
    if (HAS_SPELLING.test(raw)) return undefined;
    if (raw === value) return tag;
    const escaped = escapeAttribute(value, source[open] as '"' | "'");
    return new Tag(flat(source.slice(0, open + 1) + escaped + source.slice(close)), context);
  }
  const longer = context.withAttributeName(name);
  if (longer === undefined) return undefined;
  let end = markupEnd(source) - (context.empty ? 2 : 1);
  while (source.charCodeAt(end - 1) <= Char.Space) end--;
  if (names.length > 0) {
    let open = end - 2;
    if (source.charCodeAt(end - 1) !== Char.Quote) return undefined;
    while (source.charCodeAt(open) !== Char.Quote) open--;
    const start = open - 1 - names[names.length - 1].length;
    const isUsual =
      source.charCodeAt(open - 1) === Char.Equals &&
      source.charCodeAt(open - 2) > Char.Space &&
      source.charCodeAt(start - 1) === Char.Space &&
      source.charCodeAt(start - 2) > Char.Space;
    if (!isUsual) return undefined;
  }
  const markup = `${source.slice(0, end)} ${name}="${escapeAttribute(value)}"${source.slice(end)}`;
  return new Tag(flat(markup), longer);
}

/**
 * Finds the characters in a value that may be spelled differently from how a new value would be
 * written.
 */
const HAS_SPELLING = /[\0-\x1f"&<>]|^ | $| {2}/;

export interface AttributeOptions {
  /**
   * The element that is being edited. If it is given, an unquoted value stays unquoted where
   * possible.
   */
  readonly element?: Element;
  /** The stretches of the old value that stay, if the caller knows them. */
  readonly kept?: readonly Stretch[];
}

/**
 * The tag with the attribute set. A new attribute goes last, in the style of the attributes before
 * it.
 */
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
  if (HAS_SPELLING.test(rawValue)) {
    const spelling = spellingOf(tag, cursor.name, escape);
    const spans = addSpans([], rawValue, spelling);
    // The spans of a list of tokens do not show that an entity's spaces are collapsed too.
    const options = valueOf(spans) === spelling.decode(rawValue) ? { kept } : {};
    written = sourceOfSpans(respell(spans, value, options), spelling);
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

/** HTML writes line feeds in a value literally, so they use the page's kind of line end. */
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

/**
 * If the tag ends inside template code, as `<div <?= attributes() ?>` does, `limit` is where that
 * code starts.
 */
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
    // The text after the attribute must not run into the text before it, as it would in `a=b
    // c="d"e` or `a=b c="d"/>`.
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
    // A name that is written twice, as `recover` allows, is not a namespace problem.
    if (twin === undefined || twin.other === each) continue;
    throw new RangeError(`${twin.other} and ${each} would both be ${twin.expanded}`);
  }
}
