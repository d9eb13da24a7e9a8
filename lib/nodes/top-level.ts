import { escapeText } from '../syntax/escape.js';
import type { Mode } from '../syntax/mode.js';
import { Container } from './container.js';
import { Element } from './element.js';
import { htmlTextNode } from './html/leaves.js';
import type { Tag } from './tag.js';
import { Text } from './text.js';

const TARGET = Symbol('target');

/** A container that has no tags: a Document or a DocumentFragment. */
export abstract class TopLevel extends Container {
  #mode: Mode | undefined;

  /** @internal The mode that the parser set, or else the mode of the first element. */
  get mode(): Mode {
    const target = this.proxyTarget();
    if (target && target.#mode !== undefined) return target.#mode;
    const first = this.find((item) => Array.isArray(item));
    return first?.isElement() ? first.mode : 'xml';
  }

  /** @internal */
  set mode(mode: Mode) {
    const target = this.proxyTarget();
    if (target === undefined || target.#mode === mode) return;
    target.#mode = mode;
    if (mode === 'html') target.showToProxies();
  }

  /**
   * @internal Lets a Proxy reach the private fields. That takes a fifth of the time that parsing one
   * line does, so it is done only once a field differs from its default.
   */
  showToProxies(): void {
    Object.defineProperty(this, TARGET, { value: () => this, configurable: true });
  }

  /** @internal The container itself, also through a Proxy once `showToProxies` has been called. */
  proxyTarget(): this | undefined {
    return this.isProxy() ? (Reflect.get(this, TARGET) as (() => this) | undefined)?.() : this;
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
