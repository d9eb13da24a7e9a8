// Builds dist/: tsc writes the types, and Rolldown the code. `npm run lint` checks the types.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';
import config from '../rolldown.config.js';
import { declareTypesCommonJs } from './build/commonjs-types.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
declareTypesCommonJs();
await build(config);
for (const [name, path] of Object.entries(bin)) {
  chmodSync(path, 0o755);
  // Scripts that were written for 0.1 and 0.2 may run a command by this path.
  const alias = `#!/usr/bin/env node\nimport './${name}.cjs';\n`;
  writeFileSync(`dist/${name}.js`, alias, { mode: 0o755 });
}
