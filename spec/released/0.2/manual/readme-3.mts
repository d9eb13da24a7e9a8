import assert from 'node:assert/strict';
import { parse, REMOVE, transform } from 'soxtree';

const notes = transform(parse('<notes>\n  <draft/>\n  <p>&#169; 2025</p>\n</notes>'), {
  visitElement: (element) => (element.nodeName === 'draft' ? REMOVE : element),
  visitText: (text) => text.text.replace('2025', '2026'),
});
assert.equal(String(notes), '<notes>\n  <p>&#169; 2026</p>\n</notes>');
