import assert from 'node:assert/strict';
import { parseHTML } from 'soxtree';
import { css, select } from 'soxtree/select';

const page = parseHTML('<nav><ul><li>Home<li class=here><a href=/news>News</a></ul></nav>');
const link = select(page, 'a')!;

assert.ok(link.matches(css('nav li + li > a')));
assert.equal(link.closest(css('li.here'))!.text, 'News');
