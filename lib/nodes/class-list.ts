import { textOf } from './content.js';
import { editor, type Change } from './editor.js';
import type { Element } from './element.js';

/**
 * The names in an element's `class` attribute, as the DOM's DOMTokenList has them. It is read anew
 * each time. An edit changes only the names that it is about, and the space that leads to them.
 */
export class ClassList implements Iterable<string> {
  readonly [index: number]: string | undefined;
  readonly #element: Element;

  /** @internal */
  constructor(element: Element) {
    this.#element = element;
    if (Object.getPrototypeOf(ClassList.prototype) === Object.prototype) answerIndexes();
  }

  /** The value of the attribute, or `''`. */
  get value(): string {
    return this.#element.getAttribute('class') ?? '';
  }

  set value(value: string) {
    this.#element.setAttribute('class', value);
  }

  /** How many different names there are. */
  get length(): number {
    return this.#names().length;
  }

  item(index: number): string | undefined {
    return this.#names()[index];
  }

  contains(name: string): boolean {
    const { value } = this;
    return value.includes(name) && namesIn(value).includes(String(name));
  }

  /**
   * Adds at the end those names that are not there.
   * @throws RangeError for one that is empty or has whitespace, as do the other edits.
   */
  add(...names: string[]): void {
    const { value } = this;
    const present = new Set(namesIn(value));
    const added = [...new Set(names.map(checked))].filter((name) => !present.has(name));
    if (added.length === 0) return;
    const last = placesIn(value).at(-1);
    const end = last?.end ?? value.length;
    this.#change([{ start: end, end, text: (last ? ' ' : '') + added.join(' ') }]);
  }

  remove(...names: string[]): void {
    const unwanted = new Set(names.map(checked));
    const places = placesIn(this.value);
    this.#change(removals(places, (place) => unwanted.has(place.name)));
  }

  /** Adds a name that is absent and removes one that is present, or as `on` says. Tells whether it is there now. */
  toggle(name: string, on: boolean = !this.contains(name)): boolean {
    if (on) this.add(name);
    else this.remove(name);
    return Boolean(on);
  }

  /** Puts a name in the place of another, and tells whether that was there. */
  replace(name: string, replacement: string): boolean {
    const [old, text] = [checked(name), checked(replacement)];
    const places = placesIn(this.value);
    const matches = (place: Place): boolean => place.name === old || place.name === text;
    if (!places.some((place) => place.name === old)) return false;
    if (old === text) return true;
    const first = places.find(matches)!;
    const changes = removals(places, (place) => place !== first && matches(place));
    this.#change(first.name === text ? changes : [{ ...first, text }, ...changes]);
    return true;
  }

  forEach(
    callback: (name: string, index: number, list: ClassList) => void,
    thisArg?: unknown,
  ): void {
    this.#names().forEach((name, index) => callback.call(thisArg, name, index, this));
  }

  keys(): IterableIterator<number> {
    return this.#names().keys();
  }

  values(): IterableIterator<string> {
    return this.#names().values();
  }

  entries(): IterableIterator<[index: number, name: string]> {
    return this.#names().entries();
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.values();
  }

  toString(): string {
    return this.value;
  }

  /** @internal Vue puts no proxy, which would lack the private field, around an object with a tag. */
  get [Symbol.toStringTag](): string {
    return 'ClassList';
  }

  #names(): string[] {
    return [...new Set(namesIn(this.value))];
  }

  #change(changes: readonly Change[]): void {
    if (changes.length > 0) editor.changeAttribute(this.#element, 'class', changes);
  }
}

/** Makes `list[0]` work. Only what no member answers gets as far as this proxy, so none is slowed. */
function answerIndexes(): void {
  const get = (target: object, key: string | symbol, list: unknown): unknown =>
    typeof key === 'string' && /^\d+$/.test(key) && list instanceof ClassList
      ? list.item(Number(key))
      : Reflect.get(target, key, list);
  Object.setPrototypeOf(ClassList.prototype, new Proxy({}, { get }));
}

/** Where a name stands in the value. */
interface Place {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const NAME = /[^\t\n\f\r ]+/g;

function namesIn(value: string): string[] {
  return value.match(NAME) ?? [];
}

function placesIn(value: string): Place[] {
  return Array.from(value.matchAll(NAME), ({ 0: name, index }) => ({
    name,
    start: index,
    end: index + name.length,
  }));
}

/** A name takes the space before it along; one that no name is left before, the space after it. */
function removals(places: readonly Place[], goes: (place: Place) => boolean): Change[] {
  const changes: Change[] = [];
  let isFirst = true;
  places.forEach((place, index) => {
    if (!goes(place)) isFirst = false;
    else if (isFirst)
      changes.push({ start: place.start, end: places[index + 1]?.start ?? place.end, text: '' });
    else changes.push({ start: places[index - 1].end, end: place.end, text: '' });
  });
  return changes;
}

function checked(name: string): string {
  const text = textOf(name, 'A class name');
  if (namesIn(text)[0] === text) return text;
  throw new RangeError(
    `${JSON.stringify(text)} is not a class name, which is one word with no whitespace`,
  );
}
