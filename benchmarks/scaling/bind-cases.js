import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { build, integer, many, one, read, update } from 'soxtree/bind';

const list = { items: many('g/i', { id: one('@id', integer) }, { key: 'id' }) };
const tree = {
  id: one('@id', integer),
  get inner() {
    return many('n', tree);
  },
};

/** `n` items with comments, in groups of a size. */
function items(n, size = n) {
  const line = (_, id) =>
    `${id > 0 && id % size === 0 ? '</g>\n<g>\n' : ''}  <!-- ${id} -->\n  <i id="${id}"/> <!-- end -->\n`;
  return `<r>\n<g>\n${Array.from({ length: n }, line).join('')}</g>\n</r>`;
}

function updating(change, source = items, size = 1500) {
  return {
    size,
    source,
    run(text) {
      const { root } = parse(text);
      const value = { items: change(read(root, list).items) };
      assert.equal(update(root, list, value).descendants('i').length, value.items.length);
      return root;
    },
  };
}

const mixed = (all) => all.toSorted((a, b) => ((a.id * 7919) % 10_007) - ((b.id * 7919) % 10_007));

export const bindCases = {
  'bind: reorder and thin a list': updating(
    (all) => mixed(all).filter(({ id }) => id % 3 > 0),
    items,
    5000,
  ),
  'bind: a new item after each': updating((all) => all.flatMap((item) => [item, { id: -1 }])),
  'bind: reorder between two parents': updating(mixed, (n) => items(n, n / 2)),
  'bind: reorder among many parents': updating(mixed, (n) => items(n, 4)),
  'bind: a fault in each item': {
    size: 5000,
    source: (n) => items(n).replaceAll('id="', 'id="x'),
    run(text, n) {
      const { root } = parse(text);
      assert.throws(
        () => read(root, list),
        ({ issues }) => issues.length === n,
      );
      return root;
    },
  },
  'bind: a recursive shape in depth': {
    size: 1000,
    source: (n) => '<n id="1">'.repeat(n) + '</n>'.repeat(n),
    run(text, n) {
      const { root } = parse(text);
      const value = read(root, tree);
      for (let level = value; level !== undefined; level = level.inner[0]) level.id = 2;
      assert.equal(update(root, tree, value).descendants({ id: 2 }).length, n - 1);
      return build('n', tree, value);
    },
  },
};
