import assert from 'node:assert/strict';
import { parse, prettify } from 'soxtree';

const document = parse('<doc><p>Some <b>bold</b> text</p><hr/></doc>');
assert.equal(String(prettify(document)), '<doc>\n  <p>Some <b>bold</b> text</p>\n  <hr/>\n</doc>\n');
