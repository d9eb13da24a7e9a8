import { LimitError, NotSupportedError, ParseError, type Fault } from './parse-error.js';

/** A point in a text. Lines and columns count from 1; columns and offsets count UTF-16 units. */
export interface Position {
  /** The distance from the start of the text, in UTF-16 units, counted from 0. */
  readonly offset: number;
  /** The line, counted from 1. */
  readonly line: number;
  /** The column, in UTF-16 units, counted from 1. */
  readonly column: number;
}

/** The source line on both sides of a fault. */
export interface Excerpt {
  readonly before: string;
  readonly after: string;
}

/** How much of a long line an error shows on each side of the caret. */
export const EXCERPT_REACH = 80;

const NO_STARTS = new Uint32Array(0);

/**
 * Turns offsets into lines and columns. It counts lines only when asked and only once, so that
 * parsing pays nothing for it and any number of faults take linear time.
 */
export class Locator {
  /** The part of the text that is in memory, which starts at offset `#base`. */
  #text: string;
  #base = 0;
  /** The line that `#base` is in, and the offset at which that starts. */
  #firstLine = 1;
  #firstStart = 0;
  /** Where in `#text` the later lines start. A typed array keeps millions of them off the heap. */
  #starts = NO_STARTS;
  #count = 0;
  #counted = 0;
  #hasMark = false;

  constructor(text = '') {
    this.#text = '';
    this.slide(text, 0);
  }

  /** Moves on to a later part of a stream, which must overlap the present one or adjoin it. */
  slide(text: string, base: number): void {
    if (base > this.#base) {
      const { line, column } = this.locate(base);
      this.#firstLine = line;
      this.#firstStart = base - column + 1;
      this.#count = 0;
      this.#counted = base;
      this.#hasMark = false;
    } else if (base === 0) {
      this.#hasMark = text.startsWith('\ufeff');
    }
    this.#text = text;
    this.#base = base;
  }

  locate(offset: number): Position {
    if (offset > this.#counted) this.#countTo(offset);
    const starts = this.#starts;
    let low = 0;
    for (let high = this.#count; low < high;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset - this.#base) low = middle + 1;
      else high = middle;
    }
    let start = low === 0 ? this.#firstStart : this.#base + starts[low - 1];
    // A byte order mark takes no column.
    if (low === 0 && this.#hasMark) start = Math.min(1, offset);
    return { offset, line: this.#firstLine + low, column: offset - start + 1 };
  }

  /** The error for a fault. Its excerpt shows nothing from `reach` on. `position` is where it is said to be. */
  error(fault: Fault, file?: string, reach = Infinity, position?: Position): ParseError {
    const at = this.locate(fault.offset);
    const Class = fault.kind === undefined ? ParseError : ERROR_CLASSES[fault.kind];
    return new Class({ ...fault, ...(position ?? at), file, excerpt: this.excerptAt(at, reach) });
  }

  #countTo(offset: number): void {
    const from = this.#counted;
    const part = this.#text.slice(from - this.#base, offset - this.#base);
    if (part.includes('\r')) {
      for (const { index } of part.matchAll(/\n|\r(?!\n)/g)) {
        const next = from + index + 1;
        const splitsPair = part[index] === '\r' && this.#text[next - this.#base] === '\n';
        if (!splitsPair) this.#addStart(next);
      }
    } else {
      for (let i = part.indexOf('\n'); i !== -1; i = part.indexOf('\n', i + 1)) {
        this.#addStart(from + i + 1);
      }
    }
    this.#counted = offset;
  }

  #addStart(offset: number): void {
    if (this.#count === this.#starts.length) {
      const longer = new Uint32Array(Math.max(16, 2 * this.#count));
      longer.set(this.#starts);
      this.#starts = longer;
    }
    this.#starts[this.#count++] = offset - this.#base;
  }

  /** The line around a position, as far as it is in memory, and not from `reach` on. */
  excerptAt({ offset, column }: Position, reach: number): Excerpt | undefined {
    const shown = Math.min(column - 1, EXCERPT_REACH);
    const at = offset - this.#base;
    if (at < shown) return undefined;
    const rest = this.#text.slice(at, Math.min(at + EXCERPT_REACH, reach - this.#base));
    return {
      before: (shown < column - 1 ? '…' : '') + this.#text.slice(at - shown, at),
      after: rest.split(/[\r\n]/, 1)[0],
    };
  }
}

const ERROR_CLASSES = { unsupported: NotSupportedError, limit: LimitError };
