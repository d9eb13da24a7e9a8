import { ASCII_CHARSET, ByteCursor, charsetAt, ESCAPE, hasEscapes } from './byte-cursor.js';
import { ByteQueue } from './bytes.js';
import { bytesOf, isUnicode, type Codec, type FileEncoding, type Original } from './codec.js';
import { firstBytes, keptBytes, type OriginalBytes } from './kept-bytes.js';
import { Repertoire } from './repertoire.js';
import { sharedEnds } from './segments.js';

/**
 * Decides what to do about the characters of a text that its encoding lacks. The indexes must be
 * passed in rising order.
 */
export interface Substitutes {
  /**
   * The reference that can stand for the character at this index, if a reference is allowed there.
   */
  reference(character: string, index: number): string | undefined;
  /** The error for the character that `reference` has just turned down. */
  refusal(character: string, index: number): Error;
}

/** Text with references is encoded in batches of this length, so that no long rope builds up. */
const BATCH = 1 << 14;

/** Turns texts into the bytes of one file, byte order mark included. */
export class Encoder {
  readonly #codec: Codec;
  readonly #output = new ByteQueue();
  /** In ISO-2022-JP, the character set in force after the output. */
  #charset = ASCII_CHARSET;

  constructor({ codec, bom }: FileEncoding) {
    this.#codec = codec;
    this.#output.push(bom);
  }

  /** Adds a text. The parts that the text shares with its `original` keep their bytes. */
  write(text: string, substitutes: Substitutes, original?: Original): void {
    const codec = this.#codec;
    if (original === undefined) return this.#encode(text, 0, text.length, substitutes);
    if (text === original.text) return this.copy(original);
    const cursor = new ByteCursor(codec, original);

    // Where no reference can stand, a character that the file has elsewhere is written as it is
    // there.
    let known: Map<string, OriginalBytes> | undefined;
    const elsewhere = (character: string): OriginalBytes | undefined =>
      (known ??= firstBytes(new ByteCursor(codec, original))).get(character);
    const [head, tail] = sharedEnds(original.text, text);
    const oldEnd = original.text.length - tail;
    this.#put({ charset: cursor.charset, bytes: cursor.bytes.subarray(0, cursor.seek(head)) });
    let done = head;
    for (const [[start, end], kept] of keptBytes(cursor, oldEnd, text, [
      head,
      text.length - tail,
    ])) {
      this.#encode(text, done, start, substitutes, elsewhere);
      this.#put(kept);
      done = end;
    }
    this.#encode(text, done, text.length - tail, substitutes, elsewhere);
    this.#put({ bytes: cursor.bytes.subarray(cursor.seek(oldEnd)), charset: cursor.charset });
  }

  /** Adds the bytes of an original as they are. */
  copy({ text, bytes = this.#codec.encode(text), charset }: Original): void {
    this.#put({ bytes, charset });
  }

  /**
   * Adds a text that was read in this encoding, but whose bytes are not known. Where no reference
   * can stand, a vendor's character is written as the decoder must have found it.
   */
  writeDecoded(text: string, substitutes: Substitutes): void {
    this.#encode(text, 0, text.length, substitutes, (character) => {
      const bytes = character === '\ufffd' ? undefined : bytesOf(this.#codec, character);
      return bytes && { bytes };
    });
  }

  /**
   * Takes the bytes written so far. If `more` are to come, a final escape sequence is held back for
   * them.
   */
  take(more = false): Uint8Array<ArrayBuffer> {
    const { length } = this.#output.bytes;
    return this.#output.shift(more && this.#endsInEscape() ? length - 3 : length);
  }

  #encode(
    text: string,
    start: number,
    end: number,
    substitutes: Substitutes,
    lastResort?: (character: string) => OriginalBytes | undefined,
  ): void {
    const codec = this.#codec;
    const put = (plain: string): void => {
      if (plain !== '') this.#put({ bytes: codec.encode(plain) });
    };
    if (isUnicode(codec) && text.slice(start, end).isWellFormed())
      return put(text.slice(start, end));
    const repertoire = Repertoire.of(codec);
    let batch = '';
    for (let index = start; index < end;) {
      const point = text.codePointAt(index)!;
      const next = index + (point > 0xffff ? 2 : 1);
      if (!repertoire.has(point)) {
        const character = text.slice(index, next);
        const reference = substitutes.reference(character, index);
        batch += text.slice(start, index) + (reference ?? '');
        start = next;
        if (reference === undefined || batch.length > BATCH) {
          put(batch);
          batch = '';
        }
        if (reference === undefined) {
          const stretch = lastResort?.(character);
          if (stretch === undefined) throw substitutes.refusal(character, index);
          this.#put(stretch);
        }
      }
      index = next;
    }
    put(batch + text.slice(start, end));
  }

  #put({ bytes, charset = ASCII_CHARSET }: OriginalBytes): void {
    if (bytes.length > 0 && hasEscapes(this.#codec)) this.#shiftFor(bytes, charset);
    this.#output.push(bytes);
  }

  /** Makes ISO-2022-JP bytes that were written after `charset` read the same after the output. */
  #shiftFor(bytes: Uint8Array, charset: string): void {
    const selectsItsOwn = charsetAt(bytes, 0) !== undefined;
    if (selectsItsOwn || charset !== this.#charset) {
      // Two escape sequences in a row are an error, and the first would have no effect.
      if (this.#endsInEscape()) this.#output.pop(3);
      if (!selectsItsOwn)
        this.#output.push(Uint8Array.of(ESCAPE, charset.charCodeAt(0), charset.charCodeAt(1)));
    }
    const last = bytes.findLastIndex((_, offset) => charsetAt(bytes, offset) !== undefined);
    this.#charset = last === -1 ? charset : charsetAt(bytes, last)!;
  }

  #endsInEscape(): boolean {
    const { bytes } = this.#output;
    return hasEscapes(this.#codec) && charsetAt(bytes, bytes.length - 3) !== undefined;
  }
}
