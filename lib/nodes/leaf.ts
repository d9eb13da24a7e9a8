import { normalizeLineEnds } from '../syntax/characters.js';
import { markupEnd, markupStart } from '../syntax/margins.js';
import { checkVisitor } from './arguments.js';
import { visitWhole, type NodeVisitor } from './node-visitor.js';
import { INSPECT, mixIn, NodeMethods, type LeafNode, type ParentNode } from './node.js';
import type { Placed } from './placed.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- the interface declares what is mixed in */
export interface Leaf extends NodeMethods, Placed {}

/** A node that is a String: its source text, margins included. */
export abstract class Leaf extends String {
  /** The node's value, decoded: the characters of text, or the content of a comment or the like. */
  abstract get text(): string;

  /** Calls the visitor's method for this kind of node. */
  accept(visitor: NodeVisitor): void {
    checkVisitor(visitor, 'accept');
    visitWhole(visitor, this as Leaf as LeafNode, []);
  }

  /** Calls the visitor's `visit`. */
  walkin(visitor: NodeVisitor): void {
    checkVisitor(visitor, 'walkin');
    visitor.visit?.(this as Leaf as LeafNode, []);
  }

  /** @internal The indentation before the markup. */
  get leadingMargin(): string {
    const source = sourceOf(this);
    return source.slice(0, markupStart(source));
  }

  /**
   * @internal The whitespace after the markup. Markup that was cut off by the end of input has none.
   */
  get trailingMargin(): string {
    const source = sourceOf(this);
    const end = markupEnd(source);
    return end < source.length && source[end - 1] === '>' ? source.slice(end) : '';
  }

  /** @internal The source without its margins. */
  get markup(): string {
    const source = sourceOf(this);
    return source.slice(this.leadingMargin.length, source.length - this.trailingMargin.length);
  }

  /** @internal What the leaf adds to the text of the element around it. */
  get characterData(): string {
    return normalizeLineEnds(this.leadingMargin + this.trailingMargin);
  }

  /** @internal A leaf of the same class and dialect, with other source text. */
  respell(source: string): this {
    const Class = (Object.getPrototypeOf(this) as Dialect)[OWN_CLASS] ?? this.constructor;
    return new (Class as new (source: string) => this)(source);
  }

  /** @internal */
  withMargins(leading: string, trailing: string): this {
    return this.respell(leading + this.markup + trailing);
  }

  /** @internal */
  [INSPECT](): string {
    return sourceOf(this);
  }
}
mixIn(Leaf.prototype, NodeMethods.prototype);

/**
 * A leaf with a link to its parent. V8 sets a private field quickly only while it has seen it in at
 * most four classes, so Text and Comment, of which a page has thousands, declare their own fields.
 * If all leaves share this field, parsing takes half as long again.
 */
export abstract class LinkedLeaf extends Leaf {
  #parent: ParentNode | undefined;

  /** @internal */
  override get parentHint(): ParentNode | undefined {
    return this.#parent;
  }

  /** @internal */
  override set parentHint(parent: ParentNode | undefined) {
    this.#parent = parent;
  }
}

/**
 * Works like `declareDialect`, for a rare dialect of Text. The dialect takes its link from
 * `LinkedLeaf`, which keeps Text's field within four classes. Otherwise a program that has met all
 * dialects parses XML 2.5 times as slowly.
 */
export function declareRareDialect(Class: { prototype: Leaf }): void {
  declareDialect(Class);
  Object.setPrototypeOf(Class, LinkedLeaf);
  const link = Object.getOwnPropertyDescriptor(LinkedLeaf.prototype, 'parentHint')!;
  Object.defineProperty(Class.prototype, 'parentHint', link);
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- only ever used through `call`
const { valueOf } = String.prototype;

/** A leaf's text as a primitive. `String(leaf)` takes twenty times as long. */
export function sourceOf(leaf: Leaf): string {
  return valueOf.call(leaf);
}

const OWN_CLASS = Symbol('class');
type Dialect = { [OWN_CLASS]?: unknown };

/**
 * Marks a subclass as a dialect: it decodes differently, but shows its parent as its `constructor`,
 * which keeps it invisible to `toEqual` and its like.
 */
export function declareDialect(Class: { prototype: Leaf }): void {
  Reflect.deleteProperty(Class.prototype, 'constructor');
  Object.defineProperty(Class.prototype, OWN_CLASS, { value: Class });
}

/**
 * Deriving from String drops `String.prototype` into V8's dictionary mode, which slows every string
 * method in the host program. Property reads through an instance, repeated until they get an inline
 * cache, make it fast again, and it stays so when further subclasses are declared.
 */
function keepStringPrototypeFast(): number {
  const probe = new (Leaf as unknown as new (source: string) => Leaf)('probe');
  let sum = 0;
  for (let round = 0; round < 100; round++) sum += probe.charCodeAt(0);
  return sum;
}
keepStringPrototypeFast();
