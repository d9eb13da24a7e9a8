import type { Dtd } from '../dtd/dtd.js';
import { decodeText } from '../syntax/references.js';
import { declareRareDialect, Leaf, sourceOf } from './leaf.js';
import { TEXT_NODE } from './node-type.js';
import type { ParentNode } from './node.js';

/** Character data. The constructor takes markup: `new Text('a &amp; b')`. */
export class Text extends Leaf {
  #parent: ParentNode | undefined;

  override get nodeType(): typeof TEXT_NODE {
    return TEXT_NODE;
  }

  override get nodeName(): string {
    return '#text';
  }

  /** The characters, with references decoded and line ends normalised. */
  get text(): string {
    return decodeText(sourceOf(this));
  }

  /** @internal */
  override get leadingMargin(): string {
    return '';
  }

  /** @internal */
  override get trailingMargin(): string {
    return '';
  }

  /** @internal */
  override get characterData(): string {
    return this.text;
  }

  /** @internal */
  override get parentHint(): ParentNode | undefined {
    return this.#parent;
  }

  /** @internal */
  override set parentHint(parent: ParentNode | undefined) {
    this.#parent = parent;
  }
}

/** Text that refers to entities other than the predefined five. */
export class EntityText extends Text {
  readonly #dtd: Dtd;

  constructor(source: string, dtd: Dtd) {
    super(source);
    this.#dtd = dtd;
  }

  override get text(): string {
    return decodeText(sourceOf(this), this.#dtd);
  }

  /** Whether its references mean what they do under this DTD. */
  readsBy(dtd: Dtd | undefined): boolean {
    return this.#dtd === dtd;
  }

  /** @internal */
  override respell(source: string): this {
    return new EntityText(source, this.#dtd) as this;
  }
}
declareRareDialect(EntityText);

/** Source that stands for no characters: a string's byte order mark, or markup that HTML drops. */
export class SilentText extends Text {
  override get text(): string {
    return '';
  }
}
declareRareDialect(SilentText);
