// Document order without comparing each place to many others, which would cost their depth each time.
import { compareInTag } from './attributes.js';
import { isImplied, Kind, type Place } from '../../model/place.js';

/** Implied elements that begin at the same item come after the text there, and in this order. */
const IMPLIED = ['html', 'head', 'body', 'colgroup', 'tbody', 'tr'];

function compareSiblings(a: Place, b: Place): number {
  if (a.index < 0 && b.index < 0) return compareInTag(a, b);
  return a.index - b.index || impliedRankOf(a) - impliedRankOf(b);
}

function impliedRankOf(place: Place): number {
  return isImplied(place) ? IMPLIED.indexOf(place.element.nodeName) : -1;
}

/** Trees come in the order in which a query met them, each after its stand-in document. */
function rankOf({ tree, kind }: Place): number {
  return 2 * tree.rank + (kind === Kind.StandIn ? 0 : 1);
}

/**
 * Returns a negative number if `a` comes first, and 0 if both are the same node. The cost is
 * proportional to the distance between them.
 */
export function comparePlaces(a: Place, b: Place): number {
  if (a.tree !== b.tree || a.kind === Kind.StandIn || b.kind === Kind.StandIn) {
    return rankOf(a) - rankOf(b);
  }
  let order = a.depth - b.depth;
  while (a.depth > b.depth) a = a.parent!;
  while (b.depth > a.depth) b = b.parent!;
  for (; a !== b; a = a.parent!, b = b.parent!) order = compareSiblings(a, b) || order;
  return order;
}

/**
 * The depth of the innermost node that is or contains both places. Neither place may be a stand-in
 * document, be inside a stand-in, or be in a tag.
 */
export function commonDepth(a: Place, b: Place): number {
  if (a.tree !== b.tree) return -Infinity;
  while (a.depth > b.depth) a = a.parent!;
  while (b.depth > a.depth) b = b.parent!;
  let { depth } = a;
  for (; a !== b; a = a.parent!, b = b.parent!) if (a.index !== b.index) depth = a.depth - 1;
  return depth;
}

/**
 * Sorts places into document order and drops repeats. The given list may be changed, and may itself
 * be returned.
 */
export function inDocumentOrder(places: Place[]): Place[] {
  // Most lists are already in order, and checking such a list takes one tour of the tree.
  let count = Math.min(places.length, 1);
  for (let i = 1; i < places.length; i++) {
    const order = comparePlaces(places[count - 1], places[i]);
    if (order > 0) return rebuilt(places);
    if (order < 0) places[count++] = places[i];
  }
  if (count < places.length) places.length = count;
  return places;
}

/**
 * Works like `inDocumentOrder`, for places that were found in several walks and so share few
 * ancestor objects.
 */
export function rebuilt(places: readonly Place[]): Place[] {
  const ordered: Place[] = [];
  if (places.length === 0) return ordered;
  const rank = rankOf(places[0]);
  if (places.every((place) => rankOf(place) === rank)) {
    listBranches(growBranches(places), ordered);
    return ordered;
  }
  const groups: Record<number, Place[]> = {};
  for (const place of places) (groups[rankOf(place)] ??= []).push(place);
  // Unlike `forEach`, this loop skips the missing ranks, of which XSLT can have millions.
  for (const group of Object.values(groups)) listBranches(growBranches(group), ordered);
  return ordered;
}

/** Joins the places into the smallest tree that holds them all, and gives its top. */
function growBranches(places: readonly Place[]): Place {
  let top = places[0];
  top.branch = { isListed: true, children: undefined };
  for (let place of places) {
    if (place.branch !== undefined) {
      place.branch.isListed = true;
      continue;
    }
    while (top.depth > place.depth) top = attach(top);
    if (place === top) {
      top.branch!.isListed = true;
      continue;
    }
    place.branch = { isListed: true, children: undefined };
    for (let isJoined = false; !isJoined; place = attach(place)) {
      if (place.depth === top.depth) top = attach(top);
      isJoined = holderOf(place).branch !== undefined;
    }
  }
  return top;
}

/** A start that has no parent meets its closed twin in the stand-in document. */
function holderOf(place: Place): Place {
  return place.parent ?? place.tree.above;
}

/** Adds a place to the branch of its parent, and gives the parent. */
function attach(place: Place): Place {
  const parent = holderOf(place);
  if (parent.branch === undefined) parent.branch = { isListed: false, children: [place] };
  else (parent.branch.children ??= []).push(place);
  return parent;
}

function listBranches(top: Place, ordered: Place[]): void {
  const pending = [top];
  while (pending.length > 0) {
    const place = pending.pop()!;
    const { isListed, children } = place.branch!;
    place.branch = undefined;
    if (isListed) ordered.push(place);
    if (children === undefined) continue;
    if (!isSorted(children)) children.sort(compareSiblings);
    let last = children[children.length - 1];
    pending.push(last);
    for (let i = children.length - 2; i >= 0; i--) {
      const other = children[i];
      if (compareSiblings(other, last) !== 0) pending.push((last = other));
      else if (!last.isTop) merge(other, last);
      // A node that was also reached by a relative path may be left by the next step.
      else merge(last, (last = pending[pending.length - 1] = other));
    }
  }
}

function isSorted(siblings: readonly Place[]): boolean {
  for (let i = 1; i < siblings.length; i++) {
    if (compareSiblings(siblings[i - 1], siblings[i]) > 0) return false;
  }
  return true;
}

/**
 * Merges two objects for the same node. `kept` takes the other object's children, so that later
 * comparisons meet at `kept`.
 */
function merge(other: Place, kept: Place): void {
  const branch = kept.branch!;
  const { isListed, children = [] } = other.branch!;
  other.branch = undefined;
  branch.isListed ||= isListed;
  for (const child of children) {
    child.parent = kept;
    (branch.children ??= []).push(child);
  }
}
