// The commands that print something about a document. Each loads only the parts that it uses.
import type { ParseError } from '../errors/parse-error.js';
import type { Document } from '../nodes/document.js';
import { isNode, type Node, type ParentNode } from '../nodes/node.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { parseStream } from '../stream/listener.js';
import { BAD_INPUT, report } from './failures.js';
import {
  forEachInput,
  parseOptionsFor,
  readDocument,
  type Input,
  type ReadingFlags,
} from './input.js';
import { attributeName } from './names.js';
import { asLines, write, writeAll } from './output.js';
import { compileQuery, MatchedAttribute, type Match, type QueryFlags } from './query.js';

export async function check(files: string[], flags: ReadingFlags): Promise<void> {
  const onError = (error: ParseError): void => {
    report(error);
    process.exitCode = BAD_INPUT;
  };
  await forEachInput(files, async (input) =>
    parseStream(input, {}, { ...(await parseOptionsFor(input, flags)), onError }),
  );
}

interface PageFlags extends ReadingFlags {
  readonly main?: boolean;
  readonly url?: string;
}

/** Only a page has a body or a main content, so whatever is not named as XML is taken for HTML. */
function readPage(input: Input, flags: ReadingFlags): Promise<Document> {
  const html = flags.html || (!flags.xml && !/\.x(?:ht)?ml$/i.test(input.name));
  return readDocument(input, { ...flags, html });
}

async function mainContentOf(page: Document, { url }: PageFlags): Promise<ParentNode> {
  const { mainContent } = await import('../extract/main/main-content.js');
  return mainContent(page, { url }).content;
}

export async function body(files: string[], flags: PageFlags): Promise<void> {
  const { body: bodyOf } = await import('../extract/body.js');
  await forEachInput(files, async (input) => {
    const page = await readPage(input, flags);
    await write(asLines(String(flags.main ? await mainContentOf(page, flags) : bodyOf(page))));
  });
}

export async function text(files: string[], flags: PageFlags): Promise<void> {
  const { readableText } = await import('../extract/readable-text.js');
  await forEachInput(files, async (input) => {
    if (flags.main) {
      return write(asLines(readableText(await mainContentOf(await readPage(input, flags), flags))));
    }
    const document = await readDocument(input, flags);
    const isPage = document.mode === 'html' || document.root?.namespaceURI === XHTML_NAMESPACE;
    await write(asLines(isPage ? readableText(document) : document.text));
  });
}

export async function markdown(files: string[], flags: PageFlags): Promise<void> {
  const { toMarkdown } = await import('../extract/markdown/to-markdown.js');
  // Without a blank line, the last paragraph of a page would run on into the next page.
  let gap = '';
  await forEachInput(files, async (input) => {
    const page = await readPage(input, flags);
    const content = flags.main ? await mainContentOf(page, flags) : page;
    const lines = asLines(toMarkdown(content, { url: flags.url }));
    if (lines === '') return;
    await write(gap + lines);
    gap = '\n';
  });
}

interface SelectFlags extends ReadingFlags, QueryFlags {
  readonly attribute?: string;
  readonly text?: boolean;
  readonly readable?: boolean;
  readonly standalone?: boolean;
}

export async function select(source: string, files: string[], flags: SelectFlags): Promise<void> {
  const query = await compileQuery(source, flags);
  const read = flags.readable
    ? (await import('../extract/readable-text.js')).readableText
    : undefined;
  const alone = flags.standalone
    ? (await import('../copy/standalone.js')).withNeededDeclarations
    : undefined;
  await forEachInput(files, async (input) => {
    const document = await readDocument(input, flags);
    const lines = query
      .find(document)
      .map((match) => (alone && isNode(match) && match.isElement() ? alone(match) : match))
      .map((match) => describe(match, flags, read));
    const hint = lines.length === 0 ? query.hintFor(document) : '';
    if (hint !== '') report(`${input.name}: warning: nothing matches${hint}`);
    await writeAll(lines.filter((line) => line !== undefined).map((line) => `${line}\n`));
  });
}

function describe(
  match: Match,
  flags: SelectFlags,
  read: ((node: Node) => string) | undefined,
): string | undefined {
  if (match instanceof MatchedAttribute) return match.value;
  if (match instanceof Date) return match.toISOString();
  if (!isNode(match)) return typeof match === 'object' ? JSON.stringify(match) : String(match);
  if (flags.attribute !== undefined) {
    return match.isElement()
      ? match.getAttribute(attributeName(flags.attribute, flags))
      : undefined;
  }
  if (read !== undefined) return read(match);
  return flags.text || match.isText() || match.isCDATA() ? match.text : String(match).trim();
}
