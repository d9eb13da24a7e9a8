// Defines the interface of a character encoding for the rest of the library, and finds the encoding
// that a label names.
import { WINDOWS_1252 } from '../syntax/html/references.js';
import { singleByteCodec, UTF_8, utf16Codec } from './basic-codecs.js';

/** One character encoding. */
export interface Codec {
  /**
   * The lower-case name of the encoding that the bytes are read in, such as `gbk` for the label
   * GB2312.
   */
  readonly name: string;
  /** The bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  readonly bigEndian: boolean;
  /**
   * Whether the encoding is Chinese, Japanese or Korean, in which a character can have several byte
   * sequences.
   */
  readonly multiByte: boolean;
  /** Set if the label promises less than is read. */
  readonly subset?: Subset;
  /**
   * Makes a decoding function, which gives U+FFFD for bad bytes. Unless the codec is `multiByte`,
   * the function must be given whole characters.
   */
  decoder(): (bytes: Uint8Array, more: boolean) => string;
  /** May throw on a character that the encoding lacks, or write another in its place. */
  encode(text: string): Uint8Array;
  /**
   * How many bytes from an offset the decoder takes together, as a character or as one error. The
   * length reaches past the end if the bytes are incomplete. For ISO-2022-JP, see `ByteCursor`.
   */
  lengthAt(bytes: Uint8Array, offset: number): number;
}

/** The part of one of the web's encodings that other programs know under a label. */
export interface Subset {
  /** For messages. */
  readonly name: string;
  has(character: string, bytes: Uint8Array): boolean;
}

/** Where `install.ts` puts the encodings that `soxtree/lite` lacks. */
export const legacy: { codecFor?: (name: string, xmlLabel: string | undefined) => Codec } = {};

const LATIN_1 = /^(?:iso[-_]?8859-?1(?::1987)?|latin-?1|l1|iso-ir-100|(?:ibm|cp)819|csisolatin1)$/;
const ASCII = /^(?:(?:us-)?ascii|ansi_x3\.4-1968|iso646-us)$/;
const CODE_PAGES: Readonly<Partial<Record<string, string>>> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

const basicCodecs = new Map<string, Codec>();

/**
 * The codec for a label, unless the label is unknown or needs the legacy encodings and they are not
 * installed. On the `web`, ISO-8859-1 and ASCII are windows-1252, and GB2312 is all of GBK;
 * everywhere else a label means what it says.
 */
export function codecFor(label: string, web = false): Codec | undefined {
  const name = encodingNamed(label, web);
  if (name === undefined) return undefined;
  if (name === 'utf-8') return UTF_8;
  const isBasic = /^(?:utf-16|iso-8859-1$|us-ascii)/.test(name) || (web && name === 'windows-1252');
  if (!isBasic) return legacy.codecFor?.(name, web ? undefined : label.trim().toLowerCase());
  if (!basicCodecs.has(name)) basicCodecs.set(name, basicCodec(name));
  const codec = basicCodecs.get(name)!;
  return web ? codec : underLabel(codec, label);
}

/** A codec of either byte order, for XML with this label: UCS-2 is UTF-16 that ends at U+FFFF. */
export function underLabel(codec: Codec, label: string): Codec {
  if (codec.width !== 2 || !/ucs-2|csunicode/i.test(label)) return codec;
  const key = `${codec.name} ucs-2`;
  const subset = { name: 'ucs-2', has: (character: string) => character.length === 1 };
  if (!basicCodecs.has(key)) basicCodecs.set(key, { ...codec, subset });
  return basicCodecs.get(key)!;
}

/** The `name` of a label's codec, whether or not that codec is installed. */
export function encodingNamed(label: string, web = false): string | undefined {
  label = label.trim().toLowerCase();
  // Node's TextDecoder lacks the last two.
  if (label === 'utf-8' || label === 'iso-8859-16' || label === 'x-user-defined') return label;
  if (!web && LATIN_1.test(label)) return 'iso-8859-1';
  if (!web && ASCII.test(label)) return 'us-ascii';
  const wide = /^utf-?(16|32)-?([lb]e)?$/.exec(label.replace('iso-10646-ucs-4', 'utf-32'));
  if (wide) return `utf-${wide[1]}${wide[2] ?? 'le'}`;
  try {
    return new TextDecoder(CODE_PAGES[label] ?? label).encoding;
  } catch {
    return undefined;
  }
}

function basicCodec(name: string): Codec {
  if (name.startsWith('utf-16')) return utf16Codec(name);
  if (name === 'us-ascii') return singleByteCodec(name, '\ufffd'.repeat(128));
  return singleByteCodec(name, name === 'windows-1252' ? WINDOWS_1252 : '');
}

/** Whether the encoding has every character, and exactly one way to write each. */
export function isUnicode({ name, subset }: Codec): boolean {
  return name.startsWith('utf-') && subset === undefined;
}

/** The name of an encoding in a message. */
export function titleOf({ name, subset }: Codec): string {
  return (subset?.name ?? name).toUpperCase();
}

/**
 * The bytes for a character, if they read back as that character. Some encoders write `\` for `¥`.
 */
export function bytesOf(codec: Codec, character: string): Uint8Array | undefined {
  try {
    const bytes = codec.encode(character);
    return codec.decoder()(bytes, false) === character ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** A text as it was decoded, with its bytes. */
export interface Original {
  readonly text: string;
  /** This is absent if encoding the text gives the same bytes. */
  readonly bytes?: Uint8Array;
  /** In ISO-2022-JP, the character set in force before the first byte. Default ASCII. */
  readonly charset?: string;
}

/** How a text was stored. */
export interface FileEncoding {
  readonly codec: Codec;
  /** The byte order mark; empty if there was none. */
  readonly bom: Uint8Array;
  /** The label that the text declared, whether or not that label was used. */
  readonly declared?: string;
  /** Whether an HTTP header named the encoding, which a file will be without. */
  readonly fromHeader?: boolean;
  /** Absent for valid Unicode, which has one way to write each character. */
  readonly original?: Original;
}
