import type { Fault } from '../errors/fault.js';
import { UTF_8 } from './codec.js';
import { Decoder } from './decoder.js';
import type { Detector } from './detect.js';
import type { FileEncoding } from './file-encoding.js';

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
