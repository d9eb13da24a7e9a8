import type { CDATASection } from './cdata-section.js';
import type { Comment } from './comment.js';
import type { DocumentFragment } from './document-fragment.js';
import type { DocumentType } from './document-type.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import type { Endtag } from './endtag.js';
import {
  CDATA_SECTION_NODE,
  COMMENT_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENDTAG_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TAG_NODE,
  TEXT_NODE,
} from './node-type.js';
import type { ProcessingInstruction } from './processing-instruction.js';
import type { Tag } from './tag.js';
import type { Text } from './text.js';

/** A node that is a String. */
export type LeafNode =
  Tag | Endtag | Text | Comment | CDATASection | ProcessingInstruction | DocumentType;
/** A node that is an Array. */
export type ParentNode = Document | DocumentFragment | Element;
/** A node that can stand in a container. */
export type ChildNode = Element | LeafNode;
/** Any node. */
export type Node = ParentNode | LeafNode;
/** One of the node classes. */
export type NodeClass<N extends Node = Node> = abstract new (...parameters: never[]) => N;

/** A guard that is given a name narrows to this, so that its false branch keeps the class. */
type Named<N, Name> = N & { readonly nodeName: Name };

/**
 * The members that every node has. Containers extend Array and leaves extend String, so this class
 * is mixed into both.
 */
export abstract class NodeMethods {
  /** The DOM's number for the kind of node; -1 for a Tag and -2 for an Endtag. */
  abstract get nodeType(): number;
  /** The name of an element, tag, instruction or doctype; else `#text`, `#comment` and so on. */
  abstract get nodeName(): string;

  /** Tells whether this is a Document. */
  isDocument(): this is Document {
    return this.nodeType === DOCUMENT_NODE;
  }

  /** Tells whether this is a DocumentFragment. */
  isFragment(): this is DocumentFragment {
    return this.nodeType === DOCUMENT_FRAGMENT_NODE;
  }

  /** Tells whether this is an Element. */
  isElement(): this is Element;
  /** Tells whether this is an Element of that name. HTML names match in any case. */
  isElement<Name extends string>(name: Name | undefined): this is Named<Element, Name>;
  isElement(name?: string): boolean {
    return this.nodeType === ELEMENT_NODE && (name === undefined || this.hasName(name));
  }

  /** Tells whether this is a Tag. */
  isTag(): this is Tag;
  /** Tells whether this is a Tag of that name. */
  isTag<Name extends string>(name: Name | undefined): this is Named<Tag, Name>;
  isTag(name?: string): boolean {
    return this.nodeType === TAG_NODE && (name === undefined || this.hasName(name));
  }

  /** Tells whether this is an Endtag. */
  isEndtag(): this is Endtag;
  /** Tells whether this is an Endtag of that name. */
  isEndtag<Name extends string>(name: Name | undefined): this is Named<Endtag, Name>;
  isEndtag(name?: string): boolean {
    return this.nodeType === ENDTAG_NODE && (name === undefined || this.hasName(name));
  }

  /** Tells whether this is a ProcessingInstruction. */
  isInstruction(): this is ProcessingInstruction;
  /** Tells whether this is a ProcessingInstruction with that target. */
  isInstruction<Name extends string>(
    name: Name | undefined,
  ): this is Named<ProcessingInstruction, Name>;
  isInstruction(name?: string): boolean {
    return (
      this.nodeType === PROCESSING_INSTRUCTION_NODE && (name === undefined || this.hasName(name))
    );
  }

  /** Tells whether this is a DocumentType. */
  isDoctype(): this is DocumentType;
  /** Tells whether this is a DocumentType of that name. */
  isDoctype<Name extends string>(name: Name | undefined): this is Named<DocumentType, Name>;
  isDoctype(name?: string): boolean {
    return this.nodeType === DOCUMENT_TYPE_NODE && (name === undefined || this.hasName(name));
  }

  /** Tells whether this is a Text. */
  isText(): this is Text {
    return this.nodeType === TEXT_NODE;
  }

  /** Tells whether this is a Comment. */
  isComment(): this is Comment {
    return this.nodeType === COMMENT_NODE;
  }

  /** Tells whether this is a CDATASection. */
  isCDATA(): this is CDATASection {
    return this.nodeType === CDATA_SECTION_NODE;
  }

  /** @internal Whether the node can be a child: an Element, or a leaf other than a tag. */
  get isContent(): boolean {
    const type = this.nodeType;
    return type > 0 && type !== DOCUMENT_NODE && type !== DOCUMENT_FRAGMENT_NODE;
  }

  /** @internal The link to the parent, unchecked. Only content keeps one. */
  get parentHint(): ParentNode | undefined {
    return undefined;
  }

  /** @internal */
  set parentHint(_parent: ParentNode | undefined) {}

  /** @internal */
  hasName(name: string): boolean {
    return this.nodeName === name;
  }
}

/**
 * Copies to a base class each member of another class that the base class does not define itself.
 */
export function mixIn(prototype: object, source: object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(source))) {
    if (!Object.hasOwn(prototype, name)) Object.defineProperty(prototype, name, member);
  }
}

/**
 * Gives a class getters that a program may overwrite, as `child.parentNode = parent` does. That node
 * then keeps the value, as it would keep any other property.
 */
export function defineAssignable<N>(
  prototype: object,
  getters: Record<string, (node: N) => unknown>,
): void {
  for (const [name, read] of Object.entries(getters)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: N) {
        return read(this);
      },
      set(this: N, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
      },
    });
  }
}

/** The key of the method by which Node's `console.log` lets an object print itself. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function hasNodeMethods(value: unknown): boolean {
  return (value as Partial<NodeMethods> | null)?.isFragment === NodeMethods.prototype.isFragment;
}

/** Whether the value is one of the node classes, or derives from one. */
export function isNodeClass(value: unknown): value is NodeClass {
  return typeof value === 'function' && hasNodeMethods(value.prototype);
}

/**
 * Tells whether a value is a node of the tree.
 * @throws TypeError if `Class` is not a node class.
 */
export function isNode(value: unknown): value is Node;
/** Tells whether a value is a node of that class, and of that name if one is given. */
export function isNode<N extends Node>(
  value: unknown,
  Class: NodeClass<N>,
  name?: string,
): value is N;
export function isNode(value: unknown, Class?: NodeClass, name?: string): boolean {
  // `list.filter(isNode)` passes an index and the list.
  if (typeof Class === 'number' && Array.isArray(name)) return hasNodeMethods(value);
  if (Class !== undefined && !isNodeClass(Class)) {
    throw new TypeError('The second argument of isNode must be a node class, such as Element');
  }
  const fits = Class === undefined ? hasNodeMethods(value) : value instanceof Class;
  return fits && (name === undefined || (value as Node).hasName(name));
}
