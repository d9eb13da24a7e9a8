// Compiles lib/ with tsc, then joins the modules into a few chunks: Node pays for each file that
// it loads, and the entries must share one copy of the node classes.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute, resolve } from 'node:path';
import { rollup } from 'rollup';
import { inlineDependencies } from './inline-dependencies.js';

const names = readdirSync('lib/entries').map((file) => basename(file, '.ts'));
const bins = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).bin);

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const inlined = inlineDependencies();
const bundle = await rollup({
  plugins: [inlined],
  input: Object.fromEntries(names.map((name) => [name, `build/entries/${name}.js`])),
  external: (id) =>
    !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('build/') && !inlined.has(id),
  onwarn(warning) {
    // An import cycle arrives here too.
    throw new Error(warning.message);
  },
});
await bundle.write({
  dir: 'dist',
  format: 'es',
  chunkFileNames: 'shared/[name].js',
  manualChunks(id, { getModuleInfo }) {
    if (inlined.has(id)) return 'third-party';
    // What the main entry imports is the core. Rollup adds what those modules import in turn.
    return getModuleInfo(resolve('build/entries/index.js')).importedIds.includes(id)
      ? 'core'
      : undefined;
  },
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});
for (const name of bins) chmodSync(`dist/${name}.js`, 0o755);
rmSync('build', { recursive: true });
