import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import { leadingAt, trailingAt } from '../nodes/margins.js';
import type { TopLevel } from '../nodes/top-level.js';
import { sourceText, type Source } from '../scanner/options.js';
import { Reporter } from '../scanner/reporter.js';
import { limitFault } from '../syntax/limits.js';
import { buildXml } from './build-xml.js';
import { HtmlReader } from './html/html-reader.js';
import type { ParseOptions } from './options.js';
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

/** Notes what the elements of a freshly parsed XML tree need to know of it when they are edited. */
function noteOrigin(tree: TopLevel): void {
  const root = tree.find((node) => Array.isArray(node));
  const context = root?.startTag.context;
  if (root === undefined || context?.mode !== 'xml' || !context.origin) return;
  const first = root.findIndex((node) => Array.isArray(node));
  const startsLine = first > 0 && trailingAt(root, first - 1) !== '';
  const unit = startsLine ? leadingAt(root, first).slice(leadingAt(root, 0).length) : undefined;
  context.origin.isFragment = tree.isFragment();
  context.origin.layout = { root: context.name, unit };
}

/** Adds a page, or a fragment of one, to a tree. */
function buildHtml(
  tree: TreeBuilder,
  text: string,
  options: ParseOptions,
  fragment: boolean,
): void {
  const reader = new HtmlReader(text, tree, fragment);
  // No markup makes HTML mode throw, so there is no limit unless one is asked for.
  const limit = options.limits?.depth ?? Infinity;
  while (reader.step()) {
    if (tree.depth <= limit) continue;
    const offset = text.indexOf('<', reader.scanner.start);
    new Reporter(options, text).report(limitFault('depth', limit, offset));
  }
}
