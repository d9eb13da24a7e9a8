// Tests that look at other elements: the combinators, `:has` and `:nth-child`. css-select searches
// anew from each element, so `a b` takes it time in the square of the depth, and `a ~ b` in that of
// the siblings. These remember on the places what they have seen.
import type { Place, Test } from './place.js';

type Step = (place: Place) => Place | undefined;

export const toParent: Step = (place) => place.parent;
export const toPrevious: Step = (place) => place.previous;
export const toNext: Step = (place) => place.next;

/** Whether the element one step away passes. */
export function oneStep(step: Step, test: Test): Test {
  return (place) => {
    const other = step(place);
    return other !== undefined && test(other);
  };
}

/** Whether an element any number of steps away passes. The slot says if one does from there on. */
export function anySteps(step: Step, test: Test, slot: number): Test {
  return (place) => {
    const first = step(place);
    let last = first;
    let found = false;
    for (; last !== undefined; last = step(last)) {
      const known = last.recall<boolean>(slot);
      found = known ?? test(last);
      if (known === undefined && found) last.remember(slot, true);
      if (known !== undefined || found) break;
    }
    for (let one = first; one !== last; one = step(one!)) one!.remember(slot, found);
    return found;
  };
}

/** Whether a child passes. */
export function anyChild(test: Test, slot: number): Test {
  return (place) => {
    const known = place.recall<boolean>(slot);
    if (known !== undefined) return known;
    let child = place.firstChild;
    while (child !== undefined && !test(child)) child = child.next;
    return place.remember(slot, child !== undefined);
  };
}

/** Whether the parent passes. For a row in an implied `tbody`, that is the `tbody` or the `table`. */
export function asParent(test: Test, slot: number): Test {
  const passes = (place: Place | undefined): boolean =>
    place !== undefined && (place.recall<boolean>(slot) ?? place.remember(slot, test(place)));
  return (place) => {
    let { parent } = place;
    if (passes(parent)) return true;
    if (place.isImplied || !parent?.isImplied) return false;
    while (parent?.isImplied) parent = parent.parent;
    return passes(parent);
  };
}

/** The reverse of `asParent`. It recurses only through implied elements, which are two deep at most. */
export function asChild(test: Test, slot: number): Test {
  const holdsWritten: Test = (implied) =>
    implied.children().some((child) => (child.isImplied ? holdsWritten(child) : test(child)));
  return anyChild(
    (child) => test(child) || (child.isImplied && !child.parent!.isImplied && holdsWritten(child)),
    slot,
  );
}

/** Whether an element inside passes. `enters` says which of those inside are looked into. */
export function anyDescendant(test: Test, enters: Test, slot: number): Test {
  return (place) => {
    const known = place.recall<boolean>(slot);
    if (known !== undefined) return known;
    const open = [place];
    let current = place.firstChild;
    while (open.length > 0) {
      if (current === undefined) {
        const closed = open.pop()!;
        closed.remember(slot, false);
        if (open.length > 0) current = closed.next;
        continue;
      }
      const inside = enters(current) && current.recall<boolean>(slot);
      if (inside === true || test(current)) break;
      if (inside === undefined) open.push(current);
      current = inside === undefined ? current.firstChild : current.next;
    }
    for (const around of open) around.remember(slot, true);
    return open.length > 0;
  };
}

/** How `:nth-child` and its like number the siblings. */
export interface Numbering {
  readonly fromEnd: boolean;
  /** Whether each name has numbers of its own. */
  readonly byType: boolean;
  /** The `S` of `:nth-child(2 of S)`. */
  readonly among?: Test;
}

/** Whether an element's number is one of `An+B`, a formula that is known to be valid. */
export function isNth(formula: string, numbering: Numbering, slot: number): Test {
  const [step, offset] = readFormula(formula);
  return (place) => {
    if (place.recall(slot) === undefined) numberSiblings(place, numbering, slot);
    const position = place.recall<number>(slot)!;
    const n = (position - offset) / step;
    return position > 0 && (position === offset || (n > 0 && Number.isInteger(n)));
  };
}

/** One that is not counted gets 0. */
function numberSiblings(place: Place, { fromEnd, byType, among }: Numbering, slot: number): void {
  const siblings = fromEnd ? place.siblings().reverse() : place.siblings();
  const counts = byType ? new Map<string, number>() : undefined;
  let count = 0;
  for (const sibling of siblings) {
    counts?.set(sibling.name, (count = counts.get(sibling.name) ?? 0) + 1);
    sibling.remember(slot, among === undefined || among(sibling) ? ++count : 0);
  }
}

/** The `A` and `B` of `An+B`. https://www.w3.org/TR/css-syntax-3/#anb-microsyntax */
function readFormula(written: string): [step: number, offset: number] {
  const formula = written.toLowerCase().replace(/\s/g, '');
  if (formula === 'odd' || formula === 'even') return [2, formula === 'odd' ? 1 : 0];
  if (!formula.includes('n')) return [0, Number(formula)];
  const [step, offset] = formula.split('n');
  return [Number(/\d/.test(step) ? step : `${step}1`), Number(offset)];
}
