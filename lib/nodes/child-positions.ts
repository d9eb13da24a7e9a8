// Finds a child in its container. Whatever is remembered here only says where to start looking.
import type { ChildNode, ParentNode } from './node.js';

/**
 * A leaf is immutable, so one that gets other margins is a new object; and an element that goes into
 * a second tree may leave a copy in the first. Whoever holds the old node can still name it to
 * `removeChild` and the like, because the two have one identity: the first node of their line.
 */
const identities = new WeakMap<object, object>();

/** Records that a node takes the place of another, and returns it. */
export function recordReplacement<N extends ChildNode>(old: ChildNode, node: N): N {
  if (node === old || !node.isContent) return node;
  const identity = identityOf(old);
  identities.set(old, identity).set(node, identity);
  node.parentHint = old.parentHint;
  return node;
}

/** What a node has in common with those that it replaced, and those that replaced it. */
export function identityOf(node: ChildNode): object {
  return identities.get(node) ?? node;
}

/** Whether another node has the identity of this one. */
export function hasReplacements(node: ChildNode): boolean {
  return identities.has(node);
}

/** Up to this many items, a container is simply searched. */
const SHORT = 32;
/** How many steps of searching cost as much as noting one position. */
const STEPS_PER_NOTE = 32;

/** Where the last search in a long container ended: the next child asked for is most often near. */
interface Cursor {
  index: number;
  /** The steps that searches have taken since the positions were noted. */
  steps: number;
}

const cursors = new WeakMap<ParentNode, Cursor>();
/** Where nodes stood, by identity, in the long containers that are searched in no order. */
const positions = new WeakMap<object, number>();
/** The plain string that a Text stands in for. */
const plainItems = new WeakMap<object, unknown>();

/** Notes where the plain string is for which a Text stands in. */
export function notePosition(standIn: ChildNode, index: number, item: unknown): void {
  positions.set(standIn, index);
  plainItems.set(standIn, item);
}

/**
 * Where a node, or one of its identity, stands in a container; -1 if it does not. Asking for all
 * the children, in any order, takes linear time.
 */
export function indexIn(parent: ParentNode, node: ChildNode): number {
  if (!Array.isArray(node) && node.parentHint === parent && plainItems.has(node)) {
    const start = positions.get(node)!;
    const index = searchAround(parent, plainItems.get(node), undefined, start, Infinity);
    if (index !== -1) return index;
  }
  if (parent.length > SHORT) return searchLong(parent, node);
  for (let index = 0; index < parent.length; index++) if (parent[index] === node) return index;
  const identity = identities.get(node);
  return identity === undefined ? -1 : searchAround(parent, node, identity, 0, SHORT);
}

function searchLong(parent: ParentNode, node: ChildNode): number {
  let cursor = cursors.get(parent);
  if (cursor === undefined) cursors.set(parent, (cursor = { index: 0, steps: 0 }));
  const identity = identities.get(node);
  let index = searchAround(parent, node, identity, cursor.index, 3);
  if (index === -1) index = searchAround(parent, node, identity, parent.length - 1, 2);
  if (index === -1) index = searchAround(parent, node, identity, 0, 2);
  if (index === -1) {
    const start = positions.get(identity ?? node) ?? cursor.index;
    index = searchAround(parent, node, identity, start, Infinity);
    if (index === -1) return index;
    cursor.steps += 2 * Math.abs(index - start);
    if (cursor.steps > parent.length * STEPS_PER_NOTE) notePositions(parent, cursor);
  }
  return (cursor.index = index);
}

function notePositions(parent: ParentNode, cursor: Cursor): void {
  cursor.steps = 0;
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (typeof item === 'object' && item !== null) positions.set(identityOf(item), index);
  }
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
  const isAt = (index: number): boolean =>
    parent[index] === wanted ||
    (identity !== undefined && identities.get(parent[index]) === identity);
  for (let step = 0; step <= last; step++) {
    if (middle + step < length && isAt(middle + step)) return middle + step;
    if (step <= middle && isAt(middle - step)) return middle - step;
  }
  return -1;
}
