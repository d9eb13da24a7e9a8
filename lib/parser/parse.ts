import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import type { Source } from '../scanner/options.js';
import { Reporter } from '../scanner/reporter.js';
import { buildXml } from './build-xml.js';
import { buildHtml } from './html/build-html.js';
import type { ParseOptions } from './options.js';
import { noteOrigin } from './origin.js';
import { sourceText } from './source-text.js';
import { TreeBuilder } from './tree-builder.js';
import { XmlReader } from './xml-reader.js';

/**
 * Parses a document into a tree that keeps every byte.
 * @throws ParseError if XML is malformed and `recover` is not set.
 */
export function parse(source: Source, options: ParseOptions = {}): Document {
  return parseInto(new Document(), source, options);
}

/** As `parse` with `mode: 'html'`. No markup makes it throw. */
export function parseHTML(source: Source, options?: ParseOptions): Document {
  return parse(source, { ...options, mode: 'html' });
}

/** As `parse`, for any number of elements and text between them. */
export function parseFragment(source: Source, options: ParseOptions = {}): DocumentFragment {
  return parseInto(new DocumentFragment(), source, options);
}

function parseInto<Parent extends Document | DocumentFragment>(
  parent: Parent,
  source: Source,
  options: ParseOptions,
): Parent {
  const { text, encoding, faults } = sourceText(source, options);
  const fragment = parent instanceof DocumentFragment;
  const tree = new TreeBuilder(options.onNode);
  if (options.mode === 'html') {
    for (const fault of faults) new Reporter(options, text).report(fault);
    buildHtml(tree, text, options, fragment);
  } else {
    const reader = new XmlReader(options, { text, margins: true, fragment });
    reader.input.addDecodeFaults(faults);
    buildXml(tree, reader);
  }
  tree.finish(parent);
  parent.mode = options.mode ?? 'xml';
  noteOrigin(parent);
  if (parent instanceof Document) parent.fileEncoding = encoding;
  options.onNode?.(parent);
  return parent;
}
