import { parse, parseHTML } from '../../lib/entries/index.js';
import { select, selectAll } from '../../lib/entries/select.js';

const document = parse(`<r xmlns:dc="u">
  <a id="1" class="x y"/>
  <!--c-->
  <a id="2"><B id="3">t &amp; u</B></a>
  <dc:title id="4"/>
</r>`);
const ids = (root: any, selector: string) =>
  selectAll(root, selector)
    .map((element) => element.getAttribute('id'))
    .join('');

test.each([
  ['a', '12'],
  ['b', ''],
  ['.y', '1'],
  ['a + a', '2'],
  ['r > :nth-child(2) B, #1', '13'],
  ['a:has(B)', '2'],
  ['a:empty', '1'],
  ['B:contains(t & u)', '3'],
  ['dc\\:title', '4'],
])('%s selects %j', (selector, expected) => {
  expect(ids(document, selector)).toBe(expected);
});

test('a query from an element looks inside it, and :scope is that element', () => {
  const root = document.root!;
  expect([ids(root, 'r'), ids(root, ':scope > *'), ids(root, '> a'), ids(root, 'r B')]).toEqual([
    '',
    '124',
    '12',
    '3',
  ]);
});

test('results are the tree’s own nodes, and never stale', () => {
  const root = parse('<r><a/><b/></r>').root!;
  expect([select(root, 'a + b'), select(root, 'c')]).toEqual([root[2], undefined]);
  expect(select(root, 'b')).toBe(root[2]);
  root.splice(3, 0, root[1]);
  expect(selectAll(root, 'b + a')).toEqual([root[1]]);
});

test('HTML names match in any case', () => {
  expect(ids(parseHTML('<UL><li ID=1><LI id=2 Data-X></UL>'), 'ul > Li[data-x]')).toBe('2');
});

test('a selector that cannot be read is named', () => {
  expect(() => select(document, 'a[')).toThrow('"a[" is not a selector');
});

test('deep and wide documents can be searched', () => {
  const deep = parse(`${'<a>'.repeat(90_000)}<b/>${'</a>'.repeat(90_000)}`);
  expect(selectAll(deep, 'a > a').length).toBe(89_999);
  expect(selectAll(parse(`<r>${'<a/>'.repeat(100_000)}</r>`), 'a + a').length).toBe(99_999);
});

describe(':nth-child and its like', () => {
  const list = parse(
    '<r><a id="1"/>t<b id="2" k=""/><!----><a id="3" k=""/><b id="4"/><a id="5" k=""/><a id="6"/></r>',
  ).root!;

  test.each([
    [':nth-child(3)', '3'],
    [':nth-child(0)', ''],
    [':nth-child(odd)', '135'],
    [':nth-child( EVEN )', '246'],
    [':nth-child(n)', '123456'],
    [':nth-child(n + 5)', '56'],
    [':nth-child(+3n-1)', '25'],
    [':nth-child(-n+2)', '12'],
    [':nth-child(-2n+5)', '135'],
    [':nth-child(0n+4)', '4'],
    [':nth-last-child(2n)', '135'],
    [':nth-of-type(2)', '34'],
    ['a:nth-last-of-type(odd)', '36'],
    [':nth-child(2 of [k])', '3'],
    [':nth-last-child(1 of b, [k]:nth-child(3))', '4'],
    ['a:not(:nth-child(odd)), :nth-child(2)', '26'],
  ])('> %s selects %j', (selector, expected) => {
    expect(ids(list, selector.replace(/^|(?<=\), )/g, '> '))).toBe(expected);
  });

  test('need a valid argument, even where no element is tried', () => {
    for (const bad of ['z:nth-child(x)', 'z:nth-child(2 of [)', 'z:nth-of-type(2 of a)']) {
      expect(() => select(list, bad)).toThrow(SyntaxError);
    }
  });

  test('count a long list once', () => {
    const wide = parse(`<r>${'<a/>'.repeat(200_000)}</r>`);
    expect(selectAll(wide, 'a:nth-of-type(2n)').length).toBe(100_000);
  });
});
