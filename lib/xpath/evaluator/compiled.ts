// An expression is compiled to closures whose types are known before they run, so no value is boxed
// or has its type checked. The variables' types are known too, and the expression is compiled again
// for other types.
import { inDocumentOrder, rebuilt } from '../tree/document-order.js';
import { Place, type Visit } from '../../model/place.js';
import type { Tree } from '../../model/tree.js';

export type Atom = string | number | boolean;
export type SequenceItem = Place | Atom;
/**
 * `untyped` is the value of a node in 3.1: a string that is cast to the type of the value it is
 * compared with.
 */
export type ItemType = 'node' | 'string' | 'untyped' | 'number' | 'boolean' | 'mixed';

/** A set of one node that is made only when it is needed, as XSLT's result tree fragment is. */
export interface LazyNode {
  /** The string value of the node. */
  readonly value: string;
  readonly nodes: readonly Place[];
}

/** Any value of XPath 1.0. A list is in document order. */
export type AnyValue = Atom | readonly Place[] | LazyNode;

/** Computes a value for a context node. */
export type Get<T> = (focus: Place) => T;

/** Visits some nodes, each once, and returns true if `visit` ended the search. */
export type Search = (from: Place, visit: Visit) => boolean;

/** A set of nodes. */
export interface Nodes {
  readonly type: 'nodes';
  readonly each: Search;
  /** All, in document order. */
  readonly all: Get<readonly Place[]>;
  /** The first in document order. */
  readonly first: Get<Place | undefined>;
  /** Whether `each` goes in document order. */
  readonly isOrdered: boolean;
  /** Whether no node is inside another. */
  readonly isFlat: boolean;
  /** Whether there is one at most. */
  readonly isSingle: boolean;
  /** Whether `each` goes through a list anyway, so that `all` costs no more than `each`. */
  readonly isListed?: boolean;
  /** Whether `all` gives the same array throughout an evaluation. */
  readonly isConstant?: boolean;
  /** Gets the value of a single attribute without making a place for the attribute. */
  readonly attribute?: Get<string | undefined>;
}

/** Any other sequence of 3.1. Nodes in it may be in any order, and repeated. */
export interface List {
  readonly type: 'list';
  readonly of: ItemType;
  readonly get: Get<readonly SequenceItem[]>;
  readonly isInteger?: boolean;
  readonly isConstant?: boolean;
  /**
   * This is set for a 1.0 value whose type is known only at run time. It gets the value without
   * making a list.
   */
  readonly dynamic?: Get<AnyValue>;
}

export type Compiled =
  | Nodes
  | List
  | { readonly type: 'string'; readonly get: Get<string> }
  | { readonly type: 'number'; readonly get: Get<number>; readonly isInteger?: boolean }
  | { readonly type: 'boolean'; readonly get: Get<boolean> };

export const string = (get: Get<string>): Compiled => ({ type: 'string', get });
export const number = (get: Get<number>, isInteger = false): Compiled => ({
  type: 'number',
  get,
  isInteger,
});
export const boolean = (get: Get<boolean>): Compiled => ({ type: 'boolean', get });
export const list = (of: ItemType, get: Get<readonly SequenceItem[]>): List => ({
  type: 'list',
  of,
  get,
});

export const EMPTY: readonly never[] = [];

/** An XPath 1.0 value whose type is known only at run time, such as an XSLT parameter. */
export function dynamic(get: Get<AnyValue>, isConstant = false): List {
  const items: List['get'] = (focus) => {
    const value = get(focus);
    return typeof value === 'object' ? placesOf(value, '') : [value];
  };
  return { type: 'list', of: 'mixed', get: items, dynamic: get, isConstant };
}

/**
 * The getter of a value whose type is known only at run time, or `undefined` for any other value.
 */
export function dynamicOf(value: Compiled): Get<AnyValue> | undefined {
  return value.type === 'list' ? value.dynamic : undefined;
}

export function isNodeList(value: AnyValue): value is readonly Place[] {
  return Array.isArray(value);
}

/** @throws TypeError unless the value is made of nodes. `taker` is what needs them. */
export function placesOf(value: AnyValue, taker: string): readonly Place[] {
  if (typeof value === 'object') return isNodeList(value) ? value : value.nodes;
  throw new TypeError(`XPTY0004: ${taker} takes a node-set, but got a ${typeof value}`);
}

/** `boolean()` of a value of XPath 1.0. */
export function booleanOfValue(value: AnyValue): boolean {
  return isNodeList(value) ? value.length > 0 : Boolean(value);
}

/** The evaluator lacks a part of 3.1, or has met an error of types, and leaves the query to fontoxpath. */
export class Unsupported extends Error {}

export function unsupported(): never {
  throw new Unsupported();
}

/** The state of an evaluation, which the closures of one compiled expression share. */
export class Evaluation {
  position = 1;
  size = 1;
  /** The caller's variables, then the expression's own. */
  variables: unknown[] = [];
  /**
   * The results that `remember` keeps. For each expression, XSLT sets this to a new map or to a
   * longer-lived map.
   */
  memory: Map<object, unknown> | undefined;

  /** Clears the state, so that no result depends on an earlier query and no tree is kept alive. */
  reset(): void {
    this.position = this.size = 1;
    this.variables = [];
    this.memory = undefined;
  }

  /**
   * Returns the result that `make` gave for this key earlier in the evaluation, or calls `make`
   * now.
   */
  remember<Key extends object, T>(key: Key, make: (key: Key) => T): T {
    const memory = (this.memory ??= new Map<object, unknown>());
    let value = memory.get(key) as T | undefined;
    if (value === undefined) memory.set(key, (value = make(key)));
    return value;
  }

  /** A function whose value depends only on the tree of its focus is computed once for each tree. */
  once<T>(get: Get<T>): Get<T> {
    const newMap = (): Map<Tree, T> => new Map();
    return (focus) => {
      const values = this.remember(newMap, newMap);
      let value = values.get(focus.tree);
      if (value === undefined) values.set(focus.tree, (value = get(focus)));
      return value;
    };
  }

  /** Calls back for each item with `position()` and `last()` set for it. */
  forEach<T>(items: readonly T[], callback: (item: T) => void): void {
    const { position, size } = this;
    this.size = items.length;
    for (let i = 0; i < items.length; i++) {
      this.position = i + 1;
      callback(items[i]);
    }
    this.position = position;
    this.size = size;
  }
}

/** The node that a search visits first. */
export function firstOf(search: Search, from: Place): Place | undefined {
  let found: Place | undefined;
  search(from, (place) => Boolean((found = place)));
  return found;
}

/** A set of one node at most. */
export function oneNode(first: Get<Place | undefined>): Nodes {
  return {
    type: 'nodes',
    each(focus, visit) {
      const place = first(focus);
      return place !== undefined && visit(place);
    },
    all(focus) {
      const place = first(focus);
      return place === undefined ? EMPTY : [place];
    },
    first,
    isOrdered: true,
    isFlat: true,
    isSingle: true,
  };
}

/** A node set that is listed in full, in document order. */
export function listedNodes(all: Get<readonly Place[]>, isFlat = false): Nodes {
  return {
    type: 'nodes',
    each: (focus, visit) => all(focus).some(visit),
    all,
    first: (focus) => all(focus).at(0),
    isOrdered: true,
    isFlat,
    isSingle: false,
    isListed: true,
  };
}

/** A set whose nodes are found one by one, so that a search can end early, and a count needs no list. */
export function visitedNodes(
  each: Search,
  order: 'forward' | 'reverse' | 'unknown',
  isFlat: boolean,
): Nodes {
  const all: Get<Place[]> = (focus) => {
    const places: Place[] = [];
    each(focus, (place) => places.push(place) < 0);
    if (order === 'unknown') return inDocumentOrder(places);
    return order === 'reverse' ? places.reverse() : places;
  };
  const first: Nodes['first'] =
    order === 'forward' ? (focus) => firstOf(each, focus) : (focus) => all(focus).at(0);
  return {
    type: 'nodes',
    each,
    all,
    first,
    isOrdered: order === 'forward',
    isFlat,
    isSingle: false,
  };
}

/** @throws SyntaxError unless the value is made of nodes. `taker` is what needs them. */
export function nodesOf(value: Compiled, taker: string): Nodes {
  if (value.type === 'nodes') return value;
  const any = dynamicOf(value);
  if (any !== undefined) return listedNodes((focus) => placesOf(any(focus), taker));
  if (value.type === 'list' && value.of === 'node') {
    return listedNodes((focus) => rebuilt(value.get(focus) as Place[]));
  }
  throw new SyntaxError(`XPTY0004: ${taker} takes a node-set, but got a ${value.type}`);
}

export function itemTypeOf(value: Compiled): ItemType {
  if (value.type === 'list') return value.of;
  return value.type === 'nodes' ? 'node' : value.type;
}

/** Any value as a sequence. */
export function itemsOf(value: Compiled): Get<readonly SequenceItem[]> {
  if (value.type === 'nodes') return value.all;
  if (value.type === 'list') return value.get;
  const { get } = value;
  return (focus) => [get(focus)];
}

export function countOf(value: Compiled): Get<number> {
  if (value.type !== 'nodes' || value.isListed) {
    const items = itemsOf(value);
    return (focus) => items(focus).length;
  }
  const { each } = value;
  return (focus) => {
    let count = 0;
    each(focus, () => ++count < 0);
    return count;
  };
}

const stop = (): boolean => true;

/** `boolean()`, which in 3.1 is the effective boolean value. */
export function booleanOf(value: Compiled): Get<boolean> {
  if (value.type === 'boolean') return value.get;
  if (value.type === 'nodes') {
    const { attribute, each } = value;
    return attribute ? (focus) => attribute(focus) !== undefined : (focus) => each(focus, stop);
  }
  const any = dynamicOf(value);
  if (any !== undefined) return (focus) => booleanOfValue(any(focus));
  if (value.type === 'list') return (focus) => truthOf(value.get(focus)) ?? unsupported();
  const { get } = value;
  return (focus) => Boolean(get(focus));
}

/**
 * The effective boolean value of a sequence. A sequence of several items has such a value only if
 * it starts with a node.
 */
export function truthOf(items: readonly unknown[]): boolean | undefined {
  if (items.length === 0) return false;
  if (items[0] instanceof Place) return true;
  return items.length === 1 && typeof items[0] !== 'object' ? Boolean(items[0]) : undefined;
}
