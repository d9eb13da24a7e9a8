// Values on their way between the caller and a stylesheet.
import { kindOf } from '../../errors/kind-of.js';
import { isNode, type Node } from '../../nodes/node.js';
import { placesOf, type AnyValue } from '../../xpath/evaluator/compiled.js';
import { resultOf } from '../../xpath/items.js';
import { rebuilt } from '../../xpath/tree/document-order.js';
import type { Documents } from './documents.js';

/** What a parameter can be, and what a function can return. A node or a list of nodes is a node-set. */
export type XsltValue = string | number | boolean | Node | readonly Node[];

/** What a function receives. A node-set is a list, in which an attribute is its value. */
export type XsltArgument = string | number | boolean | (Node | string)[];

interface WithMethod {
  /** It is declared as a method so that a function may give its parameters narrower types. */
  call(...values: XsltArgument[]): XsltValue | null | undefined;
}

/** A function that a stylesheet can call. `null` and `undefined` are the empty node-set. */
export type XsltFunction = WithMethod['call'];

/** `what` names the value in an error. */
export function fromCaller(value: unknown, documents: Documents, what: string): AnyValue {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return value;
  const nodes: unknown = isNode(value) ? [value] : (value ?? []);
  if (Array.isArray(nodes) && nodes.every(isNode)) {
    return rebuilt(nodes.map((node) => documents.placeOf(node)));
  }
  const found = Array.isArray(value) ? 'a list of other things' : kindOf(value).toLowerCase();
  throw new TypeError(
    `${what} must be a string, a number, a boolean, a node or a list of nodes, but is ${found}`,
  );
}

export function toCaller(value: AnyValue): XsltArgument {
  if (typeof value !== 'object') return value;
  const items = placesOf(value, 'a function').map(
    (place) => resultOf(place) as Node | string | undefined,
  );
  return items.filter((item) => item !== undefined);
}
