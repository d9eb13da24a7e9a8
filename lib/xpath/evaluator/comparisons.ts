// Comparisons are true if they hold for some value on each side. The two versions convert their
// operands differently, but compare the converted values in the same way.
// https://www.w3.org/TR/xpath-10/#booleans
import { stringValueOf } from '../../model/children.js';
import type { Place } from '../../model/place.js';
import { EMPTY, type Atom, type Evaluation, type Get, type Nodes } from './compiled.js';

/** One side of a comparison, as values of one type. */
export interface Operand {
  /** This is set if the operand has at most one value. */
  readonly one?: Get<Atom | undefined>;
  readonly all: Get<readonly Atom[]>;
  /** This is set if searching for one value can cost less than listing all the values. */
  readonly some?: (focus: Place, test: (value: Atom) => boolean) => boolean;
  /** Whether `all` gives the same array throughout an evaluation. */
  readonly isConstant?: boolean;
}

type Comparator = (a: Atom, b: Atom) => boolean;

export const COMPARATORS: ReadonlyMap<string, Comparator> = new Map<string, Comparator>([
  ['=', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function oneValue(one: Get<Atom | undefined>): Operand {
  return {
    one,
    all(focus) {
      const value = one(focus);
      return value === undefined ? EMPTY : [value];
    },
  };
}

/** The string values of nodes, passed through `convert` if it is given. */
export function valuesOfNodes(
  nodes: Nodes,
  evaluation: Evaluation,
  convert?: (value: string, place?: Place) => Atom,
): Operand {
  const { attribute, first, each, isConstant } = nodes;
  const valueOf = convert ? (place: Place) => convert(stringValueOf(place), place) : stringValueOf;
  if (attribute !== undefined) {
    if (convert === undefined) return oneValue(attribute);
    return oneValue((focus) => {
      const value = attribute(focus);
      return value === undefined ? undefined : convert(value);
    });
  }
  if (nodes.isSingle && !isConstant) {
    return oneValue((focus) => {
      const place = first(focus);
      return place && valueOf(place);
    });
  }
  const all: Operand['all'] = (focus) => nodes.all(focus).map(valueOf);
  if (isConstant) return { all: evaluation.once(all), isConstant };
  return { all, some: (focus, test) => each(focus, (place) => test(valueOf(place))) };
}

/** No case takes time in the product of the two sides. */
export function compare(
  operator: string,
  left: Operand,
  right: Operand,
  evaluation: Evaluation,
): Get<boolean> {
  const holds = COMPARATORS.get(operator)!;
  const { one: a } = left;
  const { one: b } = right;
  if (a !== undefined && b !== undefined) {
    return (focus) => {
      const x = a(focus);
      const y = b(focus);
      return x !== undefined && y !== undefined && holds(x, y);
    };
  }
  if (!right.isConstant && (left.isConstant || a !== undefined)) {
    return compare(MIRRORED[operator] ?? operator, right, left, evaluation);
  }

  const some: NonNullable<Operand['some']> =
    left.some ?? ((focus, test) => left.all(focus).some(test));
  if (b !== undefined) {
    return (focus) => {
      const y = b(focus);
      return y !== undefined && some(focus, (x) => holds(x, y));
    };
  }
  const newTest = (values: readonly Atom[]): ((x: Atom) => boolean) =>
    testAgainst(operator, values);
  const testFor: Get<(x: Atom) => boolean> = (focus) => newTest(right.all(focus));
  const test = right.isConstant ? evaluation.once(testFor) : testFor;
  return (focus) => some(focus, test(focus));
}

/**
 * Makes a test of whether the operator holds between a value and at least one of the given values.
 */
function testAgainst(operator: string, values: readonly Atom[]): (x: Atom) => boolean {
  if (operator === '=' || operator === '!=') {
    const set = new Set(values);
    if (operator === '=') return (x) => set.has(x) && !Number.isNaN(x);
    return (x) => set.size > 1 || (set.size === 1 && x !== values[0]);
  }
  const holds = COMPARATORS.get(operator)!;
  let bound: Atom | undefined;
  for (const value of values) {
    if (bound === undefined || Number.isNaN(bound) || holds(bound, value)) bound = value;
  }
  return (x) => bound !== undefined && holds(x, bound);
}
