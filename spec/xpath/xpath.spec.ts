import { parse, parseHTML } from '../../lib/entries/index.js';
import {
  xpath,
  xpathBoolean,
  xpathNodes,
  xpathNumber,
  xpathString,
} from '../../lib/entries/xpath.js';

const document = parse(`<?xml version="1.0"?>
<r xmlns:p="urn:p">
  <a n="1" p:k="v">x<![CDATA[y]]></a>
  <!--c--><?t d?>
  <p:a n="2">z</p:a>
  <d xmlns="urn:d"/>
</r>`);
const root = document.root!;

test.each([
  ['//@n', ['1', '2']],
  ['sum(//@n)', [3]],
  ['count(/r/node())', [10]],
  ['count(/node()), count(/r/@*)', [1, 0]],
  ['/r/a/@p:k ! (name(), namespace-uri(), ../@n)', ['p:k', 'urn:p', '1']],
  ['//p:a/preceding-sibling::*/string()', ['xy']],
  ['//processing-instruction() ! (name(), string())', ['t', 'd']],
  ['exists(//d)', [false]],
  ['map { "n": [1, "b"] }', [{ n: [1, 'b'] }]],
])('%s gives %j', (expression, expected) => {
  expect(xpath(document, expression)).toEqual(expected);
});

test('nodes are the tree’s own, and a run of text has its whole value', () => {
  const [element, comment, text, run, margin] = xpath(
    document,
    '/r/a, //comment(), //p:a/text(), /r/a/text(), /r/text()[1]',
  ) as any[];
  expect([element, comment, text].map((node) => root.descendants().includes(node))).not.toContain(
    false,
  );
  expect([run.text, margin.text, xpath(root, 'string()')]).toEqual(['xy', '\n  ', [root.text]]);
});

test('an element is the context, under a document of its own', () => {
  expect(xpath(root, 'a/@n, /r/p:a/@n')).toEqual(['1', '2']);
});

test('namespaces and variables come from the options', () => {
  expect(
    xpath(document, 'count(//d), count(//q:a)', { namespaces: { '': 'urn:d', q: 'urn:p' } }),
  ).toEqual([1, 1]);
  const variables = { n: '2"]', all: xpath(document, '//*[@n]'), one: root.child('a')! };
  expect(xpath(document, '$n, $all/@n, name($one/..)', { variables })).toEqual([
    '2"]',
    '1',
    '2',
    'r',
  ]);
});

test('HTML elements are found without a prefix', () => {
  expect(xpath(parseHTML('<UL><LI>a<li>b&nbsp;</UL>'), '//li/string()')).toEqual(['a', 'b\xa0']);
});

test('a mistake in the expression is named by its code', () => {
  expect(() => xpath(document, '//q:a')).toThrow('XPST0081');
});

test('a document may bind the prefixes of the function libraries', () => {
  const formula = parse('<a xmlns:math="urn:m" xmlns:map="urn:n"><math:mi map:k="math:mi"/></a>');
  const expression = `count(//math:mi), count(/a/math:*), //*[@map:k = 'math:mi']/name(),
    math:sqrt(4), map:size(map { 1: 2 }), math:sqrt#1(9), for $map:v in 5 return $map:v`;
  expect(xpath(formula, expression)).toEqual([1, 1, 'math:mi', 2, 1, 3, 5]);
  expect(xpath(formula, 'count(//fn:mi)', { namespaces: { fn: 'urn:m' } })).toEqual([1]);
});

test('a whole number in a variable is an integer, and a text keeps its place', () => {
  const variables = { n: 2, big: 2 ** 40, half: 0.5, text: root.child('p:a')![1] };
  expect(xpath(document, '1 to $n, $big + 1, $half * $n, name($text/..)', { variables })).toEqual([
    1,
    2,
    2 ** 40 + 1,
    1,
    'p:a',
  ]);
});

test('a query after an edit sees the edit', () => {
  const list = parse('<r><a/></r>').root!;
  expect(xpath(list, 'count(a), count(a/@k)')).toEqual([1, 0]);
  list.child('a')!.setAttribute('k', 1);
  list.append(parse('<a/>').root);
  expect(xpath(list, 'count(a), count(a/@k)')).toEqual([2, 1]);
});

test('a text between margins has its whole value, and stands for its leaf in an edit', () => {
  const p = parse('<p>\n  old\n  </p>').root!;
  const [found] = xpath(p, 'text()') as any[];
  expect(found.text).toBe('\n  old\n  ');
  p.replaceChild('  new\n', found);
  expect(String(p)).toBe('<p>\n  new\n  </p>');
});

test('whole numbers are integers in a list too', () => {
  const variables = { all: [2, 1], mixed: [2, 0.5, 'a', [1]] };
  const expression = `remove((7, 8), $all[2]), 1 to $mixed[1], $mixed[2], $mixed[3],
    $mixed[4]?1 instance of xs:integer`;
  expect(xpath(document, expression, { variables })).toEqual([8, 1, 2, 0.5, 'a', true]);
});

test('an object of any class is a map, and a node in it has its place', () => {
  const held = new (class Holder {
    node = root.child('a');
  })() as any;
  expect(xpath(document, 'name($held?node/..)', { variables: { held } })).toEqual(['r']);
});

test('a duration comes as it is spelled, and a date as a Date', () => {
  const expression = `xs:date('2020-01-03') - xs:date('2020-01-02'), [xs:duration('P1Y2DT3H')],
    map { 'd': xs:yearMonthDuration('P14M') }, xs:dateTime('2020-01-02T00:00:00Z')`;
  expect(xpath(document, expression)).toEqual([
    'P1D',
    ['P1Y2DT3H'],
    { d: 'P1Y2M' },
    new Date('2020-01-02'),
  ]);
});

test('a QName has the prefixes of the document at hand', () => {
  const names = ['urn:1', 'urn:2'].map((uri) =>
    xpath(parse(`<a xmlns:p="${uri}"/>`), "xs:QName('p:a')"),
  );
  expect(names).toEqual([['Q{urn:1}a'], ['Q{urn:2}a']]);
});

test('an error in a value is fontoxpath’s', () => {
  expect(() => xpath(document, '/r/a > 1')).toThrow('FORG0001');
  expect(() => xpath(document, 'string(//@n)')).toThrow('XPTY0004');
});

test('a step after a union gives its nodes once, in document order', () => {
  const nested = parse('<a><b><c>1</c>2</b>3</a>');
  const names = xpath(nested, '(//text() | //c)/..').map((node: any) => node.nodeName);
  expect(names).toEqual(['a', 'b', 'c']);
});

describe.each(['1.0', '3.1'] as const)('the typed functions in XPath %s', (version) => {
  const options = { version };
  const list = parse('<r><a n="" m=" 2 ">x</a><a>y</a></r>');

  test('xpathNodes gives nodes, and refuses anything else', () => {
    expect(xpathNodes(list, '//a', options)[1]).toBe(list.root!.children()[1]);
    expect(() => xpathNodes(list, '//@n', options)).toThrow('//@n selects an attribute');
    expect(() => xpathNodes(list, 'count(//a)', options)).toThrow('selects number');
  });

  test('xpathString gives the first item as a string', () => {
    const expressions = [
      '//a',
      '//a[2]/preceding::* | //a[2]',
      '//@m',
      '//none',
      '1 div 4',
      '1 = 1',
    ];
    expect(expressions.map((each) => xpathString(list, each, options))).toEqual([
      'x',
      'x',
      ' 2 ',
      '',
      '0.25',
      'true',
    ]);
  });

  test('xpathNumber gives the first item as a number', () => {
    const expressions = ['count(//a)', '//@m', '//@n', '//a', '//none', '1 = 1'];
    expect(expressions.map((each) => xpathNumber(list, each, options))).toEqual([
      2,
      2,
      NaN,
      NaN,
      NaN,
      1,
    ]);
  });

  test('xpathBoolean is true for any node, even an empty attribute', () => {
    const expressions = ['//a', '//@n', 'string(//@n)', '//none', '0', "'false'"];
    expect(expressions.map((each) => xpathBoolean(list, each, options))).toEqual([
      true,
      true,
      false,
      false,
      false,
      true,
    ]);
  });
});

test('a typed function says so when there is no such value', () => {
  expect(() => xpathBoolean(document, '1, 2')).toThrow('FORG0006');
  expect(() => xpathString(document, '[1]')).toThrow('an array or a map');
});

test('a wrong argument is named', () => {
  expect(() => xpath(document, 1 as any)).toThrow('expression as a string, but got number');
  expect(() => xpath(document, '.', { version: 1 as any })).toThrow(
    "must be '1.0' or '3.1', but is 1",
  );
  expect(() => xpath(document, '.', { root: '<a/>' as any })).toThrow('root takes a node');
});

test('a Text serves as an expression, as it is a String', () => {
  expect(xpath(document, parse('<e>1 + 1</e>').root![1] as unknown as string)).toEqual([2]);
});

test('xpathString gives a date as string() does', () => {
  expect(xpathString(document, "xs:date('2020-01-03')")).toBe('2020-01-03');
});
