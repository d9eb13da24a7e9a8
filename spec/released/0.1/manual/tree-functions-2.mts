import assert from 'node:assert/strict';
import { deepMap, element, parse, range, sortChildren } from 'soxtree';

const list = parse('<ul><li>c</li><li><b>a</b></li><li>b</li></ul>').root!;

assert.equal(sortChildren(list, (item) => item.text).text, 'abc');
assert.match(String(deepMap(list, 'b', (b) => element('strong', b.text))), /<strong>a<\/strong>/);

const [first, , last] = list.children();
assert.equal(String(range(list, first, last)), '<ul><li><b>a</b></li></ul>');
