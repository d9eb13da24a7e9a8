import { select, selectAll } from '../../lib/adapters/select.js';
import { parse, parseHTML } from '../../lib/index.js';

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
