// https://dom.spec.whatwg.org/#interface-xsltprocessor
import { element } from '../build/element.js';
import { kindOf, optionsOf } from '../errors/kind-of.js';
import { isPageElement } from '../model/outline.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import { DOCUMENT_NODE, ELEMENT_NODE } from '../nodes/node-type.js';
import type { Document } from '../nodes/document.js';
import { isNode, type Node } from '../nodes/node.js';
import { parse, parseFragment, parseHTML } from '../parser/parse.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import {
  appendToDom,
  isHtmlDocument,
  markupOfDom,
  type AnyDomNode,
  type DomMembers,
} from './dom-nodes.js';
import { fragmentOf } from './output/results.js';
import type { XsltValue } from './run/values.js';
import { nameKey } from './sheet/vocabulary.js';
import { Stylesheet, type Rendering, type StylesheetOptions } from './stylesheet.js';

/** The type of document that a type of node belongs to. */
export type DocumentOf<DomNode extends AnyDomNode> = DomNode extends { implementation: unknown }
  ? DomNode
  : DomNode extends { ownerDocument: infer Owner }
    ? NonNullable<Owner>
    : never;

const UNBOUNDED = { limits: { depth: Infinity } };

/**
 * The browser's class of that name, for nodes of `soxtree/dom` or of a browser's own DOM. Where a
 * browser returns `null` for a stylesheet that fails, this throws an `XsltError`.
 * @example
 * ```ts
 * import { DOMParser } from 'soxtree/dom';
 * import { XSLTProcessor } from 'soxtree/xslt';
 *
 * const read = (xml: string) => new DOMParser().parseFromString(xml, 'application/xml');
 * const processor = new XSLTProcessor();
 * processor.importStylesheet(
 *   read(`<p xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
 *     <xsl:value-of select="count(//item)"/>
 *   </p>`),
 * );
 * const list = read('<list><item/><item/></list>');
 * processor.transformToFragment(list, list).textContent; // => '2'
 * ```
 */
export class XSLTProcessor {
  readonly #options: StylesheetOptions;
  readonly #parameters = new Map<string, unknown>();
  #sheet: Stylesheet | undefined;

  /** Unlike a browser's, it fetches nothing: `xsl:import` and `document()` need the `resolve` option. */
  constructor(options?: StylesheetOptions) {
    this.#options = optionsOf(options, 'XSLTProcessor');
  }

  /** Compiles a stylesheet, which is a document or an element. Later changes to the node are not seen. */
  importStylesheet(style: AnyDomNode): void {
    const node = membersOf(style, 'importStylesheet');
    const base = this.#options.base ?? addressOf(node);
    this.#sheet = new Stylesheet(markupOfDom(node).markup, { ...this.#options, base });
  }

  /** Transforms a node into a fragment of the `output` document. In a page, the default method is `html`. */
  transformToFragment<Fragment>(
    source: AnyDomNode,
    output: {
      /** Makes the fragment that receives the result. */
      createDocumentFragment(): Fragment;
    },
  ): Fragment {
    const document = membersOf(output, 'transformToFragment');
    const result = this.#transform(source, isHtmlDocument(document) ? 'html' : undefined);
    const fragment = document.createDocumentFragment();
    if (result.mode === undefined) {
      if (result.text !== '') fragment.appendChild(document.createTextNode(result.text));
    } else if (result.mode === 'html') {
      appendToDom(fragment, withoutPageTags(parseFragment(result.text, { mode: 'html' })));
    } else {
      appendToDom(
        fragment,
        parseFragment(result.text.replace(PROLOG, ''), { ...UNBOUNDED, recover: true }),
      );
    }
    return fragment as Fragment;
  }

  /** Transforms a node into a new document of the same DOM. Plain text is put into a page's `pre`. */
  transformToDocument<DomNode extends AnyDomNode>(source: DomNode): DocumentOf<DomNode> {
    const { text, mode } = this.#transform(source, undefined);
    const node = membersOf(source, 'transformToDocument');
    const { implementation } = node.ownerDocument ?? node;
    const document =
      mode === 'html'
        ? implementation.createHTMLDocument()
        : implementation.createDocument(null, '', null);
    while (document.firstChild !== null) document.removeChild(document.firstChild);
    const tree =
      mode === undefined
        ? pageAround(text)
        : mode === 'html'
          ? parseHTML(text)
          : parse(text, UNBOUNDED);
    const doctype = tree.find((item) => item.isDoctype());
    if (doctype !== undefined) {
      const { nodeName, publicId = '', systemId = '' } = doctype;
      document.appendChild(implementation.createDocumentType(nodeName, publicId, systemId));
    }
    appendToDom(document, tree);
    return document as unknown as DocumentOf<DomNode>;
  }

  /** Sets a top-level parameter. A node or a list of nodes is a node-set, and any object is its string. */
  setParameter(namespaceURI: string | null, localName: string, value: unknown): void {
    this.#parameters.set(nameKey(namespaceURI ?? '', localName), value);
  }

  /** Returns the value that `setParameter` was given, or `null`. */
  getParameter(namespaceURI: string | null, localName: string): unknown {
    return this.#parameters.get(nameKey(namespaceURI ?? '', localName)) ?? null;
  }

  /** Gives a parameter its default again. */
  removeParameter(namespaceURI: string | null, localName: string): void {
    this.#parameters.delete(nameKey(namespaceURI ?? '', localName));
  }

  /** Gives every parameter its default again. */
  clearParameters(): void {
    this.#parameters.clear();
  }

  /** Forgets the stylesheet and the parameters. */
  reset(): void {
    this.#sheet = undefined;
    this.clearParameters();
  }

  #transform(source: AnyDomNode, method: 'html' | undefined): Rendering {
    if (this.#sheet === undefined) throw new TypeError('importStylesheet must be called first');
    const parameters = { ...this.#options.parameters };
    for (const [name, value] of this.#parameters) parameters[name] = parameterOf(value);
    const tree = treeOf(membersOf(source, 'A transformation'));
    const options = { ...this.#options, parameters, keepSpelling: false };
    return this.#sheet.rendering(tree, options, method);
  }
}

const PROLOG = /^(?:<\?xml\s[^>]*>\n?)?(?:<!DOCTYPE[^\n]*>\n)?/;

function isDomNode(value: unknown): value is DomMembers {
  return typeof value === 'object' && value !== null && 'ownerDocument' in value && !isNode(value);
}

function membersOf(value: unknown, taker: string): DomMembers {
  if (isDomNode(value)) return value;
  const found = isNode(value)
    ? 'a node of the tree; pass it through toDOM'
    : kindOf(value).toLowerCase();
  throw new TypeError(`${taker} takes a node of a DOM, but got ${found}`);
}

function addressOf(node: DomMembers): string | undefined {
  const address = (node.ownerDocument ?? node).documentURI;
  return address === 'about:blank' ? undefined : address;
}

function treeOf(node: DomMembers): Node {
  const result = markupOfDom(node);
  if (node.nodeType !== DOCUMENT_NODE && node.nodeType !== ELEMENT_NODE) return fragmentOf(result);
  return parse(result.markup, { ...UNBOUNDED, recover: true, base: addressOf(node) });
}

function parameterOf(value: unknown): XsltValue {
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  const items = isDomNode(value) ? [value] : isList ? [...(value as Iterable<unknown>)] : undefined;
  if (!items?.every(isDomNode)) return String(value);
  return items.flatMap((item) => {
    const tree = treeOf(item) as Document;
    return item.nodeType === DOCUMENT_NODE ? [tree] : (tree.children() as Node[]);
  });
}

function pageAround(text: string): Document {
  const page = element(
    'html',
    { xmlns: XHTML_NAMESPACE },
    element('head', {}, element('title')),
    element('body', {}, element('pre', {}, text)),
  );
  return parse(String(page));
}

/** A browser reads a fragment as the content of a body, where `html`, `head` and `body` make no elements. */
function withoutPageTags(fragment: DocumentFragment): DocumentFragment {
  for (const each of fragment.descendants('*')) if (isPageElement(each)) each.unwrap();
  return fragment;
}
