// Checks that programs written for release 0.1.0 work on the built package: those in
// spec/released/manual are compiled and run, and those in spec/released/types are compiled.
// Usage, after `npm run build`: npm run test:released
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { failingSamples, reportFailures } from './docs/samples.js';

/** The programs stand for users' code, which we cannot edit. If one fails, mend the library. */
const SHA_256 = 'd0a83d24ca88df9881fdd34eb198940491d830341f04c44fee2d1b722f88ec05';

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

const programs = [
  ...programsIn('spec/released/manual'),
  ...programsIn('spec/released/types', { typesOnly: true }),
];

const contents = JSON.stringify(programs.map(({ path, code }) => [path, code]));
if (createHash('sha256').update(contents).digest('hex') !== SHA_256) {
  console.error('spec/released is frozen, but a file was edited, added or removed: restore it.');
  process.exit(1);
}
reportFailures(await failingSamples(programs, root), `${programs.length} released programs`);
