import { Decoder } from '../encoding/decoder.js';
import { byteOrderMark, plainDetector } from '../encoding/detect.js';
import { Locator } from '../errors/locator.js';
import type { Fault, ParseError, Problem } from '../errors/parse-error.js';
import type { Chunk } from '../stream/chunks.js';
import { Char, isBlank } from '../syntax/characters.js';
import type { DRecord } from './record.js';

/** Where a line starts in a D-file. */
export interface LineStart {
  readonly file: string | undefined;
  readonly line: number;
  readonly offset: number;
}

/** The error for a problem at an index of one line, whose text it shows. */
export function errorIn(
  lineStart: LineStart,
  text: string,
  index: number,
  problem: Problem,
): ParseError {
  const at = { line: lineStart.line, column: index + 1, offset: lineStart.offset + index };
  return new Locator(text).error({ ...problem, offset: index }, lineStart.file, Infinity, at);
}

/** How a D-file is read. */
export interface DReadOptions {
  /**
   * The encoding of bytes that have no byte order mark. By default UTF-8, or the UTF-16 or UTF-32
   * that the bytes show.
   */
  readonly encoding?: string;
  /** The file's name, for error messages. */
  readonly base?: string;
}

/**
 * A record, with the position of its first line and the length of each line, including the line
 * end.
 */
export interface LocatedRecord extends LineStart {
  readonly fields: DRecord;
  readonly lengths: number[];
}

/** Cuts chunks of a D-file into records. */
export class DReader {
  readonly #file: string | undefined;
  readonly #decoder: Decoder;
  #isBytes = false;
  /** The first that decoding found. */
  #fault: Fault | undefined;
  /** The start of a line that has not ended yet. */
  #rest = '';
  #endsInReturn = false;
  #line = 1;
  #offset = 0;
  #record: LocatedRecord | undefined;

  constructor({ encoding, base }: DReadOptions) {
    this.#file = base;
    this.#decoder = new Decoder((head, final) => {
      // A byte order mark wins, because it belongs to this file, whereas the setting serves many
      // files.
      const isMarked = byteOrderMark(head).name !== undefined;
      return plainDetector(isMarked ? undefined : encoding)(head, final);
    });
  }

  /** The records that a chunk completes. */
  write(chunk: Chunk): Generator<LocatedRecord, void> {
    this.#isBytes ||= typeof chunk !== 'string';
    return this.#read(typeof chunk === 'string' ? chunk : this.#decoder.write(chunk), false);
  }

  /** The last records. */
  end(): Generator<LocatedRecord, void> {
    return this.#read(this.#isBytes ? this.#decoder.end() : '', true);
  }

  *#read(chunk: string, final: boolean): Generator<LocatedRecord, void> {
    if (this.#fault === undefined) [this.#fault] = this.#decoder.takeFaults();
    const hadReturn = this.#rest.length > 0 && this.#endsInReturn;
    const text = (this.#rest += chunk);
    if (chunk !== '') this.#endsInReturn = chunk.endsWith('\r');
    if (!final && !hadReturn && !/[\r\n]/.test(chunk)) return;
    const lineEnd = /\r\n?|\n|$/g;
    let start = 0;
    while (start < text.length || final) {
      const { index, 0: end } = lineEnd.exec(text)!;
      // A CR at the very end may be the first half of a CRLF.
      if (!final && (end === '' || (end === '\r' && index + 1 === text.length))) break;
      const record = this.#addLine(text.slice(start, index), end.length);
      if (record !== undefined) yield record;
      start = index + end.length;
      if (end === '') break;
    }
    this.#rest = text.slice(start);
    if (final && this.#record !== undefined) yield this.#record;
  }

  /** Adds a line. If the line ends a record, returns that record. */
  #addLine(whole: string, endLength: number): LocatedRecord | undefined {
    // Files that were joined with `cat` have a byte order mark at the start of each.
    const line =
      whole.length > 0 && whole.charCodeAt(0) === Char.ByteOrderMark ? whole.slice(1) : whole;
    const lineStart = {
      file: this.#file,
      line: this.#line++,
      offset: this.#offset + whole.length - line.length,
    };
    this.#offset += whole.length + endLength;
    const fault = this.#fault;
    if (fault !== undefined && fault.offset <= lineStart.offset + line.length) {
      throw errorIn(lineStart, line, Math.max(0, fault.offset - lineStart.offset), fault);
    }
    const colon = line.indexOf(':');
    if (colon !== -1) {
      this.#record ??= {
        file: lineStart.file,
        line: lineStart.line,
        offset: lineStart.offset,
        fields: [],
        lengths: [],
      };
      this.#record.fields.push([line.slice(0, colon), line.slice(colon + 1)]);
      this.#record.lengths.push(line.length + endLength);
      return undefined;
    }
    if (!isBlank(line)) {
      const reason = 'this line has no colon, so it is no field';
      const hint = 'write it as name:value; a value of several lines repeats its name on each';
      throw errorIn(lineStart, line, 0, { code: 'missing-colon', reason, hint });
    }
    const record = this.#record;
    this.#record = undefined;
    return record;
  }
}
