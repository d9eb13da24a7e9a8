import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { mainContent, toMarkdown } from 'soxtree/extract';

const page = parseHTML(`<title>Tides</title><meta name="author" content="Ada">
  <nav><a href="/">Home</a> <a href="/news">News</a> <a href="/shop">Shop</a></nav>
  <article>
    <h1>Tides</h1>
    <p>High water comes <b>twice</b> a day, and the <a href="table">table</a> gives the times.
  </article>
  <footer>© The harbour board</footer>`);
const { content, title, byline } = mainContent(page, { url: 'https://example.org/sea/' });

assert.deepEqual([title, byline], ['Tides', 'Ada']);
assert.equal(
  toMarkdown(content),
  '# Tides\n\nHigh water comes **twice** a day, and the [table](https://example.org/sea/table) gives the times.',
);
