// One class stands for all of HTML's elements, so a property says which of them have it. On any other
// element it is `undefined`, and a program can set it as a property of its own.
import { setOf } from '../../syntax/html/elements.js';
import type { HTMLElement } from '../html-element.js';

export interface Property {
  get(element: HTMLElement): unknown;
  set?(element: HTMLElement, value: never): void;
}

/** The name of a property, the elements that have it or `*` for all, and what it does. */
export type PropertyRow = readonly [name: string, elements: string, property: Property];

export function defineProperties(prototype: object, rows: readonly PropertyRow[]): void {
  for (const name of new Set(rows.map(([each]) => each))) {
    const byElement = new Map<string, Property>();
    for (const [, elements, property] of rows.filter(([each]) => each === name)) {
      for (const element of setOf(elements)) byElement.set(element, property);
    }
    const propertyOf = ({ localName }: HTMLElement) =>
      byElement.get(localName) ?? byElement.get('*');
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement) {
        return this === prototype ? undefined : propertyOf(this)?.get(this);
      },
      set(this: HTMLElement, value: never) {
        const property = propertyOf(this);
        if (property?.set !== undefined) return property.set(this, value);
        if (property !== undefined)
          throw new TypeError(`The ${name} of <${this.localName}> cannot be set`);
        Object.defineProperty(this, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
  }
}
