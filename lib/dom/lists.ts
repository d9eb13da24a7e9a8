// The lists of the DOM. Each asks for its items whenever it is read, which makes it live.
import { checkCount } from './exception.js';

const ITEMS = Symbol('items');
const WRAP = Symbol('wrap');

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
    const index = indexOf(key);
    if (index === -1) return (list as never)[key] ?? list.named(key);
    const items = list[ITEMS];
    return index < items.length ? list[WRAP](items[index]) : undefined;
  },
  set: (list, key, value) => indexOf(key) === -1 && Reflect.set(list, key, value),
  has(list, key) {
    const index = indexOf(key);
    return index === -1 ? key in list : index < list.length;
  },
  ownKeys: (list) => [...list[ITEMS].map((_, index) => String(index)), ...Reflect.ownKeys(list)],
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
  readonly #items: () => readonly unknown[];
  readonly #wrap: (item: never) => T;

  /** @internal */
  constructor(items: () => readonly unknown[], wrap: (item: never) => T) {
    this.#items = items;
    this.#wrap = wrap;
  }

  get length(): number {
    return this[ITEMS].length;
  }

  item(index: number): T | null {
    checkCount('item', arguments.length, 1);
    const items = this[ITEMS];
    return index >>> 0 < items.length ? this[WRAP](items[index >>> 0]) : null;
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
    for (let index = 0, item; (item = this.item(index)) !== null; index++) yield item;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** The markup of the items, as in xmldom. */
  toString(): string {
    return [...this].join('');
  }

  // A method is called on the proxy, which has no private fields; a getter is called on the list.

  /** @internal */
  get [ITEMS](): readonly unknown[] {
    return this.#items();
  }

  /** @internal */
  get [WRAP](): (item: unknown) => T {
    return this.#wrap as (item: unknown) => T;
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
export class NodeList<T> extends List<T> {}

/** A live list of elements. */
export class HTMLCollection<
  T extends { getAttribute(name: string): string | null },
> extends List<T> {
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
