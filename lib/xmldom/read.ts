// Reads a source as xmldom does. Each version decides what its faults mean.
import type { Document } from '../dom/document.js';
import { nodeFor } from '../dom/node.js';
import { descendantsOf } from '../dom/view/live-elements.js';
import { elementsOf, viewOf } from '../dom/view/read.js';
import { attributesOf } from '../dom/view/tag.js';
import type { DocumentView, ElementView, Habits } from '../dom/view/view.js';
import { declarationFor } from '../edit/values/prefixes.js';
import type { Document as TreeDocument } from '../nodes/document.js';
import { parse, parseHTML } from '../parser/parse.js';
import { locate } from '../query/locate.js';
import { escapeAttribute } from '../syntax/escape.js';
import { uncheckedName } from './classes.js';
import { locateNodes } from './positions.js';
import { mended, MENDED, withPlainText, type SourceFault } from './repairs.js';

/** How grave a fault is. After a warning or an error, parsing goes on. */
export type ErrorLevel = 'warning' | 'error' | 'fatalError';

/** Where the parser is. Both numbers count from 1. */
export interface SourceLocator {
  /** The line, counted from 1. */
  lineNumber?: number;
  /** The column, counted from 1. */
  columnNumber?: number;
}

/** What `parseFromString` throws for XML that it cannot read. */
export class ParseError extends Error {
  /** The name is always `'ParseError'`. */
  override name = 'ParseError';
  /** Where the fault is. */
  readonly locator: SourceLocator | undefined;

  constructor(message?: string, locator?: SourceLocator, cause?: unknown) {
    super(message, { cause });
    this.locator = locator;
  }
}

/** @internal */
export interface ReadSettings {
  readonly habits: Habits;
  readonly contentType: string;
  readonly isHtml: boolean;
  readonly hasHtmlEntities: boolean;
  /** The prefixes that need no declaration. `''` is the default namespace. */
  readonly namespaces: Readonly<Record<string, string | null | undefined>>;
  readonly hasPositions: boolean;
  readonly onFault: (fault: SourceFault, message: string) => void;
}

/** The words by which programs know some of xmldom's faults. Our own reason follows them. */
const HEADINGS: Readonly<Partial<Record<string, string>>> = {
  'duplicate-attribute': 'attribute redefined: ',
  'mismatched-end-tag': 'Opening and ending tag mismatch: ',
  'unclosed-element': 'unclosed xml tag(s): ',
  'undeclared-prefix': 'NamespaceError: ',
  'unexpected-end': 'unexpected end of input: ',
};

/** @internal */
export function readDocument(source: string, settings: ReadSettings): Document {
  const faults: SourceFault[] = [];
  const implicit = new Map<string, string>();
  const tree = settings.isHtml ? parseHTML(source) : readXml(source, settings, faults, implicit);
  for (const fault of faults.sort((a, b) => a.offset - b.offset))
    settings.onFault(fault, (HEADINGS[fault.code] ?? '') + fault.reason);

  const view = viewOf(tree) as DocumentView;
  view.habits = settings.habits;
  view.contentType = settings.contentType;
  view.isPrivate = view.isLiteral = true;
  if (settings.hasPositions) locateNodes(view);
  const root = elementsOf(view).at(0) as ElementView | undefined;
  if (implicit.size > 0) root!.implicit = implicit;
  if (faults.some(({ code }) => code === 'undeclared-prefix')) splitPrefixes(view);
  const document = nodeFor<Document>(view);
  if (root === undefined) Reflect.deleteProperty(document, 'documentElement');
  return document;
}

/** Adds to `faults` what is wrong, and to `implicit` the declarations that it gives the root. */
function readXml(
  source: string,
  { hasHtmlEntities, namespaces }: ReadSettings,
  faults: SourceFault[],
  implicit: Map<string, string>,
): TreeDocument {
  let text = withPlainText(source, hasHtmlEntities, faults);
  const entities = hasHtmlEntities ? 'html' : undefined;
  const read = (found: SourceFault[]): TreeDocument =>
    parse(text, { entities, recover: true, onError: (error) => found.push(error) });
  let tree = read(faults);
  if (faults.some(({ code }) => MENDED.test(code))) {
    text = mended(tree, text, faults);
    tree = read([]);
  }
  const { root } = tree;
  if (root === undefined) return tree;
  for (const [prefix, uri] of Object.entries(namespaces)) {
    const isUsed = prefix === '' || (prefix !== 'xml' && text.includes(`${prefix}:`));
    const name = declarationFor(prefix);
    if (uri && isUsed && !root.hasAttribute(name)) implicit.set(name, uri);
  }
  if (implicit.size === 0) return tree;
  const end = locate(tree, root)!.offset + root.startTag.markup.search(/\/?>$/);
  const declarations = Array.from(implicit, ([name, uri]) => ` ${name}="${escapeAttribute(uri)}"`);
  text = text.slice(0, end) + declarations.join('') + text.slice(end);
  const remaining: SourceFault[] = [];
  tree = read(remaining);
  // The prefixes that were given are no longer undeclared.
  const isUndeclared = ({ code }: SourceFault): boolean => code === 'undeclared-prefix';
  const others = faults.splice(0).filter((fault) => !isUndeclared(fault));
  for (const fault of [...others, ...remaining.filter(isUndeclared)]) faults.push(fault);
  return tree;
}

/** Gives each name with an undeclared prefix its `prefix` and its `localName`. */
function splitPrefixes(document: DocumentView): void {
  for (const element of descendantsOf(document)) {
    for (const view of [element, ...attributesOf(element)]) {
      const { namespace, qualified } = view.name;
      if (namespace === null && /^[\w.-]+:[\w.-]+$/.test(qualified)) {
        Object.assign(view, { name: uncheckedName(null, qualified) });
      }
    }
  }
}
