import { hasEscapes, ASCII_CHARSET, ESCAPE, type ByteCursor } from './byte-cursor.js';
import { bytesOf, isUnicode, type Codec } from './codec.js';

const LACKING = -1;
const repertoires = new WeakMap<Codec, Repertoire>();

/**
 * Records which characters an encoding can write, and with which bytes. Each character is looked up
 * when it is first asked for.
 */
export class Repertoire {
  readonly #codec: Codec;
  readonly #isUnicode: boolean;
  readonly #hasEscapes: boolean;
  /**
   * For each code point up to U+FFFF: its bytes as one number, `LACKING`, or 0 if not yet known.
   */
  #codes: Float64Array | undefined;

  static of(codec: Codec): Repertoire {
    if (!repertoires.has(codec)) repertoires.set(codec, new Repertoire(codec));
    return repertoires.get(codec)!;
  }

  private constructor(codec: Codec) {
    this.#codec = codec;
    this.#isUnicode = isUnicode(codec);
    this.#hasEscapes = hasEscapes(codec);
  }

  has(point: number): boolean {
    // ISO-2022-JP keeps three controls for its own use.
    if (point < 0x80) return !this.#hasEscapes || (point !== ESCAPE && point >> 1 !== 7);
    return this.#isUnicode ? point < 0xd800 || point > 0xdfff : this.#codeOf(point) !== LACKING;
  }

  /**
   * Steps over a character, and tells whether encoding it afresh would give the bytes that it has.
   */
  stepIsRegular(cursor: ByteCursor): boolean {
    const { index, offset, bytes, charset } = cursor;
    cursor.step();
    if (cursor.passedBadBytes) return false;
    if (this.#hasEscapes) return charset === ASCII_CHARSET && cursor.offset === offset + 1;
    const point = cursor.text.codePointAt(index)!;
    if (point < 0x80 || this.#isUnicode) return true;
    return this.#codeOf(point) === numberOf(bytes, offset, cursor.offset);
  }

  #codeOf(point: number): number {
    if (point > 0xffff) return this.#lookUp(point);
    return ((this.#codes ??= new Float64Array(0x10000))[point] ||= this.#lookUp(point));
  }

  #lookUp(point: number): number {
    const codec = this.#codec;
    // Of the legacy encodings, only these two reach past U+FFFF.
    if (point > 0xffff && codec.name !== 'gb18030' && codec.name !== 'big5') return LACKING;
    const character = String.fromCodePoint(point);
    const bytes =
      point === 0xfffd && codec.name !== 'gb18030' ? undefined : bytesOf(codec, character);
    if (bytes === undefined || codec.subset?.has(character, bytes) === false) return LACKING;
    return numberOf(bytes, 0, bytes.length);
  }
}

function numberOf(bytes: Uint8Array, start: number, end: number): number {
  let code = 0;
  while (start < end) code = code * 256 + bytes[start++];
  return code;
}
