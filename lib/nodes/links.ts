// A leaf is immutable, so one that gets other margins or another spelling is a new object. Whoever
// holds the old one can still name it to `removeChild` and the like.
import type { ChildNode, LeafNode, ParentNode } from './node.js';

const originals = new WeakMap<object, object>();

/** Records that a leaf takes the place of another, and returns it. */
export function recordReplacement<L extends LeafNode>(old: LeafNode, leaf: L): L {
  if (leaf !== old && !leaf.isTag() && !leaf.isEndtag()) originals.set(leaf, identityOf(old));
  return leaf;
}

/** What a node has in common with its predecessors and successors. */
export function identityOf(node: ChildNode): object {
  return Array.isArray(node) ? node : (originals.get(node) ?? node);
}

/** Where a node, or its successor, stands in a container; -1 if it does not. */
export function indexOfChild(parent: ParentNode, node: ChildNode): number {
  // Working from the end is the quick way through a long list, and must not search all of it.
  for (let last = parent.length - 1; last >= Math.max(parent.length - 3, 0); last--) {
    if (parent[last] === node) return last;
  }
  const index = parent.indexOf(node);
  if (index !== -1 || Array.isArray(node)) return index;
  const identity = identityOf(node);
  return parent.findIndex((item) => identityOf(item) === identity);
}
