// The few members of HTML's elements that programs for reading pages use.
import { asciiLowerCase } from '../syntax/characters.js';
import type { DocumentFragment } from './document.js';
import { Element } from './element.js';
import { nodeFor, stringOrEmpty, viewIn } from './node.js';
import { resolveUrl } from './view/lookups.js';
import { templateOf } from './view/read.js';
import { isHtmlElement, kept } from './view/view.js';

/** The elements that have each property. On any other it is `undefined`, as in a browser. */
const HAS_PROPERTY = {
  href: /^(?:a|area|base|link)$/,
  src: /^(?:audio|embed|frame|iframe|img|input|script|source|track|video)$/,
  srcset: /^(?:img|source)$/,
};

/** A declaration, up to the `;` that is in no string, comment or parentheses. */
const DECLARATION = /(?:\/\*[^]*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?|[^;])+/g;
const IMPORTANT = /\s*!\s*important$/i;

/** The `style` attribute, by property. Values are given as they are written, and not checked. */
export class CSSStyleDeclaration {
  readonly #element: Element;

  /** @internal */
  constructor(element: Element) {
    this.#element = element;
  }

  get cssText(): string {
    return this.#element.getAttribute('style') ?? '';
  }

  set cssText(value: string) {
    this.#element.setAttribute('style', stringOrEmpty(value));
  }

  get display(): string {
    return asciiLowerCase(this.getPropertyValue('display'));
  }

  set display(value: string) {
    this.setProperty('display', value);
  }

  get visibility(): string {
    return asciiLowerCase(this.getPropertyValue('visibility'));
  }

  set visibility(value: string) {
    this.setProperty('visibility', value);
  }

  /** The last value of a property, or the last that is `!important`; `''` if there is none. */
  getPropertyValue(property: string): string {
    const values = this.#declarations().flatMap((each) => valueIn(each, property) ?? []);
    const value = values.findLast((each) => IMPORTANT.test(each)) ?? values.at(-1) ?? '';
    return value.replace(IMPORTANT, '');
  }

  /** Sets a property, or with an empty value removes it. The other declarations stay as they are. */
  setProperty(property: string, value: string | null): void {
    const all = this.#declarations();
    const others = all.filter((each) => valueIn(each, property) === undefined);
    if (stringOrEmpty(value) !== '')
      others.push(`${others.length > 0 ? ' ' : ''}${property}: ${value}`);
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

  #declarations(): string[] {
    return (this.cssText.match(DECLARATION) ?? []).filter((each) => each.trim() !== '');
  }
}

function valueIn(declaration: string, property: string): string | undefined {
  const text = declaration.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
  const colon = text.indexOf(':');
  const isIt = asciiLowerCase(text.slice(0, colon).trim()) === asciiLowerCase(property);
  return colon !== -1 && isIt ? text.slice(colon + 1).trim() : undefined;
}

/** An element in the namespace of HTML. */
export class HTMLElement extends Element {
  get style(): CSSStyleDeclaration {
    return kept(viewIn(this), 'style', () => new CSSStyleDeclaration(this));
  }

  /** The URL of a link, made absolute. */
  get href(): string | undefined {
    return urlIn(this, 'href');
  }

  set href(value: string) {
    this.setAttribute('href', value);
  }

  /** The URL of an image, a script or their like, made absolute. */
  get src(): string | undefined {
    return urlIn(this, 'src');
  }

  set src(value: string) {
    this.setAttribute('src', value);
  }

  get srcset(): string | undefined {
    return HAS_PROPERTY.srcset.test(this.localName)
      ? (this.getAttribute('srcset') ?? '')
      : undefined;
  }

  set srcset(value: string) {
    this.setAttribute('srcset', value);
  }

  /** What a `template` of an HTML document holds. */
  get content(): DocumentFragment | undefined {
    const view = viewIn(this);
    const isTemplate = isHtmlElement(view, 'template') && view.document.isHtml;
    return isTemplate ? nodeFor<DocumentFragment>(templateOf(view)) : undefined;
  }
}

function urlIn(element: Element, name: 'href' | 'src'): string | undefined {
  if (!HAS_PROPERTY[name].test(element.localName)) return undefined;
  const url = element.getAttribute(name);
  if (url === null) return '';
  const base = element.localName === 'base' ? element.ownerDocument.documentURI : element.baseURI;
  return resolveUrl(url, base) ?? url;
}
