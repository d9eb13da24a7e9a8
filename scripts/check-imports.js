// Checks that every package that the project imports is declared: in a package.json above the file
// or in a group of tools/, and for lib/ among the dependencies, unless the build takes it in.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { INLINED, packageOf } from './build/packages.js';

const listing = ['ls-files', '--cached', '--others', '--exclude-standard'];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\n').filter(existsSync);
const manifests = files
  .filter((path) => /(?:^|\/)package\.json$/.test(path))
  .map((path) => ({
    ...JSON.parse(readFileSync(path, 'utf8')),
    scope: path.startsWith('tools/') ? '' : path.replace(/package\.json$/, ''),
  }));

function declaredFor(path) {
  if (path.startsWith('lib/')) {
    const { dependencies } = manifests.find(({ name }) => name === 'soxtree');
    return [...Object.keys(dependencies), ...INLINED];
  }
  return manifests
    .filter(({ scope }) => path.startsWith(scope))
    .flatMap((one) => [one.name, ...Object.keys({ ...one.dependencies, ...one.devDependencies })]);
}

/** What a file names in `import`, `export from`, `import()` and `require()`. */
function importsOf(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const specifiers = [];
  (function search(node) {
    const loads =
      ts.isCallExpression(node) && /^(?:import|require)$/.test(node.expression.getText(file));
    const specifier = loads ? node.arguments[0] : node.moduleSpecifier;
    if (specifier && ts.isStringLiteral(specifier)) specifiers.push(specifier.text);
    ts.forEachChild(node, search);
  })(file);
  return specifiers;
}

for (const path of files.filter((one) => /\.[cm]?[jt]s$/.test(one))) {
  const declared = declaredFor(path);
  for (const specifier of importsOf(path)) {
    if (specifier.startsWith('.') || isBuiltin(specifier)) continue;
    if (declared.includes(packageOf(specifier))) continue;
    console.error(`${path} imports ${specifier}, which is not declared`);
    process.exitCode = 1;
  }
}
