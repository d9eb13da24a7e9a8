// Makes views. They are object literals, each written out in full, because V8 learns that the
// objects from a literal live long, and then allocates them in its old generation. Instances of a
// class are copied there by the collector, which doubles the time of a first walk.
import {
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  TEXT_NODE,
} from '../../nodes/node-type.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import {
  ATTRIBUTE_NODE,
  UNREAD,
  type AttributeView,
  type DocumentView,
  type ElementView,
  type FragmentView,
  type LeafView,
  type NodeName,
  type NodeView,
  type TextView,
} from './view.js';

/**
 * The public classes depend on the views, so the entry that exports the classes sets this function.
 */
let makeNode: (view: NodeView) => object;

export function setNodeMaker(maker: typeof makeNode): void {
  makeNode = maker;
}

/** A new public node for a view. */
export function makeNodeFor(view: NodeView): object {
  return view.document.habits?.makeNode(view) ?? makeNode(view);
}

export function newTextView(document: DocumentView, type: number = TEXT_NODE): TextView {
  return {
    type,
    document,
    node: undefined,
    parent: undefined,
    previous: undefined,
    next: undefined,
    item: undefined,
    holder: undefined,
    index: 0,
    data: '',
    unwritable: undefined,
    extent: 0,
    takesBefore: false,
    takesAfter: false,
  };
}

/** All leaves have one shape, which keeps the code that reads them quick. */
export function newLeafView(
  type: number,
  document: DocumentView,
  item: ChildNode | undefined,
): LeafView {
  const view = newTextView(document, type);
  view.item = item;
  return view;
}

export function newElementView(
  document: DocumentView,
  item: ChildNode | undefined,
  name: NodeName,
): ElementView {
  return {
    type: ELEMENT_NODE,
    document,
    node: undefined,
    parent: undefined,
    previous: undefined,
    next: undefined,
    item,
    holder: undefined,
    index: 0,
    first: undefined,
    last: undefined,
    content: Array.isArray(item) ? item : undefined,
    itemCount: UNREAD,
    region: undefined,
    children: undefined,
    elements: undefined,
    extras: undefined,
    childNodes: undefined,
    name,
    tag: undefined,
    attributes: undefined,
    namedNodeMap: undefined,
    implicit: undefined,
    leading: '',
    trailing: '',
    placed: false,
    checkedAt: -1,
  };
}

export function newAttributeView(
  document: DocumentView,
  name: NodeName,
  value: string,
): AttributeView {
  return {
    type: ATTRIBUTE_NODE,
    document,
    node: undefined,
    parent: undefined,
    previous: undefined,
    next: undefined,
    item: undefined,
    holder: undefined,
    index: 0,
    name,
    value,
    owner: undefined,
    written: undefined,
    unwritable: undefined,
  };
}

export function newFragmentView(
  document: DocumentView,
  item: ParentNode | undefined,
  type: number = DOCUMENT_FRAGMENT_NODE,
): FragmentView {
  return {
    type,
    document,
    node: undefined,
    parent: undefined,
    previous: undefined,
    next: undefined,
    item,
    holder: undefined,
    index: 0,
    first: undefined,
    last: undefined,
    content: item,
    itemCount: UNREAD,
    region: undefined,
    children: undefined,
    elements: undefined,
    extras: undefined,
    childNodes: undefined,
    host: undefined,
  };
}

export function newDocumentView(item: ParentNode): DocumentView {
  const isHtml = item.mode === 'html';
  const document: DocumentView = Object.assign(newFragmentView(undefined!, item, DOCUMENT_NODE), {
    isHtml,
    habits: undefined,
    contentType: isHtml ? 'text/html' : 'application/xml',
    url: 'about:blank',
    changed: new Set<never>(),
    lists: new Set<never>(),
    isEditing: false,
    ownChanges: 0,
    isPrivate: false,
    hasLostDtd: false,
    isLiteral: false,
    nestedBody: undefined,
    hadUnwritable: false,
  });
  return (document.document = document);
}
