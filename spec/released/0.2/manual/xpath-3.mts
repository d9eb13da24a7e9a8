import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { xpath, xpathString } from 'soxtree/xpath';

const page = parseHTML('<table><tr><td>Tea</table>');

assert.equal(xpathString(page, '/html/body/table/tbody/tr/td'), 'Tea');
assert.equal(xpathString(page, '//table/tr/td'), 'Tea');
assert.deepEqual(xpath(page, '//tbody'), []);
