import { join } from 'node:path';
import { realpathSync } from 'node:fs';
import { file, folder, runBin } from './run-bin.js';

const soxtree = (args: string[], input?: string | Buffer) => runBin('soxtree', args, input);
const LISTS =
  '<r>\n  <a>\n    <!-- above -->\n    <x/> <!-- beside -->\n    <y/>\n  </a>\n  <b/>\n</r>\n';
const MOVED = (indent: string) => `${indent}<!-- above -->\n${indent}<x/> <!-- beside -->\n`;

test.each([
  [['x', 'b'], `<r>\n  <a>\n    <y/>\n  </a>\n  <b>\n${MOVED('    ')}  </b>\n</r>\n`],
  [['--before', 'x', 'a'], `<r>\n${MOVED('  ')}  <a>\n    <y/>\n  </a>\n  <b/>\n</r>\n`],
  [['--after', '-x', '//x', '//y'], `<r>\n  <a>\n    <y/>\n${MOVED('    ')}  </a>\n  <b/>\n</r>\n`],
])('move %j takes the comments along', (args, expected) => {
  expect(soxtree(['move', ...args], LISTS).out).toBe(expected);
});

test.each([
  [['a', 'x'], 'is inside one'],
  [['x', 'a, b'], 'matches 2 times'],
])('move %j is refused', (args, message) => {
  expect(soxtree(['move', ...args], LISTS)).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining(message),
  });
});

const BINDS = ['-x', '--namespace', 'a=urn:a'];

test.each([
  [
    ['set', '-x', '//comment() | //text() | //processing-instruction()', 'v'],
    '<m><!--c-->t<?p d?></m>',
    '<m><!--v-->v<?p v?></m>',
  ],
  [
    ['rename', ...BINDS, '//@k', 'a:n'],
    "<m k='1' xmlns:p='urn:a'/>",
    "<m p:n='1' xmlns:p='urn:a'/>",
  ],
  [
    ['set', '--create', ...BINDS, '/m/@a:label', 'x'],
    '<m xmlns:android="urn:a"/>',
    '<m xmlns:android="urn:a" android:label="x"/>',
  ],
  [
    ['set', '--create', ...BINDS, "/m/a:c[@a:k='1']", 'x'],
    '<m xmlns:p="urn:a"/>',
    '<m xmlns:p="urn:a"><p:c p:k="1">x</p:c></m>',
  ],
  [['set', '-x', '/m/text()[1]', 'v'], '<m>\n  old\n  <b/>\n</m>', '<m>v<b/>\n</m>'],
  [['set', ...BINDS, '-a', 'a:k', '/m', 'x'], '<m/>', '<m xmlns:a="urn:a" a:k="x"/>'],
  [
    ['select', '--standalone', 'c'],
    '<m xmlns="u" xmlns:p="v" xmlns:q="w"><c p:k="1"/></m>',
    '<c p:k="1" xmlns="u" xmlns:p="v"/>\n',
  ],
])('%j', (args, input, expected) => {
  expect(soxtree(args, input)).toMatchObject({ out: expected, err: '' });
});

test('to-json keeps every value a string, and from-json reads it back', () => {
  const source = '<a k="007">\n  <v>1.10</v>\n  <v>true &amp; é</v>\n</a>\n';
  const json = soxtree(['to-json'], source).out;
  expect(JSON.parse(json)).toEqual({ a: { '@_k': '007', v: ['1.10', 'true & é'] } });
  expect(soxtree(['from-json'], Buffer.from(`\ufeff${json}`, 'utf16le')).out).toBe(source);
});

test('from-json keeps the digits of a number, and needs one root', () => {
  expect(soxtree(['from-json'], '{"a": 12345678901234567890.10}').out).toBe(
    '<a>12345678901234567890.10</a>\n',
  );
  expect(soxtree(['from-json'], '{"a": [1, 2]}').err).toContain('one root element');
});

test('a diff names its file as git wants it', () => {
  const names = [`./${file('a.xml', '<a>1</a>\n')}`, join(realpathSync(folder), 'a.xml')];
  const { out } = soxtree(['set', '--diff', 'a', '2', ...names]);
  expect(out.match(/^--- .*/gm)).toEqual(['--- a.xml', '--- a.xml']);
});
