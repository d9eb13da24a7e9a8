import assert from 'node:assert/strict';
import { parse, ParseError } from 'soxtree';

assert.throws(
  () => parse('<a>\n  AT&T\n</a>'),
  (error) => error instanceof ParseError && error.code === 'bare-ampersand' && error.line === 2,
);
