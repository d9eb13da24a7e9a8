import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const catalog = new Map([['book.dtd', '<!ENTITY edition "second">']]);
const source = '<!DOCTYPE book SYSTEM "book.dtd"><book>&edition;</book>';

const book = parse(source, { resolveEntity: ({ systemId }) => catalog.get(systemId) });
assert.equal(book.root!.text, 'second');
assert.equal(parse(source).root!.text, '&edition;');
