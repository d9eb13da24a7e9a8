// The conversions of XPath 3.1, for strings, numbers and booleans. On an error, or where the result
// depends on a type that is not tracked here, they leave the query to fontoxpath.
// https://www.w3.org/TR/xpath-31/#id-atomization
import { stringValueOf } from '../../model/children.js';
import { Kind, Place } from '../../model/place.js';
import {
  EMPTY,
  itemsOf,
  itemTypeOf,
  list,
  unsupported,
  type Atom,
  type Compiled,
  type Get,
  type SequenceItem,
  type ItemType,
  type List,
} from './compiled.js';
import { mapped } from './core-functions.js';

export type AtomType = Exclude<ItemType, 'node' | 'mixed'>;

const DOUBLE = /^[ \t\r\n]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\r\n]*$/;
const INFINITY = /^[ \t\r\n]*([+-]?)INF[ \t\r\n]*$/;

/** `number()` of a string. */
export function parseDouble(text: string): number {
  if (DOUBLE.test(text)) return Number(text);
  const sign = INFINITY.exec(text)?.[1];
  return sign === undefined ? NaN : Number(`${sign}Infinity`);
}

/**
 * Casts an untyped value to a number. The value of a comment or an instruction is a string, and is
 * not cast.
 */
export function castToDouble(text: string, place?: Place): number {
  if (place !== undefined) checkUntyped(place);
  return DOUBLE.test(text) ? Number(text) : unsupported();
}

function checkUntyped({ kind }: Place): void {
  if (kind === Kind.Comment || kind === Kind.Instruction) unsupported();
}

/** `string()` of an item. How -0, infinity and an exponent are spelled depends on the number's type. */
export function stringOfItem(item: SequenceItem): string {
  if (item instanceof Place) return stringValueOf(item);
  const text = String(item);
  if (typeof item !== 'number') return text;
  return /^(?:-?[\d.]+|NaN)$/.test(text) && !Object.is(item, -0) ? text : unsupported();
}

export function atomTypeOf(value: Compiled): AtomType {
  const type = itemTypeOf(value);
  if (type === 'mixed') unsupported();
  return type === 'node' ? 'untyped' : type;
}

export function isTextual(value: Compiled): boolean {
  const type = atomTypeOf(value);
  return type === 'string' || type === 'untyped';
}

/** `data()` */
export function atomize(value: Compiled): List {
  const items = itemsOf(value);
  const atomOf = (item: SequenceItem): Atom => {
    if (!(item instanceof Place)) return item;
    checkUntyped(item);
    return stringValueOf(item);
  };
  return list(atomTypeOf(value), (focus) => items(focus).map(atomOf));
}

/** Gets the item of a value that may have at most one item. */
export function optionalItem(value: Compiled): Get<SequenceItem | undefined> {
  if (value.type === 'nodes' && value.isSingle) return value.first;
  if (value.type !== 'nodes' && value.type !== 'list') return value.get;
  return mapped(itemsOf(value), (items) => (items.length > 1 ? unsupported() : items.at(0)));
}

/** Works like `optionalItem`, but gives a node as its string value. */
export function optionalAtom(value: Compiled): Get<Atom | undefined> {
  if (value.type === 'nodes' && value.attribute !== undefined) return value.attribute;
  if (value.type !== 'nodes' && value.type !== 'list') return value.get;
  return mapped(optionalItem(value), (item) =>
    item instanceof Place ? stringValueOf(item) : item,
  );
}

/** `string()` */
export function toString(value: Compiled): Get<string> {
  if (value.type === 'string') return value.get;
  return mapped(optionalAtom(value), (atom) =>
    typeof atom === 'string' ? atom : stringOfItem(atom ?? ''),
  );
}

/** For a parameter of type `xs:string?`. */
export function toParameter(value: Compiled): Get<string> {
  return isTextual(value) ? toString(value) : unsupported();
}

/** For a parameter of type `xs:string`. */
export function toRequired(value: Compiled): Get<string> {
  if (!isTextual(value)) unsupported();
  return mapped(optionalAtom(value), (atom) => (atom as string | undefined) ?? unsupported());
}

/** For a parameter of type `xs:string*`. */
export function toStrings(value: Compiled): Get<readonly string[]> {
  if (!isTextual(value)) unsupported();
  return mapped(itemsOf(value), (items) => items.map(stringOfItem));
}

function numberOfItem(item: SequenceItem): number {
  if (item instanceof Place) return castToDouble(stringValueOf(item), item);
  return typeof item === 'number' ? item : castToDouble(item as string);
}

function checkNumeric(value: Compiled): void {
  const type = atomTypeOf(value);
  if (type !== 'number' && type !== 'untyped') unsupported();
}

/** For an operand or a parameter of type `xs:numeric?`. */
export function optionalNumber(value: Compiled): Get<number | undefined> {
  if (value.type === 'number') return value.get;
  checkNumeric(value);
  return mapped(optionalItem(value), (item) =>
    item === undefined ? undefined : numberOfItem(item),
  );
}

/** Converts a sequence to numbers, so that it can be added up or compared with a number. */
export function toNumbers(value: Compiled): Get<readonly number[]> {
  checkNumeric(value);
  return mapped(itemsOf(value), (items) => items.map(numberOfItem));
}

export function isInteger(value: Compiled): boolean {
  return (value.type === 'number' || value.type === 'list') && value.isInteger === true;
}

/**
 * A value that is empty when `get` returns `undefined`. That happens only if an operand can be
 * empty.
 */
export function optional(
  type: 'number' | 'boolean',
  operands: readonly Compiled[],
  get: Get<Atom | undefined>,
): Compiled {
  if (operands.every((each) => each.type !== 'nodes' && each.type !== 'list')) {
    return { type, get } as Compiled;
  }
  return list(
    type,
    mapped(get, (atom) => (atom === undefined ? EMPTY : [atom])),
  );
}
