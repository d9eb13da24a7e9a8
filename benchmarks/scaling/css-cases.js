import assert from 'node:assert/strict';
import { parse, parseHTML } from 'soxtree';
import { css, select, selectAll } from 'soxtree/select';

const deep = (n) => `<r>${'<a>'.repeat(n)}<b>end</b>${'</a>'.repeat(n)}</r>`;
const wide = (n) => `<r>${'<a/>'.repeat(n)}<b/></r>`;
const table = (n) => `<table>${'<tr><td>x'.repeat(n)}</table>`;

/** `find` must give `count(n)` elements. */
function query(source, find, count) {
  return {
    size: 9000,
    source,
    run(text, n) {
      const document = source === table ? parseHTML(text) : parse(text);
      assert.equal(find(document).length, count(n));
      return document;
    },
  };
}

const all = (selector) => (document) => selectAll(document, selector);
const fromEach = (selector) => (document) =>
  document.descendants('a').filter((one) => select(one, selector));
const [none, one, half, each] = [() => 0, () => 1, (n) => n / 2, (n) => n];

export const cssCases = {
  'css: descendant, deep': query(deep, all('z a a'), none),
  'css: :has, deep': query(deep, all('a:has(a b), a:has(> b)'), each),
  'css: :contains, deep': query(deep, all('a:contains(end)'), each),
  'css: > from each, deep': query(deep, fromEach('> b'), one),
  'css: pattern, deep': query(deep, (document) => document.descendants(css('r a')), each),
  'css: pattern upwards, deep': query(
    deep,
    (document) => document.descendants('b').filter((b) => b.closest(css('z a'))),
    none,
  ),
  'css: pattern, wide': query(
    wide,
    (document) => document.root.children(css('a:nth-child(2n)')),
    half,
  ),
  'css: counting by type, wide': query(wide, all('a:nth-of-type(2n)'), half),
  'css: ~, wide': query(wide, all('b ~ a'), none),
  'css: :has(~), wide': query(wide, all('a:has(~ b)'), each),
  'css: counting, wide': query(wide, all('a:nth-last-child(2), b:first-of-type:root'), one),
  'css: + from each, wide': query(wide, fromEach('+ b'), one),
  'css: implied tbody': query(table, all('body > table > tbody > tr > td'), each),
};
