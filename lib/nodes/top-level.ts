import { escapeText } from '../syntax/escape.js';
import type { Mode } from '../syntax/mode.js';
import { Container } from './container.js';
import { Element } from './element.js';
import { htmlTextNode } from './html/leaves.js';
import type { Tag } from './tag.js';
import { Text } from './text.js';

/** A container that has no tags: a Document or a DocumentFragment. */
export abstract class TopLevel extends Container {
  #mode: Mode | undefined;

  /** @internal As the parser set it; failing that, as its first element has it. */
  get mode(): Mode {
    if (this.#mode !== undefined) return this.#mode;
    const first = this.find((item) => Array.isArray(item));
    return first?.isElement() ? first.mode : 'xml';
  }

  /** @internal */
  set mode(mode: Mode) {
    this.#mode = mode;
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
