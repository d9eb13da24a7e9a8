import assert from 'node:assert/strict';
import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { REMOVE, rewriteBytes } from 'soxtree';

writeFileSync('in.xml', "<users>\r\n  <user id='1'/>\r\n  <user id='2' gone='yes'/>\r\n</users>\r\n");

const output = rewriteBytes(createReadStream('in.xml'), { gone: 'yes' }, () => REMOVE);
await pipeline(output, createWriteStream('out.xml'));

assert.equal(readFileSync('out.xml', 'utf8'), "<users>\r\n  <user id='1'/>\r\n</users>\r\n");
