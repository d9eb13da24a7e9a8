// Makes the replacements that a visitor asked for among the children of one container.
import { contentStart } from '../model/content.js';
import { identityOf, indexIn } from '../nodes/child-positions.js';
import type { Item } from '../nodes/content.js';
import { borrowedIn, canLink, parentOf } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import type { Text } from '../nodes/text.js';
import { nodeOf } from '../nodes/walker.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import {
  commitReplacement,
  editAlong,
  planReplacement,
  removeAt,
  splicerFor,
} from './child-edits.js';
import { clone } from './clone.js';
import type { ChildSplicer } from './layout/child-splicer.js';
import { checkRawTextEdit } from './placement.js';
import { spliceItems } from './splice.js';
import { leavesWithValue } from './values/text.js';
import { replaceByContent } from './wrapping.js';

/** A child, where it stood when it was visited, and what takes its place. */
export interface ChildReplacement {
  readonly index: number;
  readonly old: ChildNode;
  readonly items: readonly Item[];
  /** Whether the visitor gave the element's own `children()`. */
  readonly unwraps: boolean;
}

/** Makes many replacements in one container in linear time. */
export function replaceMany(
  parent: ParentNode,
  replacements: readonly ChildReplacement[],
  preservesSpace: boolean,
): void {
  const edits = inOrder(parent, replacements);
  for (const edit of edits) copyOtherChildren(parent, edit);
  const splicer = splicerFor(parent, preservesSpace || undefined);
  const indexes = edits.map(({ index }) => index);
  editAlong(parent, indexes, (at, number) => {
    const { items, unwraps, old } = edits[number];
    const keepsNext = indexes[number + 1] === indexes[number] + 1;
    if (unwraps && parent[at] === old) return replaceByContent(parent, at, splicer, keepsNext);
    if (items.length === 0) return removeAt(parent, at, splicer, keepsNext);
    const value = items[0];
    const isNewValue = items.length === 1 && typeof value === 'string' && value !== '';
    if (isNewValue && old.isText()) return setValue(parent, at, value, splicer);
    commitReplacement(parent, at, planReplacement(parent, at, items, splicer), splicer, keepsNext);
  });
}

/**
 * The replacements for the children that are still present, each with its current index, in
 * ascending order.
 */
function inOrder(
  parent: ParentNode,
  replacements: readonly ChildReplacement[],
): readonly ChildReplacement[] {
  // A visitor sees a byte order mark as an empty Text, and does not intend to change the mark.
  const start = contentStart(parent);
  const stands = (edit: ChildReplacement, number: number): boolean =>
    edit.index >= (number > 0 ? replacements[number - 1].index : start) && isInPlace(parent, edit);
  if (replacements.every(stands)) return replacements;
  return replacements
    .map((edit) => (isInPlace(parent, edit) ? edit : { ...edit, index: indexIn(parent, edit.old) }))
    .filter(({ index }) => index >= start)
    .sort((a, b) => a.index - b.index);
}

/** Gives the Text at `index` a new value. The unchanged characters keep their spelling. */
function setValue(parent: ParentNode, index: number, value: string, splicer: ChildSplicer): void {
  const leaves = leavesWithValue(nodeOf(parent[index], parent) as Text, value, parent);
  if (parent.length > 3) checkRawTextEdit(parent, index, 1, leaves);
  checkFitsAncestors(parent, leaves);
  splicer.splice(index, 1, leaves);
}

/** A visitor may have edited the container itself in the meantime. */
function isInPlace(parent: ParentNode, { index, old }: ChildReplacement): boolean {
  const item: unknown = parent[index];
  if (typeof item !== 'object' || item === null) return old.isText() && String(item) === old.text;
  return item === old || identityOf(item as ChildNode) === identityOf(old);
}

/**
 * A replacement may use a sibling of the node that it replaces. A copy then takes the sibling's
 * place.
 */
function copyOtherChildren(parent: ParentNode, { old, items }: ChildReplacement): void {
  for (const item of items) {
    if (!canLink(item)) continue;
    const borrowed = Array.isArray(item) ? borrowedIn(item).map(([node]) => node) : [];
    for (const node of [item, ...borrowed]) {
      const index = node !== old && node.parentHint === parent ? indexIn(parent, node) : -1;
      if (index === -1 || identityOf(node) === identityOf(old)) continue;
      spliceItems(parent, index, 1, [clone(parent[index])]);
      node.parentHint = undefined;
    }
  }
}

/** As `replaceMany`, for a view such as `body` gives: each edit is made where the node really is. */
export function replaceManyInView(
  view: ParentNode,
  replacements: readonly ChildReplacement[],
): void {
  const byParent = new Map<ParentNode, ChildReplacement[]>();
  for (const edit of replacements) {
    const parent = parentOf(edit.old);
    if (parent === undefined) continue;
    const edits = byParent.get(parent) ?? [];
    byParent.set(parent, edits);
    edits.push({ ...edit, index: indexIn(parent, edit.old) });
  }
  try {
    for (const [parent, edits] of byParent) replaceMany(parent, edits, false);
  } finally {
    view.refill!();
  }
}
