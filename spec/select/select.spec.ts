import { element, parse, parseFragment, parseHTML } from '../../lib/entries/index.js';
import { select, selectAll } from '../../lib/entries/select.js';
import { LEVELS, SIBLINGS } from '../run-size.js';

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

describe('in a very deep tree', () => {
  const deep = parse(`<r lang="en">${'<a>'.repeat(LEVELS)}<b>end</b>${'</a>'.repeat(LEVELS)}</r>`);

  test.each([
    ['a > a', LEVELS - 1],
    ['r a', LEVELS],
    ['z a a a', 0],
    ['a:has(b)', LEVELS],
    ['a:has(z)', 0],
    ['a:has(a z)', 0],
    ['a:not(z *)', LEVELS],
    ['a:contains(end)', LEVELS],
    ['a:icontains(other)', 0],
    ['a:lang(en)', LEVELS],
    ['a:only-of-type', LEVELS],
    [':empty', 0],
  ])('%s is answered', (selector, count) => {
    expect(selectAll(deep, selector).length).toBe(count);
  });

  test('a child query from each element finds only its own children', () => {
    expect(deep.descendants('a').filter((a) => select(a, '> b')).length).toBe(1);
  });
});

describe('in a very long list', () => {
  const wide = parse(`<r>${'<a/>'.repeat(SIBLINGS)}<b/></r>`);

  test.each([
    ['a + a', SIBLINGS - 1],
    ['b ~ a', 0],
    ['a ~ a ~ b', 1],
    ['a:has(~ b)', SIBLINGS],
    ['a:has(+ b)', 1],
    ['r:has(> b) > a', SIBLINGS],
    ['r:contains(x) > a', 0],
    [':first-of-type', 3],
    ['a:last-of-type', 1],
    [':only-of-type', 2],
    ['a:last-child', 0],
  ])('%s is answered', (selector, count) => {
    expect(selectAll(wide, selector).length).toBe(count);
  });

  test('a query for the next sibling from each element looks no further', () => {
    expect(wide.descendants('a').filter((a) => select(a, '+ b')).length).toBe(1);
  });
});

test('a leading + or ~ finds the siblings of the node, and what is inside them', () => {
  const first = select(document, 'a')!;
  const selectors = ['+ a', '+ dc\\:title', '~ *', '+ a > B', ':scope ~ * B', '+ * + *'];
  expect(selectors.map((one) => ids(first, one))).toEqual(['2', '', '24', '3', '3', '4']);
  expect(ids(select(document, '#2'), '~ *, B')).toBe('34');
  expect(ids(element('a'), '+ *')).toBe('');
});

test('the scope of a fragment is the fragment', () => {
  const fragment = parseFragment('<a id="1"><b id="2"/></a><a id="3"/>');
  const selectors = [':scope > *', '> * > *', ':scope *', ':scope', '+ a'];
  expect(selectors.map((one) => ids(fragment, one))).toEqual(['13', '2', '123', '', '']);
});

test(':has looks for all of its argument inside the element', () => {
  const list = parse('<r><li id="1"><a/></li><li id="2"><li id="3"><a/></li></li></r>');
  expect([ids(list, 'li:has(li a)'), ids(list, 'li:has(:scope > a)')]).toEqual(['2', '13']);
});

test.each([
  ['', '1'],
  ['<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">', '1'],
  ['<p></p><!doctype html>', '1'],
  ['<!-- c -->\n<!doctype html>', ''],
])('after %j, a class in another case selects %j', (doctype, expected) => {
  const page = parseHTML(`${doctype}<div><p id=1 class=Note></div>`);
  expect([ids(page, '.note'), ids(select(page, 'div'), '.note')]).toEqual([expected, expected]);
  expect(ids(page, '[class=note]')).toBe('');
});

test('an attribute matches by its value, however that is spelled or supplied', () => {
  const xml = parse(`<!DOCTYPE r [<!ENTITY e "ot"><!ATTLIST d class CDATA "note">]>
    <r><a id="1" class="n&#111;te"/><a id="2" class="x\tn&e;e"/><d id="3"/><a id="4" k="note"/></r>`);
  expect([ids(xml, '.note'), ids(xml, '[class]')]).toEqual(['123', '123']);
  expect(ids(parseHTML('<input id=1 TYPE=Radio CHECKED>'), '[type=radio]:checked')).toBe('1');
});

test('a template is searched only from itself', () => {
  const page = parseHTML('<div id=1><template id=2><b id=3></b></template></div>');
  expect([ids(page, 'b'), ids(page, ':has(b)'), ids(select(page, '#2'), 'b')]).toEqual([
    '',
    '2',
    '3',
  ]);
});

test(':contains finds text that runs across elements', () => {
  const text = parse('<r id="1">a long <i id="2">te<b id="3">x</b></i>t, and More</r>');
  const selectors = [':contains(text)', ':contains(tex)', ':contains(more)', ':icontains(MORE)'];
  expect(selectors.map((one) => ids(text, one))).toEqual(['1', '12', '', '1']);
});

test('the items of a fragment that was pushed are children of the element', () => {
  const root = parse('<r><a id="1"/><a id="4"/></r>').root!;
  root.splice(2, 0, parseFragment('<b id="2"/><b id="3"/>') as any, 'text');
  const selectors = ['> *', 'a + b', 'b + a', ':nth-child(3)', 'r > b'];
  expect(selectors.map((one) => ids(root, one))).toEqual(['1234', '2', '4', '3', '23']);
});

test('a match that was put in by index gets its parent, and so do those above it', () => {
  const root = parse('<r><a/></r>').root!;
  root[1] = element('b', {}, element('c'));
  expect(select(root, 'c')!.ancestors().at(-2)).toBe(root);
});

test('an element that contains itself is reported', () => {
  const root = parse('<r><a></a></r>').root!;
  root.child('a')!.splice(1, 0, root);
  for (const selector of ['z', 'a:has(z)', 'a:contains(z)']) {
    expect(() => select(root, selector)).toThrow('contains itself');
  }
});

describe('elements that a page leaves out', () => {
  const page = parseHTML(
    '<title id=1></title><table id=t><caption id=2></caption><tr id=3><td id=4><tr id=5></table><p id=6>',
  );

  test.each([
    ['#t > tbody > tr', '35'],
    ['table > tr', '35'],
    ['html > body > table > tr > td', '4'],
    ['tbody td', '4'],
    ['head > *', '1'],
    ['body > :nth-child(2)', '6'],
    ['tbody > tr:first-child', '3'],
    ['tr:nth-child(2)', '3'],
    ['caption + tbody > :last-child', '5'],
    ['#t > * > tr', '35'],
    [':root > body > p', '6'],
    ['html > p', ''],
    ['p:not(body > *)', ''],
    ['table:has(> tbody > tr)', 't'],
    ['table:has(> tr):has(tbody)', 't'],
    ['tbody:contains(x) tr', ''],
    ['tbody, body', ''],
  ])('%s selects %j', (selector, expected) => {
    expect(ids(page, selector)).toBe(expected);
  });

  test('are seen from the table too', () => {
    expect(ids(select(page, '#t'), '> tbody > tr')).toBe('35');
    expect(ids(select(page, 'caption'), '+ tbody > tr')).toBe('35');
  });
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

  test('count through a very long list', () => {
    const wide = parse(`<r>${'<a/>'.repeat(2 * SIBLINGS)}</r>`);
    expect(selectAll(wide, 'a:nth-of-type(2n)').length).toBe(SIBLINGS);
  });
});

test.each([
  ['u > a', '2'],
  ['* > a', '125'],
  ['u:has(> a)', 'u'],
  [':has(> a)', 'ruw'],
  ['v:has(> a)', ''],
  ['v:has(> a, > w)', 'v'],
  ['v:has(> w > a)', 'v'],
  ['v:has(a)', 'v'],
  ['v:not(:has(> a))', 'v'],
  ['u:has(+ v)', 'u'],
])('%s is not ruled out by the names of a parent or a child', (selector, expected) => {
  const tree = parse(
    '<r id="r"><a id="1"/><u id="u"><a id="2"/></u><v id="v"><w id="w"><a id="5"/></w></v></r>',
  );
  expect(ids(tree, selector)).toBe(expected);
});

test('the shortest tag that has an attribute is found by it', () => {
  expect(selectAll(parseHTML('<p b><p>'), '[b]').map(String)).toEqual(['<p b>']);
});
