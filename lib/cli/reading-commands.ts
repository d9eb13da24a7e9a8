import type { Command } from 'commander';
import { prettify, unprettify } from '../edit/layout/prettify.js';
import type { ParseError } from '../errors/parse-error.js';
import { body } from '../extract/body.js';
import { readableText } from '../extract/readable-text.js';
import { parseStream } from '../stream/listener.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { indentArgument } from './arguments.js';
import {
  editDocuments,
  parseOptionsFor,
  readDocument,
  readingDocuments,
  type ReadingFlags,
} from './documents.js';
import { BAD_INPUT, forEachInput, report } from './failures.js';
import { asLines, write } from './output.js';
import { withExample } from './program.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check that files of any size are well-formed; errors are file:line:column');
  withExample(readingDocuments(command), 'soxtree check pom.xml src/*.svg').action(
    (files: string[], flags: ReadingFlags) =>
      forEachInput(files, (input) => {
        const onError = (error: ParseError): void => {
          report(error);
          process.exitCode = BAD_INPUT;
        };
        return parseStream(input.chunks, {}, { ...parseOptionsFor(input, flags), onError });
      }),
  );
}

export function addBody(program: Command): void {
  const command = program.command('body').description("print an HTML page's body");
  withExample(readingDocuments(command), 'soxtree body page.html').action(
    (files: string[], flags: ReadingFlags) =>
      forEachInput(files, async (input) => {
        // Only a page has a body, so whatever is not named as XML is taken for HTML.
        const html = flags.html || !/\.x(?:ht)?ml$/i.test(input.name);
        await write(asLines(String(body(await readDocument(input, { ...flags, html })))));
      }),
  );
}

export function addText(program: Command): void {
  const command = program
    .command('text')
    .description('print the text: of HTML as a reader sees it, of XML exactly');
  withExample(readingDocuments(command), 'soxtree text page.html').action(
    (files: string[], flags: ReadingFlags) =>
      forEachInput(files, async (input) => {
        const document = await readDocument(input, flags);
        const isPage = document.mode === 'html' || document.root?.namespaceURI === XHTML_NAMESPACE;
        await write(asLines(isPage ? readableText(document) : document.text));
      }),
  );
}

interface FormatFlags extends ReadingFlags {
  readonly indent?: string;
  readonly compact?: boolean;
}

export function addFormat(program: Command): void {
  const command = program
    .command('format')
    .description('indent the markup; mixed content and preserved space stay as they are')
    .option('--indent <n>', 'a number of spaces, or "tab" (default: 2)', indentArgument)
    .option('--compact', 'take the indentation out instead')
    .option('-i, --in-place', 'replace the files, atomically');
  withExample(readingDocuments(command), 'soxtree format --indent 4 -i layout.xml').action(
    (files: string[], flags: FormatFlags) =>
      editDocuments(files, flags, (document) =>
        flags.compact ? unprettify(document) : prettify(document, { indent: flags.indent }),
      ),
  );
}
