import fc from 'fast-check';
import { fromDOM, toDOM, type Element as DomElement, type Node } from '../../lib/entries/dom.js';
import { comment, element, parse, type Document, type Element } from '../../lib/entries/index.js';
import { childrenOf, thrownBy } from './documents.js';

test('a document no longer finds an element that the tree has moved to another', () => {
  const [a, b] = [parse('<a><x id="x"><y/></x></a>'), parse('<b/>')];
  const found = toDOM(a).getElementById('x')!;
  const inner = found.firstChild!;
  const all = toDOM(a).getElementsByTagName('*');
  expect(all).toHaveLength(3);
  b.root!.append(a.root!.child('x')!.remove());
  expect(inner.ownerDocument).toBe(toDOM(b));
  expect(toDOM(b).getElementById('x')).toBe(found);
  expect([toDOM(a).getElementById('x'), all.length]).toEqual([null, 1]);
});

describe('an element that stands in two places', () => {
  function twice(source = '<r><s><x>1</x></s><t/></r>'): [Document, DomElement, DomElement] {
    const tree = parse(source);
    tree.descendant('t')!.append(tree.descendant('x')!);
    const [first, second] = toDOM(tree).getElementsByTagName('x');
    expect([first.textContent, second.textContent]).toEqual(['1', '1']);
    return [tree, first, second];
  }

  test.each([0, 1])('shows in both what the DOM sets in place %i', (place) => {
    const [tree, ...nodes] = twice();
    nodes[place].textContent = 'A';
    nodes[place].id = 'k';
    expect(String(tree)).toBe('<r><s><x id="k">A</x></s><t><x id="k">A</x></t></r>');
    expect(nodes.map((node) => node.id + node.textContent)).toEqual(['kA', 'kA']);
  });

  test('shows an edit of the tree in both', () => {
    const [tree, first, second] = twice();
    const added = toDOM(tree).getElementsByTagName('n');
    expect(added).toHaveLength(0);
    tree.descendant('x')!.append(element('n'));
    expect([...added].map(({ parentNode }) => parentNode)).toEqual([first, second]);
  });

  test('keeps its node in one place when the DOM takes it from the other', () => {
    const [tree, first, second] = twice();
    const text = second.firstChild!;
    first.remove();
    first.textContent = 'gone';
    text.nodeValue = 'stays';
    expect(String(tree)).toBe('<r><s></s><t><x>stays</x></t></r>');
    expect(toDOM(tree.descendant('x')!)).toBe(second);
  });

  test('cannot get a child that holds it in its other place', () => {
    const [, first, second] = twice();
    expect(thrownBy(() => first.append(second.parentNode!))).toBe('HierarchyRequestError');
  });
});

test('of the places that one node has in one parent, the DOM edits the one that it is given', () => {
  const rule = element('hr');
  const root = element('r', rule, 'a', rule, 'b', rule);
  const node = toDOM(root);
  const [, , second] = node.childNodes;
  node.prepend('x', 'y');
  second.remove();
  expect(childrenOf(node)).toEqual(['x', 'y', '<hr>', 'a', 'b', '<hr>']);
  expect(String(root)).toBe('<r>xy<hr/>ab<hr/></r>');
});

/** The markup that a walk of the DOM spells. */
function walked(node: Node): string {
  if (node.nodeType === 3) return node.nodeValue!;
  const attributes = [...((node as Partial<DomElement>).attributes ?? [])].join('');
  return `<${node.nodeName}${attributes}>${node.nodeValue ?? ''}${[...node.childNodes].map(walked).join('')}</>`;
}

const tree = (node: DomElement): Element => fromDOM(node)!;
type Edit = (target: DomElement, other: DomElement, word: string) => unknown;
const TREE_EDITS: Edit[] = [
  (target, other) => tree(target).append(tree(other)),
  (target, other) => tree(target).prepend(element('w', tree(other))),
  (target, other) => tree(target).length > 1 && tree(target).splice(1, 0, tree(other)),
  (target, other) => tree(target).append(tree(other).remove()),
  (target) => tree(target).append(element('e', element('f', 'x')), comment('c')),
  (target, _, word) => (tree(target).text = word),
  (target, _, word) => tree(target).setAttribute('id', word).setAttribute('class', word),
  (_, other) => tree(other).remove(),
  (_, other) => tree(other).rename('g'),
  (_, other) => tree(other).wrap(element('e')),
];
const DOM_EDITS: Edit[] = [
  (target, other) => target.append(other),
  (target, other) => target.prepend(other, '\n  '),
  (target, other) => target.firstChild?.replaceWith(other),
  (target) => target.append(target.ownerDocument.createElement('e')),
  (target, _, word) => (target.textContent = word),
  (target, _, word) => target.lastChild && (target.lastChild.nodeValue = word),
  (target, _, word) => (target.id = target.className = word),
  (target) => target.firstChild?.remove(),
  (_, other) => other.remove(),
  (target) => target.normalize(),
];

describe.each(['xml', 'html'] as const)('in %s', (mode) => {
  test.each([
    ['compact', '<e id="a"><f>t</f><!--c--></e>'],
    ['indented', '\n  <e id="a">\n    <f>t</f>\n  </e>\n'],
  ])('two %s documents that share nodes show what they say after any edits', (_, item) => {
    const edits = [...TREE_EDITS, ...DOM_EDITS];
    const word = fc.constantFrom('a', 'b', 'c');
    const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(), fc.nat(), word, fc.nat(3));
    const answers = (source: Document): unknown[] => {
      const document = toDOM(source);
      const all = [...document.querySelectorAll('*')];
      const numbered = (list: Iterable<DomElement | null>): number[] =>
        [...list].map((each) => (each === null ? -2 : all.indexOf(each)));
      return [
        numbered(document.getElementsByTagName('e')),
        numbered(document.getElementsByClassName('a')),
        numbered(['a', 'b', 'c'].map((id) => document.getElementById(id))),
        all.map((each) => [numbered(each.children), each.ownerDocument === document]),
        walked(document),
      ];
    };
    const property = fc.property(fc.array(step, { size: 'medium', maxLength: 25 }), (steps) => {
      const sources = [2, 3].map((count) => parse(`<r>${item.repeat(count)}</r>`, { mode }));
      const roots = sources.map(({ root }) => toDOM(root!));
      const compare = (source: Document): void =>
        expect(answers(source)).toEqual(answers(parse(String(source), { mode })));
      sources.forEach(compare);
      for (const [edit, first, second, word, looksAt] of steps) {
        const inside = roots.flatMap((root) => [...root.querySelectorAll('*')]);
        if (inside.length === 0 || inside.length > 200) break;
        const target = [...roots, ...inside][first % (inside.length + 2)];
        const other = inside[second % inside.length];
        const holds = tree(other).descendant((node) => node === tree(target)) !== undefined;
        if (!holds && tree(other) !== tree(target)) edits[edit](target, other, word);
        if (looksAt < 2) compare(sources[looksAt]);
      }
      sources.forEach(compare);
    });
    fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 20 });
  });
});
