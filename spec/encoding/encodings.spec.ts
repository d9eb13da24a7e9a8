import { gzipSync } from 'node:zlib';
import { decodeHtml, decodeXml } from '../../lib/encoding/decode.js';
import { XmlDecoder } from '../../lib/encoding/decoder.js';
import {
  Comment,
  NotSupportedError,
  parse,
  ProcessingInstruction,
  toBytes,
} from '../../lib/entries/index.js';
import fc from 'fast-check';

/** One byte for each character. */
const raw = (text: string) => Buffer.from(text, 'latin1');
const declared = (name: string, rest: string) => `<?xml version="1.0" encoding="${name}"?>${rest}`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)!).buffer);
const written = (document: any) => Buffer.from(toBytes(document)).toString('latin1');

const FILES: [string, Buffer, string][] = [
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

test('damaged files come back under recover, and decode the same in any chunks', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  fc.assert(
    fc.property(
      fc.constantFrom(...FILES),
      damage,
      fc.nat(8),
      fc.nat(3),
      (file, hits, size, cut) => {
        const bytes = Buffer.from(file[1].subarray(0, file[1].length - cut));
        for (const [at, byte] of hits) bytes[at % bytes.length] = byte;
        expect(Buffer.from(toBytes(parse(bytes, { recover: true })))).toEqual(bytes);

        const decoder = new XmlDecoder();
        let text = '';
        for (let at = 0; at < bytes.length; at += size + 1) {
          text += decoder.write(bytes.subarray(at, at + size + 1));
        }
        text += decoder.end();
        const whole = decodeXml(bytes);
        expect([text, decoder.faults]).toEqual([whole.text, whole.faults]);
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});

test.each([
  ['UTF-8', Buffer.from('😀é'.repeat(500_000))],
  ['UTF-16LE', utf16('é😀'.repeat(500_000))],
])('a very long run of %s is given out before it ends, in whole characters', (name, bytes) => {
  const decoder = new XmlDecoder(name);
  let text = '';
  for (let at = 0; at < bytes.length; at += 9973)
    text += decoder.write(bytes.subarray(at, at + 9973));
  expect(text.length).toBeGreaterThan(500_000);
  expect(text + decoder.end() === new TextDecoder(name).decode(bytes)).toBe(true);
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

describe('toBytes', () => {
  const latin = () => parse(raw(declared('ISO-8859-1', '<a>x</a>')));

  test('writes a character that the encoding lacks as a reference', () => {
    const document = latin();
    document.root!.setAttribute('k', '€').text = 'é😀';
    expect(written(document)).toBe(declared('ISO-8859-1', '<a k="&#x20AC;">\xe9&#x1F600;</a>'));
  });

  test('refuses such a character in a comment or a name, and says where', () => {
    const document = latin();
    document.push(new Comment('<!--€-->'));
    expect(() => toBytes(document)).toThrow(/^1:56: ISO-8859-1 has no U\+20AC.*Comment/);
    const named = latin();
    named.root!.setAttribute('語', '');
    expect(() => toBytes(named)).toThrow('U+8A9E');
  });

  test('keeps the bytes of what an edit did not touch', () => {
    const document = parse(raw(declared('Shift_JIS', '<a j="\x87\x90">\x81\xe0<b/>\x87\x90</a>')));
    document.root!.setAttribute('k', '1');
    expect(written(document)).toContain('<a j="\x87\x90" k="1">\x81\xe0<b/>\x87\x90</a>');
  });

  test('follows the declaration of a string, and one that was replaced', () => {
    expect(written(parse(declared('ISO-8859-1', '<a>é</a>')))).toContain('>\xe9<');
    expect(written(parse(declared('UTF-16', '<a/>')))).toMatch(/^\xff\xfe<\0/);
    expect(written(parse('\ufeff<a/>'))).toBe('\xef\xbb\xbf<a/>');
    const document = parse(raw(declared('ISO-8859-1', '<a>\xe9</a>')));
    document[0] = new ProcessingInstruction(declared('UTF-8', ''));
    expect(written(document)).toContain('>\xc3\xa9<');
  });
});

test.each([
  ['\xef\xbb\xbf<meta charset=koi8-r>', 'big5', 'utf-8'],
  ['<meta charset=koi8-r>', 'big5', 'big5'],
  ['<META Charset = "latin1">', undefined, 'windows-1252'],
  ['<meta http-equiv=content-type content="text/html; charset=koi8-r">', undefined, 'koi8-r'],
  [
    '<meta content="charset=koi8-r"><!--<meta charset=big5>--><a b="<meta charset=gbk>">',
    undefined,
    'utf-8',
  ],
  [
    `<p>${' '.repeat(2000)}<script>"<meta charset=big5>"</script><meta charset=gbk>`,
    undefined,
    'gbk',
  ],
  ['<meta charset=nope><meta charset=utf-16>\xff', undefined, 'utf-8'],
  ['<p>\xc3\xa9', undefined, 'utf-8'],
  ['<p>\xe9', undefined, 'windows-1252'],
])(
  'page %# is read by its mark, the given encoding, its <meta> or its bytes',
  (page, given, name) => {
    const { encoding, faults } = decodeHtml(raw(page), given);
    expect([encoding.codec.name, faults]).toEqual([name, []]);
  },
);

test('a packed file is named for what it is', () => {
  expect(() => parse(gzipSync('<svg/>'))).toThrow('not text, but compressed with gzip');
  expect(() => parse(Buffer.from('PK\x03\x04\x14\0\xff', 'latin1'))).toThrow('a ZIP archive');
});
