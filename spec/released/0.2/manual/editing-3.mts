import assert from 'node:assert/strict';
import { parse, verbatim, xml } from 'soxtree';

const list = parse('<list>\n  <a/>\n</list>').root!;
list.append(verbatim(xml`<label><b>In</b><i>box</i></label>`));
assert.equal(String(list), '<list>\n  <a/>\n  <label><b>In</b><i>box</i></label>\n</list>');
