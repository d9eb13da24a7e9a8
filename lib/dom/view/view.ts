// A view is what the DOM knows of one node: its place among its DOM siblings, and the items of the
// tree that spell it. The public classes hold a view each, and nothing else, so a property that a
// program puts on a node cannot collide with an internal property.
import type { Element } from '../../nodes/element.js';
import {
  CDATA_SECTION_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  TEXT_NODE,
} from '../../nodes/node-type.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import type { Tag } from '../../nodes/tag.js';
import { XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import type { LiveElements } from './live-elements.js';
import type { Sequence } from './sequence.js';

export const ATTRIBUTE_NODE = 2;

/** The `itemCount` of a view whose children have never been read. */
export const UNREAD = -2;
/** The `itemCount` of a view whose children have to be read again. */
export const STALE = -1;

/** An index in a container of the tree. */
export type ItemPosition = [holder: ParentNode, index: number];

export interface NodeView {
  readonly type: number;
  document: DocumentView;
  /** The public node, once someone has asked for it. */
  node: object | undefined;
  parent: ParentView | undefined;
  previous: NodeView | undefined;
  next: NodeView | undefined;
  /** The node of the tree. A margin-only Text and an implied element have no such node. */
  item: Node | undefined;
  /** The container that holds the item. In HTML this need not be the parent's container. */
  holder: ParentNode | undefined;
  /** Where the item was last seen in its holder. */
  index: number;
  /**
   * Orders a root among other roots. It is set when the root is first compared with another root.
   */
  treeNumber?: number;
}

/** A value that markup cannot hold, such as `--` in a comment. The tree has a harmless substitute. */
export interface Unwritable {
  readonly reason: string;
  readonly value: string;
  readonly substitute: string;
}

/** Text, a CDATA section, a comment, an instruction or a doctype. */
export interface LeafView extends NodeView {
  item: ChildNode | undefined;
  data: string;
  unwritable: Unwritable | undefined;
}

/** A run of characters: a margin, then items, then a margin. Any of the three may be missing. */
export interface TextView extends LeafView {
  /**
   * How many items the Text covers, starting at `item`. It covers several items around a stray end
   * tag.
   */
  extent: number;
  /** Whether the Text starts with the trailing margin of the previous item. */
  takesBefore: boolean;
  /** Whether the Text ends with the leading margin of the next item. */
  takesAfter: boolean;
}

export interface ParentView extends NodeView {
  first: NodeView | undefined;
  last: NodeView | undefined;
  /** The container in which the children are written. For most views this is the item itself. */
  content: ParentNode | undefined;
  /** The length of `content` as the child views know it, or `UNREAD` or `STALE`. */
  itemCount: number;
  /** The view that is read together with this view. For example, a page is read with its `body`. */
  region: ParentView | undefined;
  /** The children by index, once a list has asked for them. */
  children: readonly NodeView[] | Sequence<NodeView> | undefined;
  /** Likewise the child elements. */
  elements: readonly NodeView[] | Sequence<NodeView> | undefined;
  /** The public `childNodes`. */
  childNodes: object | undefined;
  /** Objects that few nodes need, such as a `classList`; see `kept`. */
  extras: Map<string, unknown> | undefined;
  /** Whether one node of the tree stands behind several of the children. */
  hasRepeats?: boolean;
}

export interface FragmentView extends ParentView {
  /** The `template` whose content this is. */
  host: ElementView | undefined;
}

/** The parts of an element's or an attribute's name. */
export interface NodeName {
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly localName: string;
  readonly qualified: string;
}

export interface ElementView extends ParentView {
  /**
   * An implied element has no item, unless an end tag such as `</p>` implies it. Then that tag is
   * the item.
   */
  item: ChildNode | undefined;
  name: NodeName;
  /** The tag from which the name and the attributes were read. */
  tag: Tag | undefined;
  attributes: AttributeView[] | undefined;
  /** The public `attributes`. */
  namedNodeMap: object | undefined;
  /**
   * The declarations that the tag has only so that it reads back correctly. The DOM does not show
   * them as attributes.
   */
  implicit: ReadonlyMap<string, string> | undefined;
  /** The text of the margins around the element, as its parent read them. */
  leading: string;
  trailing: string;
  /**
   * Whether the DOM put the element in its position. If so, no `tbody` is implied around the
   * element.
   */
  placed: boolean;
  /** When `document` was last checked against the ancestors: see `documentOf`. */
  checkedAt: number;
  /** All the views of the element, if it stands in several places. The views share this set. */
  twins?: Set<WeakRef<ElementView>>;
  template?: FragmentView;
}

export interface AttributeView extends NodeView {
  readonly name: NodeName;
  value: string;
  owner: ElementView | undefined;
  /** The name in the owner's tag, which may have a prefix that the DOM's name lacks. */
  written: string | undefined;
  unwritable: Unwritable | undefined;
}

/**
 * The behaviour of a document from `soxtree/xmldom`. Its top level shows the XML declaration and
 * whitespace, no element is implied, and an element in no namespace is written without `xmlns=""`.
 */
export interface Habits {
  /** Makes the public node for a view. */
  makeNode(view: NodeView): object;
}

/** A function that is called with each node that the DOM is about to take out of its parent. */
export type RemovalWatcher = (view: NodeView) => void;

export interface DocumentView extends ParentView {
  readonly isHtml: boolean;
  habits: Habits | undefined;
  contentType: string;
  url: string;
  /** The views whose containers have changed behind their backs since the DOM last looked. */
  readonly changed: Set<ParentView>;
  /** The live lists that are being kept up to date. */
  readonly lists: Set<LiveElements>;
  /** Whether the DOM is in the middle of an edit of this document. */
  isEditing: boolean;
  /** How many of the changes to all trees were the DOM's edits of this document. */
  ownChanges: number;
  /** Whether the DOM parsed the tree, and has neither changed it nor given any of it out. */
  isPrivate: boolean;
  /** Whether the doctype has been removed, so that references to its entities have to go too. */
  hasLostDtd: boolean;
  /** Whether the DOM has changed the outline of the page, after which no `html` or `body` is implied. */
  isLiteral: boolean;
  /**
   * The body, if its tags are written inside another element. The body's items are then shown in
   * that element.
   */
  nestedBody: ElementView | undefined;
  /** The watchers of the `NodeIterator`s that are still in use. */
  watchers?: Set<WeakRef<RemovalWatcher>>;
  /** Whether some node of the document has ever had an unwritable value. */
  hadUnwritable: boolean;
}

/** The object that a view keeps under a key. The object is made when it is first asked for. */
export function kept<T>(view: ParentView, key: string, make: () => T): T {
  const extras = (view.extras ??= new Map<string, unknown>());
  if (!extras.has(key)) extras.set(key, make());
  return extras.get(key) as T;
}

export function markStale(view: ParentView | undefined): void {
  if (view !== undefined && view.itemCount !== UNREAD) view.itemCount = STALE;
}

export const isElement = (view?: NodeView): view is ElementView => view?.type === ELEMENT_NODE;
export const isText = (view?: NodeView): view is TextView => view?.type === TEXT_NODE;
export const isAttribute = (view?: NodeView): view is AttributeView =>
  view?.type === ATTRIBUTE_NODE;
export const isDocument = (view?: NodeView): view is DocumentView => view?.type === DOCUMENT_NODE;
export const isFragment = (view?: NodeView): view is FragmentView =>
  view?.type === DOCUMENT_FRAGMENT_NODE;

export function isParent(view: NodeView): view is ParentView {
  const { type } = view;
  return type === ELEMENT_NODE || type === DOCUMENT_NODE || type === DOCUMENT_FRAGMENT_NODE;
}

export function isLeaf(view: NodeView): view is LeafView {
  return !isParent(view) && !isAttribute(view);
}

/** Whether the view is a Text or a CDATA section. */
export function holdsText({ type }: NodeView): boolean {
  return type === TEXT_NODE || type === CDATA_SECTION_NODE;
}

/** The tree's element for a view, or `undefined` if the element is implied. */
export function elementOf({ item }: ElementView): Element | undefined {
  return Array.isArray(item) ? item : undefined;
}

/** Whether this is an HTML element in an HTML document, and so has names without case. */
export function isCaseless({ document, name }: ElementView): boolean {
  return document.isHtml && name.namespace === XHTML_NAMESPACE;
}

/** Whether the view is an element of HTML with this name, in any kind of document. */
export function isHtmlElement(
  view: NodeView | undefined,
  localName: string,
): view is ElementView & { name: { namespace: typeof XHTML_NAMESPACE } } {
  if (!isElement(view)) return false;
  return view.name.localName === localName && view.name.namespace === XHTML_NAMESPACE;
}

/** Whether the view is an element that the source leaves out. */
export function isImplied(view: NodeView | undefined): view is ElementView & { tag: undefined } {
  return isElement(view) && elementOf(view) === undefined;
}
