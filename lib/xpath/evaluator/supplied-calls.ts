// Compiles calls of the functions that both evaluators share.
import { SUPPLIED_FUNCTIONS, type SequenceType } from '../functions/supplied.js';
import {
  atomTypeOf,
  isInteger,
  isTextual,
  optionalAtom,
  optionalNumber,
  toNumbers,
  toStrings,
} from './atomic-values.js';
import { EMPTY, list, unsupported, type Atom, type Compiled, type Get } from './compiled.js';
import { define, mapped, type Definition } from './core-functions.js';

function argumentOf(value: Compiled, type: SequenceType): Get<unknown> {
  if (type === 'string*') return toStrings(value);
  if (type.startsWith('string') && !isTextual(value)) unsupported();
  if (type.startsWith('integer') && !isInteger(value) && atomTypeOf(value) !== 'untyped')
    unsupported();
  const whole = (number: number | undefined): number | undefined =>
    number === undefined || Number.isSafeInteger(number) ? number : unsupported();
  if (type === 'integer*') return mapped(toNumbers(value), (numbers) => numbers.map(whole));
  if (type === 'integer?') return mapped(optionalNumber(value), whole);
  const get = type.startsWith('string') ? optionalAtom(value) : optionalNumber(value);
  return type.endsWith('?') ? get : (focus) => get(focus) ?? unsupported();
}

function resultOf(get: Get<unknown>, type: SequenceType): Compiled {
  const isWhole = type.startsWith('integer');
  const item = isWhole ? 'number' : type.startsWith('string') ? 'string' : 'boolean';
  if (!/[?*]$/.test(type)) return { type: item, get } as Compiled;
  const items = type.endsWith('*')
    ? get
    : mapped(get, (one) => (one === undefined ? EMPTY : [one]));
  return { ...list(item, items as Get<Atom[]>), isInteger: isWhole };
}

export const SUPPLIED_CALLS: Readonly<Record<string, Definition>> = Object.fromEntries(
  Array.from(SUPPLIED_FUNCTIONS, ([name, { parameters, least, result, call }]) => [
    name,
    define(least, parameters.length, (operands) => {
      const [a, b, c, d] = operands.map((value, index) => argumentOf(value, parameters[index]));
      const apply = call as (...values: unknown[]) => unknown;
      return resultOf((focus) => apply(a(focus), b?.(focus), c?.(focus), d?.(focus)), result);
    }),
  ]),
);
