import type { EntityOptions } from '../dtd/entities.js';
import type { FileEncoding } from '../encoding/codec.js';
import type { ScanOptions } from '../scanner/options.js';
import { isBlank } from '../syntax/characters.js';
import { characterDataOf } from './concatenate.js';
import { Element } from './element.js';
import { linkIfMissing } from './links.js';
import { DOCUMENT_NODE } from './node-type.js';
import type { ChildNode } from './node.js';
import { TopLevel } from './top-level.js';

type ReadingOptions = ScanOptions & EntityOptions;

/** A whole document: the root element and what stands around it. */
export class Document extends TopLevel {
  #fileEncoding: FileEncoding | undefined;
  #parseOptions: ReadingOptions | undefined;

  /** Makes a document of these nodes. A plain string is text. */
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
    const root = this.find((item) => item instanceof Element);
    if (root !== undefined) linkIfMissing(root, this);
    return root;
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
    const target = this.proxyTarget();
    return target && target.#fileEncoding;
  }

  /** @internal */
  set fileEncoding(encoding: FileEncoding | undefined) {
    // Vue puts no proxy around a sealed object, and the kept bytes have private fields too.
    this.#fileEncoding = encoding && Object.seal(encoding);
    if (encoding !== undefined) this.showToProxies();
  }

  /**
   * @internal The options that decide whether a text parses. A built document has none.
   */
  get parseOptions(): ReadingOptions | undefined {
    const target = this.proxyTarget();
    return target && target.#parseOptions;
  }

  /** @internal */
  set parseOptions(options: ReadingOptions | undefined) {
    if (options === undefined) return;
    const { recover, namespaces, scripting, entities, resolveEntity, base, limits } = options;
    this.#parseOptions = { recover, namespaces, scripting, entities, resolveEntity, base, limits };
    const given = recover ?? namespaces ?? scripting ?? entities ?? resolveEntity ?? base ?? limits;
    if (given !== undefined) this.showToProxies();
  }
}
