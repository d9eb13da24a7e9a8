import { open } from 'node:fs/promises';
import { modeOfName } from '../io/location.js';
import type { Document } from '../nodes/document.js';
import type { ParseOptions } from '../parser/options.js';
import type { Limits } from '../syntax/limits.js';
import type { Mode } from '../syntax/mode.js';
import {
  BAD_INPUT,
  BAD_USAGE,
  report,
  STANDARD_INPUT,
  UnfitQueryError,
  UnknownPrefixError,
  UsageError,
} from './failures.js';
import { withProgress } from './output.js';

/**
 * A file, or standard input, as a series of chunks. Nothing is opened until the first chunk is
 * asked for.
 */
export class Input implements AsyncIterable<Uint8Array> {
  /** `undefined` for standard input. */
  readonly path: string | undefined;
  /** For messages. */
  readonly name: string;
  readonly #chunks: AsyncGenerator<Uint8Array, void>;
  readonly #peeked: Uint8Array[] = [];

  /** Takes an argument of a command, where `-` means standard input. */
  constructor(file: string) {
    this.path = file === '-' ? undefined : file;
    this.name = this.path ?? STANDARD_INPUT;
    this.#chunks = file === '-' ? readStandardInput() : readFile(file);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    try {
      yield* this.#peeked.splice(0);
      yield* this.#chunks;
    } finally {
      await this.#chunks.return();
    }
  }

  /** A file is known by its name, and standard input by its doctype. */
  async mode(): Promise<Mode> {
    if (this.path !== undefined) return modeOfName(this.path);
    let start = '';
    while (start.length < LONGEST_PROLOG && !PAST_THE_DOCTYPE.test(start.replace(COMMENTS, ''))) {
      const { done, value } = await this.#chunks.next();
      if (done) break;
      this.#peeked.push(value);
      // With the zero bytes removed, ASCII text in UTF-16 and UTF-32 reads as it does in any other
      // encoding.
      start += Buffer.from(value.subarray(0, LONGEST_PROLOG))
        .toString('latin1')
        .replaceAll('\0', '');
    }
    return HTML_DOCTYPE.test(start.replace(COMMENTS, '')) ? 'html' : 'xml';
  }
}

const LONGEST_PROLOG = 8192;
const COMMENTS = /<!--[^]*?(?:-->|$)/g;
const PAST_THE_DOCTYPE = /[>[]/;
/**
 * Matches an HTML doctype after any byte order mark. XHTML's doctypes, and doctypes with
 * declarations, stay XML.
 */
const HTML_DOCTYPE = /^[\xef\xbb\xbf\xfe\xff\s]*<!doctype\s+html(?![^>]*xhtml)(?:\s[^>[]*)?>/i;

/** The inputs for the arguments of a command. With no arguments, the input is standard input. */
export function inputsOf(files: readonly string[]): Input[] {
  return (files.length === 0 ? ['-'] : files).map((file) => new Input(file));
}

/**
 * Does the work for each input. An input that fails is reported, and the other inputs are still
 * processed.
 */
export async function forEachInput(
  files: readonly string[],
  work: (input: Input) => Promise<void>,
): Promise<void> {
  const inputs = inputsOf(files);
  let lackingPrefix = 0;
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      report(error, input.name);
      if (error instanceof UnknownPrefixError) lackingPrefix++;
      const isUsage = error instanceof UnfitQueryError || lackingPrefix === inputs.length;
      process.exitCode = isUsage ? BAD_USAGE : BAD_INPUT;
    }
  }
}

async function* readStandardInput(): AsyncGenerator<Uint8Array, void> {
  yield* process.stdin.isTTY
    ? process.stdin
    : withProgress(process.stdin, STANDARD_INPUT, undefined);
}

async function* readFile(path: string): AsyncGenerator<Uint8Array, void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    yield* withProgress(file.createReadStream({ autoClose: false }), path, size);
  } catch (error) {
    // Reading a folder fails without saying which.
    (error as NodeJS.ErrnoException).path ??= path;
    throw error;
  } finally {
    await file.close();
  }
}

export interface ReadingFlags {
  readonly html?: boolean;
  readonly xml?: boolean;
  readonly encoding?: string;
  readonly recover?: boolean;
  readonly htmlEntities?: boolean;
  readonly namespaces: boolean;
  readonly limit?: Limits;
}

export async function parseOptionsFor(input: Input, flags: ReadingFlags): Promise<ParseOptions> {
  const { encoding, recover, namespaces, limit: limits } = flags;
  return {
    base: input.name,
    mode: flags.html ? 'html' : flags.xml ? 'xml' : await input.mode(),
    encoding,
    recover,
    namespaces,
    limits,
    entities: flags.htmlEntities ? 'html' : undefined,
    onError: report,
  };
}

export async function readDocument(input: Input, flags: ReadingFlags): Promise<Document> {
  const { load } = await import('../io/load.js');
  return load(input, await parseOptionsFor(input, flags));
}
