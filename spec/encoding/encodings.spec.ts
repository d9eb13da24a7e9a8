import { gzipSync } from 'node:zlib';
import { NotSupportedError, parse, parseHTML, toBytes } from '../../lib/entries/index.js';
import { declared, FILES, raw, utf16, written } from './files.js';

describe.each(FILES)('a file in %s', (_, bytes, text) => {
  test('gives its text, and its bytes back', () => {
    const document = parse(bytes);
    expect(document.root!.text).toBe(text);
    expect(Buffer.from(toBytes(document))).toEqual(bytes);
  });

  test('keeps its text through an edit elsewhere', () => {
    const document = parse(bytes);
    document.root!.setAttribute('k', 'é語😀¥\\');
    const { root } = parse(toBytes(document));
    expect([root!.text, root!.getAttribute('k')]).toEqual([text, 'é語😀¥\\']);
  });
});

describe('bytes that contradict their encoding', () => {
  test.each([
    [raw('<a>\n caf\xe9</a>'), /^2:5: the byte 0xE9 is not valid UTF-8.*windows-1252/],
    [raw(declared('US-ASCII', '<a>\xe9</a>')), /0xE9 is not valid US-ASCII/],
    [raw(declared('UTF-16', '<a/>')), /says UTF-16, but the bytes look like UTF-8/],
    [
      utf16(`\ufeff${declared('UTF-8', '<a/>')}`),
      /says UTF-8, but the bytes are marked as UTF-16LE/,
    ],
  ])('get a message that names the cause and the option', (bytes, message) => {
    expect(() => parse(bytes)).toThrow(message);
    expect(() => parse(bytes)).toThrow('encoding option');
  });

  test('are read with the encoding option, and written back as they were', () => {
    const source = declared('UTF-8', '<a>caf\xe9</a>');
    const document = parse(raw(source), { encoding: 'cp1252' });
    expect([document.root!.text, written(document)]).toEqual(['café', source]);
  });
});

test('an unknown encoding is not supported, whether declared or given', () => {
  expect(() => parse(raw(declared('EBCDIC-XYZ', '<a/>')))).toThrow(NotSupportedError);
  expect(() => parse(raw('<a/>'), { encoding: 'nope' })).toThrow('"nope" is not supported');
});

test('a packed file is named for what it is', () => {
  expect(() => parse(gzipSync('<svg/>'))).toThrow('not text, but compressed with gzip');
  expect(() => parse(Buffer.from('PK\x03\x04\x14\0\xff', 'latin1'))).toThrow('a ZIP archive');
  expect(() => parseHTML(Buffer.from('\xfd7zXZ\0\0', 'latin1'))).toThrow('compressed with xz');
});

test('a packed page is refused too, and kept under recover', () => {
  const packed = gzipSync('<p>text');
  expect(() => parseHTML(packed)).toThrow('not text, but compressed with gzip');
  expect(Buffer.from(toBytes(parseHTML(packed, { recover: true })))).toEqual(packed);
});

test.each([
  ['KOI8-U', '\xae\xbe', 'ўЎ'],
  ['windows-1255', '\xca', '\u05ba'],
  ['IBM866', '\x7f\x80', '\x7fА'],
  ['windows-1252', '\x80\x9f', '€Ÿ'],
])('%s is read by the table of the web, where that of Node differs', (name, bytes, text) => {
  const file = declared(name, `<a>${bytes}</a>`);
  const document = parse(raw(file));
  expect([document.root!.text, written(document)]).toEqual([text, file]);
});

test('a fault is at the bad byte, not at a U+FFFD that the file has', () => {
  expect(() => parse(raw('<a>\xef\xbf\xbd \xe9</a>'))).toThrow(/^1:6: the byte 0xE9/);
  const chinese = raw(declared('GB18030', '<a>\x84\x31\xa4\x37\x80</a>'));
  expect(parse(chinese).root!.text).toBe('\ufffd€');
});

test.each([
  ['<?xml version="1.0" encoding="koi8-r"?><p>\xc4\xc1', 'да'],
  ["<?xml encoding = 'koi8-r'?><p>\xc4\xc1", 'да'],
  ['<?xml encoding="koi8-r"?><meta charset=latin1><p>\xc4\xc1', 'ÄÁ'],
  [' <?xml encoding="koi8-r"?><p>\xc4\xc1', 'ÄÁ'],
  ['<?xml encoding="nope"?><p>\xc4\xc1', 'ÄÁ'],
  ['<?xml encoding="utf-16"?><p>\xc3\xa9', 'é'],
  [utf16('<?xml?><p>да').toString('latin1'), 'да'],
  [utf16('<?xml?><p>да').swap16().toString('latin1'), 'да'],
])('page %# falls back on its XML declaration as a browser does', (page, text) => {
  const document = parseHTML(raw(page));
  expect([document.text.trim(), written(document)]).toEqual([text, page]);
});

test('a document does not depend on the buffer that it was parsed from', () => {
  const file = declared('Shift_JIS', '<a>\x87\x90</a>');
  const bytes = raw(file);
  const document = parse(bytes);
  bytes.fill(0);
  expect(written(document)).toBe(file);
});
