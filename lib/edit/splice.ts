import { noteChange } from '../nodes/changes.js';
import { Leaf } from '../nodes/leaf.js';
import { canLink, unlink } from '../nodes/links.js';
import { ELEMENT_NODE } from '../nodes/node-type.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { nodeOf } from '../nodes/walker.js';
import { noteChild } from './child-index.js';
import { resize } from './layout/resize.js';

/**
 * Puts nodes in the place of `count` items of a container, exactly as they are. It keeps the links
 * and reports the change. Margins, namespaces and boundaries are the caller's to look after.
 */
export function spliceItems(
  parent: ParentNode,
  index: number,
  count: number,
  nodes: readonly ChildNode[],
): void {
  for (let i = index; i < index + count; i++) if (canLink(parent[i])) unlink(parent[i], parent);
  resize(parent, index, nodes.length - count);
  for (let i = 0; i < nodes.length; i++) {
    const node = (parent[index + i] = nodes[i]);
    node.parentHint ??= parent;
    noteChild(parent, node);
  }
  noteChange(parent);
}

/**
 * Makes every item of a container a node that can be told from the others: a plain string becomes
 * a Text, a hole goes, and a fragment gives up its items. The markup stays the same.
 */
export function tidy(parent: ParentNode): void {
  let index = 0;
  while (index < parent.length && isChild(parent[index])) index++;
  if (index === parent.length) return;
  const nodes: ChildNode[] = [];
  const pending: unknown[] = parent.slice(index).reverse();
  while (pending.length > 0) {
    const node = nodeOf(pending.pop(), parent);
    if (isChild(node)) nodes.push(node);
    else if (Array.isArray(node)) for (const item of node.toReversed()) pending.push(item);
  }
  spliceItems(parent, index, parent.length - index, nodes);
}

function isChild(item: unknown): item is ChildNode {
  return Array.isArray(item) ? (item as ChildNode).nodeType === ELEMENT_NODE : item instanceof Leaf;
}
