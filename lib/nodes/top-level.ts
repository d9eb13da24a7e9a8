import { escapeText } from '../syntax/escape.js';
import type { Mode } from '../syntax/mode.js';
import { Container } from './container.js';
import { Element } from './element.js';
import { htmlTextNode } from './html/leaves.js';
import type { Tag } from './tag.js';
import { Text } from './text.js';

/** @internal */
export const TARGET = Symbol('target');

/** A container that has no tags: a Document or a DocumentFragment. */
export abstract class TopLevel extends Container {
  #mode: Mode | undefined;
  /** @internal Gives the container itself, with its private fields, also through a Proxy. */
  declare readonly [TARGET]: () => this;

  constructor(...parameters: [length?: number]) {
    super(...parameters);
    Object.defineProperty(this, TARGET, { value: () => this, configurable: true });
  }

  /** @internal As the parser set it; failing that, as its first element has it. */
  get mode(): Mode {
    const mode = this[TARGET]().#mode;
    if (mode !== undefined) return mode;
    const first = this.find((item) => Array.isArray(item));
    return first?.isElement() ? first.mode : 'xml';
  }

  /** @internal */
  set mode(mode: Mode) {
    this[TARGET]().#mode = mode;
  }

  /** @internal */
  isProxy(): boolean {
    return !(#mode in this);
  }

  /** @internal */
  newElement(tag: Tag): Element {
    return new Element(tag);
  }

  /** @internal */
  textNode(value: string): Text {
    return this.mode === 'html' ? htmlTextNode(value) : new Text(escapeText(value));
  }
}
