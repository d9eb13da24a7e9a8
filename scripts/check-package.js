// Installs the package outside the checkout, as users do, and tries it in each way that they would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkDtoXml, checkSoxtree } from './package/bins.js';
import { command, tool } from './package/command.js';
import { createProject, gitUrl, pack } from './package/install.js';
import { checkNodeBundle, checkOnBun, checkOnDeno, checkOnWorkerd } from './package/runtimes.js';
import { checkNoAny, checkTypes, typeSettings } from './package/types.js';
import { withTemporaryFolder } from './temporary-folder.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => manifest.name + path.slice(1));

function check(title, action) {
  try {
    action();
    console.log(`ok    ${title}`);
  } catch (error) {
    console.log(`FAIL  ${title}\n${error.message.replace(/^/gm, '      ')}`);
    process.exitCode = 1;
  }
}

function checkInstalled(from, project) {
  const node = (...args) => command(project, [process.execPath, ...args]);
  for (const entry of entries) {
    check(`${from}: import ${entry}, and String.prototype stays fast`, () =>
      node('--allow-natives-syntax', 'by-import.mjs', entry),
    );
    check(`${from}: require ${entry}, with the same classes`, () => node('by-require.cjs', entry));
    check(`${from}: ${entry} in a bundle for Node`, () => checkNodeBundle(project, entry));
    check(`${from}: ${entry} on Bun`, () => checkOnBun(project, entry));
    check(`${from}: ${entry} on Deno`, () => checkOnDeno(project, entry));
    if (entry === 'soxtree/node') continue;
    check(`${from}: ${entry} on workerd`, () => checkOnWorkerd(project, entry));
  }
  check(`${from}: the soxtree command`, () => checkSoxtree(project, manifest.version));
  check(`${from}: the DtoXml command`, () => checkDtoXml(project));

  for (const [name, settings] of Object.entries(typeSettings)) {
    check(`${from}: tsc --strict ${name}`, () => checkTypes(root, project, settings));
  }
  check(`${from}: no "any" in the types`, () => checkNoAny(project));
  check(`${from}: Jest with CommonJS, and no setting`, () =>
    command(project, [tool('jest'), 'default.test.js']),
  );
  check(`${from}: Jest with ES modules`, () =>
    command(project, [tool('jest'), 'module.test.mjs'], {
      env: { NODE_OPTIONS: '--experimental-vm-modules' },
    }),
  );
}

await withTemporaryFolder((folder) => {
  const tarball = pack(root, folder);
  check('publint', () => command(folder, [tool('publint'), 'run', '--strict', tarball]));
  check('are the types wrong', () =>
    command(folder, [tool('attw'), tarball, '--no-definitely-typed']),
  );

  const dependencies = { tarball, git: gitUrl(root, join(folder, 'repository')) };
  for (const [from, dependency] of Object.entries(dependencies)) {
    const project = join(folder, `from-${from}`);
    const start = performance.now();
    createProject(project, dependency);
    console.log(`Installed from ${from} in ${((performance.now() - start) / 1000).toFixed(0)} s`);
    checkInstalled(from, project);
  }
});
