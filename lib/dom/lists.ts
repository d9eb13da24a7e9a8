// The lists of the DOM. Each asks for its items whenever it is read, which makes it live.
import type { Element } from './element.js';
import { checkCount } from './exception.js';
import type { Node } from './node.js';

const KIND = Symbol('kind');
const OWNER = Symbol('owner');
/** Gives the list behind a proxy, whose members are quicker to read. */
const SELF = Symbol('self');

/** @internal How the lists of one kind find their items. A closure for each list would double its size. */
export interface ListKind<Owner, T> {
  itemsOf(owner: Owner): readonly unknown[];
  wrap(item: never): T;
}

function itemsOf(list: List<unknown>): readonly unknown[] {
  return list[KIND].itemsOf(list[OWNER]);
}

function itemAt<T>(list: List<T>, index: number): T | undefined {
  const items = itemsOf(list);
  return index < items.length ? list[KIND].wrap(items[index] as never) : undefined;
}

/** @internal What a list belongs to. */
export function ownerOfList<Owner>(list: List<unknown>): Owner {
  return list[OWNER] as Owner;
}

/** The index that a property key is, or -1. */
function indexOf(key: string | symbol): number {
  if (typeof key !== 'string') return -1;
  const first = key.charCodeAt(0);
  if (!(first >= 0x30 && first <= 0x39)) return -1;
  const index = Number(key);
  return key.length === 1 || String(index >>> 0) === key ? index : -1;
}

const indexed: ProxyHandler<List<unknown>> = {
  get(list, key) {
    if (key === 'length') return itemsOf(list).length;
    if (key === SELF) return list;
    const index = indexOf(key);
    return index === -1 ? ((list as never)[key] ?? list.named(key)) : itemAt(list, index);
  },
  set: (list, key, value) => indexOf(key) === -1 && Reflect.set(list, key, value),
  has(list, key) {
    const index = indexOf(key);
    return index === -1 ? key in list : index < list.length;
  },
  ownKeys: (list) => [...itemsOf(list).map((_, index) => String(index)), ...Object.keys(list)],
  getOwnPropertyDescriptor(list, key) {
    const index = indexOf(key);
    if (index === -1) return Reflect.getOwnPropertyDescriptor(list, key);
    const value = list.item(index);
    return value === null ? undefined : { value, enumerable: true, configurable: true };
  },
};

/** What the lists have in common: `length`, `[i]`, `item(i)` and iteration. */
export abstract class List<T> implements Iterable<T> {
  readonly [index: number]: T;
  /** @internal */
  declare readonly [KIND]: ListKind<unknown, T>;
  /** @internal */
  declare readonly [OWNER]: unknown;
  /** @internal */
  declare readonly [SELF]?: this;

  /** @internal */
  constructor(kind: ListKind<never, T>, owner: unknown) {
    this[KIND] = kind;
    this[OWNER] = owner;
  }

  get length(): number {
    return itemsOf(this).length;
  }

  item(index: number): T | null {
    checkCount('item', arguments.length, 1);
    return itemAt(this[SELF] ?? this, index >>> 0) ?? null;
  }

  forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void {
    for (const [index, item] of this.entries()) callback.call(thisArg, item, index, this);
  }

  *entries(): IterableIterator<[number, T]> {
    for (let index = 0; index < this.length; index++) yield [index, this.item(index)!];
  }

  *keys(): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield index;
  }

  *values(): IterableIterator<T> {
    const list = this[SELF] ?? this;
    for (let index = 0, item; (item = itemAt(list, index)) !== undefined; index++) yield item;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** The markup of the items, as in xmldom. */
  toString(): string {
    return [...this].join('');
  }

  /** @internal The item that a property of this name stands for, as in `attributes.id`. */
  named(key: string | symbol): T | undefined {
    return void key;
  }
}

/** Gives a list its `[i]`. */
export function withIndexes<L extends List<unknown>>(list: L): L {
  return new Proxy<L>(list, indexed);
}

/** A list of nodes: the live `childNodes`, or the fixed result of `querySelectorAll`. */
export class NodeList<T = Node> extends List<T> {}

/** A live list of elements. */
export class HTMLCollection<T extends Element = Element> extends List<T> {
  /** The first element with this `id` or `name`. */
  namedItem(name: string): T | null {
    const key = String(name);
    for (const element of key === '' ? [] : this) {
      if (element.getAttribute('id') === key || element.getAttribute('name') === key)
        return element;
    }
    return null;
  }
}
