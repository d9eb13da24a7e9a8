// The one file that imports the tables of the legacy encodings, so that the build can put off
// loading them, and `soxtree/lite` can go without. The two narrow modules of @exodus/bytes are
// enough: the platform knows the labels and Unicode.
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';

/** Each function takes the name that the WHATWG Encoding Standard gives an encoding. */
export interface LegacyTables {
  /** The characters of the bytes 80 to FF, with U+FFFD for a byte that has none. */
  upperHalf(name: string): string;
  multiByteDecoder(name: string): (bytes: Uint8Array, more: boolean) => string;
  /** The returned function throws on a character that the encoding lacks. */
  multiByteEncoder(name: string): (text: string) => Uint8Array;
}

export function loadLegacyTables(): LegacyTables {
  return {
    upperHalf,
    multiByteDecoder: (name) => createMultibyteDecoder(name, true),
    multiByteEncoder: (name) => createMultibyteEncoder(name),
  };
}

/**
 * The characters that the standard has and ICU lacks: KOI8-U's bytes AE and BE, and windows-1255's
 * CA.
 */
const MISSING_FROM_ICU = '\u045e\u040e\u05ba';

/**
 * Some builds of the library decode with the platform's TextDecoder, which in Node has ICU's tables
 * and not the standard's. Every build encodes by the standard's. So the decoder only proposes
 * characters, and the encoder says which byte each has.
 */
function upperHalf(name: string): string {
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const encode = createSinglebyteEncoder(name);
  const characters = new Array<string>(128).fill('\ufffd');
  for (const character of createSinglebyteDecoder(name, true)(bytes) + MISSING_FROM_ICU) {
    try {
      characters[encode(character)[0] - 128] = character;
    } catch {
      // The standard's table does not have it.
    }
  }
  return characters.join('');
}
