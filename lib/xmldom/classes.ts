// The classes of the nodes of each version: the standard's, with xmldom's habits on top.
import { Attr } from '../dom/attr.js';
import { CDATASection, Comment, ProcessingInstruction, Text } from '../dom/character-data.js';
import { Document, DocumentFragment, DocumentType } from '../dom/document.js';
import { Element } from '../dom/element.js';
import { Node, nodeFor, viewIn } from '../dom/node.js';
import { removeAttribute, setAttribute, setOrAdd } from '../dom/view/attributes.js';
import { takeOut } from '../dom/view/copy.js';
import { createElement } from '../dom/view/create.js';
import { renameElement } from '../dom/view/declarations.js';
import { namespaceArgument, plainName, validName } from '../dom/view/names.js';
import { newAttributeView } from '../dom/view/new-view.js';
import { placeBefore } from '../dom/view/places.js';
import { editing } from '../dom/view/read.js';
import { attributeNamed, readTag } from '../dom/view/tag.js';
import {
  ATTRIBUTE_NODE,
  kept,
  type AttributeView,
  type DocumentView,
  type ElementView,
  type Habits,
  type NodeName,
  type NodeView,
} from '../dom/view/view.js';
import * as types from '../nodes/node-type.js';
import { isVoidElement, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix, XMLNS_NAMESPACE } from '../syntax/namespace-scope.js';
import { Implementation } from './implementation.js';
import { withHabits, type Members, type HabitClass } from './node.js';
import { serializeWith, type NodeFilterFunction, type SerializerSettings } from './serializer.js';

/** A name whose prefix need not be declared, nor fit the namespace. */
export function uncheckedName(uri: string | null, qualifiedName: string): NodeName {
  const qualified = validName(qualifiedName);
  const namespace =
    declaredPrefix(qualified) === undefined ? namespaceArgument(uri) : XMLNS_NAMESPACE;
  return {
    namespace,
    prefix: prefixOf(qualified) ?? null,
    localName: localPartOf(qualified),
    qualified,
  };
}

const ELEMENT: Members<Element> = {
  /** The name is never in capitals, and to assign it renames the element. */
  get tagName() {
    return readTag(viewIn<ElementView>(this)).name.qualified;
  },

  set tagName(name: string) {
    const view = readTag(viewIn<ElementView>(this));
    const prefix = prefixOf(String(name)) ?? null;
    const namespace =
      prefix === view.name.prefix ? view.name.namespace : this.lookupNamespaceURI(prefix);
    renameElement(view, uncheckedName(namespace, name));
  },

  getQualifiedName() {
    return this.tagName;
  },

  /** A value that is left out is written as "undefined". */
  setAttribute(name: string, value: string) {
    Element.prototype.setAttribute.call(this, name, value);
  },
};

const ATTRIBUTE: Members<Attr> = {
  get name() {
    return viewIn<AttributeView>(this).name.qualified;
  },

  set name(name: string) {
    const view = viewIn<AttributeView>(this);
    const { owner } = view;
    const renamed = uncheckedName(prefixOf(String(name)) ? view.name.namespace : null, name);
    if (owner !== undefined) removeAttribute(owner, view);
    Object.assign(view, { name: renamed });
    if (owner !== undefined) setAttribute(owner, view);
  },

  toString: Reflect.get(Attr.prototype, 'toString'),
};

/** An identifier has its quotes, as xmldom's parser leaves them. */
function quotedId(doctype: DocumentType, name: 'publicId' | 'systemId'): string {
  const id = Reflect.get(DocumentType.prototype, name, doctype);
  if (id === '') return '';
  return String(doctype).includes(`'${id}'`) ? `'${id}'` : `"${id}"`;
}

const DOCTYPE: Members<DocumentType> = {
  get publicId() {
    return quotedId(this, 'publicId');
  },

  get systemId() {
    return quotedId(this, 'systemId');
  },

  get internalSubset() {
    return Reflect.get(DocumentType.prototype, 'internalSubset', this) ?? '';
  },
};

const DOCUMENT: Members<Document> = {
  get ownerDocument() {
    return this;
  },

  get type() {
    return viewIn<DocumentView>(this).isHtml ? 'html' : 'xml';
  },

  get implementation() {
    const view = viewIn<DocumentView>(this);
    return kept(view, 'implementation', () => new Implementation(view.habits!));
  },
};

const OLD_NODE: Members = {
  toString(_isHtml?: boolean, nodeFilter?: NodeFilterFunction, settings?: SerializerSettings) {
    return serializeWith(this, { ...settings, nodeFilter });
  },
};

const OLD_LEAF = { childNodes: null, attributes: null };

const OLD_INSTRUCTION: Members<ProcessingInstruction> = {
  get tagName() {
    return this.target;
  },
};

const OLD_PARENT: Members = {
  children: undefined,

  /** The node may be anyone's child. */
  removeChild(child: Node) {
    takeOut(viewIn(child));
    return child;
  },
};

const OLD_ELEMENT: Members<Element> = {
  getAttribute(name: string) {
    return Element.prototype.getAttribute.call(this, name) ?? '';
  },

  getAttributeNS(namespace: string | null, name: string) {
    return Element.prototype.getAttributeNS.call(this, namespace, name) ?? '';
  },

  hasAttribute(name: string) {
    return Element.prototype.getAttribute.call(this, name) !== null;
  },

  getAttributeNode(name: string) {
    return Element.prototype.getAttributeNode.call(this, name) ?? undefined;
  },

  /** The attribute is then in no namespace, so its prefix is declared only where the program does that. */
  setAttribute(name: string, value: string) {
    const old = attributeNamed(viewIn(this), String(name));
    if (old?.name.prefix && old.name.namespace !== XMLNS_NAMESPACE) {
      Object.assign(old, { name: plainName(old.name.qualified) });
    }
    Element.prototype.setAttribute.call(this, name, value);
  },

  setAttributeNS(namespace: string | null, qualifiedName: string, value: string) {
    const view = viewIn<ElementView>(this);
    const name = uncheckedName(namespace, qualifiedName);
    setOrAdd(view, attributeNamed(view, name.qualified), name, String(value));
  },

  /** A whole document may be appended, and gives up its root. */
  appendChild(node: Node) {
    Node.prototype.appendChild.call(this, node instanceof Document ? node.documentElement! : node);
    return node;
  },
};

const OLD_DOCUMENT: Members<Document> = {
  attributes: null,

  createElement(name: string) {
    const view = createElement(viewIn(this), plainName(validName(name)));
    // In a page it is written as `<script></script>`, although it has no namespace.
    const isInPage = this.documentElement?.namespaceURI === XHTML_NAMESPACE;
    if (isInPage && !isVoidElement(view.name.localName))
      editing(view, () => placeBefore(view, undefined));
    return nodeFor(view);
  },

  createElementNS(namespace: string | null, name: string) {
    return nodeFor(createElement(viewIn(this), uncheckedName(namespace, name)));
  },

  createAttributeNS(namespace: string | null, name: string) {
    return nodeFor(newAttributeView(viewIn(this), uncheckedName(namespace, name), ''));
  },
};

/** Programs ask `hasOwnProperty` for a document's root. */
const OWN_ROOT: PropertyDescriptor & ThisType<Document> = {
  get() {
    return this.firstElementChild;
  },
  set() {},
  enumerable: true,
  configurable: true,
};

function habitsOf(version: '0.8' | '0.9'): Habits {
  const old = (...members: Members<never>[]): Members<never>[] =>
    version === '0.8' ? members : [];
  const leaf = (Base: HabitClass, ...members: Members<never>[]): HabitClass =>
    withHabits(Base, ...old(OLD_NODE, OLD_LEAF), ...members);
  const parent = (Base: HabitClass, ...members: Members<never>[]): HabitClass =>
    withHabits(Base, ...old(OLD_NODE, OLD_PARENT), ...members);
  const classes: Record<number, HabitClass> = {
    [types.ELEMENT_NODE]: parent(Element, ELEMENT, ...old(OLD_ELEMENT)),
    [ATTRIBUTE_NODE]: leaf(Attr, ATTRIBUTE),
    [types.TEXT_NODE]: leaf(Text),
    [types.CDATA_SECTION_NODE]: leaf(CDATASection),
    [types.PROCESSING_INSTRUCTION_NODE]: leaf(ProcessingInstruction, ...old(OLD_INSTRUCTION)),
    [types.COMMENT_NODE]: leaf(Comment),
    [types.DOCUMENT_NODE]: parent(Document, DOCUMENT, ...old(OLD_DOCUMENT)),
    [types.DOCUMENT_TYPE_NODE]: leaf(DocumentType, DOCTYPE),
    [types.DOCUMENT_FRAGMENT_NODE]: parent(DocumentFragment),
  };
  return {
    makeNode(view: NodeView) {
      const node = new classes[view.type](view);
      if (view.type === types.DOCUMENT_NODE)
        Object.defineProperty(node, 'documentElement', OWN_ROOT);
      return node;
    },
  };
}

export const HABITS = habitsOf('0.9');
export const OLD_HABITS = habitsOf('0.8');
