// Converts the caller's variables to the evaluator's values.
import { kindOf } from '../errors/kind-of.js';
import { isNode, type Node } from '../nodes/node.js';
import {
  listedNodes,
  oneNode,
  unsupported,
  type Compiled,
  type Evaluation,
  type Get,
} from './evaluator/compiled.js';
import type { XPathVersion } from './grammar/tokens.js';
import { isInteger } from './items.js';
import type { Request } from './request.js';
import { rebuilt } from './tree/document-order.js';
import type { Place } from '../model/place.js';

type ItemKind = 'node' | 'string' | 'number' | 'integer' | 'boolean';
/** A type that ends in `*` is a list. An expression is compiled for the types of its variables. */
export type VariableType = ItemKind | `${ItemKind}*`;

function itemKindOf(value: unknown): ItemKind | undefined {
  const type = typeof value;
  if (type === 'number') return isInteger(value) ? 'integer' : type;
  if (type === 'string' || type === 'boolean') return type;
  return isNode(value) ? 'node' : undefined;
}

function listTypeOf(items: readonly unknown[]): VariableType | undefined {
  const kinds = new Set(Array.from(items, itemKindOf));
  if (kinds.has('number')) kinds.delete('integer');
  const [kind] = kinds.size === 0 ? (['node'] as const) : kinds;
  return kinds.size > 1 || kind === undefined ? undefined : `${kind}*`;
}

/** @throws TypeError in XPath 1.0, and Unsupported in 3.1, for a value that the evaluator has no type for. */
export function variableTypeOf(name: string, value: unknown, version: XPathVersion): VariableType {
  const type =
    itemKindOf(value) ??
    (value === null || Array.isArray(value) ? listTypeOf(value ?? []) : undefined);
  if (version === '3.1') return type ?? unsupported();
  if (type !== undefined && (type === 'node*' || !type.endsWith('*'))) return type;
  const found = Array.isArray(value) ? 'a list of other things' : kindOf(value).toLowerCase();
  throw new TypeError(
    `In XPath 1.0, $${name} must be a string, a number, a boolean, a node or a list of nodes, but is ${found}`,
  );
}

/** What goes into the variable's slot. */
export function variableValueOf(
  value: unknown,
  type: VariableType,
  version: XPathVersion,
  request: Request,
): unknown {
  if (type === 'node') return request.placeOf(value as Node);
  // An integer has no negative zero.
  if (type === 'integer') return (value as number) | 0;
  if (type !== 'node*') return value;
  const places = ((value ?? []) as Node[]).map((node) => request.placeOf(node));
  return version === '1.0' ? rebuilt(places) : places;
}

/** Reads the slot. */
export function compileVariable(
  type: VariableType,
  slot: number,
  version: XPathVersion,
  evaluation: Evaluation,
): Compiled {
  const get = (): unknown => evaluation.variables[slot];
  if (type === 'node') return oneNode(get as Get<Place>);
  if (type === 'node*' && version === '1.0')
    return { ...listedNodes(get as Get<Place[]>), isConstant: true };
  const isWhole = type.startsWith('integer');
  const item = isWhole ? 'number' : type.replace('*', '');
  const shape = type.endsWith('*') ? { type: 'list', of: item, isConstant: true } : { type: item };
  return { ...shape, get, isInteger: isWhole } as Compiled;
}
