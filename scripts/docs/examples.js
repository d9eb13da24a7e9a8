import ts from 'typescript';

/**
 * The `@example` tags of some declaration files, as samples for `failingSamples`. An example is a
 * whole program in a `ts` fence. A line such as `1 + 1; // => 2` becomes an assertion. An example
 * that imports `soxtree/node` names files that do not exist, so it is only compiled.
 */
export function examplesIn(files) {
  const samples = [];
  const failures = [];
  for (const file of files) {
    for (const { 1: body, index } of file.text.matchAll(/@example\b([^]*?)(?=\* @|\*\/)/g)) {
      const place = { path: file.fileName, line: lineAt(file, index) + 1 };
      const [, code] = /^\s*```ts\n([^]*)```\s*$/.exec(body.replace(/^ *\* ?/gm, '')) ?? [];
      if (code === undefined) {
        failures.push({ ...place, message: 'an example must be a whole program in a ts fence' });
        continue;
      }
      const asserted = code.replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
      samples.push({
        ...place,
        code: `import assert from 'node:assert/strict'; ${asserted}`,
        typesOnly: code.includes("'soxtree/node'"),
      });
    }
  }
  return { samples, failures };
}

/** The line of an offset in a source file, counted from 1. */
export function lineAt(file, offset) {
  return ts.getLineAndCharacterOfPosition(file, offset).line + 1;
}
