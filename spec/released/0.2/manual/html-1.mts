import assert from 'node:assert/strict';
import { body, parseHTML, readableText } from 'soxtree';

const source = '<title>Menu</title><BODY><ul><li>Tea &amp; cake<li hidden>Soup<li>Bread</ul>';
const page = parseHTML(source);

assert.equal(String(page), source);
assert.equal(body(page).descendants('li').length, 3);
assert.equal(readableText(page), 'Tea & cake\nBread');
