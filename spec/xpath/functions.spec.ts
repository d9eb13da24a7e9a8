// The standard's answers, from the evaluator and from fontoxpath.
import { parse } from '../../lib/entries/index.js';
import { xpath } from '../../lib/entries/xpath.js';
import { resultOf } from '../../lib/xpath/items.js';
import { Query } from '../../lib/xpath/query.js';

const document = parse(
  '<r><a z="1" b="2" xml:lang="en"><c xml:lang="" n="10" class=" x\u00a0y  z"/></a><a n="9"/></r>',
);
const options = { variables: { long: `${'a'.repeat(600)} b` } };
const onEither = (expression: string) => xpath(document, expression, options);

describe.each(['own', 'fontoxpath'] as const)('the %s engine', (engine) => {
  const run = (expression: string) =>
    Query.for(expression, '3.1').run({
      node: document,
      options,
      extent: 'all',
      convert: resultOf,
      engine,
    });

  test.each<[string, ...unknown[]]>([
    ["replace('Café', '\\p{L}', 'x')", 'xxxx'],
    ["replace('a😀', '.$', '')", 'a'],
    ["replace('abc', '(a)(x)?', '[$0$1$2$7$12\\$\\\\]')", '[aaa2$\\]bc'],
    ["replace('a.B', '.b', '$1', 'qi')", 'a$1'],
    ["replace('é_1', '\\w', '-')", '-_-'],
    ["tokenize('a1b٣', '\\d'), tokenize('aXb', 'x', 'i')", 'a', 'b', '', 'a', 'b'],
    ['tokenize(//@class), normalize-space(//@class)', 'x\u00a0y', 'z', 'x\u00a0y z'],
    ["matches('a\nB', '^ b $', 'imx'), matches('a', '\\p{Lu}', 'i')", true, false],
    ["matches($long, '\\w+ \\w+'), matches($long, '^(a+)+$')", true, false],
    [
      "substring('12345', 0, 0), substring('12345', 1.5, 2.6), substring('a😀b', -1, 4)",
      '',
      '234',
      'a😀',
    ],
    ['subsequence(1 to 5, 0, 2.5), subsequence(1 to 5, 0, 0), subsequence(1 to 2, -3)', 1, 2, 1, 2],
    ['round(-2.5), round(0.49999999), round(//c/@n)', -2, 0, 10],
    ['namespace-uri(/missing)', ''],
    [
      "format-integer(5, '00'), format-integer(//c/@n, 'I'), format-integer((), '1')",
      '05',
      'X',
      '',
    ],
    ["format-number(1234.5, '#,##0.00'), format-number(0 * -1, '0')", '1,234.50', '0'],
    ['sort(//@n), sort((10, 9))', '10', '9', 9, 10],
    ["contains-token(//@class, ' z '), contains-token(//@class, 'x')", true, false],
    ["normalize-unicode('e\u0301'), normalize-unicode('ﬁ', 'nfkc')", 'é', 'fi'],
    [
      "resolve-uri('../é?q', 'http://H:80/a/b/c'), resolve-uri('#f', 'x:/a?q')",
      'http://H:80/a/é?q',
      'x:/a?q#f',
    ],
    ["escape-html-uri('a é')", 'a %C3%A9'],
    ["string-to-codepoints('a😀'), codepoints-to-string((128512, 97))", 97, 128512, '😀a'],
    ["compare('\uffe0', '😀'), compare('a', ())", -1],
    ['/r/a[1]/@*, /r/a[1]/@*/name()', '1', '2', 'en', 'z', 'b', 'xml:lang'],
    ['//a/(@b | @z), //@b | //@z', '1', '2', '1', '2'],
    ['//@z/following::*/name(), count(//@z/self::z)', 'c', 'a', 0],
    ["//c/lang('en'), //@z/lang('en')", false, true],
    ['for $a in 1 return for $a in 2 return $a', 2],
  ])('gives the value of %s', (expression, ...expected) => {
    expect(run(expression)).toEqual(expected);
  });

  test.each([
    ["matches('a', '\\b')", 'FORX0002'],
    ["matches('a', 'a', 'g')", 'FORX0001'],
    ["tokenize('a', 'x*')", 'FORX0003'],
    ["replace('a', 'a', '$x')", 'FORX0004'],
    ["format-number(1, '0#')", 'FODF1310'],
    ['codepoints-to-string(0)', 'FOCH0001'],
    ["resolve-uri('a', 'b')", 'FORG0002'],
    ["sort((1, 'a'))", 'XPTY0004'],
  ])('refuses %s', (expression, code) => {
    expect(() => run(expression)).toThrow(new RegExp(`^${code}: `));
  });
});

test.each<[string, ...unknown[]]>([
  ['sort(//a, (), function($a) { number($a//@n) }) ! string(.//@n)', '9', '10'],
  ["' a ' => normalize-space(), for-each(' b', normalize-space#1), sort#1((2, 1))", 'a', 'b', 1, 2],
  ["max((xs:dayTimeDuration('PT9H'), xs:dayTimeDuration('PT10H'))), max([1, 2])", 'PT10H', 2],
  ["string(xs:date('2024-01-01') - xs:dayTimeDuration('P32D'))", '2023-11-30'],
  [
    "string(xs:dateTime('0099-12-31T23:59:59.75Z') + xs:dayTimeDuration('PT0.5S') * 1)",
    '0100-01-01T00:00:00.25Z',
  ],
  ["xs:time('08:00:00') + xs:dayTimeDuration('P1D') eq xs:time('08:00:00')", true],
  ['for $x in xs:float(2) return 20 - $x - 3 * -$x div 2 mod 2', 19],
  [
    "xs:hexBinary('FF') gt xs:hexBinary('aa'), xs:base64Binary('/w==') gt xs:base64Binary('qg==')",
    true,
    true,
  ],
  ["'\uffe0' < '😀'", true],
])('%s has the standard’s value', (expression, ...expected) => {
  expect(onEither(expression)).toEqual(expected);
});

test('a range beyond the safe integers is refused', () => {
  expect(() => onEither('1 = 1000000000000000000000 to 1000000000000010000003')).toThrow(
    'FOAR0002',
  );
});
