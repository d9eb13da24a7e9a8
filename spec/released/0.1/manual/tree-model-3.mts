import assert from 'node:assert/strict';
import { Element, Text } from 'soxtree';

const link = Element.of(`<a href='?a=1&amp;b=2'>`, new Text('R&amp;D'), '</a>\n');
assert.equal(link.text, 'R&D');
assert.equal(link.getAttribute('href'), '?a=1&b=2');

link.setAttribute('title', '1 < 2');
assert.equal(String(link), `<a href='?a=1&amp;b=2' title='1 &lt; 2'>R&amp;D</a>\n`);
