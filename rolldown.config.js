// The code of each file of lib/entries. docs/packaging.md says who loads what, and why.
//
//   dist/esm/       the build for bundlers, browsers and workers
//   dist/cjs/       Node's build, which loads its parts on need
//   dist/*.js       what `import` gets in Node: the values of dist/cjs/
//   dist/*.cjs      the commands
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'rolldown';
import { nodeChunks, portableChunks } from './scripts/build/chunks.js';
import { importEntries } from './scripts/build/import-entries.js';
import { forwardFunctions, requireOnNeed } from './scripts/build/on-need.js';
import {
  defaultExportsOfPackages,
  ES_MODULES_ONLY,
  externalBut,
  INLINED,
  licences,
} from './scripts/build/packages.js';
import { plainExports } from './scripts/build/plain-exports.js';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const commands = Object.keys(bin);
const entries = readdirSync('lib/entries')
  .map((file) => basename(file, '.ts'))
  .filter((name) => !commands.includes(name));

const inputOf = (names) => Object.fromEntries(names.map((one) => [one, `lib/entries/${one}.ts`]));

const shared = {
  // A package that is built in is taken in its form for any platform.
  resolve: { conditionNames: ['import', 'default'], aliasFields: [] },
  // Naming the chunks needs this. spec/package.spec.ts checks that no entry gains an export by it.
  preserveEntrySignatures: 'allow-extension',
  checks: { circularDependency: true, bundlerTimings: false },
  onLog(level, log, report) {
    if (log.code === 'CIRCULAR_DEPENDENCY' && log.message.includes('node_modules')) return;
    report(level === 'warn' ? 'error' : level, log);
  },
};
const output = { dir: 'dist', minifyInternalExports: false, banner: licences };

export default defineConfig([
  {
    ...shared,
    input: inputOf(entries),
    platform: 'neutral',
    external: externalBut(INLINED),
    output: {
      ...output,
      entryFileNames: 'esm/[name].js',
      chunkFileNames: 'esm/shared/[name].js',
      codeSplitting: portableChunks(),
    },
  },
  {
    ...shared,
    input: inputOf([...entries, ...commands]),
    platform: 'node',
    external: externalBut([...INLINED, ...ES_MODULES_ONLY]),
    plugins: [
      forwardFunctions(['lib/entries/lite.ts', 'lib/edit/install.ts']),
      requireOnNeed(),
      plainExports(),
      defaultExportsOfPackages(),
      importEntries(entries),
    ],
    output: {
      ...output,
      format: 'cjs',
      strict: true,
      entryFileNames: ({ name }) => (commands.includes(name) ? '[name].cjs' : 'cjs/[name].cjs'),
      chunkFileNames: 'cjs/shared/[name].cjs',
      codeSplitting: nodeChunks(),
      generatedCode: { symbols: false },
      // Node loads a file faster if it is all ASCII, and has fewer comments to pass over.
      charset: 'ascii',
      comments: { jsdoc: false, annotation: false },
    },
  },
]);
