import { open } from 'node:fs/promises';
import { withProgress } from './output.js';

/** Its name in messages. */
export const STANDARD_INPUT = '<stdin>';

/** A file, or standard input. */
export interface Input {
  /** `undefined` for standard input. */
  readonly path: string | undefined;
  /** For messages. */
  readonly name: string;
  /** Nothing is opened until the first is asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** The inputs for the arguments of a command. None, or `-`, means standard input. */
export function inputsOf(files: readonly string[]): Input[] {
  return (files.length === 0 ? ['-'] : files).map((file) =>
    file === '-'
      ? { path: undefined, name: STANDARD_INPUT, chunks: readStandardInput() }
      : { path: file, name: file, chunks: readFile(file) },
  );
}

async function* readStandardInput(): AsyncGenerator<Uint8Array, void> {
  yield* process.stdin.isTTY
    ? process.stdin
    : withProgress(process.stdin, STANDARD_INPUT, undefined);
}

async function* readFile(path: string): AsyncGenerator<Uint8Array, void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    yield* withProgress(file.createReadStream({ autoClose: false }), path, size);
  } catch (error) {
    // Reading a folder fails without saying which.
    (error as NodeJS.ErrnoException).path ??= path;
    throw error;
  } finally {
    await file.close();
  }
}
