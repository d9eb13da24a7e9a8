import type { Attribute } from '../syntax/attribute-cursor.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';
import { Leaf, sourceOf } from './leaf.js';
import { TAG_NODE } from './node-type.js';
import type { TagContext } from './tag-context.js';
import { XmlTagContext } from './xml-tag-context.js';

/** A start tag or an empty-element tag: the first item of an Element. */
export class Tag extends Leaf {
  readonly #context: TagContext;

  /**
   * Takes markup: `new Tag('<p class="note">')`.
   * @throws TypeError if it does not look like a start tag.
   */
  constructor(markup: string);
  /** @internal The context must be for this very markup, whatever its margins. */
  constructor(markup: string, context: TagContext);
  constructor(markup: string, context?: TagContext) {
    super(markup);
    this.#context = context ?? contextOf(String(markup));
  }

  override get nodeType(): typeof TAG_NODE {
    return TAG_NODE;
  }

  override get nodeName(): string {
    return this.#context.name;
  }

  /** Always empty. */
  get text(): string {
    return '';
  }

  /** The name without its prefix. */
  get localName(): string {
    return this.#context.localName;
  }

  /** The part of the name before its colon. */
  get prefix(): string | undefined {
    return this.#context.prefix;
  }

  /** The namespace of the name, if it is in one. */
  get namespaceURI(): string | undefined {
    return this.#context.namespaceURI;
  }

  /** Names and decoded values in source order, then the DTD's defaults. A new array each time. */
  get attributes(): Attribute[] {
    return this.#context.attributes(sourceOf(this));
  }

  /** Returns the decoded value of an attribute, or `undefined` if there is none. */
  getAttribute(name: string): string | undefined {
    return this.#context.attribute(sourceOf(this), name);
  }

  /** Tells whether the attribute is written here or has a default in the DTD. */
  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== undefined;
  }

  /** @internal */
  get context(): TagContext {
    return this.#context;
  }

  /** @internal The characters that the trailing margin stands for. */
  get trailingText(): string {
    const margin = normalizeLineEnds(this.trailingMargin);
    return margin.startsWith('\n') && this.#context.dropsFirstLineBreak ? margin.slice(1) : margin;
  }

  /** @internal */
  override get characterData(): string {
    return this.leadingMargin + this.trailingText;
  }

  /** @internal */
  override hasName(name: string): boolean {
    return this.#context.hasName(name);
  }

  /** @internal */
  override respell(source: string): this {
    return this.edited(source) as this;
  }

  /** @internal */
  override withMargins(leading: string, trailing: string): this {
    return new Tag(leading + this.markup + trailing, this.#context) as this;
  }

  /** @internal The tag after any change to its attributes or its `/>`. */
  edited(source: string): Tag {
    return new Tag(source, this.#context.edited(source));
  }
}

function contextOf(markup: string): TagContext {
  if (!/^[ \t\r\n]*<[^ \t\r\n/!?<>]/.test(markup) || !markup.trimEnd().endsWith('>')) {
    throw new TypeError(
      `${JSON.stringify(markup.slice(0, 60))} is not a start tag such as "<p>"; ` +
        'to make an element from a name, use element()',
    );
  }
  return XmlTagContext.of(markup);
}

/** The namespaces in force inside a tag's element. HTML declares none. */
export function scopeOf(tag: Tag): NamespaceScope {
  const { context } = tag;
  return context.mode === 'xml' ? context.scope : NamespaceScope.INITIAL;
}
