import fc from 'fast-check';
import { allOf, parse } from '../../lib/entries/index.js';
import { SETTINGS } from '../edit/arbitraries.js';
import { LEVELS, seeded } from '../run-size.js';

test('in a deep tree, a RegExp finds just the nodes whose own text it matches', () => {
  const piece = fc.constantFrom(
    '',
    '',
    '',
    'a',
    'b',
    ' ',
    '\r\n  ',
    '<e/>',
    '<e>ab</e>\n',
    '<!--a-->',
  );
  const levels = fc.array(fc.tuple(piece, piece), { minLength: 20, maxLength: 40 });
  const patterns = fc.constantFrom(
    /ab/g,
    /b\s+a/,
    /^a/,
    /b$/m,
    /\ba\b/,
    /(?<!a)b/,
    /a[^b]*/,
    /x*/,
    /a/y,
    /^$/,
    /\n/,
  );
  const property = fc.property(levels, patterns, (texts, pattern) => {
    const document = parse(
      `<r>${texts.reduce((inner, [before, after]) => `${before}<d>${inner}</d>${after}`, '')}</r>`,
    );
    const all = document.descendants();
    const expected = all.filter((node) => node.text.search(pattern) !== -1);
    const indexes = (nodes: typeof all) => nodes.map((node) => all.indexOf(node));
    expect(indexes(document.descendants(pattern))).toEqual(indexes(expected));
    expect(indexes(document.descendants(allOf('d', pattern)))).toEqual(
      indexes(expected.filter((node) => node.isElement('d'))),
    );
  });
  fc.assert(property, seeded(SETTINGS.seed, 100));
});

test('a RegExp finds every level of a very deep tree', () => {
  const depth = LEVELS;
  const document = parse(`${'<a>x'.repeat(depth)}needle${'</a>'.repeat(depth)}`);
  expect([document.descendants(/needle/).length, document.descendants(/none/).length]).toEqual([
    depth + 1,
    0,
  ]);
});
