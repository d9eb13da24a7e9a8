import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { mainContent, toMarkdown } from 'soxtree/extract';

const page = parseHTML(`<nav><a href="/">Home</a> <a href="/shop">Shop</a></nav>
  <article><h1>Tides</h1><p>High water comes <b>twice</b> a day.</article>`);
assert.equal(toMarkdown(mainContent(page).content), '# Tides\n\nHigh water comes **twice** a day.');
