import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** What the core takes from other packages. It is built in, so that the core needs none to run. */
export const INLINED = ['@exodus/bytes'];

const PREFIX = '\0inlined:';

/** The name of the package in an import: `@exodus/bytes` for `@exodus/bytes/multi-byte.js`. */
export function packageOf(specifier) {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
}

/** The package that a module of Rollup's stands for, if it is an inlined one. */
export function inlinedPackage(id) {
  return id.startsWith(PREFIX) ? packageOf(id.slice(PREFIX.length)) : undefined;
}

/**
 * A Rollup plugin that builds the named packages in, with their licences, and leaves every other
 * package to be imported. Each is taken in its form for any platform.
 */
export function inlinePackages(names) {
  const noticesById = new Map();
  return {
    name: 'inline-packages',

    resolveId(specifier, importer) {
      if (importer === undefined || specifier.startsWith('.')) return null;
      return names.includes(packageOf(specifier)) ? PREFIX + specifier : false;
    },

    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const { outputFiles, metafile } = await build({
        entryPoints: [id.slice(PREFIX.length)],
        bundle: true,
        format: 'esm',
        platform: 'neutral',
        // Its tables are JSON, which would double with a line for each number.
        minifyWhitespace: inlinedPackage(id) === '@exodus/bytes',
        metafile: true,
        write: false,
      });
      noticesById.set(id, Object.keys(metafile.inputs).map(notice));
      // esbuild heads each file with its path, which would tie the build to this machine.
      return outputFiles[0].text.replace(/^\/\/ .*node_modules\//gm, '// ');
    },

    banner: ({ moduleIds }) =>
      [...new Set(moduleIds.flatMap((id) => noticesById.get(id) ?? []))].join('\n'),
  };
}

/** The licence of the package that holds a file, as a comment that bundlers keep. */
function notice(path) {
  const [, parent, rest] = /^(.*node_modules\/)(.*)/.exec(path);
  const folder = parent + packageOf(rest);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  const terms = file ? read(file) : `Under the ${license} licence, by ${author.name ?? author}.\n`;
  return `/*! ${name} ${version}\n\n${terms}*/\n`;
}
