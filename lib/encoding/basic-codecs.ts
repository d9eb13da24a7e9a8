// The encodings that need no large table: UTF-8, UTF-16, and any that has one byte for a character.
import { asciiLength, textOfUnits } from './bytes.js';
import type { Codec } from './codec.js';

function platformDecoder(name: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

export const UTF_8: Codec = {
  name: 'utf-8',
  width: 1,
  bigEndian: false,
  multiByte: false,
  decoder: () => platformDecoder('utf-8'),
  encode: (text) => new TextEncoder().encode(text),
  // https://encoding.spec.whatwg.org/#utf-8-decoder
  lengthAt(bytes, offset) {
    const lead = bytes[offset];
    if (lead < 0xc2 || lead > 0xf4) return 1;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let i = 1; i < length && offset + i < bytes.length; i++) {
      if (bytes[offset + i] < lowest || bytes[offset + i] > highest) return i;
      lowest = 0x80;
      highest = 0xbf;
    }
    return length;
  },
};

export function utf16Codec(name: string): Codec {
  const bigEndian = name.endsWith('be');
  const high = bigEndian ? 0 : 1;
  return {
    name,
    width: 2,
    bigEndian,
    multiByte: false,
    decoder: () => platformDecoder(name),
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), !bigEndian);
      return new Uint8Array(view.buffer);
    },
    lengthAt(bytes, offset) {
      if (offset + 2 > bytes.length || (bytes[offset + high] & 0xfc) !== 0xd8) return 2;
      return offset + 4 > bytes.length || (bytes[offset + 2 + high] & 0xfc) === 0xdc ? 4 : 2;
    },
  };
}

/**
 * `characters` gives the characters for the bytes from 80 on. Any higher byte is read as in
 * ISO-8859-1.
 */
export function singleByteCodec(name: string, characters: string): Codec {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => byte);
  for (let i = 0; i < characters.length; i++) table[128 + i] = characters.charCodeAt(i);
  let inverse: Uint8Array | undefined;
  return {
    name,
    width: 1,
    bigEndian: false,
    multiByte: false,
    decoder: () => (characters === '' ? textOfUnits : (bytes) => decodeBy(table, bytes)),
    encode: (text) => encodeBy((inverse ??= inverseOf(table)), text),
    lengthAt: () => 1,
  };
}

function decodeBy(table: Uint16Array, bytes: Uint8Array): string {
  // A text that Latin-1 reads the same needs no mapping, and its string takes half the memory.
  const { length } = bytes;
  let same = asciiLength(bytes);
  while (same < length && table[bytes[same]] === bytes[same]) same++;
  if (same === length) return textOfUnits(bytes);
  const units = new Uint16Array(length);
  for (let i = 0; i < length; i++) units[i] = table[bytes[i]];
  return textOfUnits(units);
}

/** The byte for each code unit, or 0. */
function inverseOf(table: Uint16Array): Uint8Array {
  const inverse = new Uint8Array(0x10000);
  table.forEach((unit, byte) => (inverse[unit] = byte));
  inverse[0xfffd] = 0;
  return inverse;
}

function encodeBy(inverse: Uint8Array, text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = inverse[text.charCodeAt(i)];
  return bytes;
}
