// The final steps for inserted nodes, once they are in place and have their margins.
import { indexIn } from '../nodes/child-positions.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { parentOf } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import type { Adoption } from './adopt/adoption.js';
import type { ChildSplicer } from './layout/child-splicer.js';
import { namesakeIn } from './layout/indentation.js';
import { dropLiveEndTags } from './stray-end-tags.js';
import { adoptPrefixes } from './values/prefixes.js';
import { restyleLike } from './values/tag-style.js';

/** For each new element, finds the neighbour of `index` whose tag style the element should copy. */
export function modelsFor(
  nodes: readonly ChildNode[],
  adoption: Adoption,
  { lines, parent }: ChildSplicer,
  index: number,
): Map<Element, Element> | undefined {
  let models: Map<Element, Element> | undefined;
  for (const node of nodes) {
    if (!Array.isArray(node) || !adoption.isNew(node) || !showsStyle(node)) continue;
    const model =
      lines.elementNear(index, node.nodeName) ?? lines.elementNear(index) ?? cousinOf(parent, node);
    if (model !== undefined) (models ??= new Map()).set(node, model);
  }
  return models;
}

/**
 * If the parent is empty, the new child copies its style from a child of the same name in the
 * parent's neighbour.
 */
function cousinOf(parent: ParentNode, { nodeName }: Element): Element | undefined {
  const around = parent.isElement() ? parentOf(parent) : undefined;
  if (around === undefined) return undefined;
  const index = indexIn(around, parent as Element);
  return namesakeIn(around[index - 1], nodeName) ?? namesakeIn(around[index + 1], nodeName);
}

/** `<a>text</a>` can be written in one way only. */
function showsStyle(element: Element): boolean {
  const tag = element.startTag;
  return element.length !== 3 || Array.isArray(element[1]) || sourceOf(tag).includes('=');
}

/** The last step for nodes that are in place. From `oldAncestor` upward, nothing around them is new. */
export function settle(
  nodes: readonly ChildNode[],
  adoption: Adoption,
  models: Map<Element, Element> | undefined,
  oldAncestor?: ParentNode,
): void {
  for (const node of nodes) {
    dropLiveEndTags(node, oldAncestor);
    if (Array.isArray(node) && adoption.isNew(node)) adoptPrefixes(node);
  }
  models?.forEach((model, element) => {
    if (adoption.isNew(element)) restyleLike(element, model, (inner) => adoption.isNew(inner));
  });
}
