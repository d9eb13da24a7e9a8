import fc from 'fast-check';
import { decodeXml } from '../../lib/encoding/decode.js';
import { XmlDecoder } from '../../lib/encoding/decoder.js';
import { parse, toBytes } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';
import { FILES, raw, soups, utf16 } from './files.js';

function inChunks(bytes: Uint8Array, size: number, encoding?: string) {
  const decoder = new XmlDecoder(encoding, true);
  const lists = [];
  let text = '';
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = new Uint8Array(bytes.subarray(at, at + size));
    text += decoder.write(chunk);
    lists.push(decoder.takeFaults());
    chunk.fill(0);
  }
  text += decoder.end();
  lists.push(decoder.takeFaults());
  return { text, faults: lists.flatMap((list) => [...list]), decoder };
}

function atOnce(bytes: Uint8Array, encoding?: string) {
  const { text, faults } = decodeXml(bytes, encoding);
  return { text, faults: [...faults] };
}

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
        expect(inChunks(bytes, size + 1)).toMatchObject(atOnce(bytes));
      },
    ),
    seeded(3, 3000),
  );
});

test('any bytes decode the same in any chunks, and each character finds its own bytes', () => {
  fc.assert(
    fc.property(soups, fc.nat(6), ({ encoding, bytes, encode }, size) => {
      const file = Buffer.concat([encode('<a>'), bytes]);
      const { text, faults, decoder } = inChunks(file, size + 1, encoding);
      expect({ text, faults }).toEqual(atOnce(file, encoding));

      // The bytes of each start of the text decode to just that.
      let taken = Buffer.alloc(0);
      let start = '';
      for (const part of text.split(/(?<=[^\ufffd\dÊê($])/u)) {
        taken = Buffer.concat([taken, decoder.originals!.take(part).bytes!]);
        start += part;
        expect(decoder.encoding!.codec.decoder()(new Uint8Array(taken), false)).toBe(start);
      }
    }),
    seeded(4, 1000),
  );
});

test.each([
  ['UTF-8', Buffer.from('😀é'.repeat(5000)), '😀é'],
  ['UTF-16LE', utf16('é😀'.repeat(5000)), 'é😀'],
  ['Shift_JIS', raw('\x88\x9f\xb1'.repeat(5000)), '亜ｱ'],
  ['GB18030', raw('\x94\x39\xfc\x36\xb0\xa1'.repeat(5000)), '😀啊'],
  ['ISO-2022-JP', raw(`\x1b$B${'0!<"'.repeat(5000)}`), '亜滋'],
])('a long run of %s is given out as it comes, in whole characters', (name, bytes, unit) => {
  const decoder = new XmlDecoder(name);
  let text = '';
  for (let at = 0; at < bytes.length; at += 997)
    text += decoder.write(bytes.subarray(at, at + 997));
  expect(text).toBe(unit.repeat(5000));
});
