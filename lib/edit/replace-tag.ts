import { kindOf } from '../errors/kind-of.js';
import { contentEnd } from '../model/content.js';
import { indexIn } from '../nodes/child-positions.js';
import type { Item } from '../nodes/content.js';
import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { expandedName, type ExpandedName } from '../nodes/expanded-names.js';
import { canLink, parentElementOf, parentOf } from '../nodes/links.js';
import { putLeaf } from '../nodes/margins.js';
import type { ChildNode } from '../nodes/node.js';
import { isMadeInCode, notesOf, setNote } from '../nodes/notes.js';
import { Tag } from '../nodes/tag.js';
import { SilentText } from '../nodes/text.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { Adoption } from './adopt/adoption.js';
import { checkHtmlName, checkStaysInside, contextIn } from './adopt/conversion.js';
import { holdsOnlyText, htmlAround } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { rescopeDescendants } from './adopt/rescope.js';
import { fixBoundary } from './boundaries.js';
import { innerMarginsOf, setInnerMargins } from './inner-margins.js';
import { spliceItems } from './splice.js';
import { dropLiveEndTags } from './stray-end-tags.js';
import { close, endtagFor, withoutSlash } from './tags.js';
import { checkElementName, withExpandedName, withName } from './values/element-names.js';

/** `rename`. */
export function rename(element: Element, name: string): void {
  const old = element.startTag;
  if (typeof name !== 'string')
    throw new TypeError(`rename() takes a name, but got ${kindOf(name).toLowerCase()}`);
  const expanded = expandedName(name);
  checkElementName(expanded ?? name);
  if (expanded !== undefined && element.mode === 'xml') return renameByNamespace(element, expanded);
  setNote(element, 'isNamedByNamespace', undefined);
  if (name === old.nodeName) return;
  let tag = tagInPlace(element, withName(old, expanded?.local ?? name));
  if (expanded !== undefined && expanded.uri !== tag.namespaceURI) {
    throw new RangeError(`HTML puts a <${expanded.local}> here in ${tag.namespaceURI}`);
  }
  // HTML ignores the slash of `<span/>`, so a `<br/>` that is renamed to `span` would look closed
  // when it is not.
  if (!tag.context.empty && old.context.empty)
    tag = withoutSlash(tag).withMargins(old.leadingMargin, old.trailingMargin);
  const isBare =
    element.length <= 2 &&
    innerMarginsOf(element).join('') === '' &&
    element.children().length === 0;
  if (tag.context.empty && !old.context.empty && !isBare) {
    throw new RangeError(`<${old.nodeName}> has content, which a <${name}> of HTML cannot hold`);
  }
  retag(element, tag);
}

/** The elements inside keep their namespaces. */
function renameByNamespace(element: Element, name: ExpandedName): void {
  const old = element.startTag;
  const children = element.children('*');
  const { tag, added } = withExpandedName(old, name, children.length > 0);
  // Only `xmlns=""` can change the default namespace of the children, which then declare the old
  // namespace.
  const isDefaultLost = children.length > 0 && added.at(0)?.[0] === 'xmlns';
  if (isDefaultLost) Adoption.plan(children, tag.context).commit();
  retag(element, tag);
  const isNew = ([declaration]: Attribute): boolean => !old.hasAttribute(declaration);
  const declarations = [...(notesOf(element).addedDeclarations ?? []), ...added.filter(isNew)];
  if (added.length > 0) setNote(element, 'addedDeclarations', declarations);
  if (isMadeInCode(element)) setNote(element, 'isNamedByNamespace', true);
}

/** Gives an element another start tag, between the same margins. The end tag follows suit. */
export function replaceStartTag(element: Element, [tag, ...rest]: readonly Item[]): void {
  if (!(tag instanceof Tag) || rest.length > 0) throw refusal(element, 'a Tag');
  const old = element.startTag;
  const next = tagInPlace(element, old.leadingMargin + tag.markup + old.trailingMargin);
  if (
    next.nodeName !== old.nodeName &&
    (holdsOnlyText(next.context) || holdsOnlyText(old.context))
  ) {
    throw new RangeError(
      `The content of <${old.nodeName}> would read differently in <${next.nodeName}>; replace the element`,
    );
  }
  if (next.context.empty && !old.context.empty) {
    throw new RangeError(`<${element.nodeName}> has content, which ${tag.markup} cannot hold`);
  }
  retag(element, next);
}

/** A start tag as it reads where the element stands. */
function tagInPlace(element: Element, source: string): Tag {
  const old = element.startTag;
  if (old.context.mode === 'xml') return old.edited(source);
  const around = parentElementOf(element)?.startTag.context;
  const destination = around?.mode === 'html' ? around : htmlAround(old.context);
  const context = contextIn(old, destination, source);
  if (context.name !== old.nodeName) checkHtmlName(context.name);
  checkStaysInside(context, destination);
  const tag = new Tag(source, context);
  checkFitsAncestors(parentOf(element) ?? element, [new Element(tag)]);
  return tag;
}

/** Gives an element a start tag. In HTML its content may then read differently, and is fitted. */
function retag(element: Element, tag: Tag): void {
  const { startTag: old, nodeName } = element;
  const isRenamed = tag.nodeName !== nodeName;
  const adoption =
    tag.context.mode === 'html' && tag.context !== old.context
      ? planContent(element, tag)
      : undefined;

  if (adoption !== undefined) {
    const nodes = adoption.commit(element);
    let next = 0;
    for (let index = 1; index < contentEnd(element); index++)
      if (isReadAnew(element[index], tag)) element[index] = nodes[next++];
  }
  if (isRenamed) close(element);
  const { endTag } = element;
  const margins = innerMarginsOf(element);
  if (tag.context.empty) {
    spliceItems(element, 1, element.length - 1, []);
    element.startTag = tag.withMargins(old.leadingMargin, (endTag ?? old).trailingMargin);
  } else if (old.context.empty) {
    element.startTag = tag.withMargins(old.leadingMargin, '');
    element.push(endtagFor(tag, old.trailingMargin));
  } else {
    element.startTag = tag.withMargins(old.leadingMargin, element.startTag.trailingMargin);
    if (isRenamed && endTag !== undefined)
      putLeaf(
        element,
        element.length - 1,
        endTag.respell(withName(endTag, endtagFor(tag, '').markup.slice(2, -1))),
      );
    if (tag.context.dropsFirstLineBreak !== old.context.dropsFirstLineBreak)
      setInnerMargins(element, ...margins);
    fixBoundary(element, 1);
  }
  rescopeDescendants(element);
  // The previous element may have relied on this element to end it, as one `<li>` ends another.
  const parent = isRenamed && element.mode === 'html' ? parentOf(element) : undefined;
  if (parent !== undefined) fixBoundary(parent, indexIn(parent, element));
  if (isRenamed) dropLiveEndTags(element, parent);
}

/** Plans and checks the content of an HTML element under another tag. */
function planContent(element: Element, tag: Tag): Adoption {
  const children = element.slice(1, contentEnd(element)).filter((item) => isReadAnew(item, tag));
  const adoption = Adoption.plan(children, tag.context);
  if (holdsOnlyText(tag.context)) {
    const text = [tag.context.textNode(element.text)];
    checkFitsAncestors(parentOf(element) ?? element, [Element.of(tag, ...text)]);
  } else {
    checkFitsAncestors(new Element(tag), adoption.nodes);
  }
  return adoption;
}

/**
 * Markup that HTML drops, such as `</>` or a stray end tag, stays as it is unless it would become
 * text.
 */
function isReadAnew(item: ChildNode, { context }: Tag): boolean {
  if (item instanceof Endtag) return holdsOnlyText(context);
  return canLink(item) && (holdsOnlyText(context) || !(item instanceof SilentText));
}

/** Gives an element another end tag, between the same margins. */
export function replaceEndTag(element: Element, [endtag, ...rest]: readonly Item[]): void {
  if (!(endtag instanceof Endtag) || rest.length > 0) throw refusal(element, 'an Endtag');
  const old = element.endTag!;
  const next = old.respell(old.leadingMargin + endtag.markup + old.trailingMargin);
  if (!element.hasName(next.nodeName)) {
    throw new RangeError(`${endtag.markup} does not close <${element.nodeName}>`);
  }
  putLeaf(element, element.length - 1, next);
}

function refusal(element: Element, kind: string): TypeError {
  return new TypeError(
    `Only ${kind} can replace this tag of <${element.nodeName}>; ` +
      'to remove or unwrap the element, return REMOVE or its children from visitElement',
  );
}
