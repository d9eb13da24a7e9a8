import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { webPage } from '../documents.js';
import { repeat } from './repeat.js';

function parsing(source, size = 9000) {
  return {
    size,
    source,
    run(text) {
      const document = parseHTML(text);
      assert.ok(String(document) === text, 'the input was not given back');
      return document;
    },
  };
}

/** Each part repeated in turn, after a start that is written once. */
const runs = (start, ...parts) =>
  parsing((n) => start + parts.map((part) => part.repeat(n)).join(''));

export const htmlCases = {
  'html: a page': parsing(webPage, 2_000_000),
  'html: attributes on a tag': parsing((n) => `<a${repeat(n, (i) => ` b${i}=c`)}>`),
  'html: unclosed blocks': runs('', '<div>'),
  'html: unclosed formatting': runs('', '<b><i class=x>'),
  'html: unclosed links': runs('', '<div>', '<a>'),
  'html: unclosed tables': runs('', '<table><tr><td>'),
  'html: unclosed noscripts': runs('', '<noscript><title></title>'),
  'html: unclosed comments': runs('', '<!--x'),
  'html: paragraphs under open tags': runs('<p><button>', '<span>', '<p>x'),
  'html: list items under open tags': runs('<ul>', '<div>', '<li>x</li>'),
  'html: cells under open tags': runs('', '<span>', '<td>x</td>'),
  'html: stray end tags': runs('', '</span>'),
  'html: stray end tags under open tags': runs('', '<span>', '</x></p></div></b></h1></li>'),
  'html: end tags out of scope': runs('<x><b><div><table>', '<span>', '</x></b></div>'),
  'html: stray end tags in SVG': runs('<svg>', '<g>', '</x>'),
  'html: misnested formatting': runs('', '<b>', '<div>', '</b>'),
  'html: false ends in a script': runs('<script>', '</scrip <!-- <script '),
};
