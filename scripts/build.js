// Compiles lib/ with tsc, then joins the modules into a few chunks: Node pays for each file that
// it loads, and the entries must share one copy of the node classes.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';
import { inlineDependencies } from './inline-dependencies.js';

const entries = {
  index: 'build/entries/index.js',
  node: 'build/entries/node.js',
  d: 'build/entries/d.js',
  select: 'build/entries/select.js',
  xpath: 'build/entries/xpath.js',
  object: 'build/entries/object.js',
};
const bins = {
  soxtree: 'build/entries/soxtree.js',
  DtoXml: 'build/entries/DtoXml.js',
};

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const inlined = inlineDependencies();
const bundle = await rollup({
  plugins: [inlined],
  input: { ...entries, ...bins },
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
  manualChunks(id) {
    if (inlined.has(id)) return 'third-party';
    return /build[/\\](?:d|io|select|xpath|object|cli|entries)[/\\]/.test(id) ? undefined : 'core';
  },
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});
for (const name of Object.keys(bins)) chmodSync(`dist/${name}.js`, 0o755);
rmSync('build', { recursive: true });
