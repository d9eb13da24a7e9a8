import type { FileEncoding } from '../encoding/codec.js';
import { isBlank } from '../syntax/characters.js';
import { characterDataOf } from './concatenate.js';
import { Element } from './element.js';
import { DOCUMENT_NODE } from './node-type.js';
import type { ChildNode } from './node.js';
import { TopLevel } from './top-level.js';

/** A whole document: the root element and what stands around it. */
export class Document extends TopLevel {
  #fileEncoding: FileEncoding | undefined;

  /** A document of these nodes. A plain string is text. */
  static of(...nodes: (ChildNode | string)[]): Document {
    return new Document().fillWith(nodes);
  }

  override get nodeType(): typeof DOCUMENT_NODE {
    return DOCUMENT_NODE;
  }

  override get nodeName(): string {
    return '#document';
  }

  /** The first element. A well-formed XML document always has one. */
  get root(): Element | undefined {
    return this.find((item) => item instanceof Element);
  }

  /** All the character data. In XML, the whitespace outside the root is none. */
  get text(): string {
    if (this.mode === 'html') return characterDataOf(this, 0, this.length);
    let text = '';
    for (const node of this.children()) {
      if (node.isElement() || node.isCDATA() || (node.isText() && !isBlank(node.text))) {
        text += node.text;
      }
    }
    return text;
  }

  /** @internal How the source was stored, if it came as bytes. */
  get fileEncoding(): FileEncoding | undefined {
    return this.#fileEncoding;
  }

  /** @internal */
  set fileEncoding(encoding: FileEncoding | undefined) {
    this.#fileEncoding = encoding;
  }
}
