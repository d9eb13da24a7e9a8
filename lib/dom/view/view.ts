// A view is what the DOM knows of one node: its place among its DOM siblings, and the items of the
// tree that spell it. The public classes hold a view each, and nothing else, so that no property
// which a program puts on a node can collide with one of ours.
import type { Element } from '../../nodes/element.js';
import { identityOf } from '../../nodes/child-positions.js';
import {
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  TEXT_NODE,
} from '../../nodes/node-type.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import type { Tag } from '../../nodes/tag.js';
import { XHTML_NAMESPACE } from '../../syntax/html/elements.js';

export const ATTRIBUTE_NODE = 2;

/** The epoch of a view that has not been read. */
export const NEVER = -1;
let lastEpoch = 0;
let commonEpoch = 0;

/** A number that changes when all the views of a document go out of date, and are to be read again. */
export function epochOf({ document }: View): number {
  return Math.max(document.epoch, commonEpoch);
}

/** Puts the views of a document out of date, or without one those of every document. */
export function startEpoch(document?: DocumentView): void {
  if (document === undefined) commonEpoch = ++lastEpoch;
  else document.epoch = ++lastEpoch;
}

/** An index in a container of the tree. */
export type Place = [holder: ParentNode, index: number];

const views = new WeakMap<object, View>();

/** The view of a node of the tree, if it has one yet. */
export function knownView(item: Node): View | undefined {
  return views.get(Array.isArray(item) ? item : identityOf(item));
}

export function register(item: Node, view: View): void {
  views.set(Array.isArray(item) ? item : identityOf(item), view);
}

export class View {
  readonly type: number;
  document: DocumentView;
  /** The public node, once someone has asked for it. */
  node: object | undefined = undefined;
  parent: ParentView | undefined = undefined;
  previous: View | undefined = undefined;
  next: View | undefined = undefined;
  /** The node of the tree. Text that is only margins has none, and nor has an implied element. */
  item: Node | undefined;
  /** The container that holds the item. In HTML that need not be the parent's. */
  holder: ParentNode | undefined = undefined;
  /** Where the item was last seen in its holder. */
  index = 0;
  /** Its rank among its siblings, while the parent says that they are numbered. */
  rank = 0;

  constructor(type: number, document: DocumentView | undefined, item: Node | undefined) {
    this.type = type;
    this.document = document ?? (this as View as DocumentView);
    this.item = item;
    if (item !== undefined) register(item, this);
  }
}

/** A value that markup cannot hold, such as `--` in a comment. The tree has a harmless substitute. */
export interface Unwritable {
  readonly reason: string;
  readonly value: string;
  readonly substitute: string;
}

/** Text, a CDATA section, a comment, an instruction or a doctype. */
export class LeafView extends View {
  declare item: ChildNode | undefined;
  data = '';
  unwritable: Unwritable | undefined = undefined;
}

/** A run of characters: a margin, then items, then a margin. Any of the three may be missing. */
export class TextView extends LeafView {
  /** How many items it covers, from `item` on. It is more than one around a stray end tag. */
  extent = 0;
  /** Whether it starts with the trailing margin of the item before it. */
  takesBefore = false;
  /** Whether it ends with the leading margin of the item after it. */
  takesAfter = false;

  constructor(document: DocumentView) {
    super(TEXT_NODE, document, undefined);
  }
}

export class ParentView extends View {
  first: View | undefined = undefined;
  last: View | undefined = undefined;
  /** Where the children are written. For most that is the item. */
  content: ParentNode | undefined;
  /** The epoch in which the children were read, and the length that `content` had. */
  readIn = NEVER;
  itemCount = 0;
  /** The view that is read along with this one, as a page is with its `body`. */
  region: ParentView | undefined = undefined;
  /** The children and the child elements as arrays, once a list has asked for them. */
  children: View[] | undefined = undefined;
  elements: View[] | undefined = undefined;
  isNumbered = false;
  /** The public `childNodes`. */
  childNodes: object | undefined = undefined;

  constructor(type: number, document: DocumentView | undefined, item: Node | undefined) {
    super(type, document, item);
    this.content = Array.isArray(item) ? item : undefined;
  }
}

export class FragmentView extends ParentView {
  /** The `template` whose content this is. */
  host: ElementView | undefined = undefined;

  constructor(document: DocumentView, item: ParentNode | undefined) {
    super(DOCUMENT_FRAGMENT_NODE, document, item);
  }
}

/** The parts of an element's or an attribute's name. */
export interface Name {
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly localName: string;
  readonly qualified: string;
}

export class ElementView extends ParentView {
  /** An implied element has none, or the end tag that implies it, as `</p>` can. */
  declare item: ChildNode | undefined;
  name: Name;
  /** The tag from which the name and the attributes were read. */
  tag: Tag | undefined = undefined;
  attributes: AttributeView[] | undefined = undefined;
  /** The declarations that the tag has only so that it reads back. They are no attributes. */
  implicit: ReadonlyMap<string, string> | undefined = undefined;
  /** The margins around the element as its parent read them. */
  leading = '';
  trailing = '';
  /** Whether the DOM put it where it is. Then no `tbody` is implied around it. */
  placed = false;
  template: FragmentView | undefined = undefined;
  /** The epoch in which `document` was last checked against the ancestors. */
  documentIn = NEVER;

  constructor(document: DocumentView, item: ChildNode | undefined, name: Name) {
    super(ELEMENT_NODE, document, item);
    this.name = name;
  }

  /** The element of the tree, unless this one is implied. */
  get element(): Element | undefined {
    return Array.isArray(this.item) ? this.item : undefined;
  }

  /** Whether this is an HTML element in an HTML document, and so has names without case. */
  get isHtml(): boolean {
    return this.document.isHtml && this.name.namespace === XHTML_NAMESPACE;
  }
}

export class AttributeView extends View {
  readonly name: Name;
  value: string;
  owner: ElementView | undefined = undefined;
  /** The name in the owner's tag, which may have a prefix that the DOM's name lacks. */
  written: string | undefined = undefined;
  unwritable: Unwritable | undefined = undefined;

  constructor(document: DocumentView, name: Name, value: string) {
    super(ATTRIBUTE_NODE, document, undefined);
    this.name = name;
    this.value = value;
  }
}

export class DocumentView extends ParentView {
  readonly isHtml: boolean;
  contentType: string;
  url = 'about:blank';
  epoch = ++lastEpoch;
  /** Whether the doctype has been removed, so that references to its entities have to go too. */
  hasLostDtd = false;
  /** Whether the DOM has changed the outline of the page, after which no `html` or `body` is implied. */
  isLiteral = false;
  /** Whether some node of the document has ever had an unwritable value. */
  hadUnwritable = false;
  /** The elements that came, went or changed most recently, once a live list wants to know. */
  journal: { start: number; elements: ElementView[] } | undefined = undefined;

  constructor(item: ParentNode) {
    super(DOCUMENT_NODE, undefined, item);
    this.isHtml = item.mode === 'html';
    this.contentType = this.isHtml ? 'text/html' : 'application/xml';
  }
}

/** Whether the view is an element of HTML with this name, in any kind of document. */
export function isHtmlElement(
  view: View | undefined,
  localName: string,
): view is ElementView & { name: { namespace: typeof XHTML_NAMESPACE } } {
  if (!(view instanceof ElementView)) return false;
  return view.name.localName === localName && view.name.namespace === XHTML_NAMESPACE;
}

/** Whether the view is an element that the source leaves out. */
export function isImplied(view: View | undefined): view is ElementView & { element: undefined } {
  return view instanceof ElementView && view.element === undefined;
}

/** Puts a view among the children of a parent. The tree does not change. */
export function attach(view: View, parent: ParentView, before: View | undefined): void {
  const previous = before === undefined ? parent.last : before.previous;
  view.parent = parent;
  view.previous = previous;
  view.next = before;
  if (previous === undefined) parent.first = view;
  else previous.next = view;
  if (before === undefined) parent.last = view;
  else before.previous = view;
  if (before === undefined) view.rank = (previous?.rank ?? 0) + 1;
  else parent.isNumbered = false;

  if (parent.children !== undefined) addTo(parent.children, view, before);
  if (parent.elements === undefined || view.type !== ELEMENT_NODE) return;
  while (before !== undefined && before.type !== ELEMENT_NODE) before = before.next;
  addTo(parent.elements, view, before);
}

/** Takes a view out of the children of its parent. The tree does not change. */
export function detach(view: View): void {
  const { parent, previous, next } = view;
  if (parent === undefined) return;
  if (previous === undefined) parent.first = next;
  else previous.next = next;
  if (next === undefined) parent.last = previous;
  else next.previous = previous;
  view.parent = view.previous = view.next = undefined;
  if (parent.children !== undefined) takeFrom(parent.children, view);
  if (parent.elements !== undefined && view.type === ELEMENT_NODE) takeFrom(parent.elements, view);
}

function addTo(list: View[], view: View, before: View | undefined): void {
  if (before === undefined) list.push(view);
  else list.splice(list.indexOf(before), 0, view);
}

/** Takes a view out of a list that has it. Most loops work from one end or the other. */
export function takeFrom(list: View[], view: View): void {
  if (list[0] === view) list.shift();
  else if (list.at(-1) === view) list.pop();
  else list.splice(list.indexOf(view), 1);
}
