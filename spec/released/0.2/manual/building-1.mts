import assert from 'node:assert/strict';
import { element, tags } from 'soxtree';

const link = element('a', { href: '?a=1&b=2' }, 'R&D');
assert.equal(String(link), '<a href="?a=1&amp;b=2">R&amp;D</a>');

const { ul, li } = tags;
assert.equal(String(ul([0, 1].map((n) => li(n)))), '<ul><li>0</li><li>1</li></ul>');
