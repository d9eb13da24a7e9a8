// Runs real packages on soxtree's DOM and on their usual DOM, compares what they give, and then runs
// the differential test: `npm run test:dom [-- CORPUS]`. A corpus adds its files. See docs/dom.md.
import { generateKeyPairSync } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'soxtree';
import { compareInnerText } from './dom/inner-text.js';
import { command, tool } from './package/command.js';
import { withTemporaryFolder } from './temporary-folder.js';

/** How long the differential test runs, in seconds. */
const FUZZ_INPUTS = '1000x';
/** Of a corpus's pages, the least share on which Readability and turndown must give what they do on jsdom. */
const LEAST_SHARE = 0.9;

const root = fileURLToPath(new URL('..', import.meta.url));
const { dependencies } = JSON.parse(
  readFileSync(join(root, 'scripts/dom/clients/package.json'), 'utf8'),
);
const manual = readFileSync(join(root, 'docs/xmldom.md'), 'utf8');
const corpus = process.argv[2];
const pages = corpus === undefined ? [] : filesOf(resolve(corpus, 'html'));

/** The files that xml-crypto signs, each with both kinds of line end. */
const signable = [
  ['a sample', '<?xml version="1.0"?>\n<a\n  b="1\n2">\n  <!--\n-->\n  <c>d\ne</c>\n</a>\n'],
  ...(corpus === undefined ? [] : filesOf(resolve(corpus, 'xml')))
    .filter((path) => !path.endsWith('.tsv'))
    .map((path) => [path, String(parse(readFileSync(path)))]),
].flatMap(([name, text]) => [
  { name: `${name} (LF)`, text: text.replaceAll('\r\n', '\n') },
  { name: `${name} (CRLF)`, text: text.replace(/\r?\n/g, '\r\n') },
]);

function filesOf(folder) {
  return readdirSync(folder).map((name) => join(folder, name));
}

/** The files that the manual says to write, by the name in the comment above each. */
function filesInManual() {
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
  if ('package.json' in files) command(project, /^npm pack .*/m.exec(manual)[0].split(' '));
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
  command(project, ['npm', 'install', ...quiet]);
  cpSync(join(root, 'scripts/dom/clients'), join(project, 'clients'), { recursive: true });
}

function run(project, input, script = 'index.js') {
  return JSON.parse(
    command(project, ['node', `clients/${script}`], { input: JSON.stringify(input) }),
  );
}

/** The names of the files that one project signs and the other does not accept. */
function unverified(signer, verifier, keys) {
  const toSign = signable.map(({ text }) => text);
  const toVerify = run(signer, { keys, toSign }, 'signatures.js');
  const verdicts = run(verifier, { keys, toVerify }, 'signatures.js');
  return signable.filter((_, at) => !verdicts[at]).map(({ name }) => name);
}

const [usual, ours, signatures] = await withTemporaryFolder(async (folder) => {
  const [before, after] = [join(folder, 'usual'), join(folder, 'replaced')];
  createProject(before, {});
  createProject(after, filesInManual());
  const installed = readdirSync(join(after, 'node_modules'), { recursive: true });
  if (installed.some((path) => /xmldom.lib.dom-parser\.js$/.test(path))) {
    throw new Error('The override in docs/xmldom.md has left a copy of xmldom installed');
  }
  // After that search, which would follow the link and find the checkout's own xmldom.
  symlinkSync(root, join(after, 'node_modules/soxtree'), 'junction');
  command(after, [tool('jest'), '--runInBand']);
  const keys = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const first = run(before, { keys, pages, html: 'jsdom' });
  return [
    first,
    run(after, { keys, pages, html: 'soxtree' }),
    {
      'signed here and verified on xmldom': unverified(after, before, keys),
      'signed on xmldom and verified here': unverified(before, after, keys),
    },
  ];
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
for (const [way, refused] of Object.entries(signatures)) {
  const count = `${signable.length - refused.length} of ${signable.length} files`;
  console.log(`${refused.length === 0 ? 'ok  ' : 'FAIL'}  xml-crypto: ${count} ${way}`);
  for (const name of refused) console.log(`        ${name}`);
  failures += refused.length;
}
failures += await compareInnerText(pages);
console.log(command(root, ['node', 'scripts/fuzz/index.js', FUZZ_INPUTS, '1', 'dom']).trim());
process.exitCode = failures > 0 ? 1 : 0;
