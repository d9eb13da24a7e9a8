import type { ChildNode, ParentNode } from '../nodes/node.js';

/** A subtree of up to this many elements is searched whole, and not remembered. */
const SMALL = 32;

/**
 * Elements that have been searched, along with all that they hold. One that is not in the set is
 * inside none that is, so a tree that grows from the bottom up is not searched again at each level.
 */
const searched = new WeakSet<object>();

/**
 * Throws if `parent` is one of the nodes, or lies inside one. `below` are nodes that are known to
 * lie inside `parent`, and so need no search.
 */
export function checkNotInside(
  parent: ParentNode,
  nodes: readonly ChildNode[],
  below?: ReadonlySet<unknown>,
): void {
  const wasSearched = searched.has(parent);
  const pending: ParentNode[] = nodes.filter((node) => Array.isArray(node));
  const seen = new Set<ParentNode>();
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    if (element === parent)
      throw new RangeError(`<${parent.nodeName}> cannot be put inside itself`);
    if (seen.has(element) || below?.has(element)) continue;
    if (seen.size > SMALL && !wasSearched && searched.has(element)) continue;
    seen.add(element);
    for (const item of element) if (Array.isArray(item)) pending.push(item);
  }
  if (wasSearched || (seen.size > SMALL && below === undefined)) {
    for (const element of seen) searched.add(element);
  }
}
