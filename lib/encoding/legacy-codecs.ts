// The encodings that `soxtree/lite` lacks: UTF-32 and the legacy ones of the WHATWG Encoding
// Standard.
import { singleByteCodec } from './basic-codecs.js';
import { textOfUnits } from './bytes.js';
import type { Codec } from './codec.js';
import { loadLegacyTables } from './load-legacy-tables.js';
import { subsetFor } from './subsets.js';

const codecs = new Map<string, Codec>();

/**
 * The codec of this name. If XML gave a label, the codec writes only the characters that the label
 * promises.
 */
export function legacyCodec(name: string, xmlLabel: string | undefined): Codec {
  const subset = xmlLabel === undefined ? undefined : subsetFor(name, xmlLabel);
  const key = `${name} ${subset?.name}`;
  if (!codecs.has(key)) codecs.set(key, { ...wholeCodec(name), subset });
  return codecs.get(key)!;
}

function wholeCodec(name: string): Codec {
  if (name.startsWith('utf-32')) return utf32Codec(name);
  const tables = loadLegacyTables();
  const lengthAt = LENGTHS[name];
  if (lengthAt === undefined) return singleByteCodec(name, tables.upperHalf(name));
  let encode: Codec['encode'] | undefined;
  return {
    name,
    width: 1,
    bigEndian: false,
    multiByte: true,
    decoder: () => tables.multiByteDecoder(name),
    // The tables for encoding take a while to build, and most documents are only read.
    encode: (text) => (encode ??= tables.multiByteEncoder(name))(text),
    lengthAt,
  };
}

/** `Codec.lengthAt` for each multi-byte encoding, after the standard's decoders. */
const LENGTHS: Readonly<Partial<Record<string, Codec['lengthAt']>>> = {
  big5: pairLength,
  'euc-kr': pairLength,
  gbk: gb18030Length,
  gb18030: gb18030Length,
  'iso-2022-jp': () => 1,
  shift_jis(bytes, offset) {
    const lead = bytes[offset];
    return lead <= 0x80 || (lead >= 0xa0 && lead < 0xe0) || lead > 0xfc ? 1 : 2;
  },
  'euc-jp'(bytes, offset) {
    const isRow = (byte: number): boolean => byte >= 0xa1 && byte < 0xff;
    const lead = bytes[offset];
    if (lead === 0x8f) return isRow(bytes[offset + 1]) ? 3 : 2;
    return lead === 0x8e || isRow(lead) ? 2 : 1;
  },
};

function pairLength(bytes: Uint8Array, offset: number): number {
  return bytes[offset] > 0x80 && bytes[offset] < 0xff ? 2 : 1;
}

/**
 * A lead byte and a digit start a sequence of four bytes, such as 81 30 81 30. If the rest does not
 * fit, the lead byte stands alone.
 */
function gb18030Length(bytes: Uint8Array, offset: number): number {
  const isDigit = (at: number): boolean => bytes[at] >= 0x30 && bytes[at] <= 0x39;
  if (pairLength(bytes, offset) === 1) return 1;
  if (offset + 1 === bytes.length || !isDigit(offset + 1)) return 2;
  if (offset + 2 < bytes.length && pairLength(bytes, offset + 2) === 1) return 1;
  return offset + 3 >= bytes.length || isDigit(offset + 3) ? 4 : 1;
}

function utf32Codec(name: string): Codec {
  const bigEndian = name.endsWith('be');
  return {
    name,
    width: 4,
    bigEndian,
    multiByte: false,
    decoder: () => (bytes) => decodeUtf32(bytes, bigEndian),
    encode: (text) => encodeUtf32(text, bigEndian),
    lengthAt: () => 4,
  };
}

function encodeUtf32(text: string, bigEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let length = 0;
  for (let i = 0; i < text.length; i++, length += 4) {
    const point = text.codePointAt(i)!;
    view.setUint32(length, point, !bigEndian);
    if (point > 0xffff) i++;
  }
  return new Uint8Array(view.buffer, 0, length);
}

function decodeUtf32(bytes: Uint8Array, bigEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(Math.ceil(bytes.length / 2));
  let length = 0;
  for (let i = 0; i < bytes.length; i += 4) {
    const point = i + 4 <= bytes.length ? view.getUint32(i, !bigEndian) : Infinity;
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) {
      units[length++] = 0xfffd;
    } else if (point > 0xffff) {
      units[length++] = 0xd7c0 + (point >> 10);
      units[length++] = 0xdc00 + (point & 0x3ff);
    } else {
      units[length++] = point;
    }
  }
  return textOfUnits(units.subarray(0, length));
}
