import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';
import fc from 'fast-check';
import { readReferenceNames } from '../../../lib/syntax/html/reference-names.js';
import { decodeHtmlReferences } from '../../../lib/syntax/html/references.js';
import { seeded } from '../../run-size.js';

const names = [...readReferenceNames().keys()];
const decodings = (raw: string) =>
  (['text', 'attribute', 'strict'] as const).map((place) => decodeHtmlReferences(raw, place));
const byEntities = (raw: string) =>
  [decodeHTML, decodeHTMLAttribute, decodeHTMLStrict].map((decode) => decode(raw));

test('the table has all 2,231 names of the standard, of which 106 need no semicolon', () => {
  expect([names.length, names.filter((name) => !name.endsWith(';')).length]).toEqual([2231, 106]);
  expect(names.filter((name) => decodeHTML(`&${name}`) === `&${name}`)).toEqual([]);
});

test.each(['', ' ', '=', 'x', '1;', '&'])('each name before "%s" reads as in entities', (next) => {
  const raws = names.flatMap((name) => [`&${name}${next}`, `&${name.slice(0, -1)}${next}`]);
  expect(raws.map(decodings)).toEqual(raws.map(byEntities));
});

test.each([
  ['&notit; &notin; &copy=1 &copy 1', '¬it; ∉ ©=1 © 1', '&notit; ∉ &copy=1 © 1'],
  ['&#0;&#xD800;&#x110000;&#99999999999999999999;', '\ufffd'.repeat(4), '\ufffd'.repeat(4)],
  ['&#128;&#x81;&#X9f&#0101e1', '€\x81Ÿee1', '€\x81Ÿee1'],
  [
    '&amp;lt; &# &#x; &; &constructor;',
    '&lt; &# &#x; &; &constructor;',
    '&lt; &# &#x; &; &constructor;',
  ],
])('%s is decoded once, by the rules of its place', (raw, inText, inAttribute) => {
  expect(decodings(raw).slice(0, 2)).toEqual([inText, inAttribute]);
});

test('any mixture of references and their parts reads as in entities', () => {
  const part = fc.oneof(
    fc.constantFrom('&', '&', '&#', '&#x', '&#X', ';', '=', ' ', '0', 'e', 'é', 'amp', 'not', 'in'),
    fc.constantFrom(...names),
    fc.nat(0x120000).map(String),
    fc.nat(0xff).map((point) => point.toString(16)),
  );
  const mixture = fc.array(part, { maxLength: 12 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(mixture, (raw) => void expect(decodings(raw)).toEqual(byEntities(raw))),
    seeded(1, 5000),
  );
});
