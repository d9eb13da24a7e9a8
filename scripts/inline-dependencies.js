import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** What the core takes from other packages. */
const IMPORTS = {
  '@exodus/bytes/multi-byte.js': 'createMultibyteDecoder, createMultibyteEncoder',
  '@exodus/bytes/single-byte.js': 'createSinglebyteDecoder, createSinglebyteEncoder',
  'entities/decode': 'decodeHTML, decodeHTMLAttribute, decodeHTMLStrict',
};
const PACKAGES = ['@exodus/bytes', 'entities'];
const ID = 'third-party';

function notice(name) {
  const read = (file) => readFileSync(`node_modules/${name}/${file}`, 'utf8');
  return `/*! ${name} ${JSON.parse(read('package.json')).version}\n\n${read('LICENSE')}*/\n`;
}

/**
 * A Rollup plugin that makes one module of those imports, with their licences. Loaded as they are
 * published, their twenty files double the time to import soxtree. The builds are the ones for any
 * platform, and their tables are still only set up on first use.
 */
export function inlineDependencies() {
  const has = (id) => id === ID || Object.hasOwn(IMPORTS, id);
  return {
    name: 'inline-dependencies',
    has,
    resolveId: (id) => (has(id) ? ID : null),
    banner: ({ name }) => (name === ID ? PACKAGES.map(notice).join('\n') : ''),
    load(id) {
      if (id !== ID) return null;
      const lines = Object.entries(IMPORTS).map(
        ([from, names]) => `export {${names}} from '${from}';`,
      );
      return buildSync({
        stdin: { contents: lines.join('\n'), resolveDir: process.cwd() },
        bundle: true,
        format: 'esm',
        platform: 'neutral',
        minifyWhitespace: true,
        write: false,
      }).outputFiles[0].text;
    },
  };
}
