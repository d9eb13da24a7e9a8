import fc from 'fast-check';
import { Element, parse } from '../../lib/entries/index.js';
import type { SchemaError } from '../../lib/entries/validate.js';
import { LEVELS, seeded, SIBLINGS } from '../run-size.js';
import { codes, collect, rootWith, summary } from './schemas.js';

interface Model {
  range: [number, number];
  term: string | { kind: string; parts: Model[] };
}

const range = fc.constantFrom<Model['range']>(
  [1, 1],
  [1, 1],
  [0, 1],
  [0, Infinity],
  [1, Infinity],
  [2, 2],
  [1, 2],
  [2, 3],
  [0, 3],
  [3, Infinity],
);
const group = (part: fc.Arbitrary<Model>) =>
  fc.record({
    range,
    term: fc.record({
      kind: fc.constantFrom('sequence', 'choice'),
      parts: fc.array(part, { minLength: 1, maxLength: 3 }),
    }),
  });
const leaf = fc.record({ range, term: fc.constantFrom(...'abcd') });
const model = group(fc.oneof(leaf, group(fc.oneof(leaf, leaf, group(leaf)))));

function markupOf({ range: [min, max], term }: Model): string {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (typeof term === 'string') return `<xs:element name="${term}" ${occurs}/>`;
  return `<xs:${term.kind} ${occurs}>${term.parts.map(markupOf).join('')}</xs:${term.kind}>`;
}

/** Where a match can end in the word, straight from the meaning of a particle. */
function ends({ range: [min, max], term }: Model, word: string, starts: number[]): number[] {
  const found = new Set<number>();
  for (let round = 0; round <= Math.min(max, min + word.length) && starts.length > 0; round++) {
    if (round >= min) for (const at of starts) found.add(at);
    const from = starts;
    if (typeof term === 'string')
      starts = from.filter((at) => word[at] === term).map((at) => at + 1);
    else if (term.kind === 'choice')
      starts = [...new Set(term.parts.flatMap((part) => ends(part, word, from)))];
    else starts = term.parts.reduce((at, part) => ends(part, word, at), from);
  }
  return [...found];
}

/** A word that the model allows, or nearly, since now and then it takes a round too many. */
function wordOf({ range: [min, max], term }: Model, next: () => number): string {
  const rounds = min + (next() % (Math.min(max - min, 3) + 1)) + Number(next() % 23 === 0);
  return Array.from({ length: rounds }, () => {
    if (typeof term === 'string') return term;
    const parts = term.kind === 'choice' ? [term.parts[next() % term.parts.length]] : term.parts;
    return parts.map((part) => wordOf(part, next)).join('');
  }).join('');
}

const documentOf = (word: string) => `<r>${word.replace(/./g, '<$&/>')}</r>`;

test('counters accept just the children that the particle means, in a tree and in a stream', async () => {
  const verdicts = new Set<boolean>();
  const property = fc.asyncProperty(
    model,
    fc.integer({ min: 1, max: 1e6 }),
    async (particle, seed) => {
      const next = () => (seed = (seed * 48271) % 2147483647);
      let schema;
      try {
        schema = rootWith(markupOf(particle));
      } catch (error) {
        return expect((error as SchemaError).code).toBe('cos-nonambig');
      }
      for (let round = 0; round < 6; round++) {
        const whole = wordOf(particle, next).slice(0, 24);
        const cut = round % 2 === 0 ? whole.length : next() % (whole.length + 1);
        const word = whole.slice(0, cut) + whole.slice(cut + 1);
        const errors = schema.validate(parse(documentOf(word)));
        verdicts.add(errors.length === 0);
        expect([word, errors.length === 0]).toEqual([
          word,
          ends(particle, word, [0]).includes(word.length),
        ]);
        if (round === 1)
          expect((await collect(schema.validateStream(documentOf(word)))).map(summary)).toEqual(
            errors.map(summary),
          );
      }
    },
  );
  await fc.assert(property, seeded(28, 3000));
  expect(verdicts.size).toBe(2);
});

test('a count of a million is exact, and is never written out', () => {
  const nested = (min: number) =>
    rootWith(
      `<xs:sequence minOccurs="${min}" maxOccurs="1000000"><xs:element name="a" maxOccurs="1000000"/></xs:sequence>`,
    );
  const xml = documentOf('a'.repeat(SIBLINGS));
  expect(codes(nested(SIBLINGS), xml)).toEqual([]);
  expect(codes(nested(SIBLINGS + 1), xml)).toEqual(['cvc-complex-type.2.4']);
  const [error] = rootWith(
    `<xs:sequence><xs:element name="a" maxOccurs="${SIBLINGS - 1}"/></xs:sequence>`,
  ).validate(parse(xml));
  expect([error.path, error.reason]).toEqual([
    `/r/a[${SIBLINGS}]`,
    `<a> may occur only ${SIBLINGS - 1} times here in <r>; expected the end of <r>`,
  ]);
});

test('an all group takes each member once, in any order', () => {
  const schema = rootWith(
    '<xs:all><xs:element name="a"/><xs:element name="b" minOccurs="0"/></xs:all>',
  );
  expect(
    ['ab', 'ba', 'a', 'b', 'aa'].map((word) => codes(schema, documentOf(word)).length),
  ).toEqual([0, 0, 0, 1, 1]);
});

test('a wildcard skips, is lax or is strict', () => {
  const verdicts = ['skip', 'lax', 'strict'].map((process) => {
    const schema = rootWith(
      `<xs:sequence><xs:any processContents="${process}"/></xs:sequence>`,
      '<xs:element name="n" type="xs:int"/>',
    );
    return ['<r><n>x</n></r>', '<r><u/></r>'].map((xml) => codes(schema, xml).length);
  });
  expect(verdicts).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
});

test('a deep document takes no stack', async () => {
  const schema = rootWith('<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>');
  const xml = `${'<r>'.repeat(LEVELS)}<x/>${'</r>'.repeat(LEVELS)}`;
  const expected = [`${'/r'.repeat(LEVELS)}/x`];
  expect(schema.validate(parse(xml)).map(({ path }) => path)).toEqual(expected);
  expect((await collect(schema.validateStream(xml))).map(({ path }) => path)).toEqual(expected);
});

test('paths count namesakes past any number of other children', () => {
  const schema = rootWith(
    '<xs:choice maxOccurs="unbounded"><xs:element name="a"/><xs:element name="b" type="xs:int"/></xs:choice>',
  );
  expect(schema.validate(parse(`<r>${'<a/><b>1</b>'.repeat(200)}<b/></r>`))[0].path).toBe(
    '/r/b[201]',
  );
});

test('what an entity holds is validated, and the tree stays as it is', () => {
  const schema = rootWith(
    '<xs:sequence><xs:element name="n" type="xs:int" maxOccurs="2"/></xs:sequence>',
  );
  const xml =
    '<!DOCTYPE r [<!ENTITY one "1"><!ENTITY good "<n>&one;</n>"><!ENTITY bad "<n>x</n>">]>\n<r>&good;<!---->&bad;</r>';
  const document = parse(xml);
  expect(schema.validate(document).map(({ path, line, column }) => [path, line, column])).toEqual([
    ['/r/n[2]', 2, 17],
  ]);
  expect(String(document)).toBe(xml);
});

test('plain strings and CDATA count as text', () => {
  const schema = rootWith('<xs:simpleContent><xs:extension base="xs:byte"/></xs:simpleContent>');
  const root = new Element('<r>');
  root.push('1', '2');
  expect(schema.validate(root)).toEqual([]);
  root.push('8');
  expect(schema.validate(root).map(({ code }) => code)).toEqual(['cvc-maxInclusive-valid']);
  expect(codes(schema, '<r>1<!-- c --><![CDATA[2]]>&#56;</r>')).toEqual(['cvc-maxInclusive-valid']);
});

test('a malformed stream gives the errors before its fault, and then throws', async () => {
  const errors = rootWith('').validateStream('<r a="1"></x>');
  expect((await errors.next()).value).toMatchObject({ attribute: 'a' });
  await expect(errors.next()).rejects.toMatchObject({
    name: 'ParseError',
    code: 'mismatched-end-tag',
  });
});

test('an error comes before the stream has ended', async () => {
  function* endless() {
    for (yield '<r><a/>'; ;) yield '<b/>';
  }
  const errors = rootWith(
    '<xs:sequence><xs:element name="b" maxOccurs="unbounded"/></xs:sequence>',
  ).validateStream(endless());
  expect((await errors.next()).value).toMatchObject({ path: '/r/a' });
  await errors.return();
});
