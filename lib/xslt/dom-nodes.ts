// The way between a result or a source and any DOM. It uses only the standard's members, so it serves
// `soxtree/dom` and a browser alike, and loads neither.
import { stringValueOf } from '../model/children.js';
import { Kind, type Place } from '../model/place.js';
import { Navigator, Reading } from '../model/reading.js';
import { Tree } from '../model/tree.js';
import * as types from '../nodes/node-type.js';
import type { ParentNode } from '../nodes/node.js';
import { namespaceOfAttribute } from '../nodes/expanded-names.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { declaredPrefix, NamespaceScope } from '../syntax/namespace-scope.js';
import { MarkupOutput, type ResultMarkup } from './output/markup-output.js';

/** A node of any DOM, as far as `XSLTProcessor` has to know its type. */
export interface AnyDomNode {
  /** The kind of the node, as the DOM numbers it. */
  readonly nodeType: number;
  /** The name of the node, as the DOM gives it. */
  readonly nodeName: string;
}

/** The members that are used, of all kinds of node. */
export interface DomMembers extends AnyDomNode {
  readonly nodeValue: string;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: ArrayLike<DomMembers>;
  readonly parentNode: DomMembers | null;
  readonly firstChild: DomMembers | null;
  readonly nextSibling: DomMembers | null;
  readonly ownerDocument: DomMembers | null;
  readonly contentType?: string;
  readonly documentURI?: string;
  readonly documentElement: DomMembers;
  /** Of HTML's `template`. */
  readonly content?: DomMembers;
  readonly implementation: {
    createDocument(namespace: null, name: string, doctype: null): DomMembers;
    createHTMLDocument(): DomMembers;
    createDocumentType(name: string, publicId: string, systemId: string): DomMembers;
  };
  createDocumentFragment(): DomMembers;
  createElementNS(namespace: string | null, name: string): DomMembers;
  createElement(name: string): DomMembers;
  createTextNode(data: string): DomMembers;
  createComment(data: string): DomMembers;
  createProcessingInstruction(target: string, data: string): DomMembers;
  setAttribute(name: string, value: string): void;
  setAttributeNS(namespace: string, name: string, value: string): void;
  appendChild(child: DomMembers): DomMembers;
  removeChild(child: DomMembers): DomMembers;
}

export function isHtmlDocument(document: DomMembers): boolean {
  return document.contentType === 'text/html';
}

/** A node of a DOM as XML. The elements of an HTML page get no namespace, as they have none in XPath. */
export function markupOfDom(top: DomMembers): ResultMarkup {
  const output = new MarkupOutput({ method: 'xml' }, { isTree: true, keepsSpelling: false });
  const isHtml = isHtmlDocument(top.ownerDocument ?? top);
  for (let node = top; ;) {
    if (node.nodeType === types.ELEMENT_NODE) {
      const [name, uri] = isHtml ? [node.localName, ''] : [node.nodeName, node.namespaceURI ?? ''];
      output.startElement(
        name,
        uri,
        isHtml ? NamespaceScope.INITIAL : declaredAt(node, node === top),
      );
      for (const { nodeName, namespaceURI, nodeValue } of Array.from(node.attributes)) {
        if (declaredPrefix(nodeName) === undefined)
          output.attribute(nodeName, namespaceURI ?? '', nodeValue);
      }
    } else if (node.nodeType === types.COMMENT_NODE) {
      output.comment(node.nodeValue);
    } else if (node.nodeType === types.PROCESSING_INSTRUCTION_NODE) {
      if (node.nodeName !== 'xml') output.instruction(node.nodeName, node.nodeValue.trimStart());
    } else if (node.nodeType === types.TEXT_NODE || node.nodeType === types.CDATA_SECTION_NODE) {
      output.text(node.nodeValue);
    }
    let next = node.firstChild;
    while (next === null) {
      if (node.nodeType === types.ELEMENT_NODE) output.endElement();
      if (node === top) return output.finish();
      next = node.nextSibling;
      if (next === null) node = node.parentNode!;
    }
    node = next;
  }
}

/** The declarations of an element, and if it `inherits`, those of its ancestors too. */
function declaredAt(element: DomMembers, inherits: boolean): NamespaceScope {
  let scope = NamespaceScope.INITIAL;
  let node: DomMembers | null = element;
  for (; node?.nodeType === types.ELEMENT_NODE; node = inherits ? node.parentNode : null) {
    for (const { nodeName, nodeValue } of Array.from(node.attributes)) {
      const prefix = declaredPrefix(nodeName);
      if (prefix !== undefined && !scope.lookup(prefix)) scope = scope.bind(prefix, nodeValue);
    }
  }
  return scope;
}

/** Appends copies of what a tree holds, as a browser reads it, to a node of a DOM. A document takes no text. */
export function appendToDom(target: DomMembers, tree: ParentNode): void {
  const navigator = new Navigator(tree.mode === 'html' ? Reading.Both : Reading.Written, false);
  const top = new Tree(tree, { flattened: undefined }).start;
  const document = target.ownerDocument ?? target;
  const open: [place: Place, node: DomMembers, last: Place | undefined][] = [
    [top, target, undefined],
  ];
  for (let entry = open.at(-1); entry !== undefined; entry = open.at(-1)) {
    const [parent, holder, last] = entry;
    const place = (entry[2] = last ? navigator.sibling(last, 1) : navigator.child(parent, 1));
    if (place === undefined) {
      open.pop();
    } else if (place.kind === Kind.Element) {
      const element = holder.appendChild(elementFor(place, document));
      const isTemplate =
        element.namespaceURI === XHTML_NAMESPACE && element.localName === 'template';
      open.push([place, (isTemplate && element.content) || element, undefined]);
    } else if (place.kind === Kind.Comment) {
      holder.appendChild(document.createComment(stringValueOf(place)));
    } else if (place.kind === Kind.Instruction) {
      holder.appendChild(
        document.createProcessingInstruction(place.node!.nodeName, stringValueOf(place)),
      );
    } else if (holder !== document) {
      holder.appendChild(document.createTextNode(stringValueOf(place)));
    }
  }
}

function elementFor({ element }: Place, document: DomMembers): DomMembers {
  const { context } = element.startTag;
  const name = context.mode === 'html' ? context.localName : context.name;
  // In HTML, a colon makes no prefix.
  const isPlain = context.mode === 'html' && name.includes(':');
  const made = isPlain
    ? document.createElement(name)
    : document.createElementNS(context.namespaceURI ?? null, name);
  for (const [attribute, value] of element.attributes) {
    const uri = namespaceOfAttribute(context, attribute);
    if (uri === undefined) made.setAttribute(attribute, value);
    else made.setAttributeNS(uri, attribute, value);
  }
  return made;
}
