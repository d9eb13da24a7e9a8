import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles a module for a browser, with no polyfill: an import of a `node:` module fails. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    minify: true,
    write: false,
    ...options,
  });
  const [{ text, contents: bytes }] = outputFiles;
  return { text, minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length };
}
