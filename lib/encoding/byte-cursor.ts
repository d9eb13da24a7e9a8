// Which bytes each character of a decoded text came from.
import { ByteQueue } from './bytes.js';
import { isUnicode, type Codec, type Original } from './codec.js';

export const ESCAPE = 0x1b;
const REPLACEMENT = 0xfffd;

/** ISO-2022-JP's character sets go by the two bytes after the ESC that selects them. */
export const ASCII_CHARSET = '(B';
export const CHARSETS = [ASCII_CHARSET, '(J', '(I', '$@', '$B'];

/** Whether what a byte means depends on the escape sequences before it. */
export function hasEscapes({ name }: Codec): boolean {
  return name === 'iso-2022-jp';
}

/**
 * The character set that an escape sequence at this offset selects, if there is an escape sequence
 * there.
 */
export function charsetAt(bytes: Uint8Array, offset: number): string | undefined {
  if (bytes[offset] !== ESCAPE) return undefined;
  const charset = String.fromCharCode(bytes[offset + 1], bytes[offset + 2]);
  return CHARSETS.find((known) => known === charset);
}

/** Goes through a decoded text and its bytes side by side, a character at a time. */
export class ByteCursor {
  /** In the text. */
  index = 0;
  /** The offset in the bytes. An escape sequence counts as part of the character after it. */
  offset = 0;
  /** In ISO-2022-JP, the character set in force at `offset`. */
  charset: string;
  /** Whether the last `step` passed bad bytes. A properly encoded U+FFFD does not count. */
  passedBadBytes = false;

  readonly codec: Codec;
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly #hasEscapes: boolean;
  #isAfterEscape = false;

  /** The bytes may go on after the text. */
  constructor(codec: Codec, { text, bytes, charset }: Original) {
    this.codec = codec;
    this.text = text;
    this.bytes = bytes ?? codec.encode(text);
    this.charset = charset ?? ASCII_CHARSET;
    this.#hasEscapes = hasEscapes(codec);
  }

  copy(): ByteCursor {
    const copy = new ByteCursor(this.codec, this);
    copy.index = this.index;
    copy.offset = this.offset;
    copy.#isAfterEscape = this.#isAfterEscape;
    return copy;
  }

  /** Moves on to an index of the text, and gives the offset there. */
  seek(index: number): number {
    while (this.index < index) this.step();
    return this.offset;
  }

  step(): void {
    const code = this.text.charCodeAt(this.index++);
    this.passedBadBytes = code === REPLACEMENT;
    if (this.#hasEscapes) this.#passEscapedCharacter();
    else if (code < 0x80) this.offset += this.codec.width;
    else this.#passCharacter(code);
  }

  #passCharacter(code: number): void {
    const { codec, bytes, offset } = this;
    let length = Math.min(codec.lengthAt(bytes, offset), bytes.length - offset);
    if (code === REPLACEMENT) {
      // A lead byte before an ASCII byte that does not fit it, as in 81 20, is bad by itself.
      const endsInAscii = codec.multiByte && length > 1 && bytes[offset + length - 1] < 0x80;
      if (endsInAscii && !startsFourBytes(codec, bytes[offset + 1])) length--;
      this.passedBadBytes = !isReplacement(codec, bytes, offset, length);
    } else if ((code & 0xfc00) === 0xd800 || this.#isBig5Pair(code)) {
      this.index++;
    }
    this.offset += length;
  }

  /** Big5 has four byte pairs that give a letter and an accent: 88 62 is Ê and a macron. */
  #isBig5Pair(code: number): boolean {
    if ((code | 0x20) !== 0xea || this.codec.name !== 'big5') return false;
    return /[\u0304\u030c]/.test(this.text.charAt(this.index));
  }

  // https://encoding.spec.whatwg.org/#iso-2022-jp-decoder
  #passEscapedCharacter(): void {
    const { bytes } = this;
    // An escape sequence right after another is an error, and so counts as a character.
    if (!this.#isAfterEscape) this.#passEscape();
    if ((this.#isAfterEscape = this.#passEscape())) return;
    const isPair =
      this.charset.startsWith('$') &&
      bytes[this.offset] > 0x20 &&
      bytes[this.offset] < 0x7f &&
      bytes[this.offset + 1] !== ESCAPE;
    this.offset = Math.min(this.offset + (isPair ? 2 : 1), bytes.length);
  }

  #passEscape(): boolean {
    const charset = charsetAt(this.bytes, this.offset);
    if (charset === undefined) return false;
    this.charset = charset;
    this.offset += 3;
    return true;
  }
}

function startsFourBytes({ name }: Codec, second: number): boolean {
  return name.startsWith('gb') && second >= 0x30 && second <= 0x39;
}

/** Whether these bytes are U+FFFD itself, which only the encodings of all Unicode can write. */
function isReplacement(codec: Codec, bytes: Uint8Array, offset: number, length: number): boolean {
  let code = 0;
  const isReversed = codec.width > 1 && !codec.bigEndian;
  for (let i = 0; i < length; i++) {
    code = code * 256 + bytes[offset + (isReversed ? length - 1 - i : i)];
  }
  if (codec.width > 1) return length === codec.width && code === REPLACEMENT;
  return code === (codec.name === 'utf-8' ? 0xefbfbd : 0x8431a437);
}

/** The decoded bytes of a stream, which are kept until their text has been written out. */
export class Originals {
  readonly #codec: Codec;
  readonly #queue = new ByteQueue();
  #charset: string | undefined;

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  add(bytes: Uint8Array): void {
    this.#queue.push(bytes);
  }

  /** Takes the bytes of the next stretch of the text. */
  take(text: string): Original {
    const codec = this.#codec;
    const charset = this.#charset;
    if (isUnicode(codec) && !text.includes('\ufffd')) {
      // The platform counts faster than a cursor does.
      return { text, bytes: this.#queue.shift(codec.encode(text).length) };
    }
    const cursor = new ByteCursor(codec, { text, bytes: this.#queue.bytes, charset });
    const bytes = this.#queue.shift(cursor.seek(text.length));
    this.#charset = cursor.charset;
    return { text, bytes, charset };
  }

  /** Takes all the remaining bytes. At the end of the text, at most an escape sequence remains. */
  takeRest(): Original {
    return { text: '', bytes: this.#queue.shift(), charset: this.#charset };
  }
}
