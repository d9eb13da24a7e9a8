// The conversions, operators and remaining functions of XPath 1.0. https://www.w3.org/TR/xpath-10/
import { stringValueOf } from '../../model/children.js';
import { normalizeSpace, substring } from '../functions/strings.js';
import { compare, COMPARATORS, oneValue, valuesOfNodes, type Operand } from './comparisons.js';
import {
  boolean,
  booleanOf,
  countOf,
  dynamicOf,
  isNodeList,
  listedNodes,
  nodesOf,
  number,
  string,
  type AnyValue,
  type Atom,
  type Compiled,
  type Evaluation,
  type Get,
  type Nodes,
} from './compiled.js';
import {
  ARITHMETIC,
  coreFunctions,
  define,
  elementsById,
  mapped,
  translation,
  type Definition,
  type Language,
} from './core-functions.js';

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** `number()` of a string. There is no exponent and no plus sign. */
export function parseNumber(text: string): number {
  return NUMBER.test(text) ? Number(text) : NaN;
}

/**
 * `string()` of a number: the fewest digits that distinguish the number from all others, and never
 * an exponent.
 */
export function formatNumber(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [, sign, first, rest, power] = /^(-?)(\d)\.?(\d*)e(.*)$/.exec(text)!;
  const exponent = Number(power);
  if (exponent > 0) return sign + first + rest.padEnd(exponent, '0');
  return `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`;
}

/** `string()` of a value whose type was not known ahead. */
export function stringOfValue(value: AnyValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return String(value);
  if (!isNodeList(value)) return value.value;
  return value.length === 0 ? '' : stringValueOf(value[0]);
}

function numberOfValue(value: AnyValue): number {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' ? Number(value) : parseNumber(stringOfValue(value));
}

/** `string()` */
export function toString(value: Compiled): Get<string> {
  if (value.type === 'string') return value.get;
  const any = dynamicOf(value);
  if (any !== undefined) return (focus) => stringOfValue(any(focus));
  if (value.type === 'number') return mapped(value.get, formatNumber);
  if (value.type === 'boolean') return mapped(value.get, String);
  const { attribute, first } = nodesOf(value, 'string()');
  if (attribute !== undefined) return (focus) => attribute(focus) ?? '';
  return mapped(first, (place) => (place === undefined ? '' : stringValueOf(place)));
}

/** `number()` */
export function toNumber(value: Compiled): Get<number> {
  if (value.type === 'number') return value.get;
  const any = dynamicOf(value);
  if (any !== undefined) return (focus) => numberOfValue(any(focus));
  return value.type === 'boolean'
    ? mapped(value.get, Number)
    : mapped(toString(value), parseNumber);
}

const TYPES = ['string', 'number', 'boolean', 'nodes'] as const;

/** The index of a value's type in `TYPES`. */
function typeIndexOf(value: AnyValue): number {
  if (typeof value === 'string') return 0;
  return typeof value === 'number' ? 1 : typeof value === 'boolean' ? 2 : 3;
}

/**
 * If the type of a side is known only at run time, the comparison is compiled for each type that
 * occurs.
 */
function dynamicComparison(
  operator: string,
  operands: Compiled[],
  evaluation: Evaluation,
): Compiled {
  const [left, right] = operands.map((each) => dynamicOf(each) ?? (() => ''));
  const hasBoolean = operands.some(({ type }) => type === 'boolean');
  const variants: (Get<boolean> | undefined)[] = [];
  let a: AnyValue = '';
  let b: AnyValue = '';
  const typed = (operand: Compiled, held: () => AnyValue): Compiled => {
    if (operand.type !== 'list') return operand;
    const type = TYPES[typeIndexOf(held())];
    if (type !== 'nodes') return { type, get: held } as Compiled;
    return { ...listedNodes(held as Nodes['all']), isConstant: operand.isConstant };
  };
  /**
   * A lazy node that has not been made yet compares as its text. Against a boolean, it compares as
   * true.
   */
  const plain = (value: AnyValue, other: AnyValue): AnyValue => {
    if (typeof value !== 'object' || isNodeList(value)) return value;
    return hasBoolean || typeof other === 'boolean' ? true : value.value;
  };
  const compileVariant = (): Get<boolean> => {
    const sides = [typed(operands[0], () => a), typed(operands[1], () => b)];
    return booleanOf(comparison(operator, sides, evaluation));
  };
  return boolean((focus) => {
    const x = left(focus);
    const y = right(focus);
    // A function in the other operand may run this very comparison again.
    const outerA = a;
    const outerB = b;
    a = plain(x, y);
    b = plain(y, x);
    const holds = (variants[4 * typeIndexOf(a) + typeIndexOf(b)] ??= compileVariant())(focus);
    a = outerA;
    b = outerB;
    return holds;
  });
}

function comparison(operator: string, operands: Compiled[], evaluation: Evaluation): Compiled {
  if (operands.some(dynamicOf)) return dynamicComparison(operator, operands, evaluation);
  const has = (type: Compiled['type']): boolean => operands.some((value) => value.type === type);
  const isEquality = operator === '=' || operator === '!=';
  const operandOf = (value: Compiled): Operand => {
    if (has('boolean') && (isEquality || value.type === 'nodes')) {
      return oneValue(mapped(booleanOf(value), Number));
    }
    const isNumeric = !isEquality || has('number');
    if (value.type === 'nodes')
      return valuesOfNodes(value, evaluation, isNumeric ? parseNumber : undefined);
    const one: Get<Atom> = isNumeric ? toNumber(value) : toString(value);
    return oneValue(one);
  };
  return boolean(compare(operator, operandOf(operands[0]), operandOf(operands[1]), evaluation));
}

function ofNumber(apply: (value: number) => number): Definition {
  return define(1, 1, ([value]) => number(mapped(toNumber(value), apply)));
}

const functions: Record<string, Definition> = {
  ...coreFunctions({
    toString,
    toParameter: toString,
    toNode: (value, taker) => nodesOf(value, taker).first,
  }),
  count: define(1, 1, ([value]) => number(countOf(nodesOf(value, 'count()')))),
  id: define(1, 1, ([value], evaluation) => {
    const ids =
      value.type === 'nodes'
        ? mapped(value.all, (places) => places.map(stringValueOf))
        : mapped(toString(value), (text) => [text]);
    return elementsById(ids, false, evaluation);
  }),
  substring: define(2, 3, ([value, ...range]) => {
    const text = toString(value);
    const [from, length] = range.map(toNumber);
    return string((focus) => substring(text(focus), from(focus), length?.(focus)));
  }),
  'normalize-space': define(0, 1, ([value]) => string(mapped(toString(value), normalizeSpace))),
  translate: define(3, 3, (operands) => translation(operands.map(toString))),
  number: define(0, 1, ([value]) => number(toNumber(value))),
  sum: define(1, 1, ([value]) => {
    const { all } = nodesOf(value, 'sum()');
    return number((focus) =>
      all(focus).reduce((sum, place) => sum + parseNumber(stringValueOf(place)), 0),
    );
  }),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
};

export const VERSION_1: Language = {
  functions,
  operation(operator, operands, evaluation) {
    if (COMPARATORS.has(operator)) return comparison(operator, operands, evaluation);
    const [a, b] = operands.map(toNumber);
    if (operator === 'negate') return number((focus) => -a(focus));
    const apply = ARITHMETIC.get(operator)!;
    return number((focus) => apply(a(focus), b(focus)));
  },
};
