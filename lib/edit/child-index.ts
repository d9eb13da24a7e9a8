// Finds the two facts that an edit needs about all of a container's children: whether text stands
// among them, and which of the nodes to be inserted are there already. Both take a pass over the
// container.
import { hasReplacements, identityOf, indexIn } from '../nodes/child-positions.js';
import { only } from '../nodes/content.js';
import { mayStandIn } from '../nodes/links.js';
import { memoIfAny, memoOf } from '../nodes/memo.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isNonBlankText } from './layout/whitespace.js';

/** Up to this many items, every edit makes the pass. */
const SHORT = 1024;
/**
 * In a longer container, a pass at every edit would make a run of edits quadratic. So after this
 * many passes, each edit pays for some items towards the next pass, and relies on the links and the
 * `Memo` meanwhile. The links and the memo follow every change except index assignment, which the
 * next pass detects.
 */
const FREE_PASSES = 32;
const CREDIT_PER_EDIT = 16;
/** Up to this many nodes are searched for one by one. A larger number of nodes is put in a set. */
const FEW = 8;
const NONE: readonly ChildNode[] = [];

export interface ChildIndex {
  /** Whether text stands among the children. */
  readonly hasText: boolean;
  /** The given nodes that are already children of the container. */
  readonly present: readonly ChildNode[];
}

/** Scans the children of a container, and searches for some nodes among them. */
export function indexChildren(parent: ParentNode, given: readonly ChildNode[] = NONE): ChildIndex {
  const nodes = given === NONE ? NONE : only(given, (node) => !isCopyElsewhere(node, parent));
  const { length } = parent;
  if (length <= SHORT) {
    return { hasText: indexOfText(parent, 0) !== -1, present: presentIn(parent, nodes) };
  }
  const memo = memoOf(parent);
  memo.credit = (memo.credit ?? FREE_PASSES * length) + CREDIT_PER_EDIT * (1 + nodes.length);
  const canPass = memo.credit >= length;
  if (canPass) memo.credit -= length;
  // An edit ahead of the text has moved it by a few items at most.
  if (memo.textIndex !== -1 || canPass)
    memo.textIndex = indexOfText(parent, Math.max(memo.textIndex - FEW, 0));
  const present = canPass
    ? presentIn(parent, nodes)
    : nodes.filter((node) => mayStandIn(node, parent) && indexIn(parent, node) !== -1);
  return { hasText: memo.textIndex !== -1, present };
}

/** Call this for each item that is added to a container. */
export function noteChild(parent: ParentNode, item: unknown): void {
  if (Array.isArray(item) || !isNonBlankText(item)) return;
  const memo = memoIfAny(parent);
  if (memo?.textIndex === -1) memo.textIndex = parent.length;
}

/** The index of a text that is not blank, or -1. The search begins at `start` and wraps around. */
function indexOfText(parent: ParentNode, start: number): number {
  const { length } = parent;
  for (let step = 0, index = start; step < length; step++, index++) {
    if (index >= length) index = 0;
    const item = parent[index];
    if (!Array.isArray(item) && isNonBlankText(item)) return index;
  }
  return -1;
}

function presentIn(parent: ParentNode, nodes: readonly ChildNode[]): readonly ChildNode[] {
  if (nodes === NONE) return NONE;
  const identities = nodes.length > FEW ? new Set(Array.from(parent, identityOf)) : undefined;
  return nodes.filter((node) => {
    if (parent.isProxy()) return indexIn(parent, node) !== -1;
    if (identities !== undefined) return identities.has(identityOf(node));
    if (hasReplacements(node)) return indexIn(parent, node) !== -1;
    for (let index = 0; index < parent.length; index++) if (parent[index] === node) return true;
    return false;
  });
}

/**
 * The copy that a node left in another tree is a separate node, and cannot be used to refer to the
 * original here.
 */
export function isCopyElsewhere(node: ChildNode, parent: ParentNode): boolean {
  const home = node.parentHint;
  if (home === undefined || home === parent || identityOf(node) === node) return false;
  return home[indexIn(home, node)] === node && parent[indexIn(parent, node)] !== node;
}
