import {
  allOf,
  anyOf,
  Comment,
  equals,
  parse,
  parseFragment,
  Text,
  twigs,
} from '../../lib/entries/index.js';

const root = parse(`<r xmlns:p="urn:p">
  <a id="1" k="x"><b id="2">one</b><a id="3"><b id="4">two</b></a></a>
  <!--c-->
  <p:a id="5">text</p:a>
</r>`).root!;
const ids = (nodes: any[]) => nodes.map((node) => node.getAttribute?.('id') ?? node.text).join(' ');

test.each<[any[], string]>([
  [[], '1 c 5'],
  [['a'], '1'],
  [['{urn:p}a'], '5'],
  [['{}a'], '1'],
  [['*'], '1 5'],
  [[/^tex/g], '5'],
  [[{ k: 'x' }], '1'],
  [[{ id: 5, k: false }], '5'],
  [[{ id: /[15]/ }], '1 5'],
  [[Comment], 'c'],
  [[(node: any) => node.prefix], '5'],
  [[anyOf('a', Comment)], '1 c'],
  [[allOf('*', /o/)], '1'],
  [['a', 'b'], '2'],
  [['a', '**', 'b'], '2 4'],
  [['p:a', '**'], 'text'],
])('children(...%p) are %s', (path, expected) => {
  expect(ids(root.children(...path))).toBe(expected);
  expect(root.child(...path)).toBe(root.children(...path)[0]);
});

test('descendants come in document order, each once however many ways lead to it', () => {
  expect(ids(root.descendants('a', '**', 'b'))).toBe('2 4');
  expect(ids(root.descendants('b', Text))).toBe('one two');
  expect([root.descendant('b')!.text, root.descendant('none')]).toEqual(['one', undefined]);
});

test('matches tries a pattern on the node itself, and childText reads a child', () => {
  expect([root.matches('r'), root.matches(/three/)]).toEqual([true, false]);
  expect([root.childText('p:a'), root.childText('b')]).toEqual(['text', undefined]);
});

test('what is no pattern is refused', () => {
  expect(() => root.children(undefined as any)).toThrow('A pattern is');
});

describe('equals', () => {
  test.each([
    [`<a x='1' y="&#50;"/>`, '<a y="2" x = "1"></a>'],
    ['<a>x&lt;<![CDATA[y]]>\r\n</a>', '<a>x&#60;y&#10;</a>'],
    ['<p:a xmlns:p="u" p:k="1"/>', '<a xmlns="u" xmlns:q="u" q:k="1"/>'],
    ['\ufeff<?xml version="1.0"?>\n<a>\n <b/>\n</a>\n', '<a>&#10;&#32;<b/>&#10;</a>'],
  ])('holds for %j and %j', (a, b) => {
    expect([equals(parse(a), parse(b)), equals(parse(b).root!, parse(a).root!)]).toEqual([
      true,
      true,
    ]);
  });

  test.each([
    ['<a/>', '<b/>'],
    ['<a/>', '<a xmlns="u"/>'],
    ['<a x="1"/>', '<a x="2"/>'],
    ['<a x="1"/>', '<a x="1" y=""/>'],
    ['<a><b/></a>', '<a>\n<b/></a>'],
    ['<a>x<b/></a>', '<a><b/>x</a>'],
    ['<a><!--1--></a>', '<a><!--2--></a>'],
    ['<a><!--1--></a>', '<a>1</a>'],
  ])('fails for %j and %j', (a, b) => {
    expect([equals(parse(a), parse(b)), equals(parse(b), parse(a))]).toEqual([false, false]);
  });

  test('does not mind how text is split', () => {
    const split = parseFragment('Hello, ');
    split.push('', 'world');
    expect(equals(split, parseFragment('Hello, world'))).toBe(true);
  });
});

test('a name finds children among plain strings and in a fragment that was pushed in', () => {
  const list = parseFragment('<a>1</a>');
  list.push('a', parseFragment('<a>2</a>') as any);
  expect(ids(list.children('a'))).toBe('1 2');
});

test('anyOf and allOf select twigs by their start tags', async () => {
  const found = [];
  const pattern = anyOf('{urn:p}a', allOf('b', { id: 4 }));
  for await (const twig of twigs([String(root)], pattern)) found.push(twig);
  expect(ids(found)).toBe('4 5');
});
