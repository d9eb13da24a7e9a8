import { optionsOf } from '../errors/kind-of.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import { leadingAt, trailingAt } from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';
import type { TopLevel } from '../nodes/top-level.js';
import { sourceText, type Source } from '../scanner/options.js';
import { Reporter } from '../scanner/reporter.js';
import { buildXml } from './build-xml.js';
import {
  htmlContext,
  withModeOfContext,
  withOptionsOfDocument,
  xmlContext,
} from './fragment-context.js';
import { readHtml } from './html/html-reader.js';
import type { FragmentOptions, ParseOptions } from './options.js';
import { TreeBuilder } from './tree-builder.js';
import { XmlReader } from './xml-reader.js';

/**
 * Parses a document into a tree that keeps every byte.
 * @throws ParseError if XML is malformed and `recover` is not set.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 *
 * const document = parse("<a id='1'><!-- kept --></a>");
 * document.root!.setAttribute('id', '2');
 * String(document); // => "<a id='2'><!-- kept --></a>"
 * ```
 */
export function parse(source: Source, options?: ParseOptions): Document {
  return parseInto(new Document(), source, optionsOf(options, 'parse'));
}

/** Parses a page, as `parse` does with `mode: 'html'`. Malformed markup does not make it throw. */
export function parseHTML(source: Source, options?: ParseOptions): Document {
  return parse(source, { ...optionsOf(options, 'parseHTML'), mode: 'html' });
}

/** Parses any number of elements, and the text between them, into a DocumentFragment. */
export function parseFragment(source: Source, options?: FragmentOptions): DocumentFragment {
  const withMode = withModeOfContext(optionsOf(options, 'parseFragment'));
  return parseInto(new DocumentFragment(), source, withMode, withMode.context);
}

function parseInto<Parent extends Document | DocumentFragment>(
  parent: Parent,
  source: Source,
  options: ParseOptions,
  context?: ParentNode,
): Parent {
  const { text, encoding, faults } = sourceText(source, options);
  const fragment = parent instanceof DocumentFragment;
  const tree = new TreeBuilder(options.onNode);
  if (context !== undefined) options = withOptionsOfDocument(context, options, text);
  if (options.mode === 'html') {
    const reporter = new Reporter(options, text);
    reporter.addDecodeFaults(faults);
    reporter.reportDecodeFaults();
    readHtml(text, tree, {
      fragment,
      context: context && htmlContext(context, text),
      scripting: options.scripting,
      maxDepth: options.limits?.depth,
      reporter,
    });
  } else {
    const within = context && xmlContext(context, options);
    const reader = new XmlReader(options, { text, margins: true, fragment, within });
    reader.input.addDecodeFaults(faults);
    buildXml(tree, reader);
  }
  if (parent instanceof Document) parent.fileEncoding = encoding;
  return finishTree(tree, parent, options, context);
}

/** Moves everything that has been built into its container, and hands the container to `onNode`. */
export function finishTree<Parent extends Document | DocumentFragment>(
  tree: TreeBuilder,
  parent: Parent,
  options: ParseOptions,
  context?: ParentNode,
): Parent {
  tree.finish(parent);
  parent.mode = options.mode ?? 'xml';
  if (context === undefined) noteLayout(parent);
  if (parent instanceof Document) parent.parseOptions = options;
  options.onNode?.(parent);
  return parent;
}

/** Notes how a freshly parsed XML tree is indented, for when its elements are edited. */
function noteLayout(tree: TopLevel): void {
  const root = tree.find((node) => Array.isArray(node));
  const context = root?.startTag.context;
  if (root === undefined || context?.mode !== 'xml' || !context.origin) return;
  const first = root.findIndex((node) => Array.isArray(node));
  const startsLine = first > 0 && trailingAt(root, first - 1) !== '';
  const unit = startsLine ? leadingAt(root, first).slice(leadingAt(root, 0).length) : undefined;
  context.origin.layout = { root: context.name, unit };
}
