import { NO_DOCUMENT } from '../edit/adopt/destination.js';
import { clone } from '../edit/clone.js';
import { prettify } from '../edit/layout/prettify.js';
import { kindOf, optionsOf } from '../errors/kind-of.js';
import { DocumentType } from '../nodes/document-type.js';
import { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import { setLeading, setTrailing } from '../nodes/margins.js';
import type { ChildNode } from '../nodes/node.js';
import { escapeAttribute } from '../syntax/escape.js';
import { borrow, mayStandElsewhere } from './assemble.js';
import { instruction } from './leaves.js';

/** These options say what `xmlDocument` writes before the root element. */
export interface XmlDocumentOptions {
  /** Whether to write an XML declaration. Default `true`. */
  readonly declaration?: boolean;
  /** Default `'1.0'`. */
  readonly version?: string;
  /** What the declaration names, and so what `toBytes` and `save` write. Default `'UTF-8'`. */
  readonly encoding?: string;
  /** Left out by default. */
  readonly standalone?: boolean | 'yes' | 'no';
  /** As `doctype` makes it. */
  readonly doctype?: DocumentType;
  /** Lays the content out as `prettify` does. By default it stays as it is. */
  readonly indent?: number | string;
}

/**
 * Makes a whole document from an XML declaration, a doctype if one is given, and the root. Each of
 * them ends a line. A root that was parsed or has a parent is copied, and its own tree stays as it
 * is.
 * @throws RangeError if an option cannot be written.
 */
export function xmlDocument(root: Element, given?: XmlDocumentOptions): Document {
  const options = optionsOf(given, 'xmlDocument');
  const { declaration = true, doctype, indent } = options;
  if (!(root instanceof Element)) {
    throw new TypeError(
      `xmlDocument takes the root Element, but got ${kindOf(root).toLowerCase()}`,
    );
  }
  if (doctype !== undefined && !(doctype instanceof DocumentType)) {
    throw new TypeError('The option doctype takes a node, such as doctype("html")');
  }
  const items: ChildNode[] = [];
  if (declaration) items.push(instruction('xml', declarationData(options)));
  else if (!/^utf-?8$/i.test(options.encoding ?? 'UTF-8')) {
    throw new RangeError(`A document in ${options.encoding} needs its declaration`);
  }
  if (doctype !== undefined) items.push(doctype.withMargins('', ''));
  items.push(...borrow([mayStandElsewhere(root) ? clone(root) : root], NO_DOCUMENT));
  const document = new Document().fillWith(items);
  document.mode = 'xml';
  for (let index = 0; index < document.length; index++) {
    setLeading(document, index, '');
    setTrailing(document, index, '\n');
  }
  return indent === undefined ? document : prettify(document, { indent });
}

function declarationData({
  version = '1.0',
  encoding = 'UTF-8',
  standalone,
}: XmlDocumentOptions): string {
  const data = `version="${escapeAttribute(version)}" encoding="${escapeAttribute(encoding)}"`;
  if (standalone === undefined) return data;
  const word = typeof standalone === 'boolean' ? (standalone ? 'yes' : 'no') : standalone;
  return `${data} standalone="${escapeAttribute(word)}"`;
}
