import assert from 'node:assert/strict';
import { DOMParser, fromDOM } from 'soxtree/dom';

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

export const domCases = Object.fromEntries(
  Object.entries(loops).map(([name, [factor, loop]]) => [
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
  ]),
);
