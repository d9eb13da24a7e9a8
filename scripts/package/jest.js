import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage } from '../docs/page.js';
import { command } from './command.js';

/** Runs a CommonJS suite with the configuration that docs/packaging.md gives, word for word. */
export function checkJestWithCommonJs(root, project) {
  const { blocks } = readPage(join(root, 'docs/packaging.md'));
  const { code } = blocks.find((block) => block.code.startsWith('// jest.config.cjs'));
  writeFileSync(join(project, 'documented.cjs'), code);
  command(project, [jest(project), '--config', 'documented.cjs', 'commonjs.test.cjs']);
}

export function checkJestWithModules(project) {
  const env = { NODE_OPTIONS: '--experimental-vm-modules' };
  command(project, [jest(project), 'module.test.mjs'], { env });
}

function jest(project) {
  return join(project, 'node_modules/.bin/jest');
}
