import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `soxtree${path.slice(1)}`);

const rows = [...readFileSync('docs/api.md', 'utf8').matchAll(/^\| `(\S+)` +\|.*\|(.*)\|$/gm)].map(
  ([, entry, names]) => ({ entry, names: names.match(/\w+/g) }),
);

test('the table of entries has one row for each entry of the package', () => {
  expect(rows.map(({ entry }) => entry).sort()).toEqual(entries.sort());
});

test.each(rows)('$entry exports the names that its row says to start with', ({ entry, names }) => {
  const code = `Object.keys(require('${entry}')).join(' ')`;
  const exported = execFileSync(process.execPath, ['-p', code], { encoding: 'utf8' });
  expect(exported.trim().split(' ')).toEqual(expect.arrayContaining(names!));
});
