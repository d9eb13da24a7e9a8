// Runs real packages on soxtree/dom and on their usual DOM, compares what they give, and then runs
// the differential test: `npm run test:dom [-- CORPUS]`. A corpus adds its pages. See docs/dom.md.
import { generateKeyPairSync } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { command } from './package/command.js';
import { withTemporaryFolder } from './temporary-folder.js';

/** How long the differential test runs, in seconds. */
const FUZZ_SECONDS = '20';
/** Of a corpus's pages, the least share on which Readability and turndown must give what they do on jsdom. */
const LEAST_SHARE = 0.9;

const root = fileURLToPath(new URL('..', import.meta.url));
const { dependencies } = JSON.parse(
  readFileSync(join(root, 'scripts/dom/clients/package.json'), 'utf8'),
);
const corpus = process.argv[2];
const pages = corpus === undefined ? [] : filesOf(resolve(corpus, 'html'));

function filesOf(folder) {
  return readdirSync(folder).map((name) => join(folder, name));
}

/** The files that the manual says to write, by the name in the comment above each. */
function filesInManual() {
  const manual = readFileSync(join(root, 'docs/dom.md'), 'utf8');
  const blocks = manual.matchAll(/<!-- file: (\S+) -->\s+```\w+\n([^]*?)```/g);
  return Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
}

function createProject(project, files) {
  const manifest = JSON.parse(files['package.json'] ?? '{}');
  manifest.dependencies = { ...dependencies, ...manifest.dependencies };
  for (const [name, text] of Object.entries({
    ...files,
    'package.json': JSON.stringify(manifest),
  })) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
  command(project, ['npm', 'install', ...quiet]);
  cpSync(join(root, 'scripts/dom/clients'), join(project, 'clients'), { recursive: true });
}

function run(project, input) {
  return JSON.parse(
    command(project, ['node', 'clients/index.js'], { input: JSON.stringify(input) }),
  );
}

const [usual, ours] = await withTemporaryFolder(async (folder) => {
  const [before, after] = [join(folder, 'usual'), join(folder, 'replaced')];
  createProject(before, {});
  createProject(after, filesInManual());
  const installed = readdirSync(join(after, 'node_modules'), { recursive: true });
  if (installed.some((path) => /xmldom.lib.dom-parser\.js$/.test(path))) {
    throw new Error('The override in docs/dom.md has left a copy of xmldom installed');
  }
  // After that search, which would follow the link and find the checkout's own xmldom.
  symlinkSync(root, join(after, 'node_modules/soxtree'), 'junction');
  const keys = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const first = run(before, { keys, pages, html: 'jsdom' });
  return [first, run(after, { keys, pages, html: 'soxtree' })];
});

let failures = 0;
for (const [client, expected] of Object.entries(usual.clients)) {
  const ok = isDeepStrictEqual(ours.clients[client], expected);
  console.log(`${ok ? 'ok  ' : 'FAIL'}  ${client}`);
  if (ok) continue;
  failures++;
  console.log(
    `  usual:   ${JSON.stringify(expected)}\n  soxtree: ${JSON.stringify(ours.clients[client])}`,
  );
}
for (const client of pages.length === 0 ? [] : Object.keys(usual.pages[0])) {
  const differing = pages.filter((_, at) => usual.pages[at][client] !== ours.pages[at][client]);
  const same = pages.length - differing.length;
  const ok = same >= LEAST_SHARE * pages.length;
  if (!ok) failures++;
  console.log(
    `${ok ? 'ok  ' : 'FAIL'}  ${client}: as on jsdom for ${same} of ${pages.length} pages`,
  );
  for (const page of differing) console.log(`        ${page}`);
}
console.log(command(root, ['node', 'scripts/fuzz/index.js', FUZZ_SECONDS, '1', 'dom']).trim());
process.exitCode = failures > 0 ? 1 : 0;
