import fc from 'fast-check';
import type { Element } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';

export const SETTINGS = seeded(20240502, 300);

const PIECES = [
  ...'<>&"\'-]/=;# \t\n\r\f\0\x85\u2028\ud800\ufffe😀ax',
  ...[
    ']]>',
    '<![CDATA[',
    '<!--',
    '-->',
    '&amp;',
    '&am',
    'p;',
    '\r\n',
    '</script',
    '<script>',
    '</title>',
  ],
];

/** Strings that are rich in what markup gives a meaning to. */
export const awkwardString = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
  fc.string({ unit: 'binary' }),
);

/** The names, namespaces, attributes and text of every element, whatever their spelling. */
export function outline(root: Element): unknown[] {
  return [root, ...root.descendants('*')].map((node) => [
    node.nodeName,
    node.namespaceURI,
    Object.fromEntries(node.attributes),
    node.text,
    node.children('*').length,
  ]);
}
