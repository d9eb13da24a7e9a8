import { kindOf } from '../errors/kind-of.js';
import * as types from '../nodes/node-type.js';
import { INSPECT } from '../nodes/node.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { arrayKind, listMaker, NodeList, type ListKind } from './lists.js';
import type { ChildNode } from './child-node.js';
import type { ParentNode } from './parent-node.js';
import {
  areEqual,
  lookupNamespace,
  lookupPrefix,
  pathOf,
  positionOf,
  textInside,
} from './view/compare.js';
import { copyOf, takeOut } from './view/copy.js';
import { serialize } from './view/markup.js';
import { namespaceArgument } from './view/names.js';
import { makeNodeFor } from './view/new-view.js';
import {
  childAt,
  childCountOf,
  documentOf,
  firstOf,
  lastOf,
  nextOf,
  parentOf,
  previousOf,
} from './view/read.js';
import {
  checkChild,
  insertBefore,
  normalize,
  replaceChild,
  replaceWithText,
} from './view/tree-rules.js';
import {
  ATTRIBUTE_NODE,
  isDocument,
  isElement,
  isFragment,
  isParent,
  type ParentView,
  type NodeView,
} from './view/view.js';
import { baseUrlOf } from './view/lookups.js';
import { checkCount } from './exception.js';

const CONSTANTS = {
  /** The `nodeType` of an Element. */
  ELEMENT_NODE: types.ELEMENT_NODE,
  /** The `nodeType` of an Attr. */
  ATTRIBUTE_NODE,
  /** The `nodeType` of a Text. */
  TEXT_NODE: types.TEXT_NODE,
  /** The `nodeType` of a CDATASection. */
  CDATA_SECTION_NODE: types.CDATA_SECTION_NODE,
  /** No node has this `nodeType`, which older DOMs gave to an entity reference. */
  ENTITY_REFERENCE_NODE: 5,
  /** No node has this `nodeType`, which older DOMs gave to an entity. */
  ENTITY_NODE: 6,
  /** The `nodeType` of a ProcessingInstruction. */
  PROCESSING_INSTRUCTION_NODE: types.PROCESSING_INSTRUCTION_NODE,
  /** The `nodeType` of a Comment. */
  COMMENT_NODE: types.COMMENT_NODE,
  /** The `nodeType` of a Document. */
  DOCUMENT_NODE: types.DOCUMENT_NODE,
  /** The `nodeType` of a DocumentType. */
  DOCUMENT_TYPE_NODE: types.DOCUMENT_TYPE_NODE,
  /** The `nodeType` of a DocumentFragment. */
  DOCUMENT_FRAGMENT_NODE: types.DOCUMENT_FRAGMENT_NODE,
  /** No node has this `nodeType`, which older DOMs gave to a notation. */
  NOTATION_NODE: 12,
  /** `compareDocumentPosition` sets this bit if the nodes are in different trees. */
  DOCUMENT_POSITION_DISCONNECTED: 1,
  /** `compareDocumentPosition` sets this bit if the other node comes first. */
  DOCUMENT_POSITION_PRECEDING: 2,
  /** `compareDocumentPosition` sets this bit if the other node comes later. */
  DOCUMENT_POSITION_FOLLOWING: 4,
  /** `compareDocumentPosition` sets this bit if the other node is an ancestor. */
  DOCUMENT_POSITION_CONTAINS: 8,
  /** `compareDocumentPosition` sets this bit if the other node is a descendant. */
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  /** `compareDocumentPosition` sets this bit if the standard leaves the order open. */
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
} as const;

/** @internal A base class whose constants are members of the class as well as of each instance. */
export function withConstants<Constants extends object>(
  constants: Constants,
): (abstract new () => Constants) & Constants {
  const Base = class {};
  for (const [name, value] of Object.entries(constants) as [string, number][]) {
    Object.defineProperty(Base.prototype, name, { value });
  }
  return Object.assign(Base as unknown as abstract new () => Constants, constants);
}

/** A private field would be slow to define in so many classes. */
const VIEW = Symbol('view');

/** @internal */
export const CHILDREN: ListKind<ParentView, ChildNode> = {
  lengthOf: childCountOf,
  itemAt: (parent, index) => nodeOrNull(childAt(parent, index)) ?? undefined,
};
const childList = listMaker<ParentView, NodeList<ChildNode>>(NodeList, CHILDREN);

/** @internal A list of these very views. */
export const fixedList = listMaker<{ views: readonly NodeView[] }, NodeList<never>>(
  NodeList,
  arrayKind(({ views }) => views, nodeFor),
);
const NO_CHILDREN = fixedList({ views: [] });

/** @internal The one public node of a view. */
export function nodeFor<N extends Node = ChildNode>(view: NodeView): N {
  return (view.node ??= makeNodeFor(view)) as N;
}

/** @internal */
export function nodeOrNull<N extends Node = ChildNode>(view: NodeView | undefined): N | null {
  return view === undefined ? null : nodeFor<N>(view);
}

/**
 * @internal
 * @throws TypeError if the value is not one of these nodes.
 */
export function viewIn<V extends NodeView = NodeView>(node: unknown): V {
  const view = (node as Node | null | undefined)?.[VIEW];
  if (view !== undefined) return view as V;
  const isForeign = typeof (node as Partial<Node> | null | undefined)?.nodeType === 'number';
  const hint = isForeign ? '; pass a node of the tree through toDOM, and parse any other anew' : '';
  throw new TypeError(`Expected a node of soxtree/dom, not ${kindOf(node)}${hint}`);
}

/** @internal A string as a setter takes it: `null` is empty. */
export function stringOrEmpty(value: string | null | undefined): string {
  return value === null || value === undefined ? '' : String(value);
}

/** What every node of the DOM has. https://dom.spec.whatwg.org/#interface-node */
export abstract class Node extends withConstants(CONSTANTS) {
  /** @internal */
  declare readonly [VIEW]: NodeView;

  /** @internal */
  constructor(view: NodeView) {
    if (view?.document === undefined) {
      throw new TypeError(
        'A node is made by DOMParser, DOMImplementation or a document, not by new',
      );
    }
    super();
    this[VIEW] = view;
  }

  /** The kind of the node, as one of the constants such as `ELEMENT_NODE`. */
  get nodeType(): number {
    return this[VIEW].type;
  }

  /** The name of an element or an attribute, or a fixed name such as `#text`. */
  abstract get nodeName(): string;

  /** The value of an attribute or the data of a leaf. Other nodes have none, and ignore one. */
  get nodeValue(): string | null {
    return null;
  }

  set nodeValue(_: string | null) {}

  /** All the text inside. Setting it replaces the children with one Text. */
  get textContent(): string | null {
    const view = this[VIEW];
    const holdsText = isElement(view) || isFragment(view);
    return holdsText ? textInside(view) : this.nodeValue;
  }

  set textContent(value: string | null) {
    const view = this[VIEW];
    if (isElement(view) || isFragment(view)) {
      replaceWithText(view, stringOrEmpty(value));
    } else {
      this.nodeValue = value;
    }
  }

  /** The document that the node belongs to. It is `null` for a Document itself. */
  get ownerDocument(): Document | null {
    const view = this[VIEW];
    return isDocument(view) ? null : nodeFor<Document>(documentOf(view));
  }

  /** The address against which the document's relative links are resolved. */
  get baseURI(): string {
    return baseUrlOf(documentOf(this[VIEW]));
  }

  /** Whether the outermost ancestor of the node is a Document. */
  get isConnected(): boolean {
    return this.getRootNode().nodeType === types.DOCUMENT_NODE;
  }

  /** Returns the outermost ancestor, or the node itself if it has no parent. */
  getRootNode(): Node {
    return this.nodeType === ATTRIBUTE_NODE ? this : nodeFor<Node>(pathOf(this[VIEW]).at(-1)!);
  }

  /** The element, document or fragment that holds this node, or `null`. */
  get parentNode(): ParentNode | null {
    return nodeOrNull<ParentNode>(parentOf(this[VIEW]));
  }

  /** The parent if it is an element, and otherwise `null`. */
  get parentElement(): Element | null {
    const parent = parentOf(this[VIEW]);
    return isElement(parent) ? nodeFor<Element>(parent) : null;
  }

  /** The children, as a live list. The whitespace between tags is in it as Text. */
  get childNodes(): NodeList<ChildNode> {
    const view = this[VIEW];
    if (!isParent(view)) return NO_CHILDREN;
    view.childNodes ??= childList(view);
    return view.childNodes as NodeList<ChildNode>;
  }

  /** The first child of any kind, or `null`. */
  get firstChild(): ChildNode | null {
    const view = this[VIEW];
    return isParent(view) ? nodeOrNull(firstOf(view)) : null;
  }

  /** The last child of any kind, or `null`. */
  get lastChild(): ChildNode | null {
    const view = this[VIEW];
    return isParent(view) ? nodeOrNull(lastOf(view)) : null;
  }

  /** The node just before this one in its parent, or `null`. */
  get previousSibling(): ChildNode | null {
    return nodeOrNull(previousOf(this[VIEW]));
  }

  /** The node just after this one in its parent, or `null`. */
  get nextSibling(): ChildNode | null {
    return nodeOrNull(nextOf(this[VIEW]));
  }

  /** Tells whether the node has any attributes, which only an element can have. */
  hasAttributes(): boolean {
    return false;
  }

  /** Tells whether the node has any children. */
  hasChildNodes(): boolean {
    const view = this[VIEW];
    return isParent(view) && firstOf(view) !== undefined;
  }

  /** Moves a node, of this document or another, to the end of the children. */
  appendChild<N extends Node>(node: N): N {
    insertBefore(this[VIEW], viewIn(node), undefined);
    return node;
  }

  /** Moves a node to before a child, or without one to the end. */
  insertBefore<N extends Node>(node: N, child: Node | null): N {
    insertBefore(
      this[VIEW],
      viewIn(node),
      child === null || child === undefined ? undefined : viewIn(child),
    );
    return node;
  }

  /** Moves `node` into the place of `child`, and returns `child`. */
  replaceChild<N extends Node>(node: Node, child: N): N {
    replaceChild(this[VIEW], viewIn(node), viewIn(child));
    return child;
  }

  /** Removes a child and returns it. It throws a `NotFoundError` if the node is not a child. */
  removeChild<N extends Node>(child: N): N {
    checkChild(this[VIEW], viewIn(child));
    takeOut(viewIn(child));
    return child;
  }

  /**
   * Returns a copy, which is spelled as the original is. With `deep`, it copies the descendants
   * too.
   */
  cloneNode(deep = false): this {
    return nodeFor<this>(copyOf(this[VIEW], Boolean(deep)));
  }

  /** Joins Texts that stand in a row, and removes empty ones, at any depth. */
  normalize(): void {
    normalize(this[VIEW]);
  }

  /** Tells whether the other node is this node or one of its descendants. */
  contains(other: Node | null): boolean {
    if (other === null || other === undefined) return false;
    const view = viewIn(other);
    return (
      view === this[VIEW] || (view.type !== ATTRIBUTE_NODE && pathOf(view).includes(this[VIEW]))
    );
  }

  /** Tells where the other node is, as a sum of the `DOCUMENT_POSITION_` constants. */
  compareDocumentPosition(other: Node): number {
    return positionOf(viewIn(other), this[VIEW]);
  }

  /** Tells whether the other node is this very node, as `===` does. */
  isSameNode(other: Node | null): boolean {
    return other === this;
  }

  /** Tells whether the other node has the same kind, name, attributes, data and children. */
  isEqualNode(other: Node | null): boolean {
    return other !== null && other !== undefined && areEqual(this[VIEW], viewIn(other));
  }

  /**
   * Returns the namespace that a prefix has at this node, or `null`. Pass `null` to get the default
   * namespace.
   */
  lookupNamespaceURI(prefix: string | null): string | null {
    checkCount('lookupNamespaceURI', arguments.length, 1);
    return lookupNamespace(this[VIEW], namespaceArgument(prefix));
  }

  /** Returns a prefix that is bound to the namespace at this node, or `null`. */
  lookupPrefix(namespace: string | null): string | null {
    const uri = namespaceArgument(namespace);
    return uri === null ? null : lookupPrefix(this[VIEW], uri);
  }

  /** Tells whether this namespace is the default one at the node. */
  isDefaultNamespace(namespace: string | null): boolean {
    return lookupNamespace(this[VIEW], null) === namespaceArgument(namespace);
  }

  /** Always returns true, as `hasFeature` does. */
  isSupported(feature: string, version?: string | null): boolean;
  isSupported(): boolean {
    return true;
  }

  /** Returns the markup, as `XMLSerializer` gives it. */
  override toString(): string {
    return serialize(this[VIEW]);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} <${this.nodeName}>`;
  }
}
