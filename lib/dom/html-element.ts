// The members of HTML's elements that programs for reading pages use.
import { Element } from './element.js';
import { TABLES } from './html/collections.js';
import { datasetOf, type DOMStringMap } from './html/dataset.js';
import type { ElementProperties } from './html/element-properties.js';
import { FORMS } from './html/forms.js';
import { innerTextOf } from './html/inner-text.js';
import { byElement, defineProperties, type Property } from './html/property.js';
import { REFLECTED } from './html/reflection.js';
import { CSSStyleDeclaration } from './html/style.js';
import { nodeFor, stringOrEmpty, viewIn } from './node.js';
import { templateOf } from './view/read.js';
import { kept, type ElementView } from './view/view.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- the class gets these properties below */
export interface HTMLElement extends ElementProperties {}

/**
 * An element in the namespace of HTML. It has a browser's properties for reading pages, such as
 * `href`, `src`, `alt`, `checked`, `rows` and `options`. Each is `undefined` on an element that
 * does not have it, and URLs are absolute.
 */
export class HTMLElement extends Element {
  /** The `style` attribute by property, as in `style.backgroundColor`. A string sets all of it. */
  get style(): CSSStyleDeclaration {
    return kept(viewIn(this), 'style', () => new CSSStyleDeclaration(this));
  }

  set style(text: string | CSSStyleDeclaration) {
    this.style.cssText = text instanceof CSSStyleDeclaration ? text.cssText : text;
  }

  /** The `data-` attributes: `data-user-id` is `dataset.userId`. */
  get dataset(): DOMStringMap {
    return kept(viewIn(this), 'dataset', () => datasetOf(this));
  }

  /**
   * The text as a browser shows it, by `style` attributes and no style sheet. To set it replaces the
   * children with text, and a `br` for each line end.
   */
  get innerText(): string {
    return innerTextOf(viewIn(this));
  }

  set innerText(text: string | null) {
    const nodes = this.ownerDocument.createDocumentFragment();
    stringOrEmpty(text)
      .split(/\r\n?|\n/)
      .forEach((line, index) => {
        if (index > 0) nodes.append(this.ownerDocument.createElementNS(this.namespaceURI, 'br'));
        if (line !== '') nodes.append(line);
      });
    this.replaceChildren(nodes);
  }
}

/** A `meta`, as in `querySelector<HTMLMetaElement>('meta[name=author]')`. */
export interface HTMLMetaElement extends Element {
  /** The value of the `content` attribute, or `''`. */
  content: string;
  /** The value of the `http-equiv` attribute, or `''`. */
  httpEquiv: string;
  /** The value of the `name` attribute, or `''`. */
  name: string;
}

/** In an XML document, what a `template` holds are its children. */
const CONTENT: Property = {
  get(template) {
    const view = viewIn<ElementView>(template);
    return view.document.isHtml ? nodeFor(templateOf(view)) : undefined;
  },
};

const PROPERTIES = byElement([...REFLECTED, ...TABLES, ...FORMS, ['content', 'template', CONTENT]]);
defineProperties(HTMLElement.prototype, PROPERTIES.get('*')!);

const subclasses = new Map<string, typeof HTMLElement>();

/** @internal The class for the elements of one name. */
export function htmlClassFor(localName: string): typeof HTMLElement {
  const properties = PROPERTIES.get(localName);
  if (properties === undefined) return HTMLElement;
  let Subclass = subclasses.get(localName);
  if (Subclass === undefined) {
    Subclass = Object.defineProperty(class extends HTMLElement {}, 'name', {
      value: 'HTMLElement',
    });
    defineProperties(Subclass.prototype, properties);
    subclasses.set(localName, Subclass);
  }
  return Subclass;
}
