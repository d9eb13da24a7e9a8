// In a process of its own: `job.js DIR MEGABYTES` compiles UBL, and validates a stream of that size.
import assert from 'node:assert/strict';
import { cpuTime, loadInvoice, SCHEMA } from './invoice.js';

const [dir, megabytes] = process.argv.slice(2);
const { suite, head, lines, tail } = loadInvoice(dir);

function* invoice() {
  const chunk = Buffer.from(lines.repeat(8));
  yield Buffer.from(head);
  for (let made = 0; made < megabytes * 1e6; made += chunk.length) yield chunk;
  yield Buffer.from(`<stray/>${tail}`);
}

let schema;
const codes = [];
const compiling = await cpuTime(() => (schema = suite.compile([SCHEMA])));
const streaming = await cpuTime(async () => {
  for await (const { code } of schema.validateStream(invoice())) codes.push(code);
});
assert.deepEqual(codes, ['cvc-complex-type.2.4']);
console.log(
  JSON.stringify({ compiling: compiling.milliseconds, streaming: streaming.milliseconds }),
);
