import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { fromObject, toObject } from 'soxtree/object';

const options = { ignoreAttributes: false };
const value = toObject(parse('<book id="b1"><year>1815</year></book>'), options);

assert.deepEqual(value, { book: { '@_id': 'b1', year: 1815 } });
assert.equal(String(fromObject(value, options)), '<book id="b1"><year>1815</year></book>');
