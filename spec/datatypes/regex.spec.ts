import fc from 'fast-check';
import { matcherOf } from '../../lib/datatypes/regex/matcher.js';
import { parseSchemaRegex, parseXPathRegex } from '../../lib/datatypes/regex/parser.js';
import { toRegExp } from '../../lib/datatypes/regex/to-regexp.js';
import { seeded } from '../run-size.js';

test.each([
  ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
  ['\\i\\c*', 'é:1', '1a'],
  ['[^\\I-]', '_', '1'],
  ['\\p{IsGreek}\\P{IsBasicLatin}', 'α😀', 'αa'],
  ['^a$', '^a$', 'a'],
  ['a|b', 'b', 'ab'],
  ['.{2}', '😀a', 'a\n'],
  ['a{3,2000000}', 'aaa', 'aa'],
])('the schema pattern %s takes %j and not %j', (pattern, good, bad) => {
  expect([good, bad].map(matcherOf(parseSchemaRegex(pattern)))).toEqual([true, false]);
});

test.each(['a*?', '(?:a)', '(a)\\1'])('only XPath has %s', (pattern) => {
  expect(() => parseSchemaRegex(pattern)).toThrow('FORX0002');
  expect(() => parseXPathRegex(pattern)).not.toThrow();
});

test.each(['[]', '[b-a]', 'a{2,1}', '(a', 'a)', '\\p{IsNone}', '(\\1)', '(?=a)', '('.repeat(9999)])(
  'a pattern that is not valid is refused with its place (%#)',
  (pattern) => expect(() => parseXPathRegex(pattern)).toThrow(/not valid at character \d+/),
);

test('a back-reference follows the i flag', () => {
  expect(['aA', 'ab'].map(matcherOf(parseXPathRegex('(a)\\1', 'i')))).toEqual([true, false]);
});

test('a pattern that would backtrack without end is answered', () => {
  expect(matcherOf(parseSchemaRegex('(a|aa)*(a*)*b'))('a'.repeat(100_000))).toBe(false);
});

test('the automaton agrees with JavaScript’s engine', () => {
  const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'B', '.', '^', '$', '\\n', '[^a]', '\\w', '😀', ''),
      fc.tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern')).map((all) => all.join('')),
      fc
        .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,3}', '{2,}'))
        .map(([inner, quantifier]) => `(${inner})${quantifier}`),
    ),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀'), maxLength: 6 });
  const flags = fc.constantFrom('', 'm', 's', 'im');
  const property = fc.property(pattern, flags, fc.array(text), (source, flag, texts) => {
    const regex = parseXPathRegex(source, flag);
    expect(texts.map(matcherOf(regex))).toEqual(texts.map((each) => toRegExp(regex).test(each)));
  });
  fc.assert(property, seeded(3, 5000));
});
