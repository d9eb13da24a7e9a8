// A node can stand in two places: `b.append(x)` leaves `x` in `a`. The two containers share the
// node until an edit of either has to change it, for example to indent it. The node's parent then
// keeps the node, and the other container gets a copy. This is also reported as a change of the
// node, so that any object that stood for the node in the other container can follow the copy.
import { noteChange } from '../nodes/changes.js';
import { indexIn, recordReplacement } from '../nodes/child-positions.js';
import { holdersOf, link, mayBeShared, parentOf, takeOtherParents } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { clone } from './clone.js';

/** Makes sure that changing `list[index]` changes no other tree. It may put a copy there. */
export function unshare(list: ChildNode[], index: number): void {
  const node = list[index];
  const holder = isNode(list) ? list : undefined;
  if (!mayBeShared(node, holder)) return;
  const parent = holder === undefined ? undefined : parentOf(node);
  if (holder === undefined || parent === undefined || parent === holder) claim(node, holder);
  else if (Array.isArray(node)) {
    putCopy(holder, index);
    noteChange(node);
  }
}

/**
 * Makes a node stand only in `holder`, which is its parent by default. Every other container gets a
 * copy.
 */
export function claim(node: ChildNode, holder = node.parentHint): void {
  if (!mayBeShared(node, holder)) return;
  for (const other of [...takeOtherParents(node), node.parentHint]) {
    if (other === undefined || other === holder) continue;
    for (let index; other[(index = indexIn(other, node))] === node;) putCopy(other, index);
  }
  node.parentHint = holder;
  if (Array.isArray(node)) noteChange(node);
}

/** How far up the top of a tree is looked for. Looking all the way at each edit would be quadratic. */
const DEEPEST = 256;

/** After a node has gone into a document: any other tree gets a copy, which later edits leave alone. */
export function keepDocumentsApart(node: ChildNode, parent: ParentNode): void {
  if (!mayBeShared(node, undefined)) return;
  const top = topOf(parent);
  if (!top.isElement() && holdersOf(node).some((holder) => topOf(holder) !== top)) claim(node);
}

function topOf(container: ParentNode): ParentNode {
  let top = container;
  for (let depth = 0, next; depth < DEEPEST && (next = parentOf(top)); depth++) top = next;
  return top;
}

/** Replaces a child with a copy of the same identity, so that `removeChild` still knows it. */
function putCopy(parent: ParentNode, index: number): void {
  parent[index] = recordReplacement(parent[index], clone(parent[index]));
  link(parent[index], parent);
  noteChange(parent);
}
