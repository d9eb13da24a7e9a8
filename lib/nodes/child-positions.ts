// Finds a child in its container. The positions that are remembered here only say where to start
// looking.
import { memoOf } from './memo.js';
import type { ChildNode, ParentNode } from './node.js';

/**
 * A leaf is immutable, so a leaf that gets other margins is a new object. Likewise, an element that
 * goes into a second tree may leave a copy in the first tree. A caller that holds the old node can
 * still pass it to `removeChild` and similar methods, because both nodes have the same identity:
 * the first node in their chain of replacements.
 */
const identities = new WeakMap<object, object>();

/** Records that a node takes the place of another node, and returns the new node. */
export function recordReplacement<N extends ChildNode>(old: ChildNode, node: N): N {
  if (node === old || !node.isContent) return node;
  const identity = identityOf(old);
  identities.set(old, identity).set(node, identity);
  node.parentHint = old.parentHint;
  return node;
}

/**
 * The identity that a node shares with the nodes that it replaced and the nodes that replaced it.
 */
export function identityOf(node: ChildNode): object {
  return identities.get(node) ?? node;
}

/** Whether another node has the same identity as this node. */
export function hasReplacements(node: ChildNode): boolean {
  return identities.has(node);
}

/** Up to this many items, a container is simply searched. */
const SHORT = 32;
/** How many steps of searching cost as much as noting one position. */
const STEPS_PER_NOTE = 32;

/** For each Text that stands in for a plain string: that string, and where it stood. */
const standIns = new WeakMap<ChildNode, { item: unknown; index: number }>();

/** Notes where the plain string is for which a Text stands in. */
export function notePosition(standIn: ChildNode, index: number, item: unknown): void {
  standIns.set(standIn, { item, index });
}

/**
 * The index of a node, or of a node with the same identity, in a container, or -1 if there is no
 * such node. Asking for all the children, in any order, takes linear time.
 */
export function indexIn(parent: ParentNode, node: ChildNode): number {
  const plain = !Array.isArray(node) && node.parentHint === parent && standIns.get(node);
  if (plain) {
    const index = searchAround(parent, plain.item, undefined, plain.index, Infinity);
    if (index !== -1) return index;
  }
  if (parent.length > SHORT) return searchLong(parent, node);
  for (let index = 0; index < parent.length; index++) if (parent[index] === node) return index;
  const identity = identities.get(node);
  return identity || parent.isProxy() ? searchAround(parent, node, identity, 0, SHORT) : -1;
}

function searchLong(parent: ParentNode, node: ChildNode): number {
  const memo = memoOf(parent);
  const identity = identities.get(node);
  let index = searchAround(parent, node, identity, memo.cursor, 3);
  if (index === -1) index = searchAround(parent, node, identity, parent.length - 1, 2);
  if (index === -1) index = searchAround(parent, node, identity, 0, 2);
  if (index === -1) {
    const start = memo.positions?.get(identity ?? node) ?? memo.cursor;
    index = searchAround(parent, node, identity, start, Infinity);
    if (index === -1) return index;
    memo.steps += 2 * Math.abs(index - start);
    if (memo.steps > parent.length * STEPS_PER_NOTE) {
      memo.steps = 0;
      memo.positions = positionsIn(parent);
    }
  }
  return (memo.cursor = index);
}

function positionsIn(parent: ParentNode): WeakMap<object, number> {
  const positions = new WeakMap<object, number>();
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (typeof item === 'object' && item !== null) positions.set(identityOf(item), index);
  }
  return positions;
}

/** Looks outward from `start`, to both sides in turn, for at most `reach` items on each. */
function searchAround(
  parent: ParentNode,
  wanted: unknown,
  identity: object | undefined,
  start: number,
  reach: number,
): number {
  const { length } = parent;
  const middle = Math.min(start, length - 1);
  const last = Math.min(reach, Math.max(middle, length - 1 - middle));
  // A deep proxy wraps its items in proxies too, but its property descriptors hold the bare items.
  const isProxy = parent.isProxy();
  for (let step = 0; step <= 2 * last; step++) {
    const index = step & 1 ? middle + 1 + (step >> 1) : middle - (step >> 1);
    if (index < 0 || index >= length) continue;
    if (standsFor(parent[index], wanted, identity)) return index;
    const bare = isProxy ? Object.getOwnPropertyDescriptor(parent, index) : undefined;
    if (bare !== undefined && standsFor(bare.value, wanted, identity)) return index;
  }
  return -1;
}

function standsFor(item: unknown, wanted: unknown, identity: object | undefined): boolean {
  return item === wanted || (identity !== undefined && identities.get(item as object) === identity);
}
