// Compiles and runs each TypeScript sample of the manual, and follows its relative links.
// Usage, after `npm run build`: npm run test:docs [-- PAGE...]
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brokenLinks } from './docs/links.js';
import { readPage } from './docs/page.js';
import { failingSamples } from './docs/samples.js';

const root = fileURLToPath(new URL('..', import.meta.url));

function allPages() {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => join('docs', name))].map((page) =>
    relative('.', join(root, page)),
  );
}

const paths = process.argv.length > 2 ? process.argv.slice(2) : allPages();
const pages = paths.filter((path) => existsSync(path)).map(readPage);
const samples = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => language === 'ts' || language === 'typescript')
    .map(({ line, code }) => ({ path, line, code })),
);

if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist/: run `npm run build`');
const failures = [
  ...paths
    .filter((path) => !existsSync(path))
    .map((path) => ({ path, line: 1, message: 'there is no such page' })),
  ...pages.flatMap(brokenLinks),
  ...(await failingSamples(samples, root)),
];

for (const { path, line, message } of failures) {
  console.error(`${path}:${line}: ${message.replaceAll('\n', '\n    ')}`);
}
console.log(`${pages.length} pages, ${samples.length} samples, ${failures.length} failures`);
if (failures.length > 0) process.exitCode = 1;
