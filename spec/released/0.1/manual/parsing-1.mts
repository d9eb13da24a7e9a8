import assert from 'node:assert/strict';
import { locate, parse, ParseError } from 'soxtree';

assert.throws(
  () => parse('<a>\n  AT&T\n</a>'),
  (error) => error instanceof ParseError && error.code === 'bare-ampersand' && error.line === 2,
);

const document = parse('<a>\n  <b/>\n</a>');
assert.deepEqual(locate(document, document.descendant('b')!), { offset: 6, line: 2, column: 3 });
