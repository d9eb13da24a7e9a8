import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { command, tool } from './command.js';

/** The settings that users compile under. All are strict, and check the packages' own types too. */
export const typeSettings = {
  'with neither the DOM nor Node': '--module nodenext --lib es2022 portable.mts',
  'with the DOM, for a bundler': '--module preserve --lib es2022,dom portable.mts with-dom.mts',
  'with Node': '--module nodenext --lib es2022 --types node portable.mts with-node.cts',
  'under node16, by import and require':
    '--module node16 --lib es2022 --types node with-node.cts from-both.mts',
  'with both': '--module nodenext --lib es2022,dom --types node with-dom.mts with-node.cts',
};

export function checkTypes(root, project, settings) {
  const typeRoots = ['--typeRoots', join(root, 'node_modules/@types')];
  const always = ['--strict', '--noEmit', '--target', 'es2022', ...typeRoots];
  command(project, [tool('tsc'), ...always, ...settings.split(' ')]);
}

/** Under `noUncheckedIndexedAccess`, no other type lets `tags.anyName()` be called. */
const NEEDS_ANY = 'OtherBuilder';

export function checkNoAny(project) {
  const folder = join(project, 'node_modules/soxtree/dist/types');
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const places = [];
  for (const name of names) {
    const text = readFileSync(join(folder, name), 'utf8');
    const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    (function search(node) {
      if (node.name?.text === NEEDS_ANY) return;
      if (node.kind === ts.SyntaxKind.AnyKeyword) {
        places.push(`${name}:${file.getLineAndCharacterOfPosition(node.end).line + 1}`);
      }
      ts.forEachChild(node, search);
    })(file);
  }
  assert.deepEqual(places, [], `The published types say "any" at ${places.join(', ')}`);
}
