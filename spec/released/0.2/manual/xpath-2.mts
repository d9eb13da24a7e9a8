import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';

const library = parse('<library><book id="a"/><book id="b"/></library>');
const first = library.descendant('book')!;

assert.deepEqual(xpath(first, '//book/@id'), ['a']);
assert.deepEqual(xpath(first, 'following-sibling::book/@id'), ['b']);
assert.deepEqual(xpath(first, '//book/@id', { root: library }), ['a', 'b']);
