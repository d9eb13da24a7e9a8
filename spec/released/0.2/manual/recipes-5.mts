import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { selectAll } from 'soxtree/select';

const page = parseHTML(`<a class=next href='../b.html'>Next</a>`);
const base = 'https://example.com/docs/a/';
for (const link of selectAll(page, 'a[href]')) {
  const href = link.getAttribute('href')!;
  if (URL.canParse(href, base)) link.setAttribute('href', new URL(href, base).href);
}
assert.equal(String(page), `<a class=next href='https://example.com/docs/b.html'>Next</a>`);
