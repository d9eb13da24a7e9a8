import '../edit/install.js';

export { Attr, NamedNodeMap } from '../dom/attr.js';
export {
  CDATASection,
  CharacterData,
  Comment,
  ProcessingInstruction,
  Text,
} from '../dom/character-data.js';
export { Document, DocumentFragment, DocumentType } from '../dom/document.js';
export { Element } from '../dom/element.js';
export { DOMException } from '../dom/exception.js';
export { Node } from '../dom/node.js';
export {
  assign,
  DOMExceptionName,
  ExceptionCode,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
  NAMESPACE,
} from '../xmldom/conventions.js';
export { LiveNodeList, NodeList } from '../xmldom/lists.js';
export { Entity, EntityReference, Notation } from '../xmldom/unused-nodes.js';
export { ParseError } from '../xmldom/read.js';
export type { SerializerOptions } from '../xmldom/serializer.js';
export {
  DOMImplementation,
  DOMParser,
  normalizeLineEndings,
  onErrorStopParsing,
  onWarningStopParsing,
  XMLSerializer,
  type ErrorHandlerFunction,
  type XmldomOptions as DOMParserOptions,
} from '../xmldom/version-9.js';
