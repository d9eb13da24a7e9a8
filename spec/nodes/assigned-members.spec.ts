import { Element, element, locateRange, parse, Text } from '../../lib/entries/index.js';

const MEMBERS = [
  'parentNode',
  'parentElement',
  'ownerDocument',
  'nextSibling',
  'previousSibling',
  'nextElementSibling',
  'previousElementSibling',
  'classList',
];

test('a program can keep parents of its own', () => {
  const parent = element('p');
  for (const child of [element('c'), new Text('t')]) {
    child.parentNode = parent;
    expect(child.parentNode).toBe(parent);
  }
  expect(element('c').parentNode).toBeUndefined();
});

test.each(MEMBERS)('%s keeps what is assigned to it, out of sight', (name) => {
  const node = Object.assign(element('a'), { [name]: 1 });
  Object.assign(node, { [name]: 2 });
  expect(Reflect.get(node, name)).toBe(2);
  expect(Object.keys(node)).toEqual(['0']);
});

test('a subclass can declare the field', () => {
  class Linked extends Element {
    override parentNode: Element | undefined = undefined;
  }
  const root = parse('<r>\n  <a/>\n</r>').root!;
  const child = root.insertAfter(new Linked('<b/>'), root.child('a')!);
  child.append(element('c'));
  expect(String(root)).toBe('<r>\n  <a/>\n  <b>\n    <c/>\n  </b>\n</r>');
  expect([child.parentNode, child.parentElement]).toEqual([undefined, root]);
  child.remove();
  expect(String(root)).toBe('<r>\n  <a/>\n</r>');
});

test('edits and queries take no notice of what a program has assigned', () => {
  const run = (names: string[]): unknown[] => {
    const document = parse('<r>\n\t<a>\n\t\t<b/>\n\t</a>\n\t<c/>\n</r>');
    for (const node of document.descendants('**')) {
      for (const name of names) Reflect.set(node, name, node);
    }
    const [a, b, c] = document.descendants('r', '**', '*');
    b.append(element('n'));
    c.wrap(element('w')).rename('d');
    a.innerHTML += '<x:i xmlns:x="urn:x"/>';
    a.unwrap();
    return [String(document), locateRange(b), String(b.closest('r'))];
  };
  expect(run([...MEMBERS, 'ancestors'])).toEqual(run([]));
});
