// Checks that programs written for each release work on the built package. In the release's folder
// of spec/released, those in manual/ are compiled and run, and those in types/ are compiled.
// Usage, after `npm run build`: npm run test:released
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { failingSamples, reportFailures } from './docs/samples.js';

/** The programs stand for users' code, which we cannot edit. If one fails, mend the library. */
const SHA_256_BY_RELEASE = new Map([
  ['0.1', '3b7eaedcc9dcc47677cd6575aac072787513bed1fe880754e4236b0e85391fee'],
  ['0.2', '00d00044a88b258954228ea4e2e7b108fee8a7384301388a798e2ba8f9a97e9a'],
]);

const root = fileURLToPath(new URL('..', import.meta.url));

function programsIn(folder, options) {
  return readdirSync(join(root, folder))
    .sort()
    .map((name) => {
      const path = `${folder}/${name}`;
      const code = readFileSync(join(root, path), 'utf8');
      return { path, line: 0, code, extension: extname(name).slice(1), ...options };
    });
}

function frozenPrograms([release, expected]) {
  const folder = `spec/released/${release}`;
  const programs = [
    ...programsIn(`${folder}/manual`),
    ...programsIn(`${folder}/types`, { typesOnly: true }),
  ];
  const contents = JSON.stringify(programs.map(({ path, code }) => [path, code]));
  const actual = createHash('sha256').update(contents).digest('hex');
  if (actual === expected) return programs;
  console.error(`${folder} is frozen, but a file was edited, added or removed: restore it.`);
  console.error(`Its checksum is now ${actual}.`);
  process.exit(1);
}

const programs = [...SHA_256_BY_RELEASE].flatMap(frozenPrograms);
reportFailures(await failingSamples(programs, root), `${programs.length} released programs`);
