// Tests that look at other elements: the combinators, `:has` and `:nth-child`. css-select searches
// anew from each element, so `a b` takes it time in the square of the depth, and `a ~ b` in the
// square of the number of siblings. The tests here store their answers on the subjects instead.
import type { Subject, Test } from './subject.js';

type Move = (subject: Subject) => Subject | undefined;

export const toParent: Move = (subject) => subject.parent;
export const toPrevious: Move = (subject) => subject.previous;
export const toNext: Move = (subject) => subject.next;

/** Whether the element one step away passes. */
export function oneStep(step: Move, test: Test): Test {
  return (subject) => {
    const other = step(subject);
    return other !== undefined && test(other);
  };
}

/**
 * Whether an element any number of steps away passes. Each subject's slot records whether the
 * subject or an element beyond it passes.
 */
export function anySteps(step: Move, test: Test, slot: number): Test {
  return (subject) => {
    const first = step(subject);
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
  return (subject) => {
    const known = subject.recall<boolean>(slot);
    if (known !== undefined) return known;
    let child = subject.firstChild;
    while (child !== undefined && !test(child)) child = child.next;
    return subject.remember(slot, child !== undefined);
  };
}

/**
 * Whether the parent passes. For a row in an implied `tbody`, both the `tbody` and the `table`
 * count as the parent.
 */
export function asParent(test: Test, slot: number): Test {
  const passes = (subject: Subject | undefined): boolean =>
    subject !== undefined &&
    (subject.recall<boolean>(slot) ?? subject.remember(slot, test(subject)));
  return (subject) => passes(subject.parent) || passes(subject.writtenParent);
}

/** The reverse of `asParent`. */
export function asChild(test: Test, slot: number): Test {
  const hasChild = anyChild(test, slot);
  return (subject) => hasChild(subject) || subject.writtenChildren().some(test);
}

/** Whether a descendant passes. `enters` says which descendants are searched further. */
export function anyDescendant(test: Test, enters: Test, slot: number): Test {
  return (subject) => {
    const known = subject.recall<boolean>(slot);
    if (known !== undefined) return known;
    const open = [subject];
    let current = subject.firstChild;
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
  /** Whether the siblings of each name are numbered separately. */
  readonly byType: boolean;
  /** The `S` of `:nth-child(2 of S)`. */
  readonly among?: Test;
}

/** Whether an element's number matches `An+B`. The formula must already have been checked. */
export function isNth(formula: string, numbering: Numbering, slot: number): Test {
  const [step, offset] = readFormula(formula);
  return (subject) => {
    if (subject.recall(slot) === undefined) numberSiblings(subject, numbering, slot);
    const position = subject.recall<number>(slot)!;
    const n = (position - offset) / step;
    return position > 0 && (position === offset || (n > 0 && Number.isInteger(n)));
  };
}

/** Numbers the siblings. A sibling that is not counted gets 0. */
function numberSiblings(
  subject: Subject,
  { fromEnd, byType, among }: Numbering,
  slot: number,
): void {
  const siblings = fromEnd ? subject.siblings().reverse() : subject.siblings();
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
