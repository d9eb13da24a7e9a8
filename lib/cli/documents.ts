// What the commands that read XML or HTML have in common.
import { readFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { load } from '../io/load.js';
import { modeOfName } from '../io/location.js';
import { writeAtomically } from '../io/save.js';
import type { Document } from '../nodes/document.js';
import type { ParseOptions } from '../parser/options.js';
import { toBytes } from '../serialize/to-bytes.js';
import type { Limits } from '../syntax/limits.js';
import { encodingArgument, limitArgument } from './arguments.js';
import { forEachInput, report, UsageError } from './failures.js';
import type { Input } from './input.js';
import { write } from './output.js';

export interface ReadingFlags {
  readonly html?: boolean;
  readonly encoding?: string;
  readonly recover?: boolean;
  readonly htmlEntities?: boolean;
  readonly namespaces: boolean;
  readonly limit?: Limits;
}

/** Adds the files, as the last argument, and the options for reading them. */
export function readingDocuments(command: Command): Command {
  return command
    .argument('[files...]', 'the files to read; none, or -, for standard input')
    .option('--html', 'read HTML, as for a name that ends in .html or .htm')
    .option(
      '--encoding <name>',
      'the encoding of the input; by default it is detected',
      encodingArgument,
    )
    .option('--recover', 'read malformed XML as well as possible, and report every fault')
    .option('--html-entities', "accept HTML's entities, such as &nbsp;, in XML")
    .option('--no-namespaces', 'do not check the rules for namespaces')
    .option('--limit <name=n>', 'change a limit, such as depth or entityExpansion', limitArgument);
}

export function parseOptionsFor(input: Input, flags: ReadingFlags): ParseOptions {
  const { encoding, recover, namespaces, limit: limits } = flags;
  const mode = flags.html ? 'html' : modeOfName(input.name);
  const entities = flags.htmlEntities ? 'html' : undefined;
  return {
    base: input.name,
    mode,
    encoding,
    recover,
    namespaces,
    limits,
    entities,
    onError: report,
  };
}

export function readDocument(input: Input, flags: ReadingFlags): Promise<Document> {
  return load(input.chunks, parseOptionsFor(input, flags));
}

/** Changes each document, and writes it in its own encoding: to standard output, or over its file. */
export async function editDocuments(
  files: readonly string[],
  flags: ReadingFlags & { readonly inPlace?: boolean },
  edit: (document: Document) => unknown,
): Promise<void> {
  if (flags.inPlace && (files.length === 0 || files.includes('-'))) {
    throw new UsageError('--in-place needs files, not standard input');
  }
  await forEachInput(files, async (input) => {
    const document = await readDocument(input, flags);
    edit(document);
    const bytes = toBytes(document);
    if (!flags.inPlace) return write(bytes);
    // A file that is already right keeps its time stamp, so that nothing is rebuilt for it.
    if (!(await readFile(input.path!)).equals(bytes)) await writeAtomically(input.path!, bytes);
  });
}
