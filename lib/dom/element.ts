import { asciiLowerCase } from '../syntax/characters.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { attributeList, type Attr, type NamedNodeMap } from './attr.js';
import { ChildNode } from './child-node.js';
import type { Document } from './document.js';
import { checkCount, DOMException } from './exception.js';
import { nodeOrNull, stringOrEmpty, viewIn, type Node } from './node.js';
import { ParentNode } from './parent-node.js';
import { tokenList, type DOMTokenList } from './token-list.js';
import { ownerOf, removeAttribute, setAttribute, setOrAdd } from './view/attributes.js';
import { createElement, createText } from './view/create.js';
import { innerHtml, outerHtml } from './view/html/serialize.js';
import { serialize, serializeContent } from './view/markup.js';
import { namespaceArgument, plainName, validateAndExtract, validName } from './view/names.js';
import { parseContent } from './view/parse-content.js';
import { documentOf, firstOf, nextOf, parentOf, templateOf } from './view/read.js';
import { matcherFor } from './view/selectors.js';
import { attributeIn, attributeNamed, attributesOf, readTag, valueOf } from './view/tag.js';
import { insertBefore, replaceAll, replaceChild } from './view/tree-rules.js';
import {
  isAttribute,
  isCaseless,
  isDocument,
  isElement,
  isHtmlElement,
  kept,
  type AttributeView,
  type ElementView,
  type ParentView,
  type NodeView,
} from './view/view.js';

const own = viewIn<ElementView>;

/** Where `insertAdjacentHTML` and its like put a node. */
export type InsertPosition = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';

type ChildMembers = Pick<ChildNode, Exclude<keyof ChildNode, keyof Node>>;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- an element is a child as well as a parent, and gets those members below */
export interface Element extends ChildMembers {
  /** The document that the element belongs to, even if the element has no parent. */
  get ownerDocument(): Document;
}

/**
 * An element of the DOM has a name, attributes and children. See
 * https://dom.spec.whatwg.org/#interface-element.
 */
export class Element extends ParentNode {
  /** The name with its prefix. That of an HTML element in an HTML document is in capitals. */
  get tagName(): string {
    const view = readTag(own(this));
    const { qualified } = view.name;
    if (!isCaseless(view)) return qualified;
    const isAscii = !/[^ -~]/.test(qualified);
    return isAscii
      ? qualified.toUpperCase()
      : qualified.replace(/[a-z]+/g, (run) => run.toUpperCase());
  }

  /** This is the same as `tagName`. */
  get nodeName(): string {
    return this.tagName;
  }

  /** The name of the element without its prefix. */
  get localName(): string {
    return readTag(own(this)).name.localName;
  }

  /** The part of the name before the colon, or `null` if the element has no prefix. */
  get prefix(): string | null {
    return readTag(own(this)).name.prefix;
  }

  /** The namespace of the element, or `null` if it is in none. */
  get namespaceURI(): string | null {
    return readTag(own(this)).name.namespace;
  }

  override get textContent(): string {
    return super.textContent!;
  }

  override set textContent(value: string | null) {
    super.textContent = value;
  }

  /** The value of the `id` attribute, or `''`. It can be set. */
  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(value: string) {
    this.setAttribute('id', value);
  }

  /** The value of the `class` attribute, or `''`. It can be set. */
  get className(): string {
    return this.getAttribute('class') ?? '';
  }

  set className(value: string) {
    this.setAttribute('class', value);
  }

  /** The words of the `class` attribute, as a live list that can be edited. */
  get classList(): DOMTokenList {
    return kept(own(this), 'classList', () => tokenList(own(this)));
  }

  /** The attributes, as a live list of Attr nodes. */
  get attributes(): NamedNodeMap {
    return (own(this).namedNodeMap ??= attributeList(own(this))) as NamedNodeMap;
  }

  override hasAttributes(): boolean {
    return attributesOf(own(this)).length > 0;
  }

  /** Returns the names of the attributes, with their prefixes, in order. */
  getAttributeNames(): string[] {
    return attributesOf(own(this)).map(({ name }) => name.qualified);
  }

  /** Returns the decoded value of an attribute, or `null` if the element does not have it. */
  getAttribute(qualifiedName: string): string | null {
    return valueOf(own(this), String(qualifiedName)) ?? null;
  }

  /** Returns the decoded value of the attribute with this namespace and local name, or `null`. */
  getAttributeNS(namespace: string | null, localName: string): string | null {
    return find(this, namespace, localName)?.value ?? null;
  }

  /** Tells whether the element has an attribute of this name, prefix included. */
  hasAttribute(qualifiedName: string): boolean {
    return this.getAttribute(qualifiedName) !== null;
  }

  /** Tells whether the element has an attribute with this namespace and local name. */
  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return find(this, namespace, localName) !== undefined;
  }

  /** Sets an attribute. No other character of the tag changes. */
  setAttribute(qualifiedName: string, value: string): void {
    checkCount('setAttribute', arguments.length, 2);
    const view = own(this);
    const valid = validName(qualifiedName);
    const name = plainName(isCaseless(view) ? asciiLowerCase(valid) : valid);
    setOrAdd(view, attributeNamed(view, valid), name, String(value));
  }

  /** Sets an attribute in a namespace. The name may have a prefix, as `xlink:href` has. */
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    checkCount('setAttributeNS', arguments.length, 3);
    const name = validateAndExtract(namespace, qualifiedName);
    setOrAdd(own(this), find(this, name.namespace, name.localName), name, String(value));
  }

  /** Removes an attribute by its name, if the element has it. */
  removeAttribute(qualifiedName: string): void {
    const attribute = attributeNamed(own(this), String(qualifiedName));
    if (attribute !== undefined) removeAttribute(own(this), attribute);
  }

  /** Removes an attribute by its namespace and local name, if the element has it. */
  removeAttributeNS(namespace: string | null, localName: string): void {
    const attribute = find(this, namespace, localName);
    if (attribute !== undefined) removeAttribute(own(this), attribute);
  }

  /** Adds or removes an empty attribute, and returns whether it is there. */
  toggleAttribute(qualifiedName: string, force?: boolean): boolean {
    const has = this.hasAttribute(validName(qualifiedName));
    const wanted = force === undefined ? !has : Boolean(force);
    if (wanted && !has) this.setAttribute(qualifiedName, '');
    if (has && !wanted) this.removeAttribute(qualifiedName);
    return wanted;
  }

  /** Returns the Attr node that has this name, or `null`. */
  getAttributeNode(qualifiedName: string): Attr | null {
    return nodeOrNull<Attr>(attributeNamed(own(this), String(qualifiedName)));
  }

  /** Returns the Attr node that has this namespace and local name, or `null`. */
  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    return nodeOrNull<Attr>(find(this, namespace, localName));
  }

  /** Sets an attribute, and returns the one that it replaces. */
  setAttributeNode(attr: Attr): Attr | null {
    return nodeOrNull<Attr>(setAttribute(own(this), attributeViewIn(attr)));
  }

  /** Does the same as `setAttributeNode`. */
  setAttributeNodeNS(attr: Attr): Attr | null {
    return this.setAttributeNode(attr);
  }

  /**
   * Removes an Attr node and returns it. It throws a `NotFoundError` if the node is not this
   * element's.
   */
  removeAttributeNode(attr: Attr): Attr {
    const attribute = attributeViewIn(attr);
    if (ownerOf(attribute) !== own(this)) {
      throw new DOMException(`${attr.name} is not an attribute of this element`, 'NotFoundError');
    }
    removeAttribute(own(this), attribute);
    return attr;
  }

  /** Tells whether the element matches a CSS selector. */
  matches(selectors: string): boolean {
    return matcherFor(own(this), String(selectors))(own(this));
  }

  /** Returns the nearest element that matches a CSS selector: this one, or one around it. */
  closest(selectors: string): Element | null {
    const matches = matcherFor(own(this), String(selectors));
    let view: NodeView | undefined = own(this);
    while (isElement(view) && !matches(view)) view = parentOf(view);
    return isElement(view) ? nodeOrNull<Element>(view) : null;
  }

  /** The markup of the children. In HTML it is a browser's; `toString()` gives the source. */
  get innerHTML(): string {
    const view = own(this);
    return documentOf(view).isHtml ? innerHtml(view) : serializeContent(view);
  }

  set innerHTML(markup: string) {
    const view = own(this);
    const fragment = parseContent(markup === null ? '' : String(markup), view);
    const isTemplate = isHtmlElement(view, 'template') && view.document.isHtml;
    replaceAll(isTemplate ? templateOf(view) : view, fragment);
  }

  /** The markup of the element with its children. Setting it replaces the element in its parent. */
  get outerHTML(): string {
    const view = own(this);
    return documentOf(view).isHtml ? outerHtml(view) : serialize(view);
  }

  set outerHTML(markup: string) {
    const parent = parentOf(own(this));
    if (parent === undefined) return;
    replaceChild(parent, parseContent(stringOrEmpty(markup), contextFor(parent)), own(this));
  }

  /**
   * Parses markup, and inserts the nodes before the element, at its start, at its end or after it.
   */
  insertAdjacentHTML(position: InsertPosition, markup: string): void {
    const [parent, before] = adjacent(own(this), position);
    const context = contextFor(parent);
    const isPage = isHtmlElement(context, 'html') && context.document.isHtml;
    const fragment = parseContent(String(markup), isPage ? newBody(context) : context);
    insertBefore(parent!, fragment, before);
  }

  /**
   * Moves an element to a position in or beside this one, and returns it. The result is `null` if
   * the position needs a parent and there is none.
   */
  insertAdjacentElement(position: InsertPosition, element: Element): Element | null {
    const [parent, before] = adjacent(own(this), position);
    if (parent === undefined) return null;
    insertBefore(parent, viewIn(element), before);
    return element;
  }

  /** Inserts a Text before the element, at its start, at its end or after it. */
  insertAdjacentText(position: InsertPosition, data: string): void {
    const [parent, before] = adjacent(own(this), position);
    if (parent) insertBefore(parent, createText(documentOf(parent), String(data)), before);
  }
}

const { constructor: _, ...childMembers } = Object.getOwnPropertyDescriptors(ChildNode.prototype);
Object.defineProperties(Element.prototype, childMembers);

function find(element: Element, uri: string | null, localName: string): AttributeView | undefined {
  return attributeIn(own(element), namespaceArgument(uri), String(localName));
}

function attributeViewIn(attr: Attr): AttributeView {
  const view = viewIn(attr);
  if (isAttribute(view)) return view;
  throw new TypeError(`Expected an Attr, not the node ${attr.nodeName}`);
}

/** The parent and the child before which a position is. */
function adjacent(
  view: ElementView,
  position: string,
): [ParentView | undefined, NodeView | undefined] {
  switch (asciiLowerCase(String(position))) {
    case 'beforebegin':
      return [parentOf(view), view];
    case 'afterbegin':
      return [view, firstOf(view)];
    case 'beforeend':
      return [view, undefined];
    case 'afterend':
      return [parentOf(view), nextOf(view)];
  }
  const message = `${position} is none of beforebegin, afterbegin, beforeend and afterend`;
  throw new DOMException(message, 'SyntaxError');
}

function newBody({ document }: NodeView): ElementView {
  return createElement(document, plainName('body', XHTML_NAMESPACE));
}

/** The element by whose rules markup is parsed for a parent. */
function contextFor(parent: ParentView | undefined): ElementView {
  if (isElement(parent)) return parent;
  if (parent !== undefined && !isDocument(parent)) return newBody(parent);
  throw new DOMException('Markup cannot be put beside the root', 'NoModificationAllowedError');
}
