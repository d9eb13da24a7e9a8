import type { Excerpt, Position } from './locator.js';

/** Something wrong with the input, before its line and column have been worked out. */
export interface Fault {
  /** Stable and in kebab case. */
  readonly code: string;
  /** The cause. */
  readonly reason: string;
  /** The way to go on. */
  readonly hint?: string;
  /** In UTF-16 units from the start of the text. */
  readonly offset: number;
  /** Selects `NotSupportedError` or `LimitError`. */
  readonly kind?: 'unsupported' | 'limit';
}

/** A fault that has yet to be given a place. */
export type Problem = Omit<Fault, 'offset'>;

/** Takes a fault. It throws, unless the reader is to recover; a limit always throws. */
export type Report = (fault: Fault) => void;

/** What a {@link ParseError} is made from. */
export interface ParseErrorDetails extends Position {
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
  readonly file?: string;
  readonly excerpt?: Excerpt;
}

/** Input that cannot be read. The message has the place, the cause, the source line and a caret. */
export class ParseError extends Error {
  override name = 'ParseError';
  /** A stable name for the kind of fault, in kebab case. */
  readonly code: string;
  /** The cause alone, without place or excerpt. */
  readonly reason: string;
  /** The `base` option, or the name of the file that was being read. */
  readonly file: string | undefined;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  /** From 0, in UTF-16 units. */
  readonly offset: number;

  constructor(details: ParseErrorDetails) {
    super(messageOf(details));
    this.code = details.code;
    this.reason = details.reason;
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.offset = details.offset;
  }
}

/** Input that uses something which cannot be read here, such as an unknown encoding. */
export class NotSupportedError extends ParseError {
  override name = 'NotSupportedError';
}

/** Input that exceeds one of the `limits`. The message names the option to raise. */
export class LimitError extends ParseError {
  override name = 'LimitError';
}

function messageOf(details: ParseErrorDetails): string {
  const { file, line, column, reason, code, excerpt, hint } = details;
  const lines = [`${file === undefined ? '' : `${file}:`}${line}:${column}: ${reason} [${code}]`];
  if (excerpt !== undefined) {
    // Tabs are kept under tabs, so that the caret lines up at any tab width.
    const padding = excerpt.before.replace(/[^\t]/gu, ' ');
    lines.push(
      `  ${line} | ${excerpt.before}${excerpt.after}`,
      `  ${' '.repeat(String(line).length)} | ${padding}^`,
    );
  }
  if (hint !== undefined) lines.push(`  hint: ${hint}`);
  return lines.map(printable).join('\n');
}

/** Control characters from a document must not reach a terminal. */
function printable(text: string): string {
  return text.replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]|\p{Surrogate}/gu, '\ufffd');
}
