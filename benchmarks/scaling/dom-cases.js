import assert from 'node:assert/strict';
import { element, parse } from 'soxtree';
import { DOMParser, fromDOM, toDOM } from 'soxtree/dom';

const indented = (n) => `<ul>\n${'  <li>x</li>\n'.repeat(n)}</ul>\n`;

/** Each loop over a live list of `n` items, and how many it leaves for each one. */
const loops = {
  'read a live list': [1, (items) => assert.ok([...items].every((item) => item.matches('li')))],
  'edit the items of a live list': [
    1,
    (items) => {
      for (let i = 0; i < items.length; i++) {
        items[i].setAttribute('n', String(i));
        items[i].textContent = 'y';
        items[i].append(items[i].ownerDocument.createElement('b'));
      }
    },
  ],
  'edit them through the tree': [
    1,
    (items) => {
      for (let i = 0; i < items.length; i++) fromDOM(items[i]).setAttribute('n', i).text = 'y';
    },
  ],
  'add elements to them through the tree': [
    1,
    (items) => {
      for (let i = 0; i < items.length; i++) fromDOM(items[i]).append(element('b'));
    },
  ],
  'empty a live list from its start': [
    0,
    (items) => {
      while (items.length > 0) items[0].remove();
    },
  ],
  'empty a live list from its end': [
    0,
    (items) => {
      for (let i = items.length - 1; i >= 0; i--) items[i].parentNode.removeChild(items[i]);
    },
  ],
  append: [
    2,
    (items) => {
      for (const item of [...items]) item.parentNode.append('  ', item.cloneNode(true), '\n');
    },
  ],
  'sort by position': [
    1,
    (items) => [...items].reverse().sort((a, b) => (a.compareDocumentPosition(b) & 2 ? 1 : -1)),
  ],
};

const plainCases = Object.entries(loops).map(([name, [factor, loop]]) => [
  `DOM: ${name}`,
  {
    size: 2000,
    source: indented,
    run(text, n) {
      const document = new DOMParser().parseFromString(text);
      const items = document.getElementsByTagName('li');
      loop(items);
      assert.equal(items.length, n * factor);
      return document;
    },
  },
]);

const layouts = {
  indented: (n) => `<r>\n  <ul>\n${'    <li>x</li>\n'.repeat(n)}  </ul>\n  <ol/>\n</r>\n`,
  compact: (n) => `<r><ul>${'<li>x</li>'.repeat(n)}</ul><ol/></r>`,
};

const readers = {
  DOMParser: (text) => new DOMParser().parseFromString(text),
  toDOM: (text) => toDOM(parse(text)),
};

const lists = {
  descendants: (ul) => ul.getElementsByTagName('li'),
  children: (ul) => ul.children,
  childNodes: (ul) => ul.childNodes,
};

/** Calls a function for each `li` of a list, which it reads anew at every step. */
const eachItem = (edit) => (list, document) => {
  for (let i = 0; i < list.length; i++) if (list[i].nodeName === 'li') edit(list[i], document, i);
};

/** Each loop that edits a live list, after a selector for what it leaves one of for each item. */
const edits = {
  'add a class': ['li.k', eachItem((item) => item.classList.add('k'))],
  'set an id and find it': [
    'li[id]',
    eachItem((item, document, i) => {
      item.id = `n${i}`;
      assert.equal(document.getElementById(`n${i}`), item);
    }),
  ],
  'wrap by insertBefore': [
    'w > li',
    eachItem((item, document) => {
      item.parentNode.insertBefore(document.createElement('w'), item).appendChild(item);
    }),
  ],
  'wrap by replaceChild': [
    'w > li',
    eachItem((item, document) => {
      const wrapper = document.createElement('w');
      wrapper.appendChild(item.parentNode.replaceChild(wrapper, item));
    }),
  ],
  replace: [
    'li:empty',
    eachItem((item, document) => item.replaceWith(document.createElement('li'))),
  ],
  move: [
    'ol > li',
    (list, document) => {
      const target = document.querySelector('ol');
      while (list.length > 0) target.appendChild(list[0]);
    },
  ],
  'getElementById between insertions': [
    'li > b',
    eachItem((item, document, i) => {
      item.appendChild(document.createElement('b')).id = `n${i}`;
      assert.equal(document.getElementById(`n${i}`).parentNode, item);
    }),
  ],
};

/** Each edit meets each list in both layouts. The two ways to a document take turns. */
const editCases = Object.entries(edits).flatMap(([edit, [selector, loop]], row) =>
  Object.entries(lists).flatMap(([list, listIn], column) =>
    Object.entries(layouts).map(([layout, source], turn) => {
      const [reader, read] = Object.entries(readers)[(row + column + turn) % 2];
      const run = (text, n) => {
        const document = read(text);
        loop(listIn(document.querySelector('ul')), document);
        assert.equal(document.querySelectorAll(selector).length, n);
        return document;
      };
      const size = 2000;
      return [`DOM: ${edit}, over ${list}, ${layout}, from ${reader}`, { size, source, run }];
    }),
  ),
);

const table = (n) => `<table><thead><tr><tbody>${'<tr><td>x'.repeat(n)}</table>`;

/** Each is done to every row of a table, which a loop reads from the live `rows`. */
const rowCases = Object.entries({
  'edit the rows of a table': (row) => (row.cells[0].textContent = row.rowIndex),
  'evaluate and innerText between edits': (row) =>
    (row.id = row.ownerDocument.evaluate('string(td)', row).stringValue + row.innerText),
}).map(([name, edit]) => {
  const run = (text, n) => {
    const page = new DOMParser().parseFromString(text, 'text/html');
    const { rows } = page.querySelector('table');
    for (let i = 1; i < rows.length; i++) edit(rows[i]);
    assert.equal(rows.length, n + 1);
    return page;
  };
  return [`DOM: ${name}`, { size: 2000, source: table, run }];
});

export const domCases = Object.fromEntries([...plainCases, ...editCases, ...rowCases]);
