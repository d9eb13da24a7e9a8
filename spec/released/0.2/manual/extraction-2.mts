import assert from 'node:assert/strict';
import { body, parseHTML, readableText, tags } from 'soxtree';

const page = parseHTML('<div>pre</div><body><p>one</p></body><p>two</p>');
assert.equal(readableText(body(page)), 'pre\none\ntwo');

body(page).append(tags.p('three'));
assert.equal(String(page), '<div>pre</div><body><p>one</p></body><p>two</p><p>three</p>');
