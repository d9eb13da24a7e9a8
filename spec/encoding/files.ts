// Small files in each kind of encoding, and ways to make more.
import fc from 'fast-check';
import { toBytes } from '../../lib/entries/index.js';

/** One byte for each character. */
export const raw = (text: string) => Buffer.from(text, 'latin1');
export const declared = (name: string, rest: string) =>
  `<?xml version="1.0" encoding="${name}"?>${rest}`;
export const utf16 = (text: string) => Buffer.from(text, 'utf16le');
export const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)!).buffer);
export const written = (document: any) => Buffer.from(toBytes(document)).toString('latin1');

export const FILES: [string, Buffer, string][] = [
  ['UTF-8', Buffer.from('<a>é\ufffd😀</a>'), 'é\ufffd😀'],
  ['UTF-8 with a mark', Buffer.from('\ufeff<a>é</a>\r\n'), 'é'],
  ['UTF-16LE', utf16(`\ufeff${declared('UTF-16', '<a>😀㰼</a>')}`), '😀㰼'],
  ['UTF-16BE', utf16('\ufeff<a>é</a>').swap16(), 'é'],
  ['UTF-16BE without a mark', utf16(declared('UTF-16BE', '<a>é</a>')).swap16(), 'é'],
  ['UTF-32LE', utf32('\ufeff<a>😀</a>'), '😀'],
  ['UTF-32BE without a mark', utf32(declared('UTF-32', '<a>😀</a>')).swap32(), '😀'],
  ['true Latin-1', raw(declared('ISO-8859-1', '<a>\x80\xe9</a>')), '\x80é'],
  ['windows-1252', raw(declared('windows-1252', '<a>\x80\x81</a>')), '€\x81'],
  ['KOI8-R', raw(declared('koi8-r', '<a>\xc4\xc1</a>')), 'да'],
  ['Shift_JIS, spelled twice', raw(declared('Shift_JIS', '<a>\x81\xe0<b/>\x87\x90</a>')), '≒≒'],
  ['Big5 with HKSCS', raw(declared('Big5', '<a>\x87\x40\xa4\x40</a>')), '䏰一'],
  ['EUC-JP with JIS X 0212', raw(declared('EUC-JP', '<a>\x8f\xb0\xa1</a>')), '丂'],
  ['ISO-2022-JP', raw(declared('ISO-2022-JP', '\x1b(B<a>\x1b$@<"\x1b(J\\</a>')), '滋¥'],
];

/** Bytes that start, continue or break a character in one encoding or another. */
const TROUBLE = [
  ...[
    '\x80',
    '\x81',
    '\x87\x90',
    '\x88\x62',
    '\x8e',
    '\x8f',
    '\xa0',
    '\xa1',
    '\xb0\xa1',
    '\xd8',
    '\xdc',
  ],
  ...[
    '\xe2\x82',
    '\xed',
    '\xf0\x9f',
    '\xfd',
    '\xff',
    '\xef\xbf\xbd',
    '\x84\x31\xa4\x37',
    '\x90\x30',
  ],
  ...['\x1b', '\x1b(B', '\x1b(J', '\x1b(I', '\x1b$B', '\x1b$@', '-!', '\x0e', '\0', '\0\0'],
  ...['0', 'A', '\\', '(', '$', ' ', '<', '>', '"', '\n', '\r'],
];

const ASCII_ENCODERS: Record<string, (text: string) => Buffer> = {
  'utf-16le': utf16,
  'utf-16be': (text) => utf16(text).swap16(),
  'utf-32le': utf32,
};

/** An encoding, bytes that are often bad in it, and a way to write ASCII in it. */
export const soups = fc
  .tuple(
    fc.constantFrom(
      ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1253', 'shift_jis', 'euc-jp'],
      ...['iso-2022-jp', 'euc-kr', 'big5', 'gbk', 'gb18030'],
    ),
    fc.array(fc.constantFrom(...TROUBLE), { maxLength: 30, size: 'max' }),
  )
  .map(([encoding, parts]) => ({
    encoding,
    bytes: raw(parts.join('')),
    encode: ASCII_ENCODERS[encoding] ?? raw,
  }));
