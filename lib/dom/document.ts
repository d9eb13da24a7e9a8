// Documents, and the nodes that only they hold or make. https://dom.spec.whatwg.org/#interface-document
import type { DocumentType as Doctype } from '../nodes/document-type.js';
import {
  CDATA_SECTION_NODE,
  COMMENT_NODE,
  DOCUMENT_TYPE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '../nodes/node-type.js';
import { asciiLowerCase } from '../syntax/characters.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { readXmlDeclaration, type XmlDeclaration } from '../syntax/xml-declaration.js';
import type { Attr } from './attr.js';
import type { CDATASection, Comment, ProcessingInstruction, Text } from './character-data.js';
import { ChildNode } from './child-node.js';
import type { Element } from './element.js';
import { checkCount, DOMException } from './exception.js';
import type { HTMLElement } from './html-element.js';
import { descendantList, IN_DOCUMENT } from './html/collections.js';
import { DOMImplementation } from './implementation.js';
import type { HTMLCollection } from './lists.js';
import { nodeFor, nodeOrNull, viewIn, type Node } from './node.js';
import { liveList, ParentNode } from './parent-node.js';
import { NodeIterator, TreeWalker, type NodeFilter } from './traversal.js';
import { collapsed } from './token-list.js';
import { ownerOf, removeAttribute } from './view/attributes.js';
import { adopt, copyOf } from './view/copy.js';
import { createElement, createFragment, createLeaf, createText } from './view/create.js';
import { descendantsOf } from './view/live-elements.js';
import { elementWithId } from './view/lookups.js';
import { plainName, validateAndExtract, validName } from './view/names.js';
import { childrenOf, elementsOf } from './view/read.js';
import { isQuirksMode } from './view/selectors.js';
import { valueOf } from './view/tag.js';
import { newAttributeView } from './view/new-view.js';
import {
  isAttribute,
  isDocument,
  isElement,
  isHtmlElement,
  type DocumentView,
  type ElementView,
  type NodeView,
} from './view/view.js';
import { XPathExpression, type XPathNSResolver, type XPathResult } from './xpath-result.js';

const own = viewIn<DocumentView>;

/** A list of nodes that gives them up when it is inserted. */
export class DocumentFragment extends ParentNode {
  /** The name is `#document-fragment`. */
  get nodeName(): string {
    return '#document-fragment';
  }

  /** Returns the first element whose `id` attribute has this value, or `null`. */
  getElementById(id: string): Element | null {
    return nodeOrNull<Element>(elementWithId(viewIn(this), String(id)));
  }
}

/** The document type declaration. */
export class DocumentType extends ChildNode {
  /** The name that follows `<!DOCTYPE`, such as `html`. */
  get name(): string {
    return doctypeIn(this).nodeName;
  }

  /** This is the same as `name`. */
  get nodeName(): string {
    return this.name;
  }

  /** The public identifier, or `''` if there is none. */
  get publicId(): string {
    return doctypeIn(this).publicId ?? '';
  }

  /** The system identifier, which is the address of the DTD, or `''` if there is none. */
  get systemId(): string {
    return doctypeIn(this).systemId ?? '';
  }

  /** What is written between `[` and `]`. */
  get internalSubset(): string | null {
    return /^(?:[^"'[]|"[^"]*"|'[^']*')*\[([^]*)\]\s*>$/.exec(doctypeIn(this).markup)?.[1] ?? null;
  }
}

function doctypeIn(node: DocumentType): Doctype {
  return viewIn(node).item as Doctype;
}

/** A document of XML or HTML. */
export class Document extends ParentNode {
  #implementation: DOMImplementation | undefined;

  /** The name is `#document`. */
  get nodeName(): string {
    return '#document';
  }

  /** The object that makes new documents and doctypes. */
  get implementation(): DOMImplementation {
    return (this.#implementation ??= new DOMImplementation(own(this)));
  }

  /** The root element, or `null` if the document has none. */
  get documentElement(): Element | null {
    return this.firstElementChild;
  }

  /** The document type declaration, or `null` if the document has none. */
  get doctype(): DocumentType | null {
    const doctype = childrenOf(own(this)).find(({ type }) => type === DOCUMENT_TYPE_NODE);
    return nodeOrNull<DocumentType>(doctype);
  }

  /** The media type of the document, such as `text/html` or `application/xml`. */
  get contentType(): string {
    return own(this).contentType;
  }

  /** This is `BackCompat` for a page in quirks mode, and otherwise `CSS1Compat`. */
  get compatMode(): string {
    return isQuirksMode(own(this)) ? 'BackCompat' : 'CSS1Compat';
  }

  /** The address of the document, against which links are resolved. It is `about:blank` until set. */
  get documentURI(): string {
    return own(this).url;
  }

  set documentURI(url: string) {
    own(this).url = String(url);
  }

  /** This is the same as `documentURI`, but it cannot be set. */
  get URL(): string {
    return this.documentURI;
  }

  /** The version in the XML declaration, which is no node but is written back. */
  get xmlVersion(): string | null {
    return own(this).isHtml ? null : (declarationOf(this)?.version ?? '1.0');
  }

  /** The encoding that the XML declaration names, or `null`. */
  get xmlEncoding(): string | null {
    return declarationOf(this)?.encoding ?? null;
  }

  /** Whether the XML declaration says `standalone="yes"`. */
  get xmlStandalone(): boolean {
    return declarationOf(this)?.standalone === 'yes';
  }

  /** The `head` element of a page, or `null` if the document has none. */
  get head(): HTMLElement | null {
    return partOf(own(this), 'head');
  }

  /** The `body` or `frameset` element of a page, or `null` if the document has neither. */
  get body(): HTMLElement | null {
    return partOf(own(this), 'body', 'frameset');
  }

  /** The text of the first `title`, with its whitespace collapsed. */
  get title(): string {
    const texts = [...(titleOf(own(this))?.childNodes ?? [])].filter((node) => 'splitText' in node);
    const text = texts.map(({ nodeValue }) => nodeValue).join('');
    return collapsed(text);
  }

  set title(value: string) {
    const title =
      titleOf(own(this)) ?? this.head?.appendChild(this.createElementNS(XHTML_NAMESPACE, 'title'));
    if (title !== undefined) title.textContent = String(value);
  }

  /** The forms, as a live list. */
  get forms(): HTMLCollection<HTMLElement> {
    return listIn(this, 'forms');
  }

  /** The `img` elements, as a live list. */
  get images(): HTMLCollection<HTMLElement> {
    return listIn(this, 'images');
  }

  /** The `a` and `area` elements that have an `href`, as a live list. */
  get links(): HTMLCollection<HTMLElement> {
    return listIn(this, 'links');
  }

  /** The scripts, as a live list. */
  get scripts(): HTMLCollection<HTMLElement> {
    return listIn(this, 'scripts');
  }

  /** Returns the elements of HTML whose `name` attribute has this value, as a live list. */
  getElementsByName(name: string): HTMLCollection<HTMLElement> {
    const value = String(name);
    const test = (view: ElementView): boolean =>
      view.name.namespace === XHTML_NAMESPACE && valueOf(view, 'name') === value;
    return liveList(this, `named ${value}`, test) as HTMLCollection<HTMLElement>;
  }

  /**
   * Makes a walker that stays inside a node: `createTreeWalker(document.body,
   * NodeFilter.SHOW_TEXT)`.
   */
  createTreeWalker(root: Node, whatToShow?: number, filter?: NodeFilter | null): TreeWalker {
    return new TreeWalker(root, whatToShow, filter);
  }

  /** Makes an iterator over a node and the nodes inside it. */
  createNodeIterator(root: Node, whatToShow?: number, filter?: NodeFilter | null): NodeIterator {
    return new NodeIterator(root, whatToShow, filter);
  }

  /**
   * Evaluates XPath 1.0 at a node. A path sees the elements that HTML implies, as in a browser.
   * @throws DOMException if the expression cannot be read, or has a prefix that the resolver lacks.
   * @example
   * ```ts
   * import { DOMParser } from 'soxtree/dom';
   *
   * const page = new DOMParser().parseFromString('<p>a<p>b', 'text/html');
   * page.evaluate('count(/html/body/p)', page).numberValue; // => 2
   * ```
   */
  evaluate(
    expression: string,
    contextNode: Node,
    resolver?: XPathNSResolver | null,
    type?: number,
    result?: XPathResult | null,
  ): XPathResult {
    return this.createExpression(expression, resolver).evaluate(contextNode, type, result);
  }

  /** Reads an expression of XPath 1.0 once, to be evaluated many times. */
  createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression {
    return new XPathExpression(expression, resolver);
  }

  /** Gives the node itself, which resolves the prefixes that are in scope there. */
  createNSResolver<N extends Node>(node: N): N {
    return node;
  }

  /** Returns the first element whose `id` attribute has this value, or `null`. */
  getElementById(id: string): Element | null {
    return nodeOrNull<Element>(elementWithId(own(this), String(id)));
  }

  /**
   * Makes an element. It is in HTML's namespace if the document is HTML or XHTML, and otherwise in
   * no namespace.
   */
  createElement(localName: string): Element {
    checkCount('createElement', arguments.length, 1);
    const view = own(this);
    const namespace = view.isHtml || view.contentType === 'application/xhtml+xml';
    const name = plainName(nameIn(view, localName), namespace ? XHTML_NAMESPACE : null);
    return nodeFor<Element>(createElement(view, name));
  }

  /** Makes an element in a namespace. The name may have a prefix, as `svg:rect` has. */
  createElementNS(namespace: string | null, qualifiedName: string): Element {
    checkCount('createElementNS', arguments.length, 2);
    return nodeFor<Element>(createElement(own(this), validateAndExtract(namespace, qualifiedName)));
  }

  /** Makes an empty attribute in no namespace, to be given to `setAttributeNode`. */
  createAttribute(localName: string): Attr {
    checkCount('createAttribute', arguments.length, 1);
    const view = own(this);
    return nodeFor<Attr>(newAttributeView(view, plainName(nameIn(view, localName)), ''));
  }

  /** Makes an empty attribute in a namespace. The name may have a prefix. */
  createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    checkCount('createAttributeNS', arguments.length, 2);
    const name = validateAndExtract(namespace, qualifiedName);
    return nodeFor<Attr>(newAttributeView(own(this), name, ''));
  }

  /** Makes a Text. Its data is escaped when it is written. */
  createTextNode(data: string): Text {
    return nodeFor<Text>(createText(own(this), String(data)));
  }

  /** Makes a comment that holds this text. */
  createComment(data: string): Comment {
    return nodeFor<Comment>(createLeaf(own(this), COMMENT_NODE, String(data)));
  }

  /** Makes a CDATA section. It throws in an HTML document, and if the data holds `]]>`. */
  createCDATASection(data: string): CDATASection {
    if (own(this).isHtml) throw new DOMException('HTML has no CDATA sections', 'NotSupportedError');
    return nodeFor<CDATASection>(createLeaf(own(this), CDATA_SECTION_NODE, without(']]>', data)));
  }

  /** Makes the instruction `<?target data?>`. It throws if the data holds `?>`. */
  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    const name = validName(target);
    const view = createLeaf(own(this), PROCESSING_INSTRUCTION_NODE, without('?>', data), name);
    return nodeFor<ProcessingInstruction>(view);
  }

  /** Makes an empty fragment, in which nodes can be gathered and then inserted together. */
  createDocumentFragment(): DocumentFragment {
    return nodeFor<DocumentFragment>(createFragment(own(this)));
  }

  /**
   * Returns a copy of a node that belongs to this document. With `deep`, it copies the descendants
   * too.
   */
  importNode<N extends Node>(node: N, deep = false): N {
    return this.adoptNode(nodeFor<N>(copyOf(movable(node), Boolean(deep))));
  }

  /** Takes a node from where it is, and makes it this document's. */
  adoptNode<N extends Node>(node: N): N {
    const view = movable(node);
    if (isAttribute(view) && ownerOf(view)) removeAttribute(view.owner!, view);
    adopt(view, own(this));
    return node;
  }
}

function listIn(document: Document, name: keyof typeof IN_DOCUMENT): HTMLCollection<HTMLElement> {
  return descendantList(document, name, IN_DOCUMENT[name]) as HTMLCollection<HTMLElement>;
}

function movable(node: Node): NodeView {
  const view = viewIn(node);
  if (!isDocument(view)) return view;
  throw new DOMException('A document cannot be part of another', 'NotSupportedError');
}

function nameIn(document: DocumentView, name: string): string {
  return document.isHtml ? asciiLowerCase(validName(name)) : validName(name);
}

function without(delimiter: string, data: string): string {
  const text = String(data);
  if (!text.includes(delimiter)) return text;
  throw new DOMException(`The data cannot hold "${delimiter}"`, 'InvalidCharacterError');
}

function declarationOf(document: Document): XmlDeclaration | undefined {
  const declaration = own(document).content!.child((node) => node.isInstruction('xml'));
  return declaration?.isInstruction()
    ? readXmlDeclaration(declaration.markup, 'document')
    : undefined;
}

function partOf(document: DocumentView, ...names: string[]): HTMLElement | null {
  const root = elementsOf(document).at(0);
  if (!isHtmlElement(root, 'html')) return null;
  const part = childrenOf(root).find((child) => names.some((name) => isHtmlElement(child, name)));
  return nodeOrNull<HTMLElement>(part);
}

function titleOf(document: DocumentView): Element | undefined {
  const root = elementsOf(document).at(0) as ElementView | undefined;
  const isSvg = root?.name.namespace === SVG_NAMESPACE && root.name.localName === 'svg';
  const namespace = isSvg ? SVG_NAMESPACE : XHTML_NAMESPACE;
  for (const view of isSvg ? childrenOf(root).filter(isElement) : descendantsOf(document)) {
    const { name } = view;
    if (name.localName === 'title' && name.namespace === namespace) return nodeFor<Element>(view);
  }
  return undefined;
}
