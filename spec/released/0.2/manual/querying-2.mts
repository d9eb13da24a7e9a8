import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { selectAll } from 'soxtree/select';

const page = parseHTML('<nav><a href=/>Home</a> <a href="https://example.org">Out</a></nav>');
for (const link of selectAll(page, 'a[href^=http]')) link.setAttribute('rel', 'external');

assert.match(String(page), /<a href=\/>Home<\/a> <a href="https:\/\/example.org" rel="external">/);
