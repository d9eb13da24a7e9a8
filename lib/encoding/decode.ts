// Decodes a whole document at once.
import type { Fault } from '../errors/parse-error.js';
import { codecFor, UTF_8, type Codec, type FileEncoding } from './codec.js';
import { Decoder } from './decoder.js';
import {
  byteOrderMark,
  declaredInXml,
  unsupportedFault,
  xmlDetector,
  type Detector,
} from './detect.js';
import { declaredInHtml, metaCodec } from './meta-charset.js';

export interface Decoded {
  /** Without a byte order mark, and with U+FFFD for bad bytes. */
  readonly text: string;
  readonly encoding: FileEncoding;
  readonly faults: Fault[];
}

const TOO_LONG: Fault = {
  code: 'input-too-long',
  reason: 'the input is too long for one string; read it piece by piece with twigs',
  offset: 0,
  kind: 'limit',
};

/** Decodes all the bytes of a file, and keeps what it takes to give them back. */
export function decodeWhole(bytes: Uint8Array, detect: Detector): Decoded {
  const decoder = new Decoder(detect, true);
  try {
    const text = decoder.end(bytes);
    const { spellings, faults } = decoder;
    const original = spellings.length > 0 ? { text, offset: 0, spellings } : undefined;
    return { text, encoding: { ...decoder.encoding!, original }, faults };
  } catch (error) {
    // Engines differ in how long a string may be and in how they say so, but all allow 2^28.
    if (bytes.length < 2 ** 28) throw error;
    const encoding = { codec: UTF_8, bom: new Uint8Array() };
    return { text: '', encoding, faults: [TOO_LONG] };
  }
}

/** Decodes an XML document or an external entity. */
export function decodeXml(bytes: Uint8Array, encoding?: string): Decoded {
  const decoded = decodeWhole(bytes, xmlDetector(encoding));
  return { ...decoded, encoding: { ...decoded.encoding, declared: declaredInXml(decoded.text) } };
}

/**
 * Decodes a page: by its byte order mark, then `encoding`, then its `<meta>`, then as UTF-8 if it is
 * valid, else as windows-1252. Bad bytes are no fault in HTML.
 */
export function decodeHtml(bytes: Uint8Array, encoding?: string): Decoded {
  const { codec: marked, bom } = byteOrderMark(bytes);
  const given = encoding === undefined ? undefined : codecFor(encoding, true);
  const decodeAs = (codec: Codec): Decoded => decodeWhole(bytes, () => ({ codec, bom }));

  // The markup is ASCII, so a reading as UTF-8 shows the <meta>, and is mostly the right one too.
  let decoded = decodeAs(marked ?? given ?? UTF_8);
  const declared = declaredInHtml(decoded.text);
  if (marked === undefined && given === undefined) {
    const guess = decoded.faults.length === 0 ? UTF_8 : codecFor('windows-1252')!;
    const codec = declared === undefined ? guess : metaCodec(declared)!;
    if (codec !== UTF_8) decoded = decodeAs(codec);
  }
  const faults = decoded.faults.filter(({ kind }) => kind === 'limit');
  if (encoding !== undefined && given === undefined) faults.push(unsupportedFault(encoding));
  return { text: decoded.text, encoding: { ...decoded.encoding, declared }, faults };
}
