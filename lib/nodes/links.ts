// A node's link to its parent. The array is the truth, and index assignment changes it unseen, so a
// link is only a hint: it is checked whenever it is read. It can be missing, but is never wrong.
import { hasReplacements, indexIn, notePosition } from './child-positions.js';
import type { Element } from './element.js';
import type { ChildNode, ParentNode } from './node.js';
import { passNotesUp } from './notes.js';

/** The container that holds a node, if its link is set. */
export function parentOf(node: ChildNode): ParentNode | undefined {
  const parent = node.parentHint;
  return parent !== undefined && indexIn(parent, node) !== -1 ? parent : undefined;
}

/** Links a node that stands nowhere else, such as one that has just been made. */
export function link(node: ChildNode, parent: ParentNode): void {
  node.parentHint = parent;
}

/** Links a node that a query has reached, unless it has a parent. */
export function linkIfMissing(node: ChildNode, parent: ParentNode): void {
  if (node.parentHint === parent || parentOf(node) !== undefined || parent.refill) return;
  node.parentHint = parent;
}

/** Links the Text that stands in for a plain string at `parent[index]`. */
export function linkStandIn(text: ChildNode, parent: ParentNode, index: number): void {
  text.parentHint = parent;
  notePosition(text, index, parent[index]);
}

/** Drops the link of a node that has left a container, which spares later reads a search. */
export function unlink(node: ChildNode, parent: ParentNode | undefined): void {
  if (node.parentHint === parent) return void (node.parentHint = undefined);
  const others = otherParents.get(node);
  if (others?.length === 1 && others[0].deref() === parent) otherParents.delete(node);
}

/**
 * The containers that a node was in before an edit put it elsewhere, or that borrowed it. They
 * are held weakly: a constant such as `const br = tags.br()` may go into any number of trees.
 */
const otherParents = new WeakMap<ChildNode, WeakRef<ParentNode>[]>();
/** The built containers that hold, at any depth, a node whose parent is elsewhere. */
const borrowers = new WeakSet<ParentNode>();

function addOtherParent(node: ChildNode, parent: ParentNode): void {
  let parents = otherParents.get(node) ?? [];
  // At each power of two, so that the sweeps take constant time on average.
  if (parents.length >= 64 && (parents.length & (parents.length - 1)) === 0) {
    const live = parents.filter((each) => each.deref() !== undefined);
    if (live.length <= parents.length / 2) parents = live;
  }
  parents.push(new WeakRef(parent));
  otherParents.set(node, parents);
}

/** Whether a node of this container may stand in another too. */
export function mayBeShared(node: ChildNode, parent: ParentNode | undefined): boolean {
  const hint = node.parentHint;
  return (parent !== undefined && hint !== parent && hint !== undefined) || otherParents.has(node);
}

/** False if the links show no sign that a node, or a copy that it left, is in this container. */
export function mayStandIn(node: ChildNode, parent: ParentNode): boolean {
  if (node.parentHint === parent || (node.parentHint && hasReplacements(node))) return true;
  return otherParents.get(node)?.some((each) => each.deref() === parent) ?? false;
}

/** All the containers that are known to hold a node. */
export function holdersOf(node: ChildNode): ParentNode[] {
  const others = otherParents.get(node)?.map((each) => each.deref()) ?? [];
  return [node.parentHint, ...others].filter(
    (parent): parent is ParentNode =>
      parent !== undefined && parent[indexIn(parent, node)] === node,
  );
}

/** Gives the containers other than its parent that may hold a node, and forgets them. */
export function takeOtherParents(node: ChildNode): ParentNode[] {
  const parents = otherParents.get(node) ?? [];
  otherParents.delete(node);
  return parents.map((each) => each.deref()).filter((parent) => parent !== undefined);
}

/**
 * Links a node that an edit puts into a container, and all that it has borrowed. `leaving` is a child
 * that the edit takes out: it and its children are moved rather than shared.
 */
export function linkInserted(node: ChildNode, parent: ParentNode, leaving?: ChildNode): void {
  const relink = (child: ChildNode, holder: ParentNode): void => {
    const former = child.parentHint;
    const isMoved = former === undefined || former === holder || former === leaving;
    if (!isMoved && !(child === leaving && former === parent)) addOtherParent(child, former);
    child.parentHint = holder;
  };
  relink(node, parent);
  if (Array.isArray(node)) passNotesUp(node, parent);
  if (Array.isArray(node) && borrowers.has(node)) {
    for (const [child, holder] of borrowedIn(node, true)) relink(child, holder);
  }
}

/** The nodes in a built element whose parent is elsewhere, each with the element that borrows it. */
export function borrowedIn(root: Element, forget = false): [ChildNode, Element][] {
  const found: [ChildNode, Element][] = [];
  const pending = borrowers.has(root) ? [root] : [];
  const seen = new Set(pending);
  for (let holder = pending.pop(); holder !== undefined; holder = pending.pop()) {
    if (forget) borrowers.delete(holder);
    for (const item of holder) {
      if (!canLink(item)) continue;
      if (item.parentHint !== holder) found.push([item, holder]);
      if (Array.isArray(item) && borrowers.has(item) && seen.size < seen.add(item).size) {
        pending.push(item);
      }
    }
  }
  return found;
}

/** Links a node that a builder puts into a container. One that has a parent is only borrowed. */
export function linkBuilt(node: ChildNode, parent: ParentNode): void {
  if (Array.isArray(node)) passNotesUp(node, parent);
  if (node.parentHint !== undefined && node.parentHint !== parent && parentOf(node) !== undefined) {
    addOtherParent(node, parent);
    borrowers.add(parent);
    return;
  }
  node.parentHint = parent;
  if (Array.isArray(node) && borrowers.has(node)) borrowers.add(parent);
}

/** Whether an item of a container is a node that has a link: not a tag, a plain string or a hole. */
export function canLink(item: unknown): item is ChildNode {
  return typeof item === 'object' && (item as Partial<ChildNode> | null)?.isContent === true;
}
