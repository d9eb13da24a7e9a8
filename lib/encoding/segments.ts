// Text and its bytes can both be cut at `<`, `>`, `"` and line ends, and the parts then correspond:
// in no encoding is one of these part of another character. The runs between them are segments.
import { Char } from '../syntax/characters.js';
import type { Codec } from './codec.js';

/** Matches each segment of a text. */
export const SEGMENT = /[^<>"\r\n]+/g;

function isDelimiter(code: number): boolean {
  return (
    code <= Char.Greater &&
    (code === Char.Less ||
      code === Char.Greater ||
      code === Char.Quote ||
      code === Char.LineFeed ||
      code === Char.Return)
  );
}

const ESCAPE = 0x1b;

/** Finds the delimiters in bytes, which must be given in order and start at a whole character. */
export class Delimiters {
  readonly #codec: Codec;
  readonly #stateful: boolean;
  /** In ISO-2022-JP: whether an escape has left ASCII, so that no byte is a delimiter. */
  #shifted = false;

  constructor(codec: Codec) {
    this.#codec = codec;
    this.#stateful = codec.name === 'iso-2022-jp';
  }

  /** Whether a chunk has a delimiter, in an encoding where that shows without what came before. */
  static surelyIn(codec: Codec, chunk: Uint8Array): boolean {
    const delimiters = new Delimiters(codec);
    return codec.width === 1 && !delimiters.#stateful && delimiters.lastEnd(chunk) > 0;
  }

  /** The index of the first delimiter from `index` on, or the length. */
  next(bytes: Uint8Array, index: number): number {
    const { width } = this.#codec;
    for (; index + width <= bytes.length; index += width) {
      if (this.#stateful && bytes[index] === ESCAPE)
        this.#shift(bytes[index + 1], bytes[index + 2]);
      else if (!this.#shifted && isDelimiter(this.#unit(bytes, index))) return index;
    }
    return bytes.length;
  }

  /** Just after the last delimiter, or 0. */
  lastEnd(bytes: Uint8Array): number {
    const { width } = this.#codec;
    if (!this.#stateful) {
      let end = bytes.length - (bytes.length % width);
      while (end > 0 && !isDelimiter(this.#unit(bytes, end - width))) end -= width;
      return end;
    }
    // What follows a delimiter is in ASCII, so each search can start afresh.
    const fresh = new Delimiters(this.#codec);
    let end = 0;
    for (let at = fresh.next(bytes, 0); at < bytes.length; at = fresh.next(bytes, end))
      end = at + 1;
    return end;
  }

  /** Where to cut a segment that is too long to hold back: after a whole character, or at 0. */
  lastCharacterEnd(bytes: Uint8Array): number {
    const { name, width, irregular } = this.#codec;
    let end = bytes.length - (bytes.length % width);
    if (this.#stateful) return 0;
    if (irregular) return bytes.findLastIndex((byte) => byte < 0x30) + 1;
    if (width === 2) return this.#unit(bytes, end - 2) >> 10 === 0xd800 >> 10 ? end - 2 : end;
    if (name !== 'utf-8') return end;
    do end--;
    while (end > bytes.length - 4 && bytes[end] >> 6 === 0b10);
    return bytes[end] >> 6 === 0b10 ? bytes.length : end;
  }

  #shift(kind: number, set: number): void {
    const escape = String.fromCharCode(kind, set);
    if (escape === '(B' || escape === '(J') this.#shifted = false;
    else if (escape === '(I' || escape === '$@' || escape === '$B') this.#shifted = true;
  }

  #unit(bytes: Uint8Array, index: number): number {
    const { width, bigEndian } = this.#codec;
    let unit = 0;
    for (let i = 0; i < width; i++)
      unit = unit * 256 + bytes[index + (bigEndian ? i : width - 1 - i)];
    return unit;
  }
}
