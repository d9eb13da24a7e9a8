// Installs groups of heavy tools, and links each tool into the project's node_modules. A group is a
// folder here, with its own lock file. The build, the specs and the linters need none of them.
// Usage: node tools/install.js GROUP...
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

const root = dirname(import.meta.dirname);
const searched = createRequire(join(root, 'package.json')).resolve.paths('a-package');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

function npm(cwd, ...args) {
  const options = { cwd, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  const { status } = spawnSync('npm', args, options);
  if (status !== 0) process.exit(status ?? 1);
}

/** The version that an import of the package gets in this project, if any. */
function installedVersion(name) {
  const folder = searched.find((one) => existsSync(join(one, name, 'package.json')));
  return folder && readJson(folder, name, 'package.json').version;
}

function install(group) {
  const folder = join(import.meta.dirname, group);
  const { packages } = readJson(folder, 'package-lock.json');
  const names = Object.keys(readJson(folder, 'package.json').dependencies);
  const isLocked = (name) => installedVersion(name) === packages[`node_modules/${name}`]?.version;
  if (names.every((name) => installedVersion(name) && isLocked(name))) return;

  console.error(`Installing tools/${group}`);
  npm(folder, 'ci', '--prefer-offline', '--no-audit', '--no-fund');
  for (const name of names) {
    const link = join(root, 'node_modules', name);
    rmSync(link, { recursive: true, force: true });
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(relative(dirname(link), join(folder, 'node_modules', name)), link, 'junction');
  }
  // Puts their commands into node_modules/.bin.
  npm(root, 'rebuild', '--ignore-scripts', '--silent', ...names);
}

process.argv.slice(2).forEach(install);
