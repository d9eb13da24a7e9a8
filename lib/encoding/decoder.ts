import type { Fault } from '../errors/parse-error.js';
import { joinBytes, startsWithBytes } from './bytes.js';
import { tryEncode, type Codec, type FileEncoding, type Spelling } from './codec.js';
import { OVERRIDE, xmlDetector, type Detector } from './detect.js';
import { Delimiters } from './segments.js';

/** A segment is held back until it is whole, or until it is this long. */
const LONGEST_SEGMENT = 1 << 20;
const NO_BYTES = new Uint8Array();

/**
 * Turns chunks of bytes into text, without a byte order mark. It never throws on bad bytes: they
 * become U+FFFD and a fault. It decodes whole segments only, so nothing depends on the chunks.
 */
export class Decoder {
  /** In order, with offsets into the whole text. Whoever handles them takes them out. */
  readonly faults: Fault[] = [];
  /** Likewise; filled only if the decoder is to be lossless. */
  readonly spellings: Spelling[] = [];
  /** Known once there are enough bytes. */
  encoding: FileEncoding | undefined;

  readonly #detect: Detector;
  readonly #lossless: boolean;
  #decode: ReturnType<Codec['decoder']> | undefined;
  #held: Uint8Array[] = [];
  #heldLength = 0;
  /** How much was held when it last turned out to have no place to cut. */
  #searched = 0;
  #offset = 0;

  constructor(detect: Detector, lossless = false) {
    this.#detect = detect;
    this.#lossless = lossless;
  }

  write(chunk: Uint8Array): string {
    // A long run is searched again only when it has grown by half, or has plainly ended.
    const isLong =
      this.#heldLength > 4096 && this.#heldLength + chunk.length < this.#searched * 1.5;
    if (isLong && !Delimiters.surelyIn(this.encoding!.codec, chunk)) {
      this.#hold(chunk);
      return '';
    }
    return this.#advance(chunk, false);
  }

  /** Takes the last chunk, if there is one. */
  end(chunk: Uint8Array = NO_BYTES): string {
    return this.#advance(chunk, true);
  }

  #advance(chunk: Uint8Array, final: boolean): string {
    let bytes = this.#heldLength === 0 ? chunk : joinBytes([...this.#held, chunk]);
    this.#held = [];
    this.#heldLength = 0;
    if (this.encoding === undefined) {
      const detection = this.#detect(bytes, final);
      if (detection === undefined) {
        this.#hold(bytes);
        return '';
      }
      const { codec, bom, fault } = detection;
      this.encoding = { codec, bom };
      if (fault !== undefined) this.faults.push(fault);
      bytes = bytes.subarray(bom.length);
    }
    const { codec } = this.encoding;
    const delimiters = new Delimiters(codec);
    let end = final ? bytes.length : delimiters.lastEnd(bytes);
    if (end === 0 && bytes.length > LONGEST_SEGMENT) end = delimiters.lastCharacterEnd(bytes);
    this.#hold(bytes.subarray(end));
    this.#searched = this.#heldLength;
    bytes = bytes.subarray(0, end);

    const text = (this.#decode ??= codec.decoder())(bytes, !final);
    const suspect = text.includes('\ufffd') || (this.#lossless && codec.irregular);
    if (suspect && !spells(codec, text, bytes)) this.#examine(codec, text, bytes, delimiters);
    this.#offset += text.length;
    return text;
  }

  /** Keeps a copy, as the caller may fill its buffer again. */
  #hold(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#held.push(new Uint8Array(bytes));
    this.#heldLength += bytes.length;
  }

  /** Goes through the segments of the text and the bytes side by side. */
  #examine(codec: Codec, text: string, bytes: Uint8Array, delimiters: Delimiters): void {
    let offset = this.#offset;
    let start = 0;
    for (const segment of text.split(/[<>"\r\n]/)) {
      const end = delimiters.next(bytes, start);
      const isAscii = end - start === segment.length * codec.width && !/[^\0-~]/.test(segment);
      const own = isAscii ? NO_BYTES : bytes.subarray(start, end);
      if (!isAscii && !spells(codec, segment, own)) {
        if (this.#lossless)
          this.spellings.push({ offset, text: segment, bytes: new Uint8Array(own) });
        const bad = segment.indexOf('\ufffd');
        if (bad !== -1) this.faults.push(badBytesFault(codec, segment.slice(0, bad), own, offset));
      }
      offset += segment.length + 1;
      start = end + codec.width;
    }
  }
}

/** Whether encoding the text gives exactly these bytes. */
function spells(codec: Codec, text: string, bytes: Uint8Array): boolean {
  const encoded = tryEncode(codec, text);
  return encoded?.length === bytes.length && startsWithBytes(bytes, encoded);
}

function badBytesFault(codec: Codec, before: string, bytes: Uint8Array, offset: number): Fault {
  const byte = codec.width === 1 ? bytes[tryEncode(codec, before)?.length ?? -1] : undefined;
  const what =
    byte === undefined ? 'the bytes here are' : `the byte 0x${byte.toString(16).toUpperCase()} is`;
  const likely =
    codec.name === 'utf-8' ? 'a legacy encoding such as windows-1252' : 'another encoding';
  return {
    code: 'invalid-bytes',
    reason: `${what} not valid ${codec.name.toUpperCase()}: the file was probably saved in ${likely}`,
    hint: OVERRIDE,
    offset: offset + before.length,
  };
}

/** Decodes XML that arrives in chunks, to the same text and faults as `decodeXml`. */
export class XmlDecoder extends Decoder {
  constructor(encoding?: string, lossless = false) {
    super(xmlDetector(encoding), lossless);
  }
}
