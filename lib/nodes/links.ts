// A node's link to its parent. The array decides where a node is, and index assignment changes the
// array undetected, so a link is only a hint that is checked whenever it is read. A link can be
// missing, but is never wrong.
import { hasReplacements, indexIn, notePosition } from './child-positions.js';
import type { Element } from './element.js';
import type { ChildNode, Node, ParentNode } from './node.js';
import { passNotesUp } from './notes.js';

/** Extra link data that only a few nodes have. */
interface RareLinks {
  /**
   * The containers that the node was in before an edit put it elsewhere, or that borrowed it. They
   * are held weakly: a constant such as `const br = tags.br()` may go into any number of trees.
   */
  others?: WeakRef<ParentNode>[];
  /** Whether a built container holds, at any depth, a node whose parent is elsewhere. */
  borrows?: boolean;
  /** Whether its parent may hold it twice, as after the `push` of a move. Taking one out keeps the link. */
  isRepeated?: boolean;
  /** The link of a Proxy of an element, through which the private field cannot be reached. */
  parent?: ParentNode;
}

const rareLinks = new WeakMap<Node, RareLinks>();

export function rareLinksIfAny(node: Node): Readonly<RareLinks> | undefined {
  return rareLinks.get(node);
}

export function rareLinksOf(node: Node): RareLinks {
  let links = rareLinks.get(node);
  if (links === undefined) rareLinks.set(node, (links = {}));
  return links;
}

/**
 * The container that holds a node, if the node's link is set. The library calls this function and
 * the functions below. It never reads properties such as `parentNode`, because a program may have
 * assigned its own values to them.
 */
export function parentOf(node: Node): ParentNode | undefined {
  const parent = node.parentHint;
  return parent !== undefined && indexIn(parent, node as ChildNode) !== -1 ? parent : undefined;
}

export function parentElementOf(node: Node): Element | undefined {
  const parent = parentOf(node);
  return parent?.isElement() ? parent : undefined;
}

const PROBE = Symbol('probe');

/** Whether two containers are the same array. Either container may be a Proxy. */
export function isSameArray(a: ParentNode | undefined, b: ParentNode | undefined): boolean {
  if (a === b || a === undefined || b === undefined) return a === b;
  if (a.length !== b.length || !(a.isProxy() || b.isProxy())) return false;
  // There is no way to get from a proxy to its target, but a property that is set on the target
  // shows in both.
  const [target, proxy] = a.isProxy() ? [b, a] : [a, b];
  Reflect.defineProperty(target, PROBE, { configurable: true });
  const isSame = Object.hasOwn(proxy, PROBE);
  Reflect.deleteProperty(target, PROBE);
  return isSame;
}

/** Links a node that stands nowhere else, such as one that has just been made. */
export function link(node: ChildNode, parent: ParentNode): void {
  node.parentHint = parent;
}

/** Links a node that a query has reached, unless it has a parent. */
export function linkIfMissing(node: ChildNode, parent: ParentNode): void {
  if (node.parentHint === parent || parentOf(node) !== undefined || parent.refill) return;
  // A query must not assign through a proxy, which may be read-only or may report the assignment as
  // a change.
  if (node.isElement() && node.isProxy()) rareLinksOf(node).parent = parent;
  else node.parentHint = parent;
}

/** Links the Text that stands in for a plain string at `parent[index]`. */
export function linkStandIn(text: ChildNode, parent: ParentNode, index: number): void {
  text.parentHint = parent;
  notePosition(text, index, parent[index]);
}

/** Drops the link of a node that has left a container, which spares later reads a search. */
export function unlink(node: ChildNode, parent: ParentNode | undefined): void {
  if (isSameArray(node.parentHint, parent)) return void (node.parentHint = undefined);
  const links = rareLinks.get(node);
  if (links?.others?.length === 1 && links.others[0].deref() === parent) links.others = undefined;
}

function addOtherParent(node: ChildNode, parent: ParentNode): void {
  const links = rareLinksOf(node);
  let parents = links.others ?? [];
  // The list is swept at each power of two, so that the sweeps take constant time on average.
  if (parents.length >= 64 && (parents.length & (parents.length - 1)) === 0) {
    const live = parents.filter((each) => each.deref() !== undefined);
    if (live.length <= parents.length / 2) parents = live;
  }
  parents.push(new WeakRef(parent));
  links.others = parents;
}

function otherParentsOf(node: ChildNode): ParentNode[] {
  const parents = rareLinks.get(node)?.others?.map((each) => each.deref()) ?? [];
  return parents.filter((parent) => parent !== undefined);
}

/** Whether a node of this container may stand in another too. */
export function mayBeShared(node: ChildNode, parent: ParentNode | undefined): boolean {
  const hint = node.parentHint;
  const isElsewhere = parent !== undefined && hint !== undefined && !isSameArray(hint, parent);
  return isElsewhere || rareLinks.get(node)?.others !== undefined;
}

/**
 * Returns false if the links show no sign that a node, or a copy that the node left behind, is in
 * this container.
 */
export function mayStandIn(node: ChildNode, parent: ParentNode): boolean {
  if (parent.isProxy() || isSameArray(node.parentHint, parent)) return true;
  if (node.parentHint && hasReplacements(node)) return true;
  return rareLinks.get(node)?.others?.some((each) => each.deref() === parent) ?? false;
}

/** All the containers that are known to hold a node. */
export function holdersOf(node: ChildNode): ParentNode[] {
  return [node.parentHint, ...otherParentsOf(node)].filter(
    (parent): parent is ParentNode =>
      parent !== undefined && parent[indexIn(parent, node)] === node,
  );
}

/** Gives the containers other than its parent that may hold a node, and forgets them. */
export function takeOtherParents(node: ChildNode): ParentNode[] {
  const parents = otherParentsOf(node);
  if (rareLinks.has(node)) rareLinksOf(node).others = undefined;
  return parents;
}

/**
 * Links a node that an edit puts into a container, and all the nodes that it has borrowed.
 * `leaving` is a child that the edit takes out. That child and its children are moved rather than
 * shared.
 */
export function linkInserted(node: ChildNode, parent: ParentNode, leaving?: ChildNode): void {
  const relink = (child: ChildNode, holder: ParentNode): void => {
    const former = child.parentHint;
    const isMoved = former === undefined || isSameArray(former, holder) || former === leaving;
    if (!isMoved && !(child === leaving && former === parent)) addOtherParent(child, former);
    child.parentHint = holder;
  };
  relink(node, parent);
  if (Array.isArray(node)) passNotesUp(node, parent);
  if (Array.isArray(node) && rareLinks.get(node)?.borrows) {
    for (const [child, holder] of borrowedIn(node, true)) relink(child, holder);
  }
}

/** The nodes in a built element whose parent is elsewhere, each with the element that borrows it. */
export function borrowedIn(root: Element, forget = false): [ChildNode, Element][] {
  const found: [ChildNode, Element][] = [];
  if (!rareLinks.get(root)?.borrows) return found;
  const pending = [root];
  const seen = new Set(pending);
  for (let holder = pending.pop(); holder !== undefined; holder = pending.pop()) {
    if (forget) rareLinksOf(holder).borrows = false;
    for (const item of holder) {
      if (!canLink(item)) continue;
      if (item.parentHint !== holder) found.push([item, holder]);
      if (Array.isArray(item) && rareLinks.get(item)?.borrows && seen.size < seen.add(item).size) {
        pending.push(item);
      }
    }
  }
  return found;
}

/**
 * Links a node that a builder puts into a container. A node that already has a parent is only
 * borrowed.
 */
export function linkBuilt(node: ChildNode, parent: ParentNode): void {
  if (Array.isArray(node)) passNotesUp(node, parent);
  if (node.parentHint !== undefined && node.parentHint !== parent && parentOf(node) !== undefined) {
    addOtherParent(node, parent);
    rareLinksOf(parent).borrows = true;
    return;
  }
  node.parentHint = parent;
  if (Array.isArray(node) && rareLinks.get(node)?.borrows) rareLinksOf(parent).borrows = true;
}

/** Whether an item of a container is a node that has a link: not a tag, a plain string or a hole. */
export function canLink(item: unknown): item is ChildNode {
  return typeof item === 'object' && (item as Partial<ChildNode> | null)?.isContent === true;
}
