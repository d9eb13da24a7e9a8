import '../edit/install.js';
import '../encoding/install.js';

export { Attr, NamedNodeMap } from '../dom/attr.js';
export { fromDOM, toDOM } from '../dom/bridge.js';
export {
  CDATASection,
  CharacterData,
  Comment,
  ProcessingInstruction,
  Text,
} from '../dom/character-data.js';
export type { ChildNode } from '../dom/child-node.js';
export { Document, DocumentFragment, DocumentType } from '../dom/document.js';
export { Element } from '../dom/element.js';
export { DOMException } from '../dom/exception.js';
export { HTMLElement, type HTMLMetaElement } from '../dom/html-element.js';
export { DOMImplementation } from '../dom/implementation.js';
export { HTMLCollection, NodeList } from '../dom/lists.js';
export { Node } from '../dom/node.js';
export type { ParentNode } from '../dom/parent-node.js';
export { DOMParser, XMLSerializer, type DOMParserOptions } from '../dom/parser.js';
export { NodeFilter, NodeIterator, TreeWalker } from '../dom/traversal.js';
export { XPathExpression, XPathResult, type XPathNSResolver } from '../dom/xpath-result.js';
export { ParseError } from '../errors/parse-error.js';
