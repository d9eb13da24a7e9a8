import { clone } from '../edit/clone.js';
import { noteFormerUnit } from '../edit/layout/indentation.js';
import { isBlankText } from '../edit/layout/whitespace.js';
import { groupAround } from '../edit/reorder.js';
import { indexIn } from '../nodes/child-positions.js';
import { parentElementOf, parentOf } from '../nodes/links.js';
import { stripMargins } from '../nodes/margins.js';
import type { ChildNode } from '../nodes/node.js';
import { reach } from '../nodes/walker.js';
import { indexChildren } from '../edit/child-index.js';

/**
 * Moves nodes to where `put` inserts them. An element takes along the same comments as in
 * `reorder`. A node that is inside another moved node stays inside it.
 */
export function moveWithComments(
  nodes: readonly ChildNode[],
  target: ChildNode | undefined,
  put: (content: ChildNode[]) => unknown,
): void {
  const isMoved = new Map<ChildNode, boolean>(nodes.map((node) => [node, true]));
  /**
   * Whether a node is one of the moved nodes, or is inside a moved node. Each ancestor is looked at
   * only once.
   */
  const moves = (node: ChildNode | undefined): boolean => {
    const path: ChildNode[] = [];
    for (; node !== undefined && !isMoved.has(node); node = parentElementOf(node)) path.push(node);
    const answer = node !== undefined && isMoved.get(node)!;
    for (const each of path) isMoved.set(each, answer);
    return answer;
  };
  if (moves(target)) throw new Error('the target is one of the matches, or is inside one');

  const outermost = nodes.filter((node) => !moves(parentElementOf(node)));
  const leaving = new Set(outermost.flatMap(withComments));
  leaving.delete(target!);
  // Copies keep the margins that show which comment is beside which element. Removing the nodes
  // would change those margins.
  const copies = [...leaving].map((node) => {
    noteFormerUnit(node);
    const copy = [clone(node)];
    // Among text, the margins are text, and stay where they are.
    if (indexChildren(parentOf(node)!).hasText && !node.isText()) stripMargins(copy, 0);
    return copy[0];
  });
  put(copies);
  for (const node of [...leaving].reverse()) {
    if (!isBlankText(node) || isMoved.get(node)) node.remove();
  }
}

function withComments(node: ChildNode): ChildNode[] {
  const parent = parentOf(node)!;
  if (!node.isElement() || indexChildren(parent).hasText) return [node];
  const { start, end } = groupAround(parent, indexIn(parent, node), 0);
  return Array.from(
    { length: end - start },
    (_, index) => reach(parent, start + index) as ChildNode,
  );
}
