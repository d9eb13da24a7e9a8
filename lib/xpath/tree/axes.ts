// The thirteen axes. Each visits its nodes in its own order, and none recurses over the document.
// https://www.w3.org/TR/xpath-10/#axes
import type { Axis } from '../grammar/expression.js';
import { attributesOf, namespacesOf } from './attributes.js';
import {
  endIndexOf,
  isElement,
  nextChild,
  nextElement,
  previousChild,
  previousElement,
} from '../../model/children.js';
import { NameTest } from './names.js';
import {
  isContainer,
  isInTag,
  Kind,
  parentPlace,
  placeIn,
  type Place,
  type Visit,
} from '../../model/place.js';

/** A node test, for an axis whose principal kind of node is the element. */
export interface NodeTest {
  /** Set if only elements pass. No text need then be put together. */
  readonly elements: NameTest | undefined;
  passes(place: Place): boolean;
}

/** Visits the nodes on an axis that pass the test. Returns true if `visit` ended the walk. */
export type Walk = (from: Place, test: NodeTest, visit: Visit) => boolean;

export function elementTest(elements: NameTest): NodeTest {
  return {
    elements,
    passes: (place) => place.kind === Kind.Element && elements.matches(place.element),
  };
}

/** The first child that passes the test and comes after the child at `index`. */
export function nextPassing(parent: Place, index: number, test: NodeTest): Place | undefined {
  if (test.elements !== undefined) return nextElement(parent, index, test.elements);
  let child = nextChild(parent, index);
  while (child !== undefined && !test.passes(child)) child = nextChild(parent, child.index);
  return child;
}

/** As `nextPassing`, backwards, and not past the index `floor`. */
export function previousPassing(
  parent: Place,
  index: number,
  test: NodeTest,
  floor = 0,
): Place | undefined {
  if (test.elements !== undefined) return previousElement(parent, index, test.elements, floor);
  let child = previousChild(parent, index);
  for (; child !== undefined && child.index >= floor; child = previousChild(parent, child.index)) {
    if (test.passes(child)) return child;
  }
  return undefined;
}

function self(from: Place, test: NodeTest, visit: Visit): boolean {
  return test.passes(from) && visit(from);
}

function childrenAfter(parent: Place, index: number, test: NodeTest, visit: Visit): boolean {
  for (let child; (child = nextPassing(parent, index, test)) !== undefined; index = child.index) {
    if (visit(child)) return true;
  }
  return false;
}

function child(from: Place, test: NodeTest, visit: Visit): boolean {
  if (isContainer(from)) return childrenAfter(from, -1, test, visit);
  return from.kind === Kind.StandIn && self(from.tree.closedStart, test, visit);
}

function descendant(from: Place, test: NodeTest, visit: Visit): boolean {
  if (from.kind === Kind.StandIn) return descendantOrSelf(from.tree.closedStart, test, visit);
  return isContainer(from) && descendantsAfter(from, -1, test, visit);
}

function descendantOrSelf(from: Place, test: NodeTest, visit: Visit): boolean {
  return self(from, test, visit) || descendant(from, test, visit);
}

/**
 * Visits the children after the child at `index`, each with its descendants. The places' parent
 * links serve as the stack.
 */
function descendantsAfter(top: Place, index: number, test: NodeTest, visit: Visit): boolean {
  if (test.elements !== undefined) return elementsAfter(top, index, test.elements, visit);
  for (let parent = top; ;) {
    const place = nextChild(parent, index);
    if (place === undefined) {
      if (parent.depth === top.depth) return false;
      index = parent.index;
      parent = parent.parent!;
    } else if (test.passes(place) && visit(place)) {
      return true;
    } else if (place.kind === Kind.Element) {
      parent = place;
      index = -1;
    } else {
      index = place.index;
    }
  }
}

/** The loop that most queries spend their time in. It makes no place for an element that it only passes. */
function elementsAfter(top: Place, index: number, test: NameTest, visit: Visit): boolean {
  let parent = top;
  let { items } = top;
  for (let i = (index + 1) >> 1; ;) {
    if (i >= items.length) {
      if (parent.depth === top.depth) return false;
      i = (parent.index + 1) >> 1;
      parent = parent.parent!;
      items = parent.items;
      continue;
    }
    const item = items[i++];
    if (!isElement(item)) continue;
    const matches = test.matches(item);
    const goesIn = mayHoldElements(item);
    if (!matches && !goesIn) continue;
    const place = placeIn(parent, Kind.Element, item, 2 * i - 1);
    if (matches && visit(place)) return true;
    if (!goesIn) continue;
    parent = place;
    items = place.items;
    i = 0;
  }
}

/** False for `<a/>` and `<a>text</a>`, which most elements are. */
function mayHoldElements(items: readonly unknown[]): boolean {
  if (items.length > 3) return true;
  for (let i = 0; i < items.length; i++) if (Array.isArray(items[i])) return true;
  return false;
}

function parent(from: Place, test: NodeTest, visit: Visit): boolean {
  const place = parentPlace(from);
  return place !== undefined && self(place, test, visit);
}

/** The parent of a place that can have siblings. */
export function parentOfChild(place: Place): Place | undefined {
  return isInTag(place) || place.isTop ? undefined : parentPlace(place);
}

function followingSibling(from: Place, test: NodeTest, visit: Visit): boolean {
  const holder = parentOfChild(from);
  return holder !== undefined && childrenAfter(holder, from.index, test, visit);
}

function precedingSibling(from: Place, test: NodeTest, visit: Visit): boolean {
  const holder = parentOfChild(from);
  if (holder === undefined) return false;
  for (let place: Place | undefined = from; (place = previousPassing(holder, place.index, test));) {
    if (visit(place)) return true;
  }
  return false;
}

/** The part of the `following` axis that is inside the parent. */
export function followingInParent(from: Place, test: NodeTest, visit: Visit): boolean {
  const holder = from.isTop ? undefined : parentPlace(from);
  return holder !== undefined && descendantsAfter(holder, Math.max(from.index, -1), test, visit);
}

/** The part of the `preceding` axis that is inside the parent. */
export function precedingInParent(from: Place, test: NodeTest, visit: Visit): boolean {
  if (parentOfChild(from) === undefined) return false;
  const previous = (holder: Place, index: number): Place | undefined =>
    test.elements ? previousElement(holder, index, NameTest.ANY) : previousChild(holder, index);
  for (let place = from; ;) {
    let next = previous(place.parent!, place.index);
    place = place.parent!;
    while (next !== undefined) {
      place = next;
      next = place.kind === Kind.Element ? previous(place, endIndexOf(place)) : undefined;
    }
    if (place.depth < from.depth) return false;
    if (self(place, test, visit)) return true;
  }
}

/** A walk from a place, then from its parent, and so on. */
function atEachLevel(walk: Walk): Walk {
  return (from, test, visit) => {
    for (let place: Place | undefined = from; place !== undefined; place = parentPlace(place)) {
      if (walk(place, test, visit)) return true;
    }
    return false;
  };
}

/** The axes that lead to elements. */
export type TreeAxis = Exclude<Axis, 'attribute' | 'namespace'>;

export const WALKS: Readonly<Record<TreeAxis, Walk>> = {
  ancestor: atEachLevel(parent),
  'ancestor-or-self': atEachLevel(self),
  child,
  descendant,
  'descendant-or-self': descendantOrSelf,
  following: atEachLevel(followingInParent),
  'following-sibling': followingSibling,
  parent,
  preceding: atEachLevel(precedingInParent),
  'preceding-sibling': precedingSibling,
  self,
};

/** The attribute or namespace axis. */
export function nodesInTag(from: Place, axis: 'attribute' | 'namespace', test: NameTest): Place[] {
  if (axis === 'attribute') return attributesOf(from, test);
  if (test.uri !== undefined && test.uri !== '') return [];
  return namespacesOf(from).filter(({ name }) => test.local === undefined || name === test.local);
}

export const ANY_ELEMENT = elementTest(NameTest.ANY);
export const ANY_NODE: NodeTest = { elements: undefined, passes: () => true };
