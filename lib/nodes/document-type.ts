import type { Declaration, DoctypeData } from '../dtd/declarations.js';
import { readDoctype } from '../dtd/doctype-parser.js';
import { LinkedLeaf } from './leaf.js';
import { DOCUMENT_TYPE_NODE } from './node-type.js';

/** The document type declaration, internal subset and all. */
export class DocumentType extends LinkedLeaf {
  #data: DoctypeData | undefined;

  /** Takes markup: `new DocumentType('<!DOCTYPE html>')`. */
  constructor(markup: string);
  /** @internal */
  constructor(markup: string, data: DoctypeData | undefined);
  constructor(markup: string, data?: DoctypeData) {
    super(markup);
    this.#data = data;
  }

  override get nodeType(): typeof DOCUMENT_TYPE_NODE {
    return DOCUMENT_TYPE_NODE;
  }

  /** The name that it gives for the root element. */
  override get nodeName(): string {
    return this.data.name;
  }

  /** Always empty. */
  get text(): string {
    return '';
  }

  /** The identifier after `PUBLIC`. */
  get publicId(): string | undefined {
    return this.data.publicId;
  }

  /** Where the external subset is. */
  get systemId(): string | undefined {
    return this.data.systemId;
  }

  /** The internal subset in order, then whatever `resolveEntity` gave of the external one. */
  get declarations(): readonly Declaration[] {
    return this.data.declarations;
  }

  /** @internal */
  get data(): DoctypeData {
    return (this.#data ??= readDoctype(this.markup));
  }

  /** @internal */
  override respell(source: string): this {
    const copy = super.respell(source);
    if (copy.markup === this.markup) copy.#data = this.#data;
    return copy;
  }
}
