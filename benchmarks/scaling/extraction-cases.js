import assert from 'node:assert/strict';
import { body, parseHTML, readableText, tags } from 'soxtree';
import { mainContent, toMarkdown } from 'soxtree/extract';
import { repeat } from './repeat.js';

const LAST = 'The last paragraph is long enough to be taken for the content, and it must be found.';

/** Finds the main content of a page, and writes the whole page as Markdown. */
function extracting(markup, size = 2000) {
  return {
    size,
    source: (n) => `${markup(n)}<p>${LAST}`,
    run(text) {
      const page = parseHTML(text);
      assert.ok(readableText(mainContent(page).content).length > 0, 'no content was found');
      assert.ok(toMarkdown(page).includes(LAST), 'the Markdown lacks the end');
      return page;
    },
  };
}

const repeated = (part, start = '') => extracting((n) => start + part.repeat(n));

export const extractionCases = {
  'extract: paragraphs': extracting((n) =>
    repeat(n, (i) => `<p class=c${i}>${LAST} ${i}<img src=a>`),
  ),
  'extract: nested blocks': repeated(`<div>${LAST}`),
  'extract: nested lists and quotes': repeated('<ul><li><blockquote>x'),
  'extract: nested menus': repeated('<nav>x'),
  'extract: nested tables': repeated('<table><tr><td>x<td>'),
  'extract: nested emphasis': repeated('<em class=author>x<strong>.'),
  'extract: emphasis in a row': repeated('<i>a.</i><b>b</b>'),
  'extract: spaces in a row': repeated('<b>&nbsp;</b>\n', 'x'),
  'extract: notes': extracting(
    (n) =>
      repeat(n, (i) => `<p>${LAST}<sup><a href=#n${i}>1</a></sup></p>`) +
      repeat(n, (i) => `<a name=n${i}></a>Note<br>`),
  ),
  'extract: nested gutters': extracting(
    (n) => '<table><tr><td><pre><b>'.repeat(n) + '</pre><td><pre>x</pre></table>'.repeat(n),
  ),
  'extract: nested formulas': repeated('<span class=katex>x'),
  'extract: previews of pictures': repeated('<img src=a><noscript><img src=b></noscript>', 'x'),
  'extract: streamed parts': extracting(
    (n) =>
      repeat(n, (i) => `<!--$?--><template id="B:${i}"></template><p>Wait</p><!--/$-->`) +
      repeat(n, (i) => `<div hidden id="S:${i}"><p>${LAST}</div>`),
  ),
  'extract: append to a body without tags': {
    size: 2000,
    source: () => '<title>t</title>\n<p>0</p>\n',
    run(text, n) {
      const page = parseHTML(text);
      const content = body(page);
      for (let count = 0; count < n; count++) content.append(tags.p(count));
      assert.equal(page.children('p').length, n + 1);
      return page;
    },
  },
};
