import { fromDOM, HTMLCollection, NamedNodeMap, NodeList } from '../../lib/entries/dom.js';
import { childrenOf, xml } from './documents.js';

test('a list works where an array-like is expected', () => {
  const { childNodes, attributes } = xml('<r id="1"><a/>b</r>').documentElement!;
  expect(Array.prototype.map.call(childNodes, String)).toEqual(['<a/>', 'b']);
  expect(Object.keys(childNodes)).toEqual(['0', '1']);
  expect([childNodes[2], childNodes.item(2), childNodes.item(-1)]).toEqual([undefined, null, null]);
  expect([1 in childNodes, 2 in childNodes]).toEqual([true, false]);
  expect(Reflect.get(attributes, 'id')).toBe(attributes[0]);
});

test('live lists follow insertions, removals and changes of class and id', () => {
  const document = xml('<r><a id="x"/><b class="k"><a id="x"/></b></r>');
  const root = document.documentElement!;
  const [first, second] = root.getElementsByTagName('a');
  const lists = [root.getElementsByTagName('a'), root.getElementsByClassName('k'), root.children];
  const lengths = (): number[] => lists.map(({ length }) => length);
  expect([lengths(), document.getElementById('x')]).toEqual([[2, 1, 2], first]);
  first.remove();
  expect([lengths(), document.getElementById('x')]).toEqual([[1, 1, 1], second]);
  second.className = 'k';
  second.id = 'y';
  root.append(first);
  expect([lengths(), document.getElementById('y')]).toEqual([[2, 2, 2], second]);
});

test('the result of querySelectorAll is not live', () => {
  const root = xml('<r><a/></r>').documentElement!;
  const found = root.querySelectorAll('a');
  root.replaceChildren();
  expect(found).toHaveLength(1);
});

test.each([10, 5000])('a loop can empty a live list of %i elements', (count) => {
  const root = xml(`<r>${'<a><b/></a>'.repeat(count)}<c/></r>`).documentElement!;
  const [outer, inner] = ['a', 'b'].map((name) => root.getElementsByTagName(name));
  expect(inner).toHaveLength(count);
  while (outer.length > 0) outer[0].remove();
  expect([inner.length, childrenOf(root)]).toEqual([0, ['<c>']]);
});

test('a live list follows the removal of a large subtree', () => {
  const root = xml(`<r><big>${'<a/>'.repeat(3000)}</big><a/></r>`).documentElement!;
  const list = root.getElementsByTagName('a');
  expect(list).toHaveLength(3001);
  root.firstChild!.remove();
  expect(list).toHaveLength(1);
});

test('a live list is right after more edits than it keeps up with unread', () => {
  const document = xml('<r><a/></r>');
  const list = document.getElementsByTagName('a');
  const [first] = list;
  for (let count = 0; count < 500; count++) first.before(document.createElement('a'));
  expect([list.length, list[500]]).toEqual([501, first]);
});

test('of the elements with one id, the first in the document is found', () => {
  const document = xml('<r><a/><b id="x"/><c/></r>');
  const [a, b, c] = document.documentElement!.children;
  const found = (): string | undefined => document.getElementById('x')?.nodeName;
  expect(found()).toBe('b');
  c.id = a.id = 'x';
  expect(found()).toBe('a');
  c.after(a);
  b.id = 'y';
  expect([found(), document.getElementById('y')]).toEqual(['c', b]);
});

test('removing a class from an element that has none adds no attribute', () => {
  const root = xml('<r/>').documentElement!;
  root.classList.remove('k');
  expect(String(root)).toBe('<r/>');
});

test("a list takes properties of one's own, and none of them reaches its element", () => {
  const root = xml('<r id="1"><a/>b</r>').documentElement!;
  const { childNodes, attributes } = root;
  Object.assign(childNodes, { first: 'mine', name: 'too' });
  Object.defineProperty(childNodes, 'last', { value: 3 });
  expect(Object.keys(childNodes)).toEqual(['0', '1', 'first', 'name']);
  expect(['first', 'last'].map((key): unknown => Reflect.get(childNodes, key))).toEqual([
    'mine',
    3,
  ]);
  expect(['first' in attributes, Reflect.get(attributes, 'parent')]).toEqual([false, undefined]);
  expect(Reflect.deleteProperty(childNodes, 'first')).toBe(true);
  expect(Reflect.deleteProperty(attributes, 'name')).toBe(true);
  expect('first' in childNodes).toBe(false);
  expect([root.nodeName, childrenOf(root)]).toEqual(['r', ['<a>', 'b']]);
});

test('a list is of its class, and cannot be frozen or written to', () => {
  const root = xml('<r id="1"><a/></r>').documentElement!;
  const { childNodes, attributes, children } = root;
  expect(childNodes).toBeInstanceOf(NodeList);
  expect(attributes).toBeInstanceOf(NamedNodeMap);
  expect(children).toBeInstanceOf(HTMLCollection);
  expect(Object.values(attributes)).toEqual([root.getAttributeNode('id')]);
  expect(() => Object.freeze(childNodes)).toThrow(TypeError);
  const writes = [0, 'length'].map((key) => Reflect.set(childNodes, key, 0));
  expect([...writes, Reflect.deleteProperty(childNodes, 0)]).toEqual([false, false, false]);
  root.append('b');
  expect(childNodes).toHaveLength(2);
});

test('childNodes stays right as it passes through none, one and several children', () => {
  const root = xml('<r/>').documentElement!;
  const { childNodes } = root;
  const texts = (): unknown[] => [
    childNodes.length,
    childNodes[0]?.nodeValue,
    childNodes[1]?.nodeValue,
  ];
  expect(texts()).toEqual([0, undefined, undefined]);
  root.append('a');
  expect(texts()).toEqual([1, 'a', undefined]);
  root.prepend('b');
  expect(texts()).toEqual([2, 'b', 'a']);
  root.firstChild!.remove();
  expect(texts()).toEqual([1, 'a', undefined]);
  fromDOM(root)!.length = 1;
  expect(texts()).toEqual([0, undefined, undefined]);
});
