import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles a module for a browser, with no polyfill: an import of a `node:` module fails. */
export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    minify: true,
    metafile: true,
    write: false,
    ...options,
  });
  const [{ text, contents: bytes }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  const byPackage = {};
  for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
    const name = path.includes('third-party') ? '@exodus/bytes and entities' : 'soxtree';
    byPackage[name] = (byPackage[name] ?? 0) + bytesInOutput;
  }
  return { text, minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length, byPackage };
}
