// XML Schema beside libxml2-wasm, on UBL from a corpus folder. docs/benchmarks.md gives the method.
import assert from 'node:assert/strict';
import { XmlDocument } from 'libxml2-wasm';
import { parse } from 'soxtree';
import { interleave } from '../measure/interleave.js';
import { runNode } from '../measure/run-node.js';
import { formatRatio, printTable } from '../measure/table.js';
import { cpuTime, loadInvoice, SCHEMA } from './invoice.js';

export async function run({ quick, paths: [dir = '../shared/corpus'] }) {
  const invoice = loadInvoice(dir);
  if (invoice === undefined) return console.log(`skip  validation: ${dir} has no xsd/real.json.gz`);
  const { suite, head, lines, tail } = invoice;
  const bytes = Buffer.from(head + lines.repeat((quick ? 2e5 : 8e6) / lines.length) + tail);
  const [schema, peer] = [suite.compile([SCHEMA]), suite.compileInLibxml2(SCHEMA)];
  const contenders = {
    tree: () => cpuTime(() => assert.deepEqual(schema.validate(parse(bytes)), [])),
    stream: () => cpuTime(async () => assert.ok((await schema.validateStream(bytes).next()).done)),
    libxml2: () =>
      cpuTime(() => {
        const document = XmlDocument.fromBuffer(bytes);
        peer.validate(document);
        document.dispose();
      }),
  };
  const { tree, stream, libxml2 } = await interleave(contenders, quick ? 1 : 15);
  const row = (name, { milliseconds }) => [
    name,
    milliseconds.toFixed(0),
    formatRatio(libxml2.milliseconds / milliseconds),
  ];
  printTable(`Parsing and validating an invoice of ${(bytes.length / 1e6).toFixed(1)} MB`, [
    ['by', 'CPU ms', 'times as fast as libxml2-wasm'],
    row('parse and validate', tree),
    row('validateStream', stream),
    row('libxml2-wasm', libxml2),
  ]);

  const rows = [['input, MB', 'compiling, CPU ms', 'MB per CPU second', 'peak resident, MB']];
  for (const megabytes of quick ? [1] : [100, 1000]) {
    const { stdout, peakMegabytes } = await runNode(new URL('job.js', import.meta.url), [
      dir,
      String(megabytes),
    ]);
    const { compiling, streaming } = JSON.parse(stdout);
    rows.push([
      megabytes,
      ...[compiling, (1000 * megabytes) / streaming, peakMegabytes].map((value) =>
        value.toFixed(0),
      ),
    ]);
  }
  printTable('A stream, in a new process', rows);
}
