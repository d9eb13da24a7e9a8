// `//a[ancestor::b]` searches once for each `a`, which is quadratic in a deep tree, as
// `//a[following-sibling::b]` is in a long list. In such trees, a search reuses what earlier
// searches found.
import type { Axis } from '../grammar/expression.js';
import {
  followingInParent,
  parentOfChild,
  precedingInParent,
  previousPassing,
  type NodeTest,
} from '../tree/axes.js';
import { isContainer, parentPlace, type Place, type Visit } from '../../model/place.js';
import type { Navigator } from '../../model/reading.js';
import {
  firstOf,
  listedNodes,
  oneNode,
  type Evaluation,
  type Nodes,
  type Search,
} from './compiled.js';

/** Up to this depth, and this many siblings, searching again costs less than remembering. */
const SHALLOW = 32;
const FEW = 64;

/**
 * Wraps a search so that it remembers its results. `accepts` must give the same answer for a node
 * throughout an evaluation.
 */
export function withMemory(
  axis: Axis,
  search: Search,
  test: NodeTest,
  accepts: Visit,
  evaluation: Evaluation,
): Search {
  switch (axis) {
    case 'ancestor':
    case 'ancestor-or-self': {
      const nearest = nearestAround((place) => test.passes(place) && accepts(place), evaluation);
      return (from, visit) => {
        let place = nearest(axis === 'ancestor' ? parentPlace(from) : from);
        while (place !== undefined && !visit(place)) place = nearest(parentPlace(place));
        return place !== undefined;
      };
    }
    case 'following-sibling':
      return amongSiblings(search, evaluation, (from, _, last) => {
        const isAhead = last !== undefined && from.index < (last.found?.index ?? Infinity);
        return isAhead ? last.found : firstOf(search, from);
      });
    case 'preceding-sibling':
      return amongSiblings(search, evaluation, (from, parent, last) => {
        let place: Place | undefined = from;
        do place = previousPassing(parent, place.index, test, last?.from);
        while (place !== undefined && !accepts(place));
        return place ?? last?.found;
      });
    case 'following':
    case 'preceding': {
      // The levels at which nothing is found are climbed once.
      const inParent = axis === 'following' ? followingInParent : precedingInParent;
      const nearest = nearestAround((place) => inParent(place, test, accepts), evaluation);
      return (from, visit) => {
        const start = Math.abs(from.depth) <= SHALLOW ? from : nearest(from);
        return start !== undefined && search(start, visit);
      };
    }
    case 'descendant':
      return amongDescendants(search, evaluation);
    default:
      return search;
  }
}

/** Finds the innermost accepted place among a place and its ancestors. */
export function nearestAround(
  accepts: Visit,
  evaluation: Evaluation,
): (from: Place | undefined) => Place | undefined {
  const newMap = (): Map<Place, Place | undefined> => new Map();
  return (from) => {
    let place = from;
    if (place === undefined || Math.abs(place.depth) <= SHALLOW) {
      while (place !== undefined && !accepts(place)) place = parentPlace(place);
      return place;
    }
    const known = evaluation.remember(newMap, newMap);
    const passed: Place[] = [];
    for (; place !== undefined && !known.has(place); place = parentPlace(place)) {
      if (accepts(place)) break;
      passed.push(place);
    }
    const found = place !== undefined && known.has(place) ? known.get(place) : place;
    for (const each of passed) known.set(each, found);
    return found;
  };
}

/**
 * The last search among the children of one parent: the index at which the search began, and the
 * first node it found.
 */
interface SiblingSearch {
  readonly from: number;
  readonly found: Place | undefined;
}

/** `nearest` is given the last search only if that search began at the same index or earlier. */
function amongSiblings(
  search: Search,
  evaluation: Evaluation,
  nearest: (from: Place, parent: Place, last: SiblingSearch | undefined) => Place | undefined,
): Search {
  const newMap = (): Map<Place, SiblingSearch> => new Map();
  return (from, visit) => {
    const parent = parentOfChild(from);
    if (parent === undefined || parent.items.length <= FEW) return search(from, visit);
    const known = evaluation.remember(newMap, newMap);
    const last = known.get(parent);
    const found = nearest(from, parent, last && last.from <= from.index ? last : undefined);
    known.set(parent, { from: from.index, found });
    return found !== undefined && (visit(found) || search(found, visit));
  };
}

/**
 * The result of a search below a place: the path from the first node found up to the place, or `[]`
 * if nothing was found.
 */
type Way = readonly Place[];

function amongDescendants(search: Search, evaluation: Evaluation): Search {
  const newMap = (): Map<Place, Way | undefined> => new Map();
  return (from, visit) => {
    if (from.depth <= SHALLOW || !isContainer(from)) return search(from, visit);
    const known = evaluation.remember(newMap, newMap);
    let way = inheritedWay(from, known);
    if (way === undefined) {
      const places: Place[] = [];
      let place = firstOf(search, from);
      for (; place !== undefined && place.depth > from.depth; place = place.parent)
        places.push(place);
      known.set(from, (way = places));
    }
    if (way.length === 0) return false;
    let count = 0;
    return visit(way[0]) || search(from, (place) => count++ > 0 && visit(place));
  };
}

/**
 * A search below an ancestor also answers for a place, if the search found nothing or its path goes
 * through the place.
 */
function inheritedWay(from: Place, known: Map<Place, Way | undefined>): Way | undefined {
  const passed: Place[] = [];
  let top = from;
  for (; top.depth > SHALLOW && !known.has(top); top = top.parent!) passed.push(top);
  let way = known.get(top);
  for (const place of passed.reverse()) {
    if (way !== undefined && way.length > 0) {
      const height = way[0].depth - place.depth;
      if (height <= 0 || way[height].index !== place.index) way = undefined;
    }
    known.set(place, way);
  }
  return way;
}

/**
 * A path that starts with `..` steps, as in `//a[../b]`, gives the same nodes for all the context
 * nodes that share the ancestor. If there are many such nodes, the path is followed only once for
 * them.
 */
export function sharedByAncestor(
  nodes: Nodes,
  height: number,
  navigator: Navigator,
  evaluation: Evaluation,
): Nodes {
  const newMap = (): Map<Place, readonly Place[]> => new Map();
  const all: Nodes['all'] = (focus) => {
    let top: Place | undefined = focus;
    for (let i = 0; i < height; i++) top &&= navigator.parent(top);
    if (top === undefined || (top.group === undefined && top.items.length <= FEW))
      return nodes.all(focus);
    const known = evaluation.remember(newMap, newMap);
    if (!known.has(top)) known.set(top, nodes.all(focus));
    return known.get(top)!;
  };
  const listed = listedNodes(all, nodes.isFlat);
  return nodes.isSingle ? oneNode(listed.first) : listed;
}
