import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/**
 * CommonJS types serve `import` as well as `require`; under `node16` the reverse does not hold. They
 * go on taking the ES types of other packages, as those of fast-xml-builder for CommonJS are broken.
 */
export function declareTypesCommonJs() {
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
