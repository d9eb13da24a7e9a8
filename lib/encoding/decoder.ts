import type { Fault } from '../errors/parse-error.js';
import { ByteCursor, hasEscapes, Originals } from './byte-cursor.js';
import { joinBytes } from './bytes.js';
import { titleOf, type Codec, type FileEncoding } from './codec.js';
import { OVERRIDE, xmlDetector, type Detector } from './detect.js';
import { segmentEnd, segmentStart } from './segments.js';

/**
 * Turns chunks of bytes into text, without a byte order mark. It never throws on bad bytes: they
 * become U+FFFD and a fault. Neither the text nor the faults depend on where the chunks end.
 */
export class Decoder {
  /** Known once there are enough bytes. */
  encoding: FileEncoding | undefined;
  /**
   * The bytes of the text given out. Set along with `encoding`, if the decoder is to be lossless.
   */
  originals: Originals | undefined;

  readonly #detect: Detector;
  readonly #lossless: boolean;
  #decode: ReturnType<Codec['decoder']> | undefined;
  /** The start of a character, or of a source whose encoding is not known yet. */
  #held: Uint8Array = new Uint8Array();
  readonly #badBytes = new BadBytes();
  #faults: Iterable<Fault>[] = [];
  /** In the whole text: where the next character goes, and where its segment starts. */
  #offset = 0;
  #segmentStart = 0;

  constructor(detect: Detector, lossless = false) {
    this.#detect = detect;
    this.#lossless = lossless;
  }

  write(chunk: Uint8Array): string {
    return this.#advance(chunk, false);
  }

  /** Takes the last chunk, if there is one. */
  end(chunk: Uint8Array = new Uint8Array()): string {
    return this.#advance(chunk, true);
  }

  /**
   * The faults in the text given out since the last call, with offsets into the whole text. Each
   * fault is made only when it is asked for, so ask in order. If there can be no fault, the result
   * is an empty array.
   */
  takeFaults(): Iterable<Fault> {
    const lists = this.#faults;
    this.#faults = [];
    return lists.length === 0 ? [] : chain(lists);
  }

  #advance(chunk: Uint8Array, final: boolean): string {
    let bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
    if (this.encoding === undefined) {
      const detection = this.#detect(bytes, final);
      if (detection === undefined) {
        this.#held = new Uint8Array(bytes);
        return '';
      }
      const { codec, bom, fault } = detection;
      this.encoding = { codec, bom };
      if (this.#lossless) this.originals = new Originals(codec);
      if (fault !== undefined) this.#faults.push([fault]);
      bytes = bytes.subarray(bom.length);
    }
    const { codec } = this.encoding;
    const end = final ? bytes.length : wholeLength(codec, bytes);
    // The held bytes are copied, because the caller may reuse its buffer.
    this.#held = new Uint8Array(bytes.subarray(end));
    bytes = bytes.subarray(0, end);
    this.originals?.add(bytes);

    const text = (this.#decode ??= codec.decoder())(bytes, !final);
    if (text.includes('\ufffd')) {
      const cursor = new ByteCursor(codec, { text, bytes: new Uint8Array(bytes) });
      this.#faults.push(this.#badBytes.faultsIn(cursor, this.#offset, this.#segmentStart));
    }
    const start = segmentStart(text, text.length);
    if (start > 0) this.#segmentStart = this.#offset + start;
    this.#offset += text.length;
    return text;
  }
}

/** Decodes XML that arrives in chunks, to the same text and faults as `decodeXml`. */
export class XmlDecoder extends Decoder {
  constructor(encoding?: string, lossless = false) {
    super(xmlDetector(encoding), lossless);
  }
}

export function* chain(lists: readonly Iterable<Fault>[]): Generator<Fault, void> {
  for (const list of lists) yield* list;
}

/** How many of the bytes, which start at a character, make whole characters. */
function wholeLength(codec: Codec, bytes: Uint8Array): number {
  // The ISO-2022-JP decoder itself remembers the character set, and any half character, from chunk
  // to chunk.
  if (hasEscapes(codec)) return bytes.length;
  // No multi-byte character contains a byte below 30. In the other encodings, the start of a
  // character can be recognised by itself.
  let offset = codec.multiByte
    ? bytes.findLastIndex((byte) => byte < 0x30) + 1
    : Math.max(0, bytes.length - (bytes.length % codec.width) - 4);
  while (offset < bytes.length) {
    const next = offset + codec.lengthAt(bytes, offset);
    if (next > bytes.length) break;
    offset = next;
  }
  return offset;
}

/** Makes a fault for the first bad bytes in each segment of one text. */
export class BadBytes {
  #lastOffset = -1;

  /**
   * Finds the faults in a part of the text. The cursor stands at the start of the part, which is at
   * `base` in the whole text. The segment that the part starts in begins at `openSegment`.
   */
  *faultsIn(cursor: ByteCursor, base = 0, openSegment = 0): Generator<Fault, void> {
    const { codec, text, bytes } = cursor;
    let index = this.#lastOffset >= openSegment ? segmentEnd(text, 0) : 0;
    while ((index = text.indexOf('\ufffd', index)) !== -1) {
      let byte: number | undefined;
      // ISO-2022-JP has no U+FFFD of its own, and its chunks may start inside a character.
      if (!hasEscapes(codec)) {
        byte = bytes[cursor.seek(index)];
        cursor.step();
        if (!cursor.passedBadBytes) {
          index++;
          continue;
        }
      }
      yield badBytesFault(
        codec,
        codec.width === 1 ? byte : undefined,
        (this.#lastOffset = base + index),
      );
      index = segmentEnd(text, index);
    }
  }
}

function badBytesFault(codec: Codec, byte: number | undefined, offset: number): Fault {
  const what =
    byte === undefined ? 'the bytes here are' : `the byte 0x${byte.toString(16).toUpperCase()} is`;
  const likely =
    codec.name === 'utf-8' ? 'a legacy encoding such as windows-1252' : 'another encoding';
  const reason = `${what} not valid ${titleOf(codec)}: the file was probably saved in ${likely}`;
  return { code: 'invalid-bytes', reason, hint: OVERRIDE, offset };
}
