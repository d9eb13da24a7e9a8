// The build that npm runs on install and before it packs. It runs both for a git URL, so the second
// is skipped if nothing has changed. Checking the types is left to `npm run build`.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const RECORD = 'dist/.inputs';

const inputs = ['lib', 'scripts/build']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => /\.[jt]s$/.test(path))
  .concat('scripts/build.js', 'tsconfig.json', 'package.json', 'package-lock.json')
  .filter(existsSync)
  .map((path) => [path, readFileSync(path, 'utf8')]);
const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');

if (!existsSync(RECORD) || readFileSync(RECORD, 'utf8') !== digest) {
  const build = ['scripts/build.js', '--noCheck'];
  const { status } = spawnSync(process.execPath, build, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(RECORD, digest);
}
