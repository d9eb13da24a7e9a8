import type { Excerpt, Position } from './locator.js';

/** A way to go on that takes an option or a function, for which a command has other words. */
export interface Remedy {
  /** The option or the function: `recover`, `limits.depth`, `parseFragment`. */
  readonly name: string;
  /** The value to give the option, if one is known. */
  readonly value?: string;
  /** In the library's words: `set the recover option to read the input as it is`. */
  readonly text: string;
}

/** One way to go on, or a choice of them. A string suits every caller: `write it as &amp;`. */
export type Hint = string | Remedy | readonly (string | Remedy)[];

/** Gives the words for a remedy, or `undefined` to leave it out. */
export type Wording = (remedy: Remedy) => string | undefined;

/** Something wrong with the input, before its line and column have been worked out. */
export interface Fault {
  /** Stable and in kebab case. */
  readonly code: string;
  /** The cause. */
  readonly reason: string;
  /** The way to go on. That of a limit ends the reason; any other gets a line of its own. */
  readonly hint?: Hint;
  /** A last resort, named after the hint: the `recover` option. */
  readonly otherwise?: Remedy;
  /** In UTF-16 units from the start of the text. */
  readonly offset: number;
  /** Selects `NotSupportedError` or `LimitError`. */
  readonly kind?: 'unsupported' | 'limit';
}

/** A fault that has yet to be given an offset. */
export type Problem = Omit<Fault, 'offset'>;

/** Takes a fault. It throws, unless the reader is to recover; a limit always throws. */
export type Report = (fault: Fault) => void;

/** What a {@link ParseError} is made from. */
export interface ParseErrorDetails extends Position, Fault {
  readonly file?: string;
  readonly excerpt?: Excerpt;
}

/** Input that cannot be read. The message has the position, the cause, the source line and a caret. */
export class ParseError extends Error {
  /** The name of the error's class, such as `'ParseError'`. */
  override name = 'ParseError';
  /** A stable name for the kind of fault, in kebab case. */
  readonly code: string;
  /** The cause alone, without position or excerpt. */
  readonly reason: string;
  /** The `base` option, or the name of the file that was being read. */
  readonly file: string | undefined;
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The column of the fault, in UTF-16 units, counted from 1. */
  readonly column: number;
  /** The distance of the fault from the start of the text, in UTF-16 units, counted from 0. */
  readonly offset: number;

  readonly #details: ParseErrorDetails;

  constructor(details: ParseErrorDetails) {
    super(messageOf(details, libraryWording));
    this.#details = details;
    this.code = details.code;
    this.reason = reasonOf(details, libraryWording);
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.offset = details.offset;
  }

  /** @internal The message with other words for its remedies, such as `use --recover`. */
  messageWith(wording: Wording): string {
    return messageOf(this.#details, wording);
  }
}

/** Input that uses something which cannot be read here, such as an unknown encoding. */
export class NotSupportedError extends ParseError {
  /** The name is always `'NotSupportedError'`. */
  override name = 'NotSupportedError';
}

/** Input that exceeds one of the `limits`. The message names the option to raise. */
export class LimitError extends ParseError {
  /** The name is always `'LimitError'`. */
  override name = 'LimitError';
}

function libraryWording({ text }: Remedy): string {
  return text;
}

function hintOf({ hint, otherwise }: Fault, wording: Wording): string {
  const join = (ways: readonly (string | Remedy | undefined)[], separator: string): string =>
    ways
      .map((way) => (typeof way === 'object' ? wording(way) : way))
      .filter(Boolean)
      .join(separator);
  return join([join([hint].flat(), ', or '), otherwise], '; or ');
}

function reasonOf(fault: Fault, wording: Wording): string {
  const hint = fault.kind === 'limit' ? hintOf(fault, wording) : '';
  return hint === '' ? fault.reason : `${fault.reason}; ${hint}`;
}

function messageOf(details: ParseErrorDetails, wording: Wording): string {
  const { file, line, column, code, excerpt, kind } = details;
  const reason = reasonOf(details, wording);
  const hint = kind === 'limit' ? '' : hintOf(details, wording);
  const lines = [`${file === undefined ? '' : `${file}:`}${line}:${column}: ${reason} [${code}]`];
  if (excerpt !== undefined) {
    // Tabs are kept under tabs, so that the caret lines up at any tab width.
    const padding = excerpt.before.replace(/[^\t]/gu, ' ');
    lines.push(
      `  ${line} | ${excerpt.before}${excerpt.after}`,
      `  ${' '.repeat(String(line).length)} | ${padding}^`,
    );
  }
  if (hint !== '') lines.push(`  hint: ${hint}`);
  return lines.map(printable).join('\n');
}

/** Control characters from a document must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]|\p{Surrogate}/gu, '\ufffd');
}
