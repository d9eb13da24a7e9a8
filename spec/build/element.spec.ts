import {
  cdata,
  comment,
  element,
  fragment,
  instruction,
  parse,
  parseFragment,
  standalone,
  tags,
  text,
} from '../../lib/entries/index.js';
import { LEVELS } from '../run-size.js';

describe('element', () => {
  test('takes a name, then attributes, children or both', () => {
    expect(String(element('a'))).toBe('<a/>');
    expect(String(element('a', { x: 200 }))).toBe('<a x="200"/>');
    expect(String(element('a', 'one', 'two', element('b')))).toBe('<a>onetwo<b/></a>');
    expect(String(element('a', { x: 'y' }, 'and', 'more'))).toBe('<a x="y">andmore</a>');
    expect(String(element('a', new Map([['x', 1]]), 2))).toBe('<a x="1">2</a>');
    expect(String(element('a', null, 'b'))).toBe('<a>b</a>');
  });

  test('escapes values', () => {
    expect(String(element('a', { x: '"<&\n\t' }, '<&>]]>\r'))).toBe(
      '<a x="&quot;&lt;&amp;&#10;&#9;">&lt;&amp;&gt;]]&gt;&#13;</a>',
    );
  });

  test('keeps 0 and the empty string, and drops null, undefined and false', () => {
    const built = element('a', { n: 0, e: '', f: false, x: null, y: undefined }, 0, null, false);
    expect(String(built)).toBe('<a n="0" e="" f="false">0</a>');
    expect(String(element('a', ''))).toBe('<a></a>');
    expect(String(element('a', [], undefined))).toBe('<a/>');
  });

  test('flattens lists, iterables and fragments, but not elements', () => {
    const built = element('a', ['x', [element('b', 'y'), new Set(['z'])]], fragment('w', tags.c()));
    expect(String(built)).toBe('<a>x<b>y</b>z' + 'w<c/></a>');
  });

  test('gives the tree that the parser would', () => {
    const built = element('a', { x: 1 }, element('b', 'c'), element('d'));
    expect(built).toEqual(parse('<a x="1"><b>c</b><d/></a>').root);
  });

  test.each([
    [() => element('a b'), /"a b" is not a valid XML element name/],
    [() => element(''), /not a valid XML element name/],
    [() => element('a', { 'xmlns:p': '' }), /cannot be undeclared/],
    [() => element('xmlns:a'), /prefix xmlns/],
    [() => element('a', { '1x': 'y' }), /"1x" is not a valid XML attribute name/],
    [() => element('a', 'bell\x07'), /U\+0007 at index 4/],
    [() => element('a', { x: '\ud800' }), /U\+D800/],
    [() => element('a', { x: {} as any }), /attribute x cannot be a value of type object/],
    [() => element('a', new Date() as any), /type date/],
    [() => element('a', {}, {} as any), /type object/],
    [() => element('a', instruction('xml', 'version="1.0"')), /cannot hold a doctype or an XML/],
  ])('refuses what XML cannot hold (%#)', (build, message) => {
    expect(build).toThrow(message);
  });

  test('tells descendants their namespace', () => {
    const svg = element(
      'svg',
      { xmlns: 'urn:s', 'xmlns:x': 'urn:x' },
      tags.g(tags.rect(), tags['x:y']()),
    );
    expect(svg.descendants().map((node: any) => node.namespaceURI)).toEqual([
      'urn:s',
      'urn:s',
      'urn:x',
    ]);
    expect(String(svg)).toBe('<svg xmlns="urn:s" xmlns:x="urn:x"><g><rect/><x:y/></g></svg>');
  });

  test('leaves alone the document that a child comes from', () => {
    const source = '<!DOCTYPE r [<!ENTITY e "é">]><r xmlns="urn:r">\n  <a>&e;</a>\n</r>';
    const document = parse(source);
    expect(String(element('w', document.descendant('a')))).toBe('<w><a xmlns="urn:r">é</a></w>');
    expect(String(document)).toBe(source);
  });

  test('takes a document without its prolog', () => {
    expect(String(element('w', parse('<?xml version="1.0"?><!DOCTYPE a><a/>')))).toBe(
      '<w><a/></w>',
    );
  });

  test('keeps texts from spelling "]]>" together', () => {
    expect(String(element('a', ']]', parseFragment('> b')))).toBe('<a>]]&gt; b</a>');
  });

  test.each([[{}], [{ xmlns: 'urn:a' }], [{ 'xmlns:p': 'urn:p' }]])(
    'builds a very deep tree with %j from the bottom up',
    (attributes) => {
      let node = element('a', 'x');
      for (let level = 0; level < LEVELS; level++) node = element('a', attributes, node);
      expect(parse(String(node)).root!.text).toBe('x');
    },
  );
});

describe('the leaf builders', () => {
  test('make leaves that give their value back', () => {
    const leaves = [text('a<b'), cdata('a<b'), comment('a<b'), instruction('p', 'a<b')];
    expect(leaves.map(String)).toEqual(['a&lt;b', '<![CDATA[a<b]]>', '<!--a<b-->', '<?p a<b?>']);
    expect(leaves.map((leaf) => leaf.text)).toEqual(Array(4).fill('a<b'));
  });

  test('split a CDATA section around what it cannot hold', () => {
    const value = 'a]]>b\r\n]]><![CDATA[';
    expect(cdata(value).text).toBe(value);
    expect(parse(String(element('a', cdata(value)))).root!.text).toBe(value);
  });

  test.each([
    [() => comment('a--b'), /"--"/],
    [() => comment('a-'), /end in "-"/],
    [() => cdata('\0'), /U\+0000/],
    [() => instruction('p', 'a?>'), /"\?>"/],
    [() => instruction('XML'), /reserved/],
    [() => instruction('xml', 'encoding="x"'), /version/],
    [() => text(undefined as any), /type undefined/],
  ])('refuse what has no escape (%#)', (build, message) => {
    expect(build).toThrow(message);
  });
});

describe('tags', () => {
  test('has a builder for any name', () => {
    const { ul, li } = tags;
    expect(String(ul({ id: 'a' }, li('b'), tags.name(), tags.length(0)))).toBe(
      '<ul id="a"><li>b</li><name/><length>0</length></ul>',
    );
  });

  test('behaves as an ordinary object towards the language', async () => {
    expect(await Promise.resolve(tags)).toBe(tags);
    expect([JSON.stringify(tags), String(tags)]).toEqual(['{}', '[object Object]']);
    expect((tags as any)[Symbol.iterator]).toBeUndefined();
  });
});

describe('standalone', () => {
  test('gives a copy with the namespaces, entities and defaults that the element had', () => {
    const source =
      '<!DOCTYPE r [<!ENTITY e "&#38;#60;"><!ATTLIST a d CDATA "1">]>\n' +
      '<r xmlns="urn:r" xmlns:p="urn:p">\n  <a v="&e;"><p:b>&e;</p:b></a>\n</r>';
    const document = parse(source);
    expect(String(standalone(document.descendant('a')!))).toBe(
      '<a v="&lt;" xmlns="urn:r" xmlns:p="urn:p" d="1"><p:b>&lt;</p:b></a>',
    );
    expect(String(document)).toBe(source);
  });
});

test('neighbours with the same attributes each get the tag that suits their content', () => {
  const built = [[], ['x'], [], ['y', 'z']].map((children) =>
    element('a', { b: '<' }, ...children),
  );
  expect(built.map(String)).toEqual([
    '<a b="&lt;"/>',
    '<a b="&lt;">x</a>',
    '<a b="&lt;"/>',
    '<a b="&lt;">yz</a>',
  ]);
});

test('a value that is refused is refused again', () => {
  for (let round = 0; round < 2; round++) {
    expect(() => element('a', { 'xmlns:p': '' })).toThrow(RangeError);
    expect(() => element('a', { b: '\0' })).toThrow(RangeError);
  }
});

test('a list of pairs is attributes, and any other list is children', () => {
  const old = parse('<b id="1" title="&lt;">x</b>').root!;
  expect(String(element('i', old.attributes, old.children()))).toBe('<i id="1" title="&lt;">x</i>');
  expect(String(element('i', null, old.attributes))).toBe('<i>id1title&lt;</i>');
  expect(String(element('i', [['a', 'b'], 'c']))).toBe('<i>abc</i>');
  expect(String(element('i', [['a', element('b')]]))).toBe('<i>a<b/></i>');
});
