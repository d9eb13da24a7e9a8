import { treeToD } from '../../lib/entries/d.js';
import { save } from '../../lib/entries/node.js';
import { toObject } from '../../lib/entries/object.js';
import { select, selectAll } from '../../lib/entries/select.js';
import { xpath } from '../../lib/entries/xpath.js';
import * as core from '../../lib/entries/index.js';

const { parse } = core;
const takers: Record<string, any> = { ...core, toObject, select, selectAll, xpath, treeToD, save };
const names =
  'body clone deepMap inspect locate mapChildren normalize prettify range readableText select ' +
  'selectAll sortChildren standalone subsequence toBytes toObject transform treeToD unprettify xpath';

test.each(names.split(' '))('%s refuses markup or nothing in place of a node', (name) => {
  expect(() => takers[name]('<a/>')).toThrow(`${name} takes a node, but got a string; parse it`);
  expect(() => takers[name](undefined)).toThrow(`${name} takes a node, but got undefined`);
});

test('save refuses a string before it touches a file', async () => {
  await expect(takers.save('unwritten.xml', '<a/>')).rejects.toThrow('save takes a node');
});

test('a function is no visitor', () => {
  const root: any = parse('<a>x</a>').root;
  for (const node of [root, root[1]]) {
    expect(() => node.accept(() => {})).toThrow('accept takes a visitor');
    expect(() => node.walkin(() => {})).toThrow('{ visit(node) {} }');
  }
});

test.each([null, undefined, {}, new core.Text('&amp;')])('%p is no value to set', (value: any) => {
  const root = parse('<a b="1">x</a>').root!;
  expect(() => (root.text = value)).toThrow(TypeError);
  expect(() => root.setAttribute('b', value)).toThrow(TypeError);
  expect(String(root)).toBe('<a b="1">x</a>');
});

test.each([
  ['xmlns:p', '', 'cannot be undeclared'],
  ['xmlns:xml', 'u', 'belong only to each other'],
  ['q:b', '3', 'p:b and q:b would both be {u}b'],
  ['xmlns:r', 'u', 'p:b and r:b would both be {u}b'],
])('setting %s to %j would break a rule of namespaces', (name, value, message) => {
  const source = '<a xmlns:p="u" xmlns:q="u" xmlns:r="v" p:b="1" r:b="2"/>';
  const root = parse(source).root!;
  expect(() => root.setAttribute(name, value)).toThrow(message);
  expect(String(root)).toBe(source);
});
