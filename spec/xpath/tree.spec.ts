// What XPath sees of a tree, whichever engine runs the expression.
import {
  DocumentFragment,
  element,
  parse,
  parseFragment,
  parseHTML,
  type Element,
  type Node,
} from '../../lib/entries/index.js';
import { xpath, type XPathOptions } from '../../lib/entries/xpath.js';
import { LEVELS } from '../run-size.js';

const show = (item: any) => (item.isText?.() ? item.text : (item.nodeName ?? item));

describe.each([
  ['XPath 1.0', '1.0', (expression: string) => expression],
  ['XPath 3.1', '3.1', (expression: string) => expression],
  ['fontoxpath', '3.1', (expression: string) => `array { ${expression} }?*`],
] as const)('%s', (_, version, spell) => {
  const items = (node: Node, expression: string, options?: XPathOptions) =>
    xpath(node, spell(expression), { version, ...options });
  const names = (node: Node, expression: string, options?: XPathOptions) =>
    items(node, expression, options).map(show);

  const document = parse('<r xml:lang="en"><x/><a>t<b k="1"><c/></b>u<d/></a><y/></r>');
  const [a, b] = ['a', 'b'].map((name) => document.descendant(name)!);

  test.each([
    ['..', ['a']],
    ['ancestor::node()', ['#document', 'r', 'a']],
    ['following-sibling::node()', ['u', 'd']],
    ['preceding-sibling::node()', ['t']],
    ['following::*', ['d', 'y']],
    ['preceding::*', ['x']],
    ['c/../../../y | . | ../../x', ['x', 'b', 'y']],
    ['count(. | ../b)', [1]],
    ["lang('en')", [true]],
  ])('%s leaves the node, and gives %j', (expression, expected) => {
    expect(names(b, expression)).toEqual(expected);
  });

  test.each([
    ['/', ['b']],
    ['/*', ['b']],
    ['//*', ['b', 'c']],
    ['//b[1]/@k', ['1']],
    ['/b/../b | /b/../../*', ['b']],
    ['count(/b/..)', [1]],
    ['/b/following::* | /b/preceding::* | //*/ancestor::a | /b/following-sibling::*', []],
    ['//*[ancestor::a] | (//c)[1]/ancestor::a', []],
    ['count(. | /b | ../b)', [1]],
    ['(. | /b)/parent::*', ['a']],
    ['/b/parent::* | parent::*', ['a']],
    ['/..', []],
    ['../d[/b]', ['d']],
    ['count(//d) + count(../d)', [1]],
  ])('%s starts from a document that holds only the node, and gives %j', (expression, expected) => {
    expect(names(b, expression)).toEqual(expected);
  });

  test('the option root names the node that / is', () => {
    expect(names(b, '/r/y | //x | c', { root: document })).toEqual(['x', 'c', 'y']);
    expect(names(b, '/d | /', { root: a })).toEqual(['a', 'd']);
    expect(names(b, '/c', { root: b })).toEqual(['c']);
    expect(names(b, '/other/z', { root: parse('<other><z/></other>') })).toEqual(['z']);
  });

  test('a node that stands nowhere has no parent', () => {
    expect(names(element('e'), '.. | following::node() | preceding-sibling::*')).toEqual([]);
  });

  test('a query can start from a leaf', () => {
    const [text] = a.children();
    expect(items(text, '.')[0]).toBe(text);
    expect(names(text, '.. | following-sibling::*[1]')).toEqual(['a', 'b']);
  });

  test('a node in a variable has its place, in this tree or in another', () => {
    const other = parse('<o><p/><q/></o>').root!;
    const variables = { a, list: other.children().reverse() };
    expect(names(b, '$a/../x | $a/b | .', { variables })).toEqual(['x', 'b']);
    expect(names(b, '$list/..', { variables })).toEqual(['o']);
    expect(names(b, '$list[/o]/self::q', { variables })).toEqual(['q']);
  });

  test('a node that stands twice is found twice, each time with the parent that led to it', () => {
    const root = parse('<r><a><s/></a><b><old/></b></r>').root!;
    const shared = root.descendant('s')!;
    root.child('b')![1] = shared;
    expect(names(root, '//s/..')).toEqual(['a', 'b']);
    expect(shared.parentNode).toBe(root.child('a'));
  });

  test('a query links the nodes that were put in by index assignment', () => {
    const root = parse('<r><old/></r>').root!;
    const added = element('new', element('inner'));
    root[1] = added;
    expect(names(root, '$added/..', { variables: { added } })).toEqual(['r']);
    items(root, '//inner');
    expect(added.parentNode).toBe(root);
  });

  test('strings, holes and fragments in an array are read as they are written', () => {
    const root = parse('<r>a<b/></r>').root!;
    root.splice(2, 0, '&', null as any, DocumentFragment.of('c', element('d'), 'e') as any);
    expect(names(root, 'node()')).toEqual(['a&c', 'd', 'e', 'b']);
    expect(names(root.child('b')!, 'preceding-sibling::*')).toEqual(['d']);
  });

  test('text that stands for nothing is no node', () => {
    const root = parse('<!DOCTYPE r [<!ENTITY e "">]><r>&e;<a><![CDATA[]]></a></r>');
    expect(names(root, '//node()')).toEqual(['r', 'a']);
    expect(names(parseHTML('<pre>\n</pre><p></><i>\0</i>'), 'count(//text())')).toEqual([0]);
  });

  test('id() knows xml:id, the IDs of the DTD, and those of HTML', () => {
    const ids = parse(
      '<!DOCTYPE r [<!ATTLIST b key ID #IMPLIED>]><r><a id="0" xml:id="x"/><b key="y"/><c key="z"/></r>',
    );
    expect(names(ids, "id('z y x')")).toEqual(['a', 'b']);
    expect(names(ids, "id('0')")).toEqual(version === '1.0' ? [] : ['a']);
    expect(names(parseHTML('<p id=x>'), "id('x')")).toEqual(['p']);
  });

  test('xlink:href has its namespace in the SVG of a page', () => {
    const page = parseHTML('<svg><use xlink:href="#a"/></svg><a href=b xlink:href=c>');
    expect(names(page, "//@*[local-name() = 'href']")).toEqual(['#a', 'b']);
    expect(names(page, '//@xlink:href')).toEqual(['#a']);
  });

  describe('where a page leaves out tags', () => {
    const source = '<title>T</title><table id=t><col><tr><td>a<tr><td>b<tbody><td>c</table><p>d';
    const page = parseHTML(source);
    const texts = (expression: string, node: Node = page) =>
      items(node, expression).map((item: any) => item.text ?? item);

    test.each([
      ['/html/head/title', ['T']],
      ['/html/body/p', ['d']],
      ['/*/body/*[2]', ['d']],
      ['/html/p | /html/body/title', []],
      ['//table/tbody/tr/td', ['a', 'b', 'c']],
      ['//table/tbody[1]/tr[2]', ['b']],
      ['//table/tbody[2]/tr/td', ['c']],
      ['//table/*/tr/td', ['a', 'b', 'c']],
      ['count(//colgroup/col)', [1]],
      ['//td[ancestor::body][ancestor::tbody]', ['a', 'b', 'c']],
      ['//table/tr', ['a', 'b']],
      ['//table/tr[2] | //tbody/tr[1]/td', ['a', 'b', 'c']],
      ['//body/table/tr', ['a', 'b']],
      ['//tr/../@id', ['t']],
      ['/p', ['d']],
      ['string(//body)', ['abcd']],
      ['//body | //tbody', ['c']],
      ['count(//*)', [10]],
    ])('%s gives %j', (expression, expected) => {
      expect(texts(expression)).toEqual(expected);
      expect(String(page)).toBe(source);
    });

    test('the way up leads through them too', () => {
      const row = page.descendant('tr')!;
      expect(texts('parent::tbody/parent::table/parent::body/p', row)).toEqual(['d']);
      expect(items(page, '//tbody/tr')[0]).toBe(row);
      expect(row.parentNode).toBe(page.child('table'));
    });

    test('a fragment has a tbody but no body, and XML has neither', () => {
      const fragment = parseFragment('<table><tr><td>a', { mode: 'html' });
      expect([texts('//tbody/tr', fragment), texts('//body/*', fragment)]).toEqual([['a'], []]);
      expect(texts('//tbody/tr', parse('<table><tr/></table>'))).toEqual([]);
    });
  });
});

describe.each(['1.0', '3.1'] as const)('XPath %s', (version) => {
  const SIZE = LEVELS;
  const limits = { depth: Infinity };
  const deep = parse(`<r>${'<a k="1">'.repeat(SIZE)}<b>x</b>${'</a>'.repeat(SIZE)}</r>`, {
    limits,
  });
  const wide = parse(`<r>${'<a k="1"/>'.repeat(SIZE)}<b>x</b></r>`);

  test.each([
    ['//a/@k', SIZE],
    ['//a/a', SIZE - 1],
    ['//a//a', SIZE - 1],
    ['//a/..', SIZE],
    ['//a/ancestor::a', SIZE - 1],
    ['//a[1] | //b', SIZE + 1],
    ['//a[.//b][ancestor::r][not(ancestor::b)]', SIZE],
    ['//a//text()', 1],
    ['//a/following::*[1] | //a[preceding::*]', 0],
    ['//a/following::node() | //a/preceding::node()', 0],
  ])('%s works in a very deep tree', (expression, count) => {
    expect(xpath(deep, expression, { version })).toHaveLength(count);
  });

  test('a query can start at the bottom of a very deep tree', () => {
    expect(xpath(deep.descendant('b')!, 'count(ancestor::a)', { version })).toEqual([SIZE]);
  });

  test.each([
    ['//a/following-sibling::*', SIZE],
    ['//a/preceding-sibling::a[1]', SIZE - 1],
    ['//a[following-sibling::b][not(preceding-sibling::b)]', SIZE],
    ['//a[@k = //a/@k]', SIZE],
    ['//a[../b][count(../a) > 1]', SIZE],
    ['//a/following::b | //a/preceding::a', SIZE],
  ])('%s works in a very long list', (expression, count) => {
    expect(xpath(wide, expression, { version })).toHaveLength(count);
  });

  test('an element inside itself is an error, not a hang', () => {
    const loop: Element = element('a', 'x');
    loop.splice(1, 0, loop);
    expect(() => xpath(loop, 'count(//a)', { version })).toThrow('contains itself');
    expect(() => xpath(loop, 'count(ancestor::a)', { version })).toThrow('contains itself');
  });
});
