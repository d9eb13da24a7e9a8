// Builds each file of lib/entries. docs/packaging.md says who loads what, and why. Arguments go to
// tsc: `npm run build -- --noCheck` is quicker.
//
//   dist/cjs/       Node's build, which loads its parts on need
//   dist/*.js       the commands, and what `import` gets in Node: the values of dist/cjs/
//   dist/esm/       the build for bundlers, browsers and workers
//   dist/types/     the types, which dist/*.d.ts repeat for `import`
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { rollup } from 'rollup';
import { nodeChunks, onNeed, portableChunks } from './build/chunks.js';
import { commonJs } from './build/commonjs.js';
import { INLINED, inlinePackages } from './build/inline-packages.js';

/** Jest cannot `require` these. */
const ES_MODULES_ONLY = ['css-select', 'css-what', 'nth-check'];

const commands = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).bin);
const entries = readdirSync('lib/entries')
  .map((file) => basename(file, '.ts'))
  .filter((name) => !commands.includes(name));

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * CommonJS types serve `import` as well as `require`; under `node16` the reverse does not hold. They
 * go on taking the ES types of other packages, as those of fast-xml-builder for CommonJS are broken.
 */
function declareTypesCommonJs() {
  const paths = readdirSync('dist/types', { recursive: true }).map((path) => `dist/types/${path}`);
  for (const path of paths.filter((one) => one.endsWith('.d.ts'))) {
    const types = readFileSync(path, 'utf8').replace(
      /^import (?:type )?(\{.*\}) from ('(?!\.|node:).*');/gm,
      (_, names, from) =>
        `import type ${names.replace(/\btype /g, '')} from ${from} with { 'resolution-mode': 'import' };`,
    );
    writeFileSync(path, types);
  }
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
}

/** Joins the compiled modules into chunks, so that all entries share one copy of the classes. */
async function join(names, inlined, output) {
  const bundle = await rollup({
    input: Object.fromEntries(names.map((name) => [name, `build/entries/${name}.js`])),
    plugins: [inlinePackages(inlined)],
    onwarn({ code, message }) {
      // Node's core calls into chunks that import it, such as `edit`, but loads them only later.
      if (code === 'CIRCULAR_CHUNK' && message.includes(' core ')) return;
      // An import cycle between modules arrives here too.
      throw new Error(message);
    },
  });
  const written = await bundle.write({
    dir: 'dist',
    format: 'es',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    ...output,
  });
  return written.output;
}

function writeImportEntry({ name, exports }) {
  writeFileSync(
    `dist/${name}.js`,
    `import entry from './cjs/${name}.cjs';\n\nexport const { ${exports.join(', ')} } = entry;\n`,
  );
  writeFileSync(`dist/${name}.d.ts`, `export * from './types/entries/${name}.js';\n`);
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
compile();
declareTypesCommonJs();

await join(entries, INLINED, {
  entryFileNames: 'esm/[name].js',
  chunkFileNames: 'esm/shared/[name].js',
  manualChunks: portableChunks(),
});
const chunks = await join([...entries, ...commands], [...INLINED, ...ES_MODULES_ONLY], {
  entryFileNames: ({ name }) => (commands.includes(name) ? '[name].js' : 'cjs/[name].cjs'),
  chunkFileNames: 'cjs/shared/[name].cjs',
  manualChunks: nodeChunks(),
  plugins: [commonJs({ onNeed, commands })],
});
chunks.filter(({ isEntry, name }) => isEntry && entries.includes(name)).forEach(writeImportEntry);
for (const name of commands) chmodSync(`dist/${name}.js`, 0o755);
rmSync('build', { recursive: true });
