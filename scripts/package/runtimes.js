// The package on Bun, Deno and workerd, and in bundles.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { command, tool } from './command.js';

const env = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

/** A runtime can end quietly with a promise pending, so the program says when it is through. */
function runToEnd(project, args) {
  assert.match(command(project, args, { env }), /^done$/m);
}

export function checkOnBun(project, entry) {
  runToEnd(project, [tool('bun'), '--no-install', 'on-runtime.mjs', entry]);
}

export function checkOnDeno(project, entry) {
  // Deno reads uses.cjs only with leave to.
  const leave = entry === 'soxtree/node' ? ['-R', '-W=.', '-S'] : ['-R=uses.cjs'];
  const flags = ['--node-modules-dir=manual', '--no-remote', '--no-prompt', ...leave];
  runToEnd(project, [tool('deno'), 'run', ...flags, 'on-runtime.mjs', entry]);
}

/**
 * Writes a bundle of an entry's use, which `ending` starts by calling `use`. It imports the entry and
 * requires the core, which must give one set of classes.
 */
function bundleUse(project, entry, ending, options) {
  const contents = `
    import * as entry from '${entry}';
    import uses from './uses.cjs';
    const core = require('soxtree');
    async function use() {
      await uses['${entry}'](entry, core);
      console.log('done');
    }
    ${ending}`;
  buildSync({ stdin: { contents, resolveDir: project }, bundle: true, format: 'esm', ...options });
}

const WORKER = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "use", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2025-01-01",
  )),
  (name = "internet", network = (allow = [])),
]);`;

/** Bundled with the conditions that Wrangler sets, and run without Node compatibility. */
export function checkOnWorkerd(project, entry) {
  bundleUse(project, entry, 'export default { test: use };', {
    conditions: ['workerd', 'worker', 'browser'],
    outfile: join(project, 'worker.js'),
  });
  writeFileSync(join(project, 'worker.capnp'), WORKER);
  runToEnd(project, [tool('workerd'), 'test', 'worker.capnp']);
}

/** In a folder from which no package can be found, so that all must be in the bundle. */
export function checkNodeBundle(project, entry) {
  const outfile = join(project, '../bundle.mjs');
  bundleUse(project, entry, 'await use();', { platform: 'node', minify: true, outfile });
  runToEnd(project, [process.execPath, outfile]);
}
