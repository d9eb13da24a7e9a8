import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import ts from 'typescript';
import { withTemporaryFolder } from '../temporary-folder.js';

const TIMEOUT_SECONDS = 60;

/**
 * Compiles samples ({ path, line, code }) as one strict program against the package built in
 * `root`, runs each in an empty folder, and returns the failures as `{ path, line, message }`.
 * A sample may have another `extension` than `mts`. JavaScript is only run, and a sample that has
 * `typesOnly` is only compiled, with the DOM's types at hand.
 */
export function failingSamples(samples, root) {
  return withTemporaryFolder(async (folder) => {
    const project = join(folder, 'project');
    mkdirSync(join(project, 'node_modules'), { recursive: true });
    symlinkSync(root, join(project, 'node_modules/soxtree'), 'junction');
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');

    const files = new Map();
    for (const [index, sample] of samples.entries()) {
      const file = join(project, `sample-${index}.${sample.extension ?? 'mts'}`);
      // Padded, so that a line of the file is that line of the page.
      writeFileSync(file, '\n'.repeat(sample.line) + sample.code);
      files.set(file, sample);
    }
    const runnable = [...files].filter(([, sample]) => !sample.typesOnly);
    const typesOnly = [...files].filter(([, sample]) => sample.typesOnly);
    const typeErrors = [
      ...compile(new Map(runnable), root, ['lib.es2023.d.ts']),
      ...compile(new Map(typesOnly), root, ['lib.es2023.d.ts', 'lib.dom.d.ts']),
    ];
    const crashes = await Readable.from(runnable)
      .map(([file, sample]) => run(file, sample), { concurrency: availableParallelism() })
      .toArray();
    return [...typeErrors, ...crashes.flat()];
  });
}

function compile(files, root, lib) {
  const names = [...files.keys()].filter((name) => name.endsWith('ts'));
  if (names.length === 0) return [];
  const program = ts.createProgram(names, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    skipLibCheck: true,
    inlineSourceMap: true,
  });
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    path: files.get(join(file?.fileName ?? ''))?.path ?? file?.fileName ?? 'tsc',
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

async function run(file, { path, line }) {
  const cwd = file.replace(/\.\w+$/, '');
  const script = file.replace(/ts$/, 'js');
  mkdirSync(cwd);
  try {
    const running = promisify(execFile)(process.execPath, ['--enable-source-maps', script], {
      cwd,
      timeout: TIMEOUT_SECONDS * 1000,
    });
    running.child.stdin.end();
    await running;
    return [];
  } catch ({ killed, code, stderr }) {
    const frame = new RegExp(`${basename(file)}:(\\d+)`).exec(stderr);
    const ending = killed ? `ran over ${TIMEOUT_SECONDS} s` : `ended with status ${code}`;
    const message = `the sample ${ending}\n${stderr.replaceAll(file, path).trim()}`;
    return [{ path, line: frame ? Number(frame[1]) : line, message }];
  }
}

/** Prints failures under their places, and makes the process fail if there are any. */
export function reportFailures(failures, summary) {
  for (const { path, line, message } of failures) {
    console.error(`${path}:${line}: ${message.replaceAll('\n', '\n    ')}`);
  }
  console.log(`${summary}, ${failures.length} failures`);
  if (failures.length > 0) process.exitCode = 1;
}
