import { clone } from '../edit/clone.js';
import { Adoption } from '../nodes/editing/adoption.js';
import type { Item } from '../nodes/editing/content.js';
import { checkPlacement } from '../nodes/editing/document-rules.js';
import { stripMargins } from '../nodes/editing/outer-margins.js';
import { mendSeam } from '../nodes/editing/seams.js';
import { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import type { ChildNode } from '../nodes/node.js';
import type { TagContext } from '../nodes/tag-context.js';
import type { Tag } from '../nodes/tag.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';

/** What `html` templates have made. An XML tag shows by its context that it was made in code. */
export const fromTemplates = new WeakSet<object>();

/** An element of these tags around any items. */
export function assemble(tag: Tag, items: readonly Item[], endtag: Endtag): Element {
  const nodes = borrow(items, tag.context);
  const element = new Element(nodes.length + 2);
  element[0] = tag;
  nodes.forEach((node, index) => (element[index + 1] = node));
  element[nodes.length + 1] = endtag;
  checkPlacement(element, 1, nodes, []);
  for (let i = 1; i <= nodes.length; i++) mendSeam(element, i);
  return element;
}

/**
 * Fits items to a place. An element whose markup has to change for it is copied if it may stand in
 * another tree, which building must leave as it is.
 */
export function borrow(items: readonly Item[], place: TagContext): ChildNode[] {
  const adoption = new Adoption(items, place);
  if (!adoption.changesMarkup) return adoption.commit();
  const safe = items.map((item) => {
    const isShared = item instanceof Element && mayStandElsewhere(item);
    return isShared && new Adoption([item], place).changesMarkup ? clone(item) : item;
  });
  if (safe.length === 1 && safe[0] !== items[0]) stripMargins(safe as ChildNode[], 0);
  return new Adoption(safe, place).commit();
}

/** Whether an element was parsed or has been put somewhere, rather than just made. */
export function mayStandElsewhere(element: Element): boolean {
  const { context } = element.startTag;
  return context instanceof XmlTagContext
    ? context.inherited !== undefined
    : !fromTemplates.has(element);
}
