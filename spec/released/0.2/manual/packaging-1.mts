import assert from 'node:assert/strict';
import { parse } from 'soxtree/lite';

const bytes = new TextEncoder().encode('<a>木</a>');
assert.equal(parse(bytes).root?.text, '木');
assert.throws(() => parse(bytes, { encoding: 'Shift_JIS' }), { code: 'unsupported-encoding' });
