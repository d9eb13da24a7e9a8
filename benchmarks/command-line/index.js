// Memory and time of the commands that stream. docs/command-line.md gives the method.
import { appendFileSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { withTemporaryFolder } from '../../scripts/temporary-folder.js';
import { runNode } from '../measure/run-node.js';
import { printTable } from '../measure/table.js';
import { catalog } from '../documents.js';

const bin = (name) => new URL(`../../dist/${name}.cjs`, import.meta.url);

const [head, products, tail] = catalog(1e6).split(/(?<=<catalog>\n)|(?=<\/catalog>)/);
const records = Array.from(
  { length: 8000 },
  (_, i) =>
    `@id:p${i}\nname:Product ${i} & more\nprice:${i % 500}.50\n@currency:EUR\n` +
    'summary:a tree keeps every byte while one value changes\n\n',
).join('');

function writeInput(path, size, first, repeated, last) {
  appendFileSync(path, first);
  for (let made = 0; made < size; made += repeated.length) appendFileSync(path, repeated);
  appendFileSync(path, last);
  return path;
}

export async function run({ quick }) {
  const size = quick ? 1e6 : 1e9;
  const rows = [['command', 'input, MB', 'peak resident, MB', 'MB/s']];
  await withTemporaryFolder(async (folder) => {
    const xml = writeInput(join(folder, 'in.xml'), size, head, products, tail);
    const d = writeInput(join(folder, 'in.d'), size, '', records, '');
    for (const [name, args, input] of [
      ['DtoXml', [], d],
      ['soxtree', ['to-d', '--record', 'product'], xml],
      ['soxtree', ['check'], xml],
    ]) {
      const { seconds, peakMegabytes } = await runNode(bin(name), [...args, input], {
        output: devNull,
      });
      const megabytes = statSync(input).size / 1e6;
      const figures = [megabytes, peakMegabytes, megabytes / seconds].map((n) => n.toFixed(0));
      rows.push([args[0] ?? name, ...figures]);
    }
  });
  printTable('Commands on a large file', rows);
}
