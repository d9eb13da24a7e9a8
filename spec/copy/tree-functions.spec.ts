import {
  clone,
  deepMap,
  element,
  equals,
  inspect,
  mapChildren,
  normalize,
  parse,
  prettify,
  range,
  REMOVE,
  renormalize,
  sortChildren,
  subsequence,
  Text,
  toBytes,
  unprettify,
} from '../../lib/entries/index.js';
import { LEVELS } from '../run-size.js';

const rootOf = (source: string) => parse(source).root!;

test('a clone shares no node, and keeps entities, namespaces and the encoding', () => {
  const bytes = Buffer.from('\ufeff<!DOCTYPE a [<!ENTITY e "v">]><a xmlns="u">&e;</a>', 'utf16le');
  const document = parse(bytes);
  const copy = clone(document);
  expect(Buffer.from(toBytes(copy))).toEqual(bytes);
  expect([copy.root!.text, copy.root!.namespaceURI]).toEqual(['v', 'u']);
  expect(new Set(([document, copy] as unknown[]).flat(Infinity)).size).toBe(8);
});

test('normalize joins texts in their own spelling, and drops empty ones', () => {
  const root = rootOf('<a>&#65;<b></b></a>');
  root.splice(2, 0, '', '<', new Text(']]'), new Text('>'));
  root.child('b')!.splice(1, 0, new Text(''));
  expect(normalize(root)).toBe(root);
  expect(JSON.stringify(root)).toBe('["<a>","&#65;&lt;]]&gt;",["<b>","</b>"],"</a>"]');
});

describe('mapping', () => {
  const source = '<a k="v">\n  <b>1</b>\n  <c><b>2<b>3</b></b></c>\n</a>';

  test('mapChildren replaces children in a copy, within their margins', () => {
    const root = rootOf(source);
    expect(String(mapChildren(root, 'b', (b) => element('i', b.text)))).toBe(
      source.replace('<b>1</b>', '<i>1</i>'),
    );
    expect(String(mapChildren(root, (child) => child.isElement('b') && child))).toBe(
      '<a k="v">\n  <b>1</b>\n</a>',
    );
    expect(String(root)).toBe(source);
  });

  test('deepMap replaces the outermost matches, and gives its function a copy', () => {
    const root = rootOf(source);
    const mapped = deepMap(root, 'b', (b) => void b.setAttribute('n', 1));
    expect(String(mapped)).toBe(source.replace(/<b>(?=[12])/g, '<b n="1">'));
    expect(deepMap(root, Text, (text) => `<${text.text}`).text).toBe('\n  <1\n  <2<3\n');
    expect([String(deepMap(root, 'a', () => element('z'))), String(root)]).toEqual([
      '<z/>',
      source,
    ]);
  });
});

test('sortChildren sorts a copy by a key or a comparison, and the layout stays', () => {
  const root = rootOf('<a>\n  <!--c-->\n  <z n="10"/>\n\n  <x n="9"/><y/>\n</a>');
  const names = (sorted: any) =>
    sorted
      .children('*')
      .map((child: any) => child.nodeName)
      .join('');
  expect(String(sortChildren(root))).toBe(
    '<a>\n  <!--c-->\n  <x n="9"/>\n\n  <y/><z n="10"/>\n</a>',
  );
  expect(names(sortChildren(root, (child) => child.getAttribute('n')))).toBe('zxy');
  expect(names(sortChildren(root, (a, b) => b.nodeName.localeCompare(a.nodeName)))).toBe('zyx');
  expect(names(root)).toBe('zxy');
});

test.each([
  ['a', 'd', '<r><b><b1/><b2/></b><c/></r>', '<b><b1/><b2/></b>|<c/>'],
  ['b1', 'd', '<r><b><b2/></b><c/></r>', '<b2/>|<c/>'],
  ['b2', 'c', '<r><b></b></r>', ''],
  ['a', 'b2', '<r><b><b1/></b></r>', '<b><b1/></b>'],
  ['c', undefined, '<r><d>2</d>3</r>', '<d>2</d>|3'],
  [undefined, 'b', '<r>0<a>1</a></r>', '<r>0<a>1</a></r>'],
  ['elsewhere', 'd', 'undefined', ''],
  ['d', 'elsewhere', '<r>3</r>', '3'],
])('from %s to %s, range is %s and subsequence %j', (from, to, ranged, listed) => {
  const root = rootOf('<r>0<a>1</a><b><b1/><b2/></b><c/><d>2</d>3</r>');
  const [start, end] = [from, to].map((name) =>
    name ? (root.descendant(name) ?? element(name)) : null,
  );
  expect(String(range(root, start, end))).toBe(ranged);
  expect(subsequence(root, start, end).join('|')).toBe(listed);
});

test('each function survives a very deep tree', () => {
  const source = `${'<a>'.repeat(LEVELS)}<b/>${'</a>'.repeat(LEVELS)}`;
  const document = parse(source);
  const results = [
    clone(document),
    normalize(document),
    deepMap(document, 'b', () => element('b')),
    sortChildren(document),
    range(document),
    renormalize(document),
    inspect(document, Infinity),
    unprettify(prettify(clone(document))),
  ];
  expect(results.map((result) => String(result) === source)).not.toContain(false);
  expect(equals(document, clone(document))).toBe(true);
  expect(subsequence(document, document.descendant('b'))).toEqual([]);
});

test('children whose key is not a number come last', () => {
  const root = rootOf('<a><b>2</b><b>x</b><b>1</b><b>0</b></a>');
  expect(sortChildren(root, (child) => Number(child.text)).text).toBe('012x');
});

test.each<[any, string]>([
  [null, ''],
  [false, ''],
  [REMOVE, ''],
  ['<', '&lt;'],
  [['x', element('b')], 'x<b/>'],
])('a root that deepMap maps to %p gives a fragment', (result, markup) => {
  const mapped = deepMap(rootOf('<a/>'), 'a', () => result);
  expect([mapped.isFragment(), String(mapped)]).toEqual([true, markup]);
});
