// Compiles and runs each sample of the manual, and follows its relative links, which must stay
// inside the published package.
// Usage, after `npm run build`: npm run test:docs [-- PAGE...]
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brokenLinks } from './docs/links.js';
import { readPage } from './docs/page.js';
import { failingSamples, reportFailures } from './docs/samples.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const EXTENSIONS = { ts: 'mts', typescript: 'mts', js: 'mjs', javascript: 'mjs', cjs: 'cjs' };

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
    .filter(({ language }) => Object.hasOwn(EXTENSIONS, language))
    .map(({ language, line, code }) => ({ path, line, code, extension: EXTENSIONS[language] })),
);

if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist/: run `npm run build`');
const failures = [
  ...paths
    .filter((path) => !existsSync(path))
    .map((path) => ({ path, line: 1, message: 'there is no such page' })),
  ...pages.flatMap((page) => brokenLinks(page, root)),
  ...(await failingSamples(samples, root)),
];

reportFailures(failures, `${pages.length} pages, ${samples.length} samples`);
