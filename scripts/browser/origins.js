// The build joins the modules, so a bundle's code is traced to lib/ by the names that it declares.
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import ts from 'typescript';

const lib = new URL('../../lib/', import.meta.url);

function declaredNames(text) {
  return ts
    .createSourceFile('module.ts', text, ts.ScriptTarget.Latest)
    .statements.flatMap((statement) => statement.declarationList?.declarations ?? statement)
    .flatMap((declaration) => declaration.name?.text ?? []);
}

/** The names in an unminified bundle that only this folder of lib/ declare. */
export function namesFrom(folder, bundled) {
  const [inside, outside] = [new Set(), new Set()];
  for (const path of readdirSync(lib, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const names = path.split(sep)[0] === folder ? inside : outside;
    for (const name of declaredNames(readFileSync(new URL(path, lib), 'utf8'))) names.add(name);
  }
  return declaredNames(bundled).filter((name) => inside.has(name) && !outside.has(name));
}
