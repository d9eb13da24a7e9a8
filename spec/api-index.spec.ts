import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports).filter((path) => !path.endsWith('.json'));

test.each(entries)('the index of the API names every export of %s', (path) => {
  const code = `Object.keys(require('soxtree${path.slice(1)}')).join(' ')`;
  const names = execFileSync(process.execPath, ['-p', code], { encoding: 'utf8' })
    .trim()
    .split(' ');
  const index = readFileSync('docs/api.md', 'utf8');
  expect(names.filter((name) => !index.includes(`\`${name}\``))).toEqual([]);
});
