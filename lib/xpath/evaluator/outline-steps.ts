// The search of a step that follows the outline of HTML.
import { parentPlace, type Place, type Visit } from '../../model/place.js';
import type { NodeTest, TreeAxis } from '../tree/axes.js';
import type { Move, OutlineAxes } from '../tree/outline-axes.js';
import type { Evaluation, Search } from './compiled.js';

/**
 * `written` is the same step on the written tree, and already applies `accepts`. `memory` is given
 * if `accepts` gives the same answer for a node throughout an evaluation.
 */
export function searchByOutline(
  axis: TreeAxis,
  axes: OutlineAxes,
  test: NodeTest,
  accepts: Visit,
  written: Search,
  memory: Evaluation | undefined,
): Search {
  let search: Search;
  if (axis.startsWith('ancestor') || axis.endsWith('sibling')) {
    const goesUp = axis.startsWith('ancestor');
    const move = goesUp
      ? axes.toParent
      : axis === 'following-sibling'
        ? axes.toNext
        : axes.toPrevious;
    const passes: Visit = goesUp ? axes.passes : (place) => test.passes(place);
    const nearest = nearestAlong(move, (place) => passes(place) && accepts(place), memory);
    search = (from, visit) => {
      let place = nearest(axis === 'ancestor-or-self' ? from : move(from));
      while (place !== undefined && !visit(place)) place = nearest(move(place));
      return place !== undefined;
    };
  } else {
    const walk = axes.along(axis);
    search = (from, visit) => walk(from, (place) => accepts(place) && visit(place));
  }
  return (from, visit) =>
    axes.isAsWritten(axis, from) ? written(from, axes.shown(visit)) : search(from, visit);
}

/** Up to this many moves, searching again costs less than remembering. */
const FEW = 32;

/**
 * Finds the first accepted place, starting at a given place. A long search is remembered, so that
 * `//body/p[following-sibling::b]` does not pass all the siblings for each `p`.
 */
export function nearestAlong(
  move: Move,
  accepts: Visit,
  memory: Evaluation | undefined,
): (from: Place | undefined) => Place | undefined {
  const newMap = (): Map<Place | undefined, Map<number, Place | undefined>> => new Map();
  return (from) => {
    let place = from;
    for (let moves = 0; moves < FEW || memory === undefined; moves++, place = move(place)) {
      if (place === undefined || accepts(place)) return place;
    }
    const known = memory.remember(newMap, newMap);
    const passed: Place[] = [];
    for (; place !== undefined; place = move(place)) {
      const answers = place.group === undefined ? known.get(parentPlace(place)) : undefined;
      if (answers?.has(place.index)) {
        place = answers.get(place.index);
        break;
      }
      if (accepts(place)) break;
      if (place.group === undefined) passed.push(place);
    }
    for (const each of passed) {
      const parent = parentPlace(each);
      known.set(
        parent,
        (known.get(parent) ?? new Map<number, Place | undefined>()).set(each.index, place),
      );
    }
    return place;
  };
}
