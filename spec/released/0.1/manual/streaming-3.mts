import assert from 'node:assert/strict';
import { parseStream, PullParser } from 'soxtree';

const names: string[] = [];
await parseStream(['<a><b', '/></a>'], { tagStart: (name) => names.push(name) });
assert.deepEqual(names, ['a', 'b']);

const parser = new PullParser('<a>1 &lt; 2</a>');
assert.deepEqual(parser.peek(1), { type: 'text', text: '1 < 2' });
assert.equal(parser.pull().type, 'startElement');
