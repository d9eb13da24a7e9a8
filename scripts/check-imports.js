// Checks that every package that the project imports is declared: in package.json or a group of
// tools/, and for lib/ among the dependencies, unless the build takes it in.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { INLINED, packageOf } from './build/inline-packages.js';

const listing = ['ls-files', '--cached', '--others', '--exclude-standard'];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\n').filter(existsSync);
const manifests = files
  .filter((path) => /(?:^|\/)package\.json$/.test(path))
  .map((path) => JSON.parse(readFileSync(path, 'utf8')));

const forUsers = manifests.find(({ name }) => name === 'soxtree').dependencies;
const inLibrary = [...Object.keys(forUsers), ...INLINED];
const elsewhere = manifests.flatMap((one) => [
  one.name,
  ...Object.keys({ ...one.dependencies, ...one.devDependencies }),
]);

for (const path of files.filter((one) => /\.[cm]?[jt]s$/.test(one))) {
  const declared = path.startsWith('lib/') ? inLibrary : elsewhere;
  const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'), true, true);
  for (const { fileName } of importedFiles) {
    if (fileName.startsWith('.') || isBuiltin(fileName)) continue;
    if (declared.includes(packageOf(fileName))) continue;
    console.error(`${path} imports ${fileName}, which is not declared`);
    process.exitCode = 1;
  }
}
