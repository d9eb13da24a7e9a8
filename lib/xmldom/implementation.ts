// Makes documents that have the habits of one version of xmldom.
import type { Document, DocumentType } from '../dom/document.js';
import { nodeFor, stringOrEmpty } from '../dom/node.js';
import { createDoctype } from '../dom/view/create.js';
import { validName } from '../dom/view/names.js';
import { newDocument } from '../dom/view/read.js';
import type { DocumentView, Habits } from '../dom/view/view.js';
import type { Mode } from '../syntax/mode.js';
import { MIME_TYPE, NAMESPACE } from './conventions.js';

/** What `DOMImplementation` does in both versions. */
export class Implementation {
  readonly #habits: Habits;

  /** @internal */
  constructor(habits: Habits) {
    this.#habits = habits;
  }

  /** Always returns true. */
  hasFeature(feature?: string, version?: string | null): boolean;
  hasFeature(): boolean {
    return true;
  }

  /** Makes a doctype. An identifier may be given with its quotes or without them. */
  createDocumentType(
    qualifiedName: string,
    publicId?: string | null,
    systemId?: string | null,
    internalSubset?: string | null,
  ): DocumentType {
    const bare = (id?: string | null): string => stringOrEmpty(id).replace(/^(["'])(.*)\1$/s, '$2');
    const [name, subset] = [validName(qualifiedName), stringOrEmpty(internalSubset)];
    return nodeFor(
      createDoctype(this.#newView('xml'), name, bare(publicId), bare(systemId), subset),
    );
  }

  /** Makes a document of XML, with a root unless the name is empty. */
  createDocument(
    namespace?: string | null,
    qualifiedName?: string | null,
    doctype?: DocumentType | null,
  ): Document {
    const view = this.#newView('xml');
    if (namespace === NAMESPACE.HTML) view.contentType = MIME_TYPE.XML_XHTML_APPLICATION;
    if (namespace === NAMESPACE.SVG) view.contentType = MIME_TYPE.XML_SVG_IMAGE;
    const document = nodeFor<Document>(view);
    if (doctype) document.appendChild(doctype);
    if (qualifiedName) document.appendChild(document.createElementNS(namespace!, qualifiedName));
    return document;
  }

  /**
   * Makes a page with a doctype, a head, a body and any title that is given. With `false`, it is
   * empty.
   */
  createHTMLDocument(title?: string | false): Document {
    const document = nodeFor<Document>(this.#newView('html'));
    if (title === false) return document;
    const [html, head, body] = ['html', 'head', 'body'].map((name) => document.createElement(name));
    if (typeof title === 'string') head.appendChild(document.createElement('title')).append(title);
    html.append(head, body);
    document.appendChild(this.createDocumentType('html'));
    document.appendChild(html);
    return document;
  }

  #newView(mode: Mode): DocumentView {
    return Object.assign(newDocument(mode), { habits: this.#habits });
  }
}
