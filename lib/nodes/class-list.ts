import { textOf } from './content.js';
import { editor, type Change } from './editor.js';
import type { Element } from './element.js';

/**
 * The names in an element's `class` attribute, as the DOM's DOMTokenList has them. It is read anew
 * each time. An edit changes only the names that it is about, and the space that leads to them.
 */
export class ClassList implements Iterable<string> {
  readonly [index: number]: string | undefined;
  /** @internal */
  readonly element: Element;

  /** @internal */
  constructor(element: Element) {
    this.element = element;
  }

  /** The value of the attribute, or `''`. */
  get value(): string {
    return this.element.getAttribute('class') ?? '';
  }

  set value(value: string) {
    this.element.setAttribute('class', value);
  }

  /** How many different names there are. */
  get length(): number {
    return distinctNames(this).length;
  }

  /** Returns the name at an index, or `undefined` if there is none. */
  item(index: number): string | undefined {
    return distinctNames(this)[index];
  }

  /** Tells whether the element has this class. */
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
    const last = occurrencesIn(value).at(-1);
    const end = last?.end ?? value.length;
    change(this, [{ start: end, end, text: (last ? ' ' : '') + added.join(' ') }]);
  }

  /** Removes these names from the attribute. */
  remove(...names: string[]): void {
    const unwanted = new Set(names.map(checked));
    const places = occurrencesIn(this.value);
    change(
      this,
      removals(places, (place) => unwanted.has(place.name)),
    );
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
    const places = occurrencesIn(this.value);
    const matches = (place: Occurrence): boolean => place.name === old || place.name === text;
    if (!places.some((place) => place.name === old)) return false;
    if (old === text) return true;
    const first = places.find(matches)!;
    const changes = removals(places, (place) => place !== first && matches(place));
    change(this, first.name === text ? changes : [{ ...first, text }, ...changes]);
    return true;
  }

  /** Calls a function for each name, in order. */
  forEach(
    callback: (name: string, index: number, list: ClassList) => void,
    thisArg?: unknown,
  ): void {
    distinctNames(this).forEach((name, index) => callback.call(thisArg, name, index, this));
  }

  /** Iterates over the indexes. */
  keys(): IterableIterator<number> {
    return distinctNames(this).keys();
  }

  /** Iterates over the names. */
  values(): IterableIterator<string> {
    return distinctNames(this).values();
  }

  /** Iterates over the pairs of an index and its name. */
  entries(): IterableIterator<[index: number, name: string]> {
    return distinctNames(this).entries();
  }

  /** Iterates over the names, as `for...of` does. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.values();
  }

  /** Returns `value`. */
  toString(): string {
    return this.value;
  }
}

/** Only a proxy can answer `list[0]` for every index, from the attribute as it is now. */
const INDEXES: ProxyHandler<ClassList> = {
  get: (list, key): unknown =>
    typeof key === 'string' && !(key in list) && /^\d+$/.test(key)
      ? list.item(Number(key))
      : Reflect.get(list, key),
};

export function classListOf(element: Element): ClassList {
  return new Proxy(new ClassList(element), INDEXES);
}

function distinctNames(list: ClassList): string[] {
  return [...new Set(namesIn(list.value))];
}

function change({ element }: ClassList, changes: readonly Change[]): void {
  if (changes.length > 0) editor.changeAttribute(element, 'class', changes);
}

/** Where a name stands in the value. */
interface Occurrence {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const NAME = /[^\t\n\f\r ]+/g;

function namesIn(value: string): string[] {
  return value.match(NAME) ?? [];
}

function occurrencesIn(value: string): Occurrence[] {
  return Array.from(value.matchAll(NAME), ({ 0: name, index }) => ({
    name,
    start: index,
    end: index + name.length,
  }));
}

/**
 * A removed name takes the space before it along. If no name remains before it, it takes the space
 * after it instead.
 */
function removals(places: readonly Occurrence[], goes: (place: Occurrence) => boolean): Change[] {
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
