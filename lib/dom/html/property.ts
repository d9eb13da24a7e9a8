// The properties of HTML's elements come from tables. An element that has some of its own gets a subclass
// with them when it is first met, so that `'value' in element` is as true or false as in a browser.
import type { HTMLElement } from '../html-element.js';

export interface Property {
  get(element: HTMLElement): unknown;
  set?(element: HTMLElement, value: never): void;
}

/** The name of a property, the elements that have it or `*` for all, and what it does. */
export type PropertyRow = readonly [name: string, elements: string, property: Property];

/** The properties of each element that has any, by its name. */
export function byElement(rows: readonly PropertyRow[]): Map<string, Map<string, Property>> {
  const tables = new Map<string, Map<string, Property>>();
  for (const [name, elements, property] of rows) {
    for (const element of elements.split(' ')) {
      tables.set(element, (tables.get(element) ?? new Map<string, Property>()).set(name, property));
    }
  }
  return tables;
}

export function defineProperties(prototype: object, properties: Map<string, Property>): void {
  for (const [name, property] of properties) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement) {
        return property.get(this);
      },
      set(this: HTMLElement, value: never) {
        if (property.set !== undefined) return property.set(this, value);
        throw new TypeError(`The ${name} of <${this.localName}> cannot be set`);
      },
    });
  }
}
