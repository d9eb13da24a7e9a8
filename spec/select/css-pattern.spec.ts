import {
  allOf,
  body,
  element,
  parse,
  parseHTML,
  transform,
  twigs,
} from '../../lib/entries/index.js';
import { css, select } from '../../lib/entries/select.js';
import { LEVELS, SIBLINGS } from '../run-size.js';

const page = parseHTML('<nav class=top><ul><li id=1><li id=2><a id=3>x</a></ul></nav>');
const link = select(page, 'a')!;

test('matches and closest see the ancestors and siblings of an element', () => {
  expect([link.matches(css('.top li + li > a')), link.matches(css('p a'))]).toEqual([true, false]);
  expect(link.closest(css('ul > :last-child'))!.getAttribute('id')).toBe('2');
  expect(link[1].closest(css('body > nav'))).toBe(page.root);
});

test('a search sees what is above the node that it starts from, unlike select', () => {
  const list = select(page, 'ul')!;
  expect([list.descendants(css('nav a')), select(list, 'nav a')]).toEqual([[link], undefined]);
});

test('it is a step of a path, and combines with other patterns', () => {
  expect(page.descendants(css('li:not(:first-child)'), allOf(css('li > *'), /x/))).toEqual([link]);
});

test('a selector that cannot be read is refused at once', () => {
  expect(() => css('a[')).toThrow(SyntaxError);
});

test('a node that stands in two places is judged by the way that led to it', () => {
  const root = parse('<r><a><x/></a><b></b></r>').root!;
  root.child('b')!.splice(1, 0, root.descendant('x')!);
  expect(['a > x', 'b > x', 'x'].map((one) => root.descendants(css(one)).length)).toEqual([
    1, 1, 2,
  ]);
});

test('it sees the edits made since its last use, also during a transform', () => {
  const root = parse('<r><a/><a/><a/></r>').root!;
  const isInMarked = css('[marked] > a');
  const seen: boolean[] = [];
  transform(root, {
    visitElement(node, ancestors) {
      if (node === root) return;
      seen.push(isInMarked(node, ancestors));
      if (seen.length === 2) root.setAttribute('marked', '');
    },
  });
  expect(seen).toEqual([false, false, true]);
  root[1] = element('b');
  expect(root.children(isInMarked).length).toBe(2);
});

test('in a stream, it tests a start tag and those of its ancestors', async () => {
  const source = '<r><a><x n="1"/></a><b k=""><c><x n="2"/></c></b></r>';
  const found = [];
  for await (const twig of twigs(source, css('r > [k] x'))) found.push(twig.getAttribute('n'));
  expect(found).toEqual(['2']);
});

test('a search with it finds the matches in a very deep tree and in a very long list', () => {
  const deep = parse(`<r>${'<a>'.repeat(LEVELS)}${'</a>'.repeat(LEVELS)}</r>`);
  const all = deep.descendants(css('r a'));
  expect([all.length, all.at(-1)!.closest(css('z a')) === undefined]).toEqual([LEVELS, true]);
  const wide = parse(`<r>${'<a/>'.repeat(SIBLINGS)}</r>`).root!;
  expect(wide.children(css('a:nth-child(2n)')).length).toBe(SIBLINGS / 2);
});

test('in a body fragment it sees the page, and so does quirks mode', () => {
  const content = body(parseHTML('<title>t</title><p class=A>'));
  expect(content.children(css('body > p'))).toHaveLength(1);
  expect(select(content, '.a')).toBe(content[0]);
});

test.each(['<table><tr><td>a<tr><td>b</table>', '<table><tbody><tr><td>a<tr><td>b</table>'])(
  'the rows of %j are in a tbody, in a tree and in a stream',
  async (source) => {
    const pattern = css('table > tbody > tr > td');
    const found = [];
    for await (const twig of twigs(source, pattern, { mode: 'html' })) found.push(twig.text);
    expect(found).toEqual(['a', 'b']);
    const cells = parseHTML(source).descendants('td');
    expect(cells.map((cell) => cell.matches(pattern))).toEqual([true, true]);
    expect(cells[1].matches(css('tbody > tr:nth-child(2) > td'))).toBe(true);
    expect(cells[1].matches(css('thead > tr > td'))).toBe(false);
  },
);
