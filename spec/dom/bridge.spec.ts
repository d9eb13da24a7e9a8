import fc from 'fast-check';
import { fromDOM, toDOM, type Node } from '../../lib/entries/dom.js';
import {
  comment,
  element,
  normalize,
  parse,
  parseHTML,
  prettify,
  reorder,
  transform,
  type Element,
} from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';
import { childrenOf, xml } from './documents.js';

const LIST = '<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>\n';

test('toDOM and fromDOM undo each other, at any depth', () => {
  const tree = parse(LIST);
  const text = tree.descendant('li')!.child()!;
  expect(toDOM(text).parentNode!.parentNode!.parentNode).toBe(toDOM(tree));
  expect(fromDOM(toDOM(text))).toBe(text);
  expect(fromDOM(toDOM(tree.root!).firstChild!)).toBeUndefined();
  expect(() => toDOM(tree.root![0])).toThrow('The DOM has no node for "<ul>"');
});

test('a node that stands alone has a document, and finds its parent once it has one', () => {
  const item = element('li');
  const node = toDOM(item);
  expect([node.parentNode, node.ownerDocument!.nodeType]).toEqual([null, 9]);
  const tree = parse(LIST);
  tree.root!.append(item);
  expect([node.parentNode, node.ownerDocument]).toEqual([toDOM(tree.root!), toDOM(tree)]);
});

test('an edit of the tree shows in nodes and lists that were read before', () => {
  const tree = parse(LIST);
  const root = toDOM(tree.root!);
  const items = root.getElementsByTagName('li');
  const [indent, first] = root.childNodes;
  const [one, two] = tree.root!.children('li');
  expect(items).toHaveLength(2);

  one.setAttribute('id', 'x');
  const attr = items[0].attributes[0];
  one.setAttribute('id', 'y').text = 'new';
  expect([attr.value, first.textContent]).toEqual(['y', 'new']);
  expect(toDOM(tree).getElementById('y')).toBe(first);

  const second = items[1];
  tree.root!.removeChild(two);
  expect([items.length, second.parentNode, root.firstChild]).toEqual([1, null, indent]);
});

test('array methods, plain strings and assignments show too', () => {
  const root = parse('<r><a/><b/></r>').root!;
  const node = toDOM(root);
  expect(childrenOf(node)).toEqual(['<a>', '<b>']);
  root.splice(1, 1, 'x < y');
  expect(childrenOf(node)).toEqual(['x < y', '<b>']);
  root[2] = element('c');
  expect(node.lastChild!.nodeName).toBe('c');
  expect(String(node)).toBe('<r>x &lt; y<c/></r>');
});

test('an element that stands twice has a node for each place', () => {
  const root = parse('<r><a/></r>').root!;
  root.splice(1, 0, root[1]);
  const [first, second] = toDOM(root).childNodes;
  expect(first.nextSibling).toBe(second);
  expect(second.nextSibling).toBeNull();
});

test("the tree's methods follow the layout after the DOM's edits", () => {
  const document = xml(LIST);
  const first = document.documentElement!.firstElementChild!;
  first.previousSibling!.remove();
  first.remove();
  fromDOM(document).root!.append(element('li', 'c'));
  expect(String(document)).toBe('<ul>\n  <li>b</li>\n  <li>c</li>\n</ul>\n');
});

test('an implied element stays the same node through an edit of the tree', () => {
  const tree = parseHTML('<table><tr><td>a</td></tr></table>');
  const { body } = toDOM(tree);
  const section = body!.querySelector('tbody')!;
  tree.descendant('table')!.append(element('tr'));
  tree.append(element('p'));
  expect([toDOM(tree).body, section.children.length]).toEqual([body, 2]);
  expect(body!.lastElementChild!.nodeName).toBe('P');
});

test.each(['xml', 'html'] as const)(
  'after any mix of edits through both sides, the DOM shows what the %s says',
  (mode) => {
    const outline = (node: Node): unknown[] => {
      const copy = node.cloneNode(true);
      copy.normalize();
      const visit = (each: Node): unknown[] => [
        each.nodeName,
        each.nodeValue,
        [...each.childNodes].map(visit),
      ];
      return visit(copy);
    };
    const edits: ((target: Element, other: Element) => unknown)[] = [
      (target) => target.append(element('n', element('m', 'x'))),
      (target) => target.prepend(comment('c')),
      (target) => (target.text = 'one\n  two'),
      (target) => target.setAttribute('k', 'v'),
      (target) => target.child('*') && target.removeChild(target.child('*')!),
      (target) => normalize(target),
      (target) => target.child('*')?.wrap(element('w')),
      (target) => target.child('*')?.unwrap(),
      (target) => target.child('*')?.rename('g'),
      (target) => (target.innerHTML = '\n  <h>i</h>\n'),
      (target) => prettify(target),
      (target) => reorder(target),
      (target) => transform(target, { visitComment: () => 'was' }),
      (target) => toDOM(target).append('\n  ', toDOM(target).ownerDocument.createElement('d')),
      (target) => toDOM(target).firstChild?.remove(),
      (target) => toDOM(target).lastChild?.before(' t\n'),
      (target) => toDOM(target).normalize(),
      (target, other) =>
        toDOM(other).contains(toDOM(target)) || toDOM(target).prepend(toDOM(other)),
    ];
    const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(), fc.nat());
    const property = fc.property(fc.constantFrom(2, 80), fc.array(step), (size, steps) => {
      const items = '  <e>\n    <f>t</f>\n  </e>\n'.repeat(size);
      const tree = parse(`<r>\n  <list>\n${items}  </list>\n</r>\n`, { mode });
      const root = tree.root!.child('list')!;
      const all = toDOM(root).getElementsByTagName('*');
      for (const [edit, target, other] of steps) {
        const [a, b] = [target, other].map((at) =>
          fromDOM(all[at % (all.length + 1)] ?? toDOM(root))!,
        );
        edits[edit](a, b);
        expect(toDOM(root).textContent).toBe(root.text);
      }
      const fresh = toDOM(parse(String(tree), { mode }));
      expect(outline(toDOM(tree))).toEqual(outline(fresh));
      expect(all).toHaveLength(fresh.querySelectorAll('list *').length);
    });
    fc.assert(property, seeded(1, 150));
  },
);

test.each([
  '<a/>',
  '<a></a>',
  '<a>x &amp; y</a>',
  '<a>x\r\n</a>',
  '<a>\n  x</a>',
  '<a>x\n  </a>',
  '<a><![CDATA[x]]></a>',
  '<a><b/></a>',
])('%j reads and edits the same from DOMParser as from a tree', (markup) => {
  const source = `<r>\n  ${markup}\n</r>`;
  const [parsed, bridged] = [xml(source), toDOM(parse(source))].map((document) => {
    const element = document.documentElement!.firstElementChild!;
    const before = childrenOf(element);
    if (element.firstChild !== null) element.firstChild.nodeValue = 'new';
    element.prepend('first');
    return [before, childrenOf(element), String(document)];
  });
  expect(parsed).toEqual(bridged);
});
