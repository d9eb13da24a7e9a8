import assert from 'node:assert/strict';
import { element, parse, REMOVE, reorder, transform } from 'soxtree';

const indented = (n) => `<ul>\n${'  <li>x</li>\n'.repeat(n)}</ul>\n`;
const oneLine = (n) => `<ul>${'<li>x</li>'.repeat(n)}</ul>`;
const mixed = (n) => `<ul>${'text <li>x</li> '.repeat(n)}</ul>`;
const layouts = {
  indented: { source: indented },
  'one line': { source: oneLine },
  'mixed content': { source: mixed },
  HTML: { source: indented, mode: 'html' },
};

const eachItem = (edit) => (list) =>
  transform(list, { visitElement: (node) => (node === list ? undefined : edit(node)) });

/** Each edit, and how many items it leaves for each one that there was. */
const edits = {
  append: {
    factor: 2,
    edit(list, n) {
      for (let i = 0; i < n; i++) list.append(element('li', {}, 'y'));
    },
  },
  // Every child goes, text too: one that stayed would be shifted at each removal ahead of it.
  'remove from the back': {
    factor: 0,
    edit(list) {
      for (const child of list.children().reverse()) child.remove();
    },
  },
  'walk nextSibling': {
    factor: 1,
    edit(list, n) {
      let count = 0;
      for (let node = list.child(); node; node = node.nextSibling) if (node.isElement()) count++;
      assert.equal(count, n);
    },
  },
  'rename and wrap each': {
    factor: 1,
    edit: (list) => list.children('li').forEach((item) => item.rename('b').wrap(element('li'))),
  },
  reorder: { factor: 1, edit: (list, n) => reorder(list, () => n--) },
  'reorder by append': { factor: 1, edit: (list) => list.append(list.children('li').reverse()) },
  'remove by transform': { factor: 0, edit: eachItem(() => REMOVE) },
  'insert by transform': { factor: 2, edit: eachItem((item) => [item, element('li', {}, 'y')]) },
};

export const editCases = Object.fromEntries(
  Object.entries(edits).flatMap(([name, { edit, factor }]) =>
    Object.entries(layouts).map(([layout, { source, mode }]) => [
      `edit: ${name}, ${layout}`,
      {
        size: 10_000,
        source,
        run(text, n) {
          const { root } = parse(text, { mode });
          edit(root, n);
          assert.equal(root.children('li').length, n * factor);
          return root;
        },
      },
    ]),
  ),
);
