import assert from 'node:assert/strict';
import { locateRange, parse } from 'soxtree';

const source = '<a>\n  <b>x</b>\n</a>';
const { start, end } = locateRange(parse(source).descendant('b')!);

assert.deepEqual(start, { offset: 6, line: 2, column: 3 });
assert.equal(source.slice(start.offset, end.offset), '<b>x</b>');
