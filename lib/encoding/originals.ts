import { ByteCursor } from './byte-cursor.js';
import { ByteQueue } from './bytes.js';
import { isUnicode, type Codec, type Original } from './codec.js';

/** The bytes of a stream that have been decoded, kept until the text that they gave is written out. */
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

  /** Takes all that is left. At the end of the text, that is at most an escape sequence. */
  takeRest(): Original {
    return { text: '', bytes: this.#queue.shift(), charset: this.#charset };
  }
}
