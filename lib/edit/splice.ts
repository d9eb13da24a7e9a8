import { noteChange } from '../nodes/changes.js';
import { canLink, unlink } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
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
