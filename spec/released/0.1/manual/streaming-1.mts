import assert from 'node:assert/strict';
import { createReadStream, writeFileSync } from 'node:fs';
import { twigs } from 'soxtree';

writeFileSync('log.xml', '<log><entry level="info">up</entry><entry level="error">down</entry></log>');

const errors: string[] = [];
for await (const entry of twigs(createReadStream('log.xml'), { level: 'error' })) {
  errors.push(entry.text);
}
assert.deepEqual(errors, ['down']);
