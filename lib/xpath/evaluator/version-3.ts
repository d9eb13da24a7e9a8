// The operators and functions of XPath 3.1 that people use most.
// https://www.w3.org/TR/xpath-functions-31/
import { codedError } from '../../datatypes/errors.js';
import { stringValueOf } from '../../model/children.js';
import { sortedIndexes } from '../functions/sort.js';
import { boundsOf, inCodePointOrder } from '../functions/strings.js';
import { Place } from '../../model/place.js';
import {
  atomize,
  atomTypeOf,
  castToDouble,
  isInteger,
  isTextual,
  optional,
  optionalAtom,
  optionalItem,
  optionalNumber,
  parseDouble,
  stringOfItem,
  toNumbers,
  toParameter,
  toRequired,
  toString,
  toStrings,
} from './atomic-values.js';
import { compare, COMPARATORS, oneValue, valuesOfNodes, type Operand } from './comparisons.js';
import {
  boolean,
  booleanOf,
  countOf,
  EMPTY,
  itemsOf,
  itemTypeOf,
  list,
  nodesOf,
  number,
  oneNode,
  string,
  unsupported,
  type Atom,
  type Compiled,
  type Evaluation,
  type Get,
  type SequenceItem,
} from './compiled.js';
import {
  ARITHMETIC,
  concatenation,
  coreFunctions,
  define,
  elementsById,
  mapped,
  ofTwoStrings,
  translation,
  type Definition,
  type Language,
} from './core-functions.js';
import { compareSets, isSame } from './node-sets.js';
import { SUPPLIED_CALLS } from './supplied-calls.js';

const VALUE_COMPARISONS = new Map(
  Object.entries({ eq: '=', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' }),
);
/** fontoxpath counts through a longer range without making it. */
const LONGEST_RANGE = 1e6;

function toNode(value: Compiled): Get<Place | undefined> {
  return itemTypeOf(value) === 'node'
    ? (optionalItem(value) as Get<Place | undefined>)
    : unsupported();
}

/**
 * Two untyped values are compared as strings. An untyped value that is compared with a number is
 * cast to a number.
 */
function generalComparison(
  operator: string,
  operands: Compiled[],
  evaluation: Evaluation,
): Compiled {
  const types = operands.map(atomTypeOf);
  const isNumeric = types.includes('number');
  if (!isNumeric && !operands.every(isTextual) && types[0] !== types[1]) unsupported();
  const [left, right] = operands.map((value): Operand => {
    if (value.type === 'nodes') {
      const operand = valuesOfNodes(value, evaluation, isNumeric ? castToDouble : undefined);
      // A value that is not a number is an error, even if an earlier value matched.
      return isNumeric ? { ...operand, some: undefined } : operand;
    }
    const all: Operand['all'] = isNumeric ? toNumbers(value) : (atomize(value).get as Get<Atom[]>);
    if (value.type !== 'list') return oneValue(value.get);
    return value.isConstant ? { all: evaluation.once(all), isConstant: true } : { all };
  });
  return boolean(compare(operator, left, right, evaluation));
}

/** Converts strings so that JavaScript orders the results as XPath orders the originals. */
function byCodePoints(value: Compiled): Compiled {
  if (value.type === 'string') return string(mapped(value.get, inCodePointOrder));
  if (value.type === 'nodes' && value.attribute !== undefined) {
    // Both kinds of comparison read a single attribute only through this getter.
    return {
      ...value,
      attribute: mapped(value.attribute, (text) => text && inCodePointOrder(text)),
    };
  }
  const keys = mapped(toStrings(value), (texts) => texts.map(inCodePointOrder));
  return { ...list('string', keys), isConstant: 'isConstant' in value && value.isConstant };
}

/** Applies a function to two operands, unless either operand is empty. */
function ofBoth<T, U>([a, b]: Get<T | undefined>[], apply: (x: T, y: T) => U): Get<U | undefined> {
  return (focus) => {
    const x = a(focus);
    const y = b(focus);
    return x === undefined || y === undefined ? undefined : apply(x, y);
  };
}

function valueComparison(operator: string, operands: Compiled[]): Compiled {
  const [a, b] = operands.map(atomTypeOf);
  if (a !== b && !operands.every(isTextual)) unsupported();
  return optional(
    'boolean',
    operands,
    ofBoth(operands.map(optionalAtom), COMPARATORS.get(operator)!),
  );
}

function arithmetic(operator: string, operands: Compiled[]): Compiled {
  const values = operands.map(optionalNumber);
  const apply = operator === 'idiv' ? integerQuotient : ARITHMETIC.get(operator);
  const get = apply ? ofBoth(values, apply) : mapped(values[0], (x) => (x === undefined ? x : -x));
  const isWhole = operator !== 'div' && operands.every(isInteger);
  // An integer has no negative zero.
  const result = isWhole ? mapped(get, (x) => (x === 0 ? 0 : x)) : get;
  return { ...optional('number', operands, result), isInteger: isWhole } as Compiled;
}

function integerQuotient(a: number, b: number): number {
  const quotient = Math.trunc(a / b);
  return Number.isSafeInteger(quotient) && Number.isFinite(b) ? quotient : unsupported();
}

function range(operands: Compiled[]): Compiled {
  if (!operands.every(isInteger)) unsupported();
  const get = ofBoth(operands.map(optionalNumber), (from, to) => {
    if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to))
      throw codedError('FOAR0002', `${from} to ${to} goes beyond the integers that a double holds`);
    if (!(Math.abs(to - from) <= LONGEST_RANGE)) unsupported();
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  });
  return { ...list('number', (focus) => get(focus) ?? EMPTY), isInteger: true };
}

function ofNumber(apply: (value: number) => number): Definition {
  return define(1, 1, (operands) => {
    const get = mapped(optionalNumber(operands[0]), (x) => (x === undefined ? x : apply(x)));
    return optional('number', operands, get);
  });
}

function ofString(apply: (text: string) => string): Definition {
  return define(1, 1, ([value]) => string(mapped(toParameter(value), apply)));
}

/** Defines an aggregate such as `avg()`, which is empty for an empty sequence. */
function aggregate(apply: (values: readonly number[]) => number): Definition {
  return define(1, 1, ([value]) =>
    list(
      'number',
      mapped(toNumbers(value), (values) => (values.length === 0 ? EMPTY : [apply(values)])),
    ),
  );
}

const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);

function extreme(isBetter: (a: number, b: number) => boolean): Definition {
  return aggregate((values) =>
    values.reduce((best, each) => (isBetter(each, best) || Number.isNaN(each) ? each : best)),
  );
}

function ofSequence(
  apply: (items: readonly SequenceItem[]) => readonly SequenceItem[],
): Definition {
  return define(1, 1, ([value]) => list(itemTypeOf(value), mapped(itemsOf(value), apply)));
}

function existence(value: Compiled): Get<boolean> {
  return value.type === 'nodes' ? booleanOf(value) : mapped(countOf(value), (count) => count > 0);
}

const head = ofSequence((items) => items.slice(0, 1));

const functions: Record<string, Definition> = {
  ...coreFunctions({ toString, toParameter, toNode }),
  ...SUPPLIED_CALLS,
  root: define(0, 1, ([value]) => oneNode(mapped(toNode(value), (place) => place?.tree.root))),
  id: define(1, 1, ([value], evaluation) => elementsById(toStrings(value), true, evaluation)),

  'ends-with': ofTwoStrings(toParameter, boolean, (a, b) => a.endsWith(b)),
  'lower-case': ofString((text) => text.toLowerCase()),
  'upper-case': ofString((text) => text.toUpperCase()),
  translate: define(3, 3, ([text, from, to]) =>
    translation([toParameter(text), toRequired(from), toRequired(to)]),
  ),
  'string-join': define(1, 2, ([value, between = string(() => '')]) => {
    const items = itemsOf(value);
    const separator = toRequired(between);
    return string((focus) => items(focus).map(stringOfItem).join(separator(focus)));
  }),

  number: define(0, 1, ([value]) =>
    number(
      mapped(optionalAtom(value), (atom) =>
        typeof atom === 'string' ? parseDouble(atom) : Number(atom),
      ),
    ),
  ),
  abs: ofNumber(Math.abs),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
  sum: define(1, 1, ([value]) => number(mapped(toNumbers(value), sum))),
  avg: aggregate((values) => sum(values) / values.length),
  min: extreme((a, b) => a < b),
  max: extreme((a, b) => a > b),

  count: define(1, 1, ([value]) => number(countOf(value), true)),
  exists: define(1, 1, ([value]) => boolean(existence(value))),
  empty: define(1, 1, ([value]) => boolean(mapped(existence(value), (exists) => !exists))),
  data: define(0, 1, ([value]) => atomize(value)),
  'distinct-values': define(1, 1, ([value]) => {
    const { of, get } = atomize(value);
    return list(of, (focus) => {
      const seen = new Set<SequenceItem>();
      return get(focus).filter((item) => seen.size < seen.add(item).size);
    });
  }),
  head: define(1, 1, ([value], evaluation) =>
    value.type === 'nodes' ? oneNode(value.first) : head.compile([value], evaluation),
  ),
  tail: ofSequence((items) => items.slice(1)),
  reverse: ofSequence((items) => items.toReversed()),
  subsequence: define(2, 3, ([value, ...range]) => {
    const items = itemsOf(value);
    const [from, length] = range.map((each) =>
      mapped(optionalNumber(each), (x) => x ?? unsupported()),
    );
    return list(itemTypeOf(value), (focus) =>
      items(focus).slice(...boundsOf(from(focus), length?.(focus))),
    );
  }),
  sort: define(1, 1, ([value]) => {
    const sorted = mapped(itemsOf(value), (items) => {
      const keys = items.map((item) => [item instanceof Place ? stringValueOf(item) : item]);
      return sortedIndexes(keys).map((index) => items[index]);
    });
    return { ...list(itemTypeOf(value), sorted), isInteger: isInteger(value) };
  }),
};

export const VERSION_3: Language = {
  functions,
  operation(operator, operands, evaluation) {
    if (/^(?:[<>]=?|[lg][te])$/.test(operator) && operands.every(isTextual))
      operands = operands.map(byCodePoints);
    if (COMPARATORS.has(operator)) return generalComparison(operator, operands, evaluation);
    const comparison = VALUE_COMPARISONS.get(operator);
    if (comparison !== undefined) return valueComparison(comparison, operands);
    switch (operator) {
      case '||':
        return concatenation(operands.map(toString));
      case 'to':
        return range(operands);
      case 'is':
        return optional('boolean', operands, ofBoth(operands.map(toNode), isSame));
      case 'intersect':
      case 'except': {
        const [left, right] = operands.map((value) => nodesOf(value, operator));
        return compareSets(left, right, operator === 'intersect');
      }
      default:
        return arithmetic(operator, operands);
    }
  },
};
