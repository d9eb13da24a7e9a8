import { clone, emptyLike } from '../edit/clone.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';

/** One end of a range: a node of the tree, by identity, or nothing for the tree's own end. */
type Bound = Node | null | undefined;

/**
 * Returns a copy of what stands strictly between two nodes, inside copies of its ancestors up to
 * `root`. The result is `undefined` if `from` is not in the tree. If `to` is not in the tree, the
 * range runs to the end.
 */
export function range<N extends ParentNode>(root: N, from?: Bound, to?: Bound): N | undefined {
  checkContainer(root, 'range');
  return cut(root, from, to)?.[0] as N | undefined;
}

/**
 * Returns what `range` does, but as a list of nodes without the ancestors of `from`. The list is
 * empty if `from` is not in the tree. With no `from`, the root's own tag lies in the range, and so
 * the list holds the root.
 */
export function subsequence(root: ParentNode, from?: Bound, to?: Bound): ChildNode[] {
  checkContainer(root, 'subsequence');
  const path = cut(root, from, to) ?? [];
  if (!from && path[0]?.isElement()) return [path[0]];
  const nodes: ChildNode[] = [];
  for (let depth = path.length - 1; depth >= 0; depth--) {
    for (const child of path[depth].children()) if (child !== path[depth + 1]) nodes.push(child);
  }
  return nodes;
}

/** The copies of the ancestors of `from`, outermost first, with the range in them. */
function cut(root: ParentNode, from: Bound, to: Bound): ParentNode[] | undefined {
  const walker = new Walker(root);
  walker.next();
  if (from) {
    while (walker.node !== from) if (!walker.next()) return undefined;
    if (from === root) return undefined;
    walker.skip();
  }
  const open: ParentNode[] = [];
  const enter = (parent: ParentNode): void => {
    const copy = emptyLike(parent);
    if (parent.isElement()) copy.push(clone(parent.startTag));
    open.at(-1)?.push(copy as Element);
    open.push(copy);
  };
  const leave = (parent: ParentNode): void => {
    const copy = open.pop()!;
    if (parent.isElement() && parent.endTag !== undefined) copy.push(clone(parent.endTag));
  };
  for (const ancestor of from ? walker.ancestors : [root]) enter(ancestor);
  const path = [...open];
  while (walker.next() && walker.node !== to) {
    const { node, entering } = walker;
    if (Array.isArray(node)) (entering ? enter : leave)(node);
    else if (!node.isTag() && !(node.isEndtag() && !node.stray)) open.at(-1)!.push(clone(node));
  }
  for (const ancestor of walker.ancestors.toReversed()) leave(ancestor);
  return path;
}
