import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { command } from './command.js';

/** Builds and packs the checkout, and returns the path of the tarball. */
export function pack(root, folder) {
  command(root, ['npm', 'pack', '--pack-destination', folder]);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Commits the checkout as it stands to a new repository, and returns its git URL. */
export function gitUrl(root, repository) {
  const listing = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of command(root, listing).split('\0').filter(Boolean)) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  command(repository, ['git', 'init']);
  command(repository, ['git', 'add', '--all']);
  command(repository, ['git', ...author, 'commit', '--message', 'Snapshot']);
  return `git+${pathToFileURL(repository)}`;
}

/** Makes a user's project, which holds the files of user/ and depends on nothing else. */
export function createProject(project, dependency) {
  mkdirSync(project);
  cpSync(new URL('user', import.meta.url), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  command(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', dependency]);
}
