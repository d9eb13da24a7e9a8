// Programs for 0.8 also take classes and constants from the files in its `lib/`, so those are here too.
import '../edit/install.js';

export { Document, DocumentType } from '../dom/document.js';
export { Element } from '../dom/element.js';
export { DOMException } from '../dom/exception.js';
export { Node } from '../dom/node.js';
export { MIME_TYPE, NAMESPACE } from '../xmldom/conventions.js';
export { NodeList } from '../xmldom/lists.js';
export { ParseError } from '../xmldom/read.js';
export {
  DOMImplementation,
  DOMParser,
  normalizeLineEndings,
  XMLSerializer,
  type OldXmldomOptions as DOMParserOptions,
} from '../xmldom/version-8.js';
