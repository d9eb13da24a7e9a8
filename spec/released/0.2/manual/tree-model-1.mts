import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const list = parse('<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>\n').root!;
list.splice(1, 1);
list.child('li')!.splice(2, 0, ' & c');
assert.equal(String(list), '<ul>\n  <li>b &amp; c</li>\n</ul>\n');
