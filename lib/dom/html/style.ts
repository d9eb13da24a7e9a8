// https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface
import { asciiLowerCase } from '../../syntax/characters.js';
import type { Element } from '../element.js';
import { stringOrEmpty } from '../node.js';

/** A declaration, up to the `;` that is in no string, comment or parentheses. */
const DECLARATION = /(?:\/\*[^]*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?|[^;])+/g;
const IMPORTANT = /\s*!\s*important$/i;

type CommonProperty =
  | 'background'
  | 'backgroundColor'
  | 'backgroundImage'
  | 'color'
  | 'fontFamily'
  | 'fontSize'
  | 'fontStyle'
  | 'fontWeight'
  | 'height'
  | 'left'
  | 'opacity'
  | 'position'
  | 'textAlign'
  | 'textDecoration'
  | 'top'
  | 'whiteSpace'
  | 'width';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- every property of CSS is a key, as arranged below, and the common ones have a type */
export interface CSSStyleDeclaration extends Record<CommonProperty, string> {}

/** The `style` attribute, by property. Values are given as they are written, and not checked. */
export class CSSStyleDeclaration {
  readonly #element: Element;

  /** @internal */
  constructor(element: Element) {
    this.#element = element;
  }

  /** All the declarations as one text. Setting it replaces the `style` attribute. */
  get cssText(): string {
    return this.#element.getAttribute('style') ?? '';
  }

  set cssText(value: string) {
    this.#element.setAttribute('style', stringOrEmpty(value));
  }

  /** The value of the `display` property, or `''` if it is not set. */
  get display(): string {
    return asciiLowerCase(this.getPropertyValue('display'));
  }

  set display(value: string) {
    this.setProperty('display', value);
  }

  /** The value of the `visibility` property, or `''` if it is not set. */
  get visibility(): string {
    return asciiLowerCase(this.getPropertyValue('visibility'));
  }

  set visibility(value: string) {
    this.setProperty('visibility', value);
  }

  /**
   * Returns the last value of a property, or the last that is `!important`; `''` if there is none.
   */
  getPropertyValue(property: string): string {
    return propertyIn(this.cssText, property);
  }

  /** `'important'` if the property is `!important`, and otherwise `''`. */
  getPropertyPriority(property: string): string {
    return IMPORTANT.test(winnerIn(this.cssText, property)) ? 'important' : '';
  }

  /** How many properties are set. */
  get length(): number {
    return this.#names().length;
  }

  /** Returns the name of the property at an index, or `''`. */
  item(index: number): string {
    return this.#names().at(index >>> 0) ?? '';
  }

  /** Iterates over the names of the properties that are set. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#names().values();
  }

  /** Sets a property, or with an empty value removes it. The other declarations stay as they are. */
  setProperty(property: string, value: string | null, priority = ''): void {
    const all = declarationsIn(this.cssText);
    const others = all.filter((each) => valueIn(each, property) === undefined);
    if (stringOrEmpty(value) !== '')
      others.push(
        `${others.length > 0 ? ' ' : ''}${property}: ${value}${priority ? ' !important' : ''}`,
      );
    else if (others.length === all.length) return;
    this.cssText = others
      .map((each) => `${each};`)
      .join('')
      .trimStart();
  }

  /** Removes a property, and returns its value. */
  removeProperty(property: string): string {
    const value = this.getPropertyValue(property);
    this.setProperty(property, '');
    return value;
  }

  #names(): string[] {
    return [...new Set(declarationsIn(this.cssText).flatMap((each) => partsOf(each)?.[0] ?? []))];
  }
}

function declarationsIn(text: string): string[] {
  return (text.match(DECLARATION) ?? []).filter((each) => each.trim() !== '');
}

function winnerIn(text: string, property: string): string {
  const values = declarationsIn(text).flatMap((each) => valueIn(each, property) ?? []);
  return values.findLast((each) => IMPORTANT.test(each)) ?? values.at(-1) ?? '';
}

/** @internal The value that a `style` attribute gives to a property, or `''`. */
export function propertyIn(text: string, property: string): string {
  return winnerIn(text, property).replace(IMPORTANT, '');
}

/** Only the name of a custom property, such as `--Gap`, has case. */
function canonical(property: string): string {
  return property.startsWith('--') ? property : asciiLowerCase(property);
}

function partsOf(declaration: string): [property: string, value: string] | undefined {
  const text = declaration.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
  const colon = text.indexOf(':');
  if (colon === -1) return undefined;
  return [canonical(text.slice(0, colon).trim()), text.slice(colon + 1).trim()];
}

function valueIn(declaration: string, property: string): string | undefined {
  const parts = partsOf(declaration);
  return parts?.[0] === canonical(String(property)) ? parts[1] : undefined;
}

/** The property that a key such as `backgroundColor` stands for, unless the key is a member's. */
function propertyFor(key: string | symbol): string | undefined {
  if (typeof key !== 'string' || !/^[a-zA-Z][a-zA-Z-]*$/.test(key)) return undefined;
  // `await` and `JSON.stringify` look for these on any object.
  if (key === 'then' || key === 'toJSON') return undefined;
  if (key === 'cssFloat') return 'float';
  return key.replace(/[A-Z]|^(?=webkit[A-Z])/g, (capital) => `-${capital.toLowerCase()}`);
}

// Whatever a declaration lacks is looked up here, so each property of CSS is a key without a list of them.
Object.setPrototypeOf(
  CSSStyleDeclaration.prototype,
  new Proxy(
    {},
    {
      get(inherited, key, style: CSSStyleDeclaration): unknown {
        if (typeof key === 'string' && /^\d+$/.test(key))
          return style.item(Number(key)) || undefined;
        const property = key in inherited ? undefined : propertyFor(key);
        if (property === undefined || style === CSSStyleDeclaration.prototype)
          return Reflect.get(inherited, key, style);
        return style.getPropertyValue(property);
      },
      set(inherited, key, value: string, style: CSSStyleDeclaration) {
        const property = propertyFor(key);
        if (property === undefined) return Reflect.set(inherited, key, value, style);
        style.setProperty(property, value);
        return true;
      },
    },
  ),
);
