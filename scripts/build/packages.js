// Which packages the build takes in, and their licences.
import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

/** What the core takes from other packages. It is built in, so that the core needs none to run. */
export const INLINED = ['@exodus/bytes'];

/** Jest cannot `require` these, so Node's build takes them in. */
export const ES_MODULES_ONLY = ['css-select', 'css-what', 'nth-check'];

/** The name of the package in an import: `@exodus/bytes` for `@exodus/bytes/multi-byte.js`. */
export function packageOf(specifier) {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
}

/** The name and the folder of the installed package that holds a file, if one does. */
export function packageAt(path) {
  const [, parent, rest] = /^(.*\/node_modules\/)(.*)/.exec(path.replaceAll('\\', '/')) ?? [];
  return rest && { name: packageOf(rest), folder: parent + packageOf(rest) };
}

/** Rolldown's `external` for every package but the named ones and their dependencies. */
export function externalBut(names) {
  return (specifier, importer) =>
    importer !== undefined &&
    !packageAt(importer) &&
    !/^[.\0]/.test(specifier) &&
    !isAbsolute(specifier) &&
    !names.includes(packageOf(specifier));
}

/** The licences of the packages in a chunk, as comments that bundlers keep. */
export function licences({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => packageAt(id)?.folder ?? []));
  return [...folders].map(licenceIn).join('\n');
}

function licenceIn(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  const terms = file ? read(file) : `Under the ${license} licence, by ${author.name ?? author}.\n`;
  return `/*! ${name} ${version}\n\n${terms}*/\n`;
}

/**
 * A Rolldown plugin. Rolldown takes a required package as a whole for its default export, as Node's
 * `import` of CommonJS does. But lib/ is written for the packages' ES builds, and the CommonJS build
 * of fast-xml-builder has that export under `default`. Without its second argument, `__toESM` looks there.
 */
export function defaultExportsOfPackages() {
  return {
    name: 'default-exports-of-packages',
    renderChunk: (code) => code.replace(/(__toESM\([\w$]+), 1\)/g, '$1)'),
  };
}
