// Only the two narrow modules of @exodus/bytes are imported: its TextDecoder, with the table of
// labels, would double the time to import soxtree. The platform knows the labels and Unicode.
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { decodeUtf32, encodeUtf16, encodeUtf32 } from './wide-unicode.js';

/** One character encoding. */
export interface Codec {
  /** In lower case. */
  readonly name: string;
  /** The bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  readonly bigEndian: boolean;
  /** Whether a character can be spelled in more than one way, or in one that `encode` lacks. */
  readonly irregular: boolean;
  /** Makes a function that decodes whole characters, and gives U+FFFD for bad bytes. */
  decoder(): (bytes: Uint8Array, more: boolean) => string;
  /** May throw on a character that the encoding lacks, or write another in its place. */
  encode(text: string): Uint8Array;
}

const MULTI_BYTE = /^(?:big5|euc-jp|euc-kr|gb18030|gbk|iso-2022-jp|shift_jis)$/;
const LATIN_1 = /^(?:iso[-_]?8859-?1(?::1987)?|latin-?1|l1|iso-ir-100|(?:ibm|cp)819|csisolatin1)$/;
const ASCII = /^(?:(?:us-)?ascii|ansi_x3\.4-1968|iso646-us)$/;

const codecs = new Map<string, Codec>();

/**
 * The codec for an encoding's label. The web reads ISO-8859-1 and ASCII as windows-1252; everywhere
 * else they mean what they say.
 */
export function codecFor(label: string, web = false): Codec | undefined {
  const name = nameOf(label.trim().toLowerCase(), web);
  if (name === undefined) return undefined;
  if (!codecs.has(name)) codecs.set(name, makeCodec(name));
  return codecs.get(name);
}

function nameOf(label: string, web: boolean): string | undefined {
  if (label === 'utf-8' || label === 'iso-8859-16' || label === 'x-user-defined') return label;
  if (!web && LATIN_1.test(label)) return 'iso-8859-1';
  if (!web && ASCII.test(label)) return 'us-ascii';
  const wide = /^utf-?(16|32)-?([lb]e)?$/.exec(label.replace('iso-10646-ucs-4', 'utf-32'));
  if (wide) return `utf-${wide[1]}${wide[2] ?? 'le'}`;
  try {
    return new TextDecoder(label.replace(/^cp(932|936|949|950)$/, codePage)).encoding;
  } catch {
    return undefined;
  }
}

function codePage(_: string, number: string): string {
  return { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr' }[number] ?? 'big5';
}

function makeCodec(name: string): Codec {
  const bigEndian = name.endsWith('be');
  const narrow = { name, width: 1, bigEndian, irregular: false } as const;
  const native = (): ((bytes: Uint8Array) => string) => {
    const decoder = new TextDecoder(name, { ignoreBOM: true });
    return (bytes) => decoder.decode(bytes);
  };
  if (name === 'utf-8') {
    return { ...narrow, decoder: native, encode: (text) => new TextEncoder().encode(text) };
  }
  if (name.startsWith('utf-16')) {
    return { ...narrow, width: 2, decoder: native, encode: (text) => encodeUtf16(text, bigEndian) };
  }
  if (name.startsWith('utf-32')) {
    const decoder = () => (bytes: Uint8Array) => decodeUtf32(bytes, bigEndian);
    return { ...narrow, width: 4, decoder, encode: (text) => encodeUtf32(text, bigEndian) };
  }
  if (name === 'us-ascii') {
    const latin1 = makeCodec('iso-8859-1');
    const decode = latin1.decoder();
    const strictly = (bytes: Uint8Array) => decode(bytes, false).replace(/[^\0-\x7f]/g, '\ufffd');
    return { ...latin1, name, decoder: () => strictly };
  }
  const irregular = MULTI_BYTE.test(name);
  const makeEncoder = irregular ? createMultibyteEncoder : createSinglebyteEncoder;
  let encode: Codec['encode'] | undefined;
  return {
    ...narrow,
    irregular,
    decoder: () => (irregular ? createMultibyteDecoder : createSinglebyteDecoder)(name, true),
    // The tables for encoding take a while to build, and most documents are only read.
    encode: (text) => (encode ??= makeEncoder(name))(text),
  };
}

export const UTF_8 = codecFor('utf-8')!;

export function isUnicode({ name }: Codec): boolean {
  return name.startsWith('utf-');
}

/** The bytes for a text, or `undefined` if the encoder refuses it. */
export function tryEncode(codec: Codec, text: string): Uint8Array | undefined {
  try {
    return codec.encode(text);
  } catch {
    return undefined;
  }
}

/** The original bytes of a segment that encoding its text would not give back. */
export interface Spelling {
  /** Where the segment is in the text. It is empty if the bytes are only an escape sequence. */
  readonly offset: number;
  readonly text: string;
  readonly bytes: Uint8Array;
}

/** A decoded text, with what it takes to get its bytes back. */
export interface Original {
  readonly text: string;
  /** The offset of `text`, if it is part of a stream. */
  readonly offset: number;
  readonly spellings: readonly Spelling[];
}

/** How a text was stored. */
export interface FileEncoding {
  readonly codec: Codec;
  /** The byte order mark; empty if there was none. */
  readonly bom: Uint8Array;
  /** The label that the text gave for itself, whether or not that was used. */
  readonly declared?: string;
  /** Kept only if plain encoding would change some bytes. */
  readonly original?: Original;
}
