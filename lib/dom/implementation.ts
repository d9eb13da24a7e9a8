// https://dom.spec.whatwg.org/#interface-domimplementation
import { DOCUMENT_TYPE_NODE } from '../nodes/node-type.js';
import { parseHTML } from '../parser/parse.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import type { Document, DocumentType } from './document.js';
import { nodeFor, stringOrEmpty, viewIn } from './node.js';
import { createDoctype } from './view/create.js';
import { validQualifiedName } from './view/names.js';
import { newDocument, viewOf } from './view/read.js';
import type { DocumentView } from './view/view.js';

/** Makes documents. */
export class DOMImplementation {
  readonly #document: DocumentView | undefined;

  constructor();
  /** @internal The document whose `implementation` it is. */
  constructor(document: DocumentView);
  constructor(document?: DocumentView) {
    this.#document = document;
  }

  /** Always returns true, as the standard requires. */
  hasFeature(feature?: string, version?: string | null): boolean;
  hasFeature(): boolean {
    return true;
  }

  /** Makes a document type declaration, to be given to `createDocument`. */
  createDocumentType(
    qualifiedName: string,
    publicId?: string | null,
    systemId?: string | null,
  ): DocumentType {
    const name = validQualifiedName(qualifiedName);
    const document = this.#document ?? newDocument('xml');
    return nodeFor<DocumentType>(
      createDoctype(document, name, stringOrEmpty(publicId), stringOrEmpty(systemId)),
    );
  }

  /** Makes a document of XML, with a root unless the name is empty or `null`. */
  createDocument(
    namespace: string | null = null,
    qualifiedName: string | null = null,
    doctype: DocumentType | null = null,
  ): Document {
    if (doctype !== null && viewIn(doctype).type !== DOCUMENT_TYPE_NODE) {
      throw new TypeError(`Expected a DocumentType, not the node ${doctype.nodeName}`);
    }
    const view = newDocument('xml');
    if (namespace === XHTML_NAMESPACE) view.contentType = 'application/xhtml+xml';
    if (namespace === SVG_NAMESPACE) view.contentType = 'image/svg+xml';
    const document = nodeFor<Document>(view);
    const hasRoot = qualifiedName !== null && qualifiedName !== '';
    const root = hasRoot ? document.createElementNS(namespace, qualifiedName) : null;
    if (doctype !== null) document.appendChild(doctype);
    if (root !== null) document.appendChild(root);
    return document;
  }

  /** Makes a page with a doctype, a head, a body and, if one is given, a title. */
  createHTMLDocument(title?: string): Document {
    const page = parseHTML('<!DOCTYPE html><html><head></head><body></body></html>');
    const document = nodeFor<Document>(viewOf(page)!);
    if (title !== undefined) {
      document.head!.appendChild(document.createElement('title')).append(String(title));
    }
    return document;
  }
}
