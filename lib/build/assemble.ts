import { Adoption } from '../edit/adopt/adoption.js';
import { toHtmlTag } from '../edit/adopt/conversion.js';
import { inBody, type Destination } from '../edit/adopt/destination.js';
import { checkFitsAncestors } from '../edit/adopt/html-ancestors.js';
import { fixBoundary } from '../edit/boundaries.js';
import { clone } from '../edit/clone.js';
import { checkPlacement } from '../edit/placement.js';
import { endtagFor } from '../edit/tags.js';
import { adoptPrefixes } from '../edit/values/prefixes.js';
import { nodesAmong, type Item } from '../nodes/content.js';
import { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import { HtmlComment, HtmlText } from '../nodes/html/leaves.js';
import { linkBuilt, parentOf } from '../nodes/links.js';
import { stripMargins } from '../nodes/margins.js';
import type { ChildNode } from '../nodes/node.js';
import { isMadeInCode, setNote } from '../nodes/notes.js';
import type { Tag } from '../nodes/tag.js';
import { HTML_CONTAINERS } from '../syntax/html/name-lists.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';
import { withMadeUpPrefixes } from './start-tag.js';

function isHtml(item: Item): boolean {
  if (item instanceof Element) return item.mode === 'html';
  return item instanceof HtmlText || item instanceof HtmlComment;
}

/** An element of these tags around any items. */
export function assemble(tag: Tag, items: readonly Item[], endtag: Endtag): Element {
  // A wrapper around HTML is itself HTML, so that the wrapped nodes keep their spelling and need
  // not be valid XML.
  const wrapsHtml = HTML_CONTAINERS.has(tag.nodeName) && !tag.namespaceURI && items.some(isHtml);
  if (wrapsHtml) {
    tag = toHtmlTag(Element.of(tag, endtag), inBody(), []);
    endtag = endtagFor(tag, '');
  }
  const element = new Element(items.length + 2);
  element[0] = tag;
  // The items are checked before they are converted, because HTML items count as already checked.
  if (wrapsHtml) checkFitsAncestors(element, nodesAmong(items));
  const nodes = borrow(items, tag.context);
  element.length = nodes.length + 2;
  nodes.forEach((node, index) => (element[index + 1] = node));
  element[nodes.length + 1] = endtag;
  if (wrapsHtml) setNote(element, 'built', true);
  checkPlacement(element, 1, nodes, []);
  for (const node of nodes) linkBuilt(node, element);
  for (let i = 1; i <= nodes.length; i++) fixBoundary(element, i);
  for (const node of nodes)
    if (node instanceof Element && node.parentHint === element) adoptPrefixes(node);
  return withMadeUpPrefixes(element, tag);
}

/**
 * Fits items to a destination. If an element's markup has to change and the element may stand in
 * another tree, it is copied, because building must not change other trees.
 */
export function borrow(items: readonly Item[], destination: Destination): ChildNode[] {
  const adoption = Adoption.plan(items, destination);
  // A node that has a parent keeps the meaning that it has there, unless the new element declares a
  // namespace.
  const declaresNothing =
    destination.mode === 'xml' && destination.scope === NamespaceScope.INITIAL;
  const isBorrowed = items.some((item) => item instanceof Element && parentOf(item) !== undefined);
  if (!adoption.changesMarkup)
    return declaresNothing && isBorrowed ? adoption.nodes : adoption.commit();
  const safe = items.map((item) => {
    const isShared = item instanceof Element && mayStandElsewhere(item);
    return isShared && Adoption.plan([item], destination).changesMarkup ? clone(item) : item;
  });
  if (safe.length === 1 && safe[0] !== items[0]) stripMargins(safe as ChildNode[], 0);
  return Adoption.plan(safe, destination).commit();
}

/** Whether an element was parsed or has a parent, rather than being just made. */
export function mayStandElsewhere(element: Element): boolean {
  return !isMadeInCode(element) || parentOf(element) !== undefined;
}
