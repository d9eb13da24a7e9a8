// The long run of the specs that use only public names, on each build: there, an import of
// lib/entries/index.js gets the built entry.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import source from './jest.long.config.js';

const root = import.meta.dirname;
const IMPORT = /^(?:import|export)(?! type )(?:[^;']*from)? '(\.[^']*)\.js'/gm;

/** The files of lib/ that a spec imports, itself or through other files of spec/. */
function libraryImports(spec) {
  const files = new Set([spec]);
  for (const file of files) {
    if (!file.startsWith(`spec${sep}`)) continue;
    for (const [, path] of readFileSync(join(root, file), 'utf8').matchAll(IMPORT)) {
      files.add(join(dirname(file), `${path}.ts`));
    }
  }
  return [...files].filter((file) => file.startsWith(`lib${sep}`));
}

function usesOnlyEntries(spec) {
  const imports = libraryImports(spec);
  return imports.length > 0 && imports.every((file) => dirname(file) === join('lib', 'entries'));
}

const publicSpecs = readdirSync(join(root, 'spec'), { recursive: true })
  .map((path) => relative(root, join(root, 'spec', path)))
  .filter((path) => path.endsWith('.spec.ts') && usesOnlyEntries(path));

const { testTimeout, maxWorkers, ...shared } = source;

function onBuild(displayName, entry) {
  return {
    ...shared,
    displayName,
    testMatch: publicSpecs.map((path) => `<rootDir>/${path.replaceAll(sep, '/')}`),
    moduleNameMapper: { '/lib/entries/(\\w+)\\.js$': entry, ...shared.moduleNameMapper },
  };
}

export default {
  testTimeout,
  maxWorkers,
  projects: [
    onBuild('node', '<rootDir>/dist/cjs/$1.cjs'),
    onBuild('portable', '<rootDir>/dist/esm/$1.js'),
  ],
};
