import type { Command } from 'commander';
import { Document } from '../nodes/document.js';
import { isNode } from '../nodes/node.js';
import type { XPathItem } from '../xpath/xpath.js';
import { attributeArgument, namespaceArgument } from './arguments.js';
import { editDocuments, readDocument, readingDocuments, type ReadingFlags } from './documents.js';
import { forEachInput, report, UsageError } from './failures.js';
import { writeAll } from './output.js';
import { withExample } from './program.js';

interface QueryFlags extends ReadingFlags {
  readonly xpath?: boolean;
  readonly namespace?: Record<string, string>;
  readonly attribute?: string;
  readonly text?: boolean;
}

function querying(command: Command): Command {
  return command
    .argument('<query>', 'a CSS selector, or with --xpath an XPath 3.1 expression')
    .option('-x, --xpath', 'the query is XPath')
    .option(
      '--namespace <prefix=uri>',
      'bind a prefix for XPath; =uri binds the default',
      namespaceArgument,
    );
}

/** Each engine is loaded only when it is used, as that takes longer than most queries. */
async function compileQuery(
  query: string,
  { xpath: isXPath, namespace: namespaces }: QueryFlags,
): Promise<(document: Document) => XPathItem[]> {
  if (!isXPath) {
    const { selectAll } = await import('../select/select.js');
    try {
      selectAll(new Document(), query);
    } catch (error) {
      throw new UsageError(`${(error as Error).message}; for XPath, use --xpath`);
    }
    return (document) => selectAll(document, query);
  }
  const { xpath } = await import('../xpath/xpath.js');
  return (document) => {
    try {
      return xpath(document, query, { namespaces });
    } catch (error) {
      // XPath's static errors are the expression's own, whatever the document.
      const cause = /XPST\d+.*/.exec((error as Error).message)?.[0];
      throw cause === undefined ? error : new UsageError(`${query}: ${cause}`);
    }
  };
}

export function addSelect(program: Command): void {
  const command = querying(program.command('select'))
    .description('print what a query matches')
    .option('-t, --text', 'print the text of each match, not its markup')
    .option('-a, --attribute <name>', 'print this attribute of each match that has it');
  withExample(
    readingDocuments(command),
    "soxtree select -t 'dependency > artifactId' pom.xml",
  ).action(async (query: string, files: string[], flags: QueryFlags) => {
    const find = await compileQuery(query, flags);
    await forEachInput(files, async (input) => {
      const document = await readDocument(input, flags);
      const lines = find(document).map((item) => describe(item, flags));
      const hint = lines.length === 0 ? hintFor(query, document, flags) : '';
      if (hint !== '') report(`${input.name}: warning: nothing matches${hint}`);
      await writeAll(lines.filter((line) => line !== undefined).map((line) => `${line}\n`));
    });
  });
}

function describe(item: XPathItem, { attribute, text }: QueryFlags): string | undefined {
  if (item instanceof Date) return item.toISOString();
  if (!isNode(item)) return typeof item === 'object' ? JSON.stringify(item) : String(item);
  if (attribute !== undefined) return item.isElement() ? item.getAttribute(attribute) : undefined;
  return text || item.isText() || item.isCDATA() ? item.text : String(item).trim();
}

export function addSet(program: Command): void {
  const command = querying(program.command('set'))
    .argument('<value>', 'the new text, or the new value of the attribute')
    .description('set the text or an attribute of the elements that match; nothing else changes')
    .option('-a, --attribute <name>', 'set this attribute, not the text', attributeArgument)
    .option('-i, --in-place', 'replace the files, atomically');
  withExample(readingDocuments(command), "soxtree set -i 'project > version' 2.0.0 pom.xml").action(
    async (query: string, value: string, files: string[], flags: QueryFlags) => {
      const find = await compileQuery(query, flags);
      const findWithOwners = flags.xpath ? await compileQuery(withOwners(query), flags) : find;
      await editDocuments(files, flags, (document) => {
        let matches = find(document);
        if (matches.length === 0)
          throw new Error(`nothing matches ${query}${hintFor(query, document, flags)}`);
        if (!matches.every(isNode)) matches = findWithOwners(document);
        for (const match of matches) setValue(match, flags.attribute, value);
      });
    },
  );
}

/** An attribute comes as its value alone. This gives its element and its name instead. */
function withOwners(expression: string): string {
  return `(${expression}) ! (if (. instance of attribute()) then map { 'owner': .., 'name': name() } else .)`;
}

function setValue(match: XPathItem, attribute: string | undefined, value: string): void {
  const { owner = match, name } = (match ?? {}) as { owner?: XPathItem; name?: string };
  if (!isNode(owner) || !owner.isElement()) {
    throw new UsageError('the query must select elements or attributes');
  }
  const target = attribute ?? name;
  if (target === undefined) owner.text = value;
  else owner.setAttribute(target, value);
}

/** The commonest reason for which an XPath expression finds nothing. */
function hintFor(query: string, document: Document, { xpath, namespace }: QueryFlags): string {
  const { root } = document;
  const ignoresNamespaces = xpath && !namespace && !/\*:|Q\{|name\(/.test(query);
  const isHidden = ignoresNamespaces && document.mode === 'xml' && root?.prefix === undefined;
  if (!isHidden || root?.namespaceURI === undefined) return '';
  return `; the elements are in a namespace, so write *:name or add --namespace =${root.namespaceURI}`;
}
