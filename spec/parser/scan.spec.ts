import { scan } from '../../lib/entries/index.js';

const pieces = (source: string | Uint8Array, options?: object) =>
  [...scan(source, options)].map(String);

test.each([
  [['<ul>\n', '  <li>', 'a', '</li>\n\n', '</ul>\n']],
  [['<p>', 'a ', '<b>', 'b', '</b>', ' c', '</p>']],
  [['<p>\n', '  a\n', '  <br/>', ' b', '</p>']],
  [['<a> \r\n \r\n', '\t<b/>\r', '\t<b/>', ' ', '<b/>\n', '</a>', '  ']],
  [['  <!-- > -->\n', ' <?p >?>\n', ' <![CDATA[<]]>\n']],
  [['\n', '  <a b=">">']],
  [['<?xml version="1.0"?>\n', '<!DOCTYPE a [\n<!-- ]> \' --><!ENTITY e "]>">\n]>\n', '<a/>']],
  [['\ufeff', '  <a/>']],
  [[]],
])('markup owns its margins: %j', (expected: string[]) => {
  expect(pieces(expected.join(''))).toEqual(expected);
});

test('each piece is a leaf of its class', () => {
  const names = [...scan('<?p?><!DOCTYPE a><a>x<!----><![CDATA[]]></a>')].map(
    (leaf) => leaf.constructor.name,
  );
  expect(names.join(' ')).toBe(
    'ProcessingInstruction DocumentType Tag Text Comment CDATASection Endtag',
  );
});

test('line, column and eof say where the next leaf starts', () => {
  const scanner = scan('<a>\r\n  <b/>x</a>');
  const places = [[scanner.line, scanner.column, scanner.eof]];
  while (!scanner.next().done) places.push([scanner.line, scanner.column, scanner.eof]);
  expect(places).toEqual([
    [1, 1, false],
    [2, 1, false],
    [2, 7, false],
    [2, 8, false],
    [2, 12, true],
  ]);
});

test('pieces are checked one by one, but not against each other', () => {
  expect(pieces('</b><a>')).toEqual(['</b>', '<a>']);
  expect(() => pieces('<a b=c>')).toThrow('[unquoted-attribute]');
  expect(pieces('<a b=c>x & y', { recover: true })).toEqual(['<a b=c>', 'x & y']);
});

test('bytes are decoded', () => {
  expect(pieces(Buffer.from('\ufeff<a>é</a>', 'utf16le'))).toEqual(['<a>', 'é', '</a>']);
});
