// The lists of the DOM. Each asks for its items whenever it is read, which makes it live.
import type { Element } from './element.js';
import { checkCount } from './exception.js';
import type { Node } from './node.js';

/** Gives what is behind a list's proxy, which is quicker to read. */
const SOURCE = Symbol('source');

/** @internal How the lists of one kind find their items. */
export interface ListKind<Owner, T> {
  lengthOf(owner: Owner): number;
  itemAt(owner: Owner, index: number): T | undefined;
  /** The item that a property of this name stands for, as in `attributes.id`. */
  named?(owner: Owner, name: string): T | undefined;
}

/** @internal The kind of list that shows an array, which it asks for at each read. */
export function arrayKind<Owner, Item, T>(
  itemsOf: (owner: Owner) => Pick<readonly Item[], 'length' | 'at'>,
  wrap: (item: Item) => T,
): ListKind<Owner, T> {
  return {
    lengthOf: (owner) => itemsOf(owner).length,
    itemAt(owner, index) {
      const item = itemsOf(owner).at(index);
      return item === undefined ? undefined : wrap(item);
    },
  };
}

/** @internal What a list belongs to. */
export function ownerOfList<Owner>(list: IndexedList<unknown>): Owner {
  return list[SOURCE].owner as Owner;
}

/** The index that a property key is, or -1. */
function indexOf(key: string | symbol): number {
  if (typeof key !== 'string') return -1;
  const first = key.charCodeAt(0);
  if (!(first >= 0x30 && first <= 0x39)) return -1;
  const index = Number(key);
  return key.length === 1 || String(index >>> 0) === key ? index : -1;
}

/**
 * @internal Gives the function that makes a list of this class and kind. A list is one object, a proxy
 * straight over its owner, because a walk makes two for each element and the collector copies each.
 * No trap may be left out, or a program would reach the owner, which must be no array.
 */
export function listMaker<Owner extends object, L extends IndexedList<unknown>>(
  { prototype }: { prototype: IndexedList<unknown> },
  kind: ListKind<Owner, unknown>,
): (owner: Owner) => L {
  /** The properties that a program has put on a list, in an object that inherits the members. */
  let added: WeakMap<Owner, object> | undefined;
  const membersOf = (owner: Owner): object => added?.get(owner) ?? prototype;
  const addedTo = (owner: Owner): object | undefined => added?.get(owner);

  const handler: ProxyHandler<Owner> = {
    get(owner, key, list) {
      if (key === 'length') return kind.lengthOf(owner);
      if (key === SOURCE) return { kind, owner };
      const index = indexOf(key);
      if (index !== -1) return kind.itemAt(owner, index);
      const member: unknown = Reflect.get(membersOf(owner), key, list);
      return member !== undefined || typeof key !== 'string' ? member : kind.named?.(owner, key);
    },
    set: (owner, key, value, list) =>
      indexOf(key) === -1 && Reflect.set(membersOf(owner), key, value, list),
    has(owner, key) {
      const index = indexOf(key);
      return index === -1 ? key in membersOf(owner) : kind.itemAt(owner, index) !== undefined;
    },
    ownKeys: (owner) => [
      ...Array.from({ length: kind.lengthOf(owner) }, (_, index) => String(index)),
      ...Reflect.ownKeys(addedTo(owner) ?? {}),
    ],
    getOwnPropertyDescriptor(owner, key) {
      const index = indexOf(key);
      if (index === -1) return Reflect.getOwnPropertyDescriptor(addedTo(owner) ?? {}, key);
      const value = kind.itemAt(owner, index);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true };
    },
    defineProperty(owner, key, descriptor) {
      // A proxy may report a property as fixed only if its target has it so.
      if (indexOf(key) !== -1 || descriptor.configurable === false) return false;
      const own = addedTo(owner) ?? (Object.create(prototype) as object);
      (added ??= new WeakMap()).set(owner, own);
      return Reflect.defineProperty(own, key, { ...descriptor, configurable: true });
    },
    deleteProperty(owner, key) {
      const index = indexOf(key);
      if (index !== -1) return index >= kind.lengthOf(owner);
      return Reflect.deleteProperty(addedTo(owner) ?? {}, key);
    },
    getPrototypeOf: () => prototype,
    setPrototypeOf: () => false,
    preventExtensions: () => false,
  };
  return (owner) => new Proxy(owner, handler) as unknown as L;
}

/** What the lists have in common: `length`, `[i]`, `item(i)` and iteration. */
export abstract class IndexedList<T> implements Iterable<T> {
  readonly [index: number]: T;
  /** @internal */
  declare readonly [SOURCE]: { kind: ListKind<unknown, T>; owner: unknown };

  /** @internal */
  constructor() {
    throw new TypeError('A list is given by a node, not made by new');
  }

  /** The number of items in the list. */
  get length(): number {
    const { kind, owner } = this[SOURCE];
    return kind.lengthOf(owner);
  }

  /** Returns the item at an index, or `null` if there is none. */
  item(index: number): T | null {
    checkCount('item', arguments.length, 1);
    const { kind, owner } = this[SOURCE];
    return kind.itemAt(owner, index >>> 0) ?? null;
  }

  /** Calls a function for each item, in order. */
  forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void {
    for (const [index, item] of this.entries()) callback.call(thisArg, item, index, this);
  }

  /** Iterates over the pairs of an index and its item. */
  *entries(): IterableIterator<[number, T]> {
    for (let index = 0; index < this.length; index++) yield [index, this.item(index)!];
  }

  /** Iterates over the indexes. */
  *keys(): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield index;
  }

  /** Iterates over the items. */
  *values(): IterableIterator<T> {
    const { kind, owner } = this[SOURCE];
    for (let index = 0, item; (item = kind.itemAt(owner, index)) !== undefined; index++) yield item;
  }

  /** Iterates over the items, as `for...of` does. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** Returns the markup of the items, as in xmldom. */
  toString(): string {
    return [...this].join('');
  }
}

/** A list of nodes: the live `childNodes`, or the fixed result of `querySelectorAll`. */
export class NodeList<T = Node> extends IndexedList<T> {}

/** A live list of elements. */
export class HTMLCollection<T extends Element = Element> extends IndexedList<T> {
  /** Returns the first element with this `id` or `name`. */
  namedItem(name: string): T | null {
    const key = String(name);
    for (const element of key === '' ? [] : this) {
      if (element.getAttribute('id') === key || element.getAttribute('name') === key)
        return element;
    }
    return null;
  }
}
