// What an edit must know about all of a container's children: whether text stands among them, and
// which of the nodes to be inserted are there already. Both take a pass over the container.
import { hasReplacements, identityOf, indexIn } from '../nodes/child-positions.js';
import { mayStandIn } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isNonBlankText } from './layout/whitespace.js';

/** Up to this many items, every edit makes the pass. */
const SHORT = 1024;
/**
 * In a longer container that would make a run of edits quadratic. So after this many passes, each
 * edit pays for `SHARE` items towards the next, and relies on the links and on `Summary` meanwhile.
 * These follow every change but index assignment, which the next pass sees.
 */
const FREE_PASSES = 32;
const SHARE = 16;
/** Up to this many nodes are each looked for by themselves. More are put in a set. */
const FEW = 8;
const NONE: readonly ChildNode[] = [];

interface Summary {
  /** Where text that is not blank was last found, or -1 if there is none. */
  textIndex: number;
  /** How many items may still be passed over. */
  credit: number;
}

const summaries = new WeakMap<ParentNode, Summary>();

export interface ChildIndex {
  /** Whether text stands among the children. */
  readonly hasText: boolean;
  /** Those of the nodes that are children already. */
  readonly present: readonly ChildNode[];
}

/** Looks over the children of a container, and for some nodes among them. */
export function indexChildren(parent: ParentNode, given: readonly ChildNode[] = NONE): ChildIndex {
  const nodes = given === NONE ? NONE : given.filter((node) => !isCopyElsewhere(node, parent));
  const { length } = parent;
  if (length <= SHORT) {
    return { hasText: indexOfText(parent, 0) !== -1, present: presentIn(parent, nodes) };
  }
  let summary = summaries.get(parent);
  if (summary === undefined) {
    summaries.set(parent, (summary = { textIndex: -1, credit: FREE_PASSES * length }));
  }
  summary.credit += SHARE * (1 + nodes.length);
  const canPass = summary.credit >= length;
  if (canPass) summary.credit -= length;
  // An edit ahead of the text has moved it by a few items at most.
  if (summary.textIndex !== -1 || canPass)
    summary.textIndex = indexOfText(parent, Math.max(summary.textIndex - FEW, 0));
  const present = canPass
    ? presentIn(parent, nodes)
    : nodes.filter((node) => mayStandIn(node, parent) && indexIn(parent, node) !== -1);
  return { hasText: summary.textIndex !== -1, present };
}

/** Call this for each item that is added to a container. */
export function noteChild(parent: ParentNode, item: unknown): void {
  if (Array.isArray(item) || !isNonBlankText(item)) return;
  const summary = summaries.get(parent);
  if (summary?.textIndex === -1) summary.textIndex = parent.length;
}

/** The index of a text that is not blank, or -1. The search goes round from `start`. */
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
    if (identities !== undefined) return identities.has(identityOf(node));
    if (hasReplacements(node)) return indexIn(parent, node) !== -1;
    for (let index = 0; index < parent.length; index++) if (parent[index] === node) return true;
    return false;
  });
}

/** The copy that a node left in another tree is a node of its own, and does not name that one here. */
export function isCopyElsewhere(node: ChildNode, parent: ParentNode): boolean {
  const home = node.parentHint;
  if (home === undefined || home === parent || identityOf(node) === node) return false;
  return home[indexIn(home, node)] === node && parent[indexIn(parent, node)] !== node;
}
