import { clone, element, equals, fragment, parse, parseHTML } from '../../lib/entries/index.js';

const inside = (markup: string, prolog = '', declarations = '') =>
  parse(`${prolog}<r${declarations}><i>${markup}</i></r>`).root!;

test.each([
  ['<a>x</a>', '<a>&#120;</a>'],
  ['<a>xy</a>', '<a>x<![CDATA[y]]></a>'],
  ['<a/>\r\n  <b c="1"/>', `<a></a>\n  <b c = '1' />`],
  ['<a/>\n<b/>', '<a/>&#10;<b/>'],
])('%j and %j have the same value', (a, b) => {
  expect([equals(inside(a), inside(b)), equals(inside(b), inside(a))]).toEqual([true, true]);
});

test.each([
  ['<a>x</a>', '<a>y</a>'],
  ['<a/>\n<b/>', '<a/>\n <b/>'],
  ['<a>x</a>\n', '<a>x</a>'],
  ['<a>\nx</a>', '<a>x</a>'],
  ['<a>x\n </a>', '<a>x\n</a>'],
  ['<a><b>x</b></a>', '<a><b>y</b></a>'],
  ['<a b="1" c="2"/>', '<a b="2" c="1"/>'],
])('%j and %j differ', (a, b) => {
  expect([equals(inside(a), inside(b)), equals(inside(b), inside(a))]).toEqual([false, false]);
});

test.each([
  ['<a>&e;</a>', '<!ENTITY e "1">', '<!ENTITY e "2">'],
  ['<a b="&e;"/>', '<!ENTITY e "1">', '<!ENTITY e "2">'],
  ['<a/>', '<!ATTLIST a b CDATA "1">', '<!ATTLIST a b CDATA "2">'],
  ['<a/>', '', '<!ATTLIST a b CDATA "2">'],
  ['<a b=" c"/>', '', '<!ATTLIST a b NMTOKEN #IMPLIED>'],
])('the same source %j differs under %j and %j', (markup, ours, theirs) => {
  const under = (subset: string) => inside(markup, `<!DOCTYPE r [${subset}]>`);
  expect([equals(under(ours), under(theirs)), equals(under(theirs), under(theirs))]).toEqual([
    false,
    true,
  ]);
});

test.each(['<p:a/>', '<a p:b="1"/>'])(
  'the same source %j differs in another namespace',
  (markup) => {
    expect(
      equals(inside(markup, '', ' xmlns:p="urn:1"'), inside(markup, '', ' xmlns:p="urn:2"')),
    ).toBe(false);
  },
);

test('the same source differs between XML and HTML', () => {
  const source = '<p><b>&#x80;</b></p>';
  expect(equals(parse(source).root!, parseHTML(source).root!)).toBe(false);
});

test('a copy has nodes and links of its own, and no holes, plain strings or fragments', () => {
  const root = parse('<r><a>x</a></r>').root!;
  (root as unknown[]).splice(
    1,
    0,
    '<',
    undefined,
    fragment(element('b'), 'c', element('d')),
    false,
  );
  root.child('a')!.splice(1, 0, null as any);
  const copy = clone(root);
  expect(copy).toEqual(parse('<r>&lt;<b/>c<d/><a>x</a></r>').root);
  expect(equals(copy, root)).toBe(true);
  expect(copy.some((node) => [...root].includes(node))).toBe(false);
  expect(copy.children().every((node) => node.parentHint === copy)).toBe(true);
});
