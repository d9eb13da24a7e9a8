// Takes a step from one set of nodes to another. Each set records enough about its shape that the
// next step can usually keep document order, and give each node once, without making or sorting a
// list.
import { commonDepth, comparePlaces, inDocumentOrder, rebuilt } from '../tree/document-order.js';
import { isInTag, Kind, parentPlace, type Place, type Visit } from '../../model/place.js';
import type { Move } from '../tree/outline-axes.js';
import {
  EMPTY,
  firstOf,
  listedNodes,
  oneNode,
  visitedNodes,
  type Evaluation,
  type Nodes,
  type Search,
} from './compiled.js';
import {
  filtered,
  splitPredicates,
  withPositions,
  type StepPredicate,
  type Step,
} from './steps.js';

/** `.` */
export const CONTEXT = oneNode((focus) => focus);
/** `/` */
export const ROOT = oneNode((focus) => focus.tree.root);

/**
 * Starting from a single node, these axes never give a node that is inside another of their nodes.
 */
const FLAT = /^(?:child|attribute|namespace|self|parent|\w+-sibling)$/;

/** `input/step` */
export function follow(input: Nodes, step: Step): Nodes {
  if (input.isSingle) return followFromOne(input, step);
  if (step.outline !== undefined) return followFromAll(input, step);
  const { axis, search } = step;
  const each: Search = (focus, visit) => input.each(focus, (from) => search(from, visit));
  const order = input.isOrdered && step.order === 'forward' ? 'forward' : 'unknown';
  switch (axis) {
    case 'attribute':
    case 'namespace':
      return visitedNodes(each, order, true);
    case 'self':
      return visitedNodes(each, order, input.isFlat);
    case 'child':
      return input.isFlat ? visitedNodes(each, order, true) : visitedNodes(each, 'unknown', false);
    case 'descendant':
    case 'descendant-or-self':
      return input.isFlat ? visitedNodes(each, order, false) : followFromAll(input, step);
    default:
      return followFromAll(input, step);
  }
}

function followFromOne(input: Nodes, step: Step): Nodes {
  const { first } = input;
  const { attribute, search } = step;
  const each: Search =
    input === CONTEXT
      ? search
      : (focus, visit) => {
          const from = first(focus);
          return from !== undefined && search(from, visit);
        };
  if (!step.isSingle) return visitedNodes(each, step.order, FLAT.test(step.axis) && !step.outline);
  const nodes = { ...oneNode((focus) => firstOf(each, focus)), each };
  if (attribute === undefined) return nodes;
  if (input === CONTEXT) return { ...nodes, attribute: (focus) => attribute.valueAt(focus) };
  return {
    ...nodes,
    attribute(focus) {
      const from = first(focus);
      return from && attribute.valueAt(from);
    },
  };
}

/**
 * Repeated nodes are dropped once this many nodes have been found, and again each time the number
 * doubles.
 */
const MANY = 1 << 17;

/** Follows an axis on which two starting nodes can lead to the same node. */
function followFromAll(input: Nodes, step: Step): Nodes {
  const { axis, search, isPositional, order } = step;
  const stopsAtSeen = !isPositional && axis.startsWith('ancestor');
  return listedNodes((focus) => {
    const origins = input.all(focus);
    const seen = stopsAtSeen ? new Set<Place>() : undefined;
    let found: Place[] = [];
    const add: Visit = (place) => {
      if (seen !== undefined && seen.size === seen.add(place).size) return true;
      found.push(place);
      return false;
    };
    let limit = MANY;
    for (const from of isPositional ? origins : withoutCovered(origins, step)) {
      const start = found.length;
      search(from, add);
      if (order === 'reverse') reverseFrom(found, start);
      if (!isPositional || found.length < limit) continue;
      found = rebuilt(found);
      limit = MANY + 2 * found.length;
    }
    return inDocumentOrder(found);
  });
}

function reverseFrom(places: Place[], start: number): void {
  for (let end = places.length - 1; start < end; start++, end--) {
    const place = places[start];
    places[start] = places[end];
    places[end] = place;
  }
}

/**
 * Leaves out each node whose axis is contained in the axis of another node. For `following`, a
 * later sibling is such a node.
 */
function withoutCovered(origins: readonly Place[], { axis, outline }: Step): readonly Place[] {
  const toParent = outline?.toParent ?? parentPlace;
  switch (axis) {
    case 'descendant':
    case 'descendant-or-self':
      return outline ? outermostBy(toParent, origins) : outermost(origins);
    case 'parent':
      return outline ? origins : onePerParent(origins, true, toParent);
    case 'following-sibling':
      return onePerParent(origins, false, toParent);
    case 'preceding-sibling':
      return onePerParent(origins.toReversed(), false, toParent).reverse();
    case 'following':
      return outline && origins.some(({ group }) => group) ? origins : firstToEnd(origins);
    case 'preceding':
      return origins.filter((place, i) => place.tree !== origins.at(i + 1)?.tree);
    default:
      return origins;
  }
}

function outermost(origins: readonly Place[]): Place[] {
  let last: Place | undefined;
  let depth = 0;
  return origins.filter((place) => {
    if (isInTag(place) || place.kind === Kind.StandIn) return true;
    const isInside = last !== undefined && commonDepth(last, place) >= depth;
    last = place;
    if (!isInside) depth = place.depth;
    return !isInside;
  });
}

/** Works like `outermost`, but uses the parents that an outline gives. */
function outermostBy(toParent: Move, origins: readonly Place[]): Place[] {
  const covered = new Map<Place | undefined, boolean>(origins.map((place) => [place, true]));
  return origins.filter((origin) => {
    const passed: Place[] = [];
    let place = isInTag(origin) ? undefined : toParent(origin);
    for (; place !== undefined && !covered.has(place); place = toParent(place)) passed.push(place);
    for (const each of passed) covered.set(each, covered.get(place) ?? false);
    return !covered.get(place);
  });
}

function onePerParent(
  origins: readonly Place[],
  countsAttributes: boolean,
  toParent: Move,
): Place[] {
  const seen = new Set<Place | undefined>();
  let last: Place | undefined;
  return origins.filter((place) => {
    const parent = countsAttributes || !isInTag(place) ? toParent(place) : undefined;
    if (parent === undefined || parent === last) return false;
    last = parent;
    return seen.size < seen.add(parent).size;
  });
}

/**
 * Finds the node that ends first in each tree. This is the first node, or the innermost of the
 * nested nodes that the list starts with.
 */
function firstToEnd(origins: readonly Place[]): Place[] {
  const firsts: Place[] = [];
  let isSettled = false;
  for (const place of origins) {
    if (place.kind === Kind.StandIn) continue;
    const first = firsts.at(-1);
    if (first?.tree !== place.tree) {
      firsts.push(place);
      isSettled = false;
    } else if (!isSettled) {
      const inner = isInTag(place) ? place.parent! : place;
      isSettled = isInTag(first) || commonDepth(first, inner) < first.depth;
      if (!isSettled) firsts[firsts.length - 1] = place;
    }
  }
  return firsts;
}

/** `(input)[predicate]`, whose positions are in document order. */
export function filterNodes(
  input: Nodes,
  predicates: readonly StepPredicate[],
  evaluation: Evaluation,
): Nodes {
  const { accepts, rest } = splitPredicates(predicates);
  const source = rest.length === 0 || input.isOrdered ? input : listedNodes(input.all);
  const each = withPositions(filtered(accepts, source.each), rest, evaluation);
  const nodes = visitedNodes(each, source.isOrdered ? 'forward' : 'unknown', input.isFlat);
  return input.isSingle || rest.some(({ isIndex }) => isIndex) ? oneNode(nodes.first) : nodes;
}

/** `a | b` */
export function union(sets: readonly Nodes[]): Nodes {
  return listedNodes((focus) => {
    let places: readonly Place[] = EMPTY;
    let rest: (readonly Place[])[] | undefined;
    for (const { all } of sets) {
      const next = all(focus);
      if (next.length === 0) continue;
      if (places.length === 0) places = next;
      else if (rest === undefined && areSiblingsInOrder(places[places.length - 1], next[0]))
        places = places.concat(next);
      else (rest ??= []).push(next);
    }
    return rest === undefined ? places : rebuilt(places.concat(...rest));
  });
}

/**
 * Two lists that meet at sibling places in order need no sorting. The lists of `@* | node()` are an
 * example.
 */
function areSiblingsInOrder(a: Place, b: Place): boolean {
  return a.parent !== undefined && a.parent === b.parent && comparePlaces(a, b) < 0;
}

/** `a intersect b`, or `a except b`. */
export function compareSets(left: Nodes, right: Nodes, keepsShared: boolean): Nodes {
  return listedNodes((focus) => {
    const lefts = left.all(focus);
    const rights = right.all(focus);
    // This merges the ancestors of both lists, so that equal places can be recognised by their
    // parents.
    const both = rebuilt(lefts.concat(rights));
    let l = 0;
    let r = 0;
    return both.filter((place) => {
      const isLeft = l < lefts.length && isSame(place, lefts[l]);
      const isRight = r < rights.length && isSame(place, rights[r]);
      if (isLeft) l++;
      if (isRight) r++;
      return isLeft && isRight === keepsShared;
    });
  }, left.isFlat);
}

/** Whether two places are the same node. */
export function isSame(a: Place, b: Place): boolean {
  return (
    a.depth === b.depth && (a.node === b.node || a.kind === Kind.Text) && comparePlaces(a, b) === 0
  );
}
