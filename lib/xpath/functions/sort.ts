// https://www.w3.org/TR/xpath-functions-31/#func-sort
import { codedError } from '../../datatypes/errors.js';
import { collationKeyFor } from './strings.js';

type KeyItem = string | number | boolean | Date;

/** The indexes of some sort keys, in the order of the keys. Each key is a sequence, and ties keep their order. */
export function sortedIndexes(keys: readonly (readonly KeyItem[])[], collation?: string): number[] {
  const keyOf = collationKeyFor(collation);
  const collated = keys.map((key) =>
    key.map((item) => (typeof item === 'string' ? keyOf(item) : item)),
  );
  return [...keys.keys()].sort((a, b) => compareKeys(collated[a], collated[b]));
}

function compareKeys(a: readonly KeyItem[], b: readonly KeyItem[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const x = a[index];
    const y = b[index];
    const isOrdered = typeof x !== 'object' || (x instanceof Date && y instanceof Date);
    if (typeof x !== typeof y || !isOrdered)
      throw codedError('XPTY0004', `sort() cannot compare ${String(x)} with ${String(y)}`);
    // NaN comes before every number.
    const order = x < y ? -1 : x > y ? 1 : Number(Number.isNaN(y)) - Number(Number.isNaN(x));
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
