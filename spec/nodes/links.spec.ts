import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  clone,
  Comment,
  Document,
  Element,
  fragment,
  parse,
  parseHTML,
  reorder,
  tags,
  Text,
  xml,
} from '../../lib/entries/index.js';
import { LEVELS } from '../run-size.js';

const { n, m } = tags;

describe('a parsed node', () => {
  const document = parse('<r>\n  <k>a</k>\n  <!--c-->\n  <v>b</v>text</r>');
  const root = document[0] as Element;
  const [key, note, value, text] = root.slice(1, -1);

  test('knows what is above it, without any query', () => {
    const inner = (key as Element)[1];
    expect(inner.parentNode).toBe(key);
    expect(inner.ownerDocument).toBe(document);
    expect(inner.ancestors().map((node) => node.nodeName)).toEqual(['#document', 'r', 'k']);
    expect(root.parentNode).toBe(document);
    expect([
      root.parentElement,
      document.parentNode,
      document.ownerDocument,
      root[0].parentNode,
    ]).toEqual(Array(4).fill(undefined));
  });

  test('knows its siblings', () => {
    expect(key.nextSibling).toBe(note);
    expect(key.nextElementSibling).toBe(value);
    expect(text.previousSibling).toBe(value);
    expect(note.previousElementSibling).toBe(key);
    expect([key.previousSibling, text.nextSibling, value.nextElementSibling]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test('finds the closest match, itself included', () => {
    expect(note.closest('r')).toBe(root);
    expect(note.closest(Comment)).toBe(note);
    expect(key.closest((_, ancestors) => ancestors.length === 1)).toBe(root);
    expect(key.closest('v')).toBeUndefined();
  });

  test('in HTML, whatever its dialect, and past an end tag that closes nothing', () => {
    const page = parseHTML(
      '<title>t</title><p>a</q><!--c--><script>s</script><svg>x<![CDATA[y]]></svg></>',
    );
    for (const node of page.descendants()) expect(node.parentNode!.children()).toContain(node);
    expect(page.descendant('p')!.child(Text)!.nextSibling!.isComment()).toBe(true);
  });
});

describe('the link', () => {
  test('is set by builders, templates, clone and Array methods', () => {
    const built = n(m('a'), 'b', [m()]);
    built.push(m());
    built.unshift(built.shift()!);
    built.splice(1, 0, m());
    for (const tree of [
      built,
      clone(built),
      xml`<a>${'t'}<b/>${m()}</a>`,
      fragment('a', m()),
      Document.of(m()),
    ]) {
      for (const item of tree)
        if (!item.isTag() && !item.isEndtag()) expect(item.parentNode).toBe(tree);
    }
    expect(xml`<a/>`.parentNode).toBeUndefined();
  });

  test('is missing after index assignment, until a query reaches the node', () => {
    const [root, node] = [parse('<r><a/></r>').root!, n()];
    const old = root[1];
    root[1] = node;
    expect([node.parentNode, old.parentNode, old.nextSibling]).toEqual(Array(3).fill(undefined));
    expect(root.child('n')!.parentNode).toBe(root);
  });

  test('stays with the parent of a borrowed node until the built element is inserted', () => {
    const root = parse('<r><a/><b/></r>').root!;
    const [a, b] = root.children('*');
    const wrapper = m(a);
    const outer = n(wrapper);
    expect(a.parentNode).toBe(root);
    b.append(outer);
    expect(a.parentNode).toBe(wrapper);
  });

  test('leads through plain strings', () => {
    const built = n(m());
    built.splice(1, 0, 'a', m(), 'a');
    const names = [];
    for (let node = built.child(); node; node = node.nextSibling) names.push(node.nodeName);
    expect(names).toEqual(['#text', 'm', '#text', 'm']);
    built.children(Text)[1].remove();
    expect(String(built)).toBe('<n>a<m/><m/></n>');
  });

  test('is invisible', () => {
    const [a, b] = ['<r><a>x<!--c--></a></r>', '<q><z/><a>x<!--c--></a></q>'].map((source) =>
      parse(source).descendant('a')!,
    );
    expect(a).toStrictEqual(b);
    deepStrictEqual(a, b);
    expect(JSON.stringify(a)).toBe('["<a>","x","<!--c-->","</a>"]');
    expect(JSON.stringify(structuredClone(a))).toBe(JSON.stringify(a));
    expect(inspect(a, { customInspect: false, showHidden: true })).not.toContain('<r>');
  });
});

describe.each([5, 5000])('among %i children', (count) => {
  const numbers = Array.from({ length: count }, (_, index) => index);
  const lines = (list: number[]) => `<r>\n${list.map((i) => `  <i>${i}</i>\n`).join('')}</r>`;
  const scattered = numbers.map((index) => (index * 3571) % count);

  test('each finds its neighbour, in any order', () => {
    const items = parse(lines(numbers)).root!.children('i');
    expect(scattered.every((index) => items[index].nextSibling === items[index + 1])).toBe(true);
  });

  test('any can be removed, in any order', () => {
    const root = parse(lines(numbers)).root!;
    const items = root.children('i');
    for (const index of scattered) if (index % 3 > 0) items[index].remove();
    expect(String(root) === lines(numbers.filter((index) => index % 3 === 0))).toBe(true);
  });
});

test.each(['xml', 'html'] as const)('every member works in a very deep tree of %s', (mode) => {
  const document = parse(`<main>${'<div>'.repeat(LEVELS)}x${'</div>'.repeat(LEVELS)}</main>`, {
    mode,
  });
  const leaf = document.descendant(Text)!;
  expect(leaf.ancestors()).toHaveLength(LEVELS + 2);
  expect(leaf.ownerDocument === document && leaf.closest('main') === document.root).toBe(true);
  leaf.before(n()).after(m()).wrap(tags.b()).replaceWith('y');
  const top = document.root!.child('div')!;
  const inner = top.rename('section').wrap(tags.article()).child('div')!;
  top.unwrap();
  inner.parentElement!.replaceChildren(inner, tags.aside('z'));
  reorder(inner.parentElement!);
  document.root!.innerHTML += '<p>end</p>';
  expect(document.text).toBe('zyend');
  expect(document.descendants('div')).toHaveLength(LEVELS - 1);
});

test('the searches of an array find a node that has left a copy there, from any index', () => {
  const source = parse('<r>\n  <a/>\n  <x/>\n  <b/>\n</r>').root!;
  const moved = source.child('x')!;
  parse('<c>\n\t<d/>\n</c>').root!.append(moved);
  const [copy, items] = [source[2], Array.from(source)];
  expect(copy).not.toBe(moved);
  expect([source.indexOf(moved), source.lastIndexOf(moved)]).toEqual([2, 2]);
  for (const from of [undefined, -Infinity, -9, -4, -3, -2.5, -0.5, 0, 1, 2, 2.5, 3, 9, NaN]) {
    expect(source.indexOf(moved, from)).toBe(items.indexOf(copy, from));
    expect(source.lastIndexOf(moved, from)).toBe(items.lastIndexOf(copy, from));
    expect(source.includes(moved, from)).toBe(items.includes(copy, from));
  }
});
