import { once } from 'node:events';

const DELAY_MS = 1000;
const INTERVAL_MS = 200;

let isShown = false;

/** Takes the progress line away, before anything else is written to the terminal. */
export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}

/**
 * Passes chunks on. If this takes long and standard error is a terminal, it shows the progress
 * there.
 */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  size: number | undefined,
): AsyncGenerator<Uint8Array, void> {
  let due = process.stderr.isTTY ? performance.now() + DELAY_MS : Infinity;
  let done = 0;
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (performance.now() >= due) {
        const share = size ? ` (${Math.floor((done / size) * 100)}%)` : '';
        process.stderr.write(`\r\x1b[K${name.slice(-50)}: ${Math.round(done / 1e6)} MB${share}`);
        isShown = true;
        due = performance.now() + INTERVAL_MS;
      }
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}

const BATCH = 64 * 1024;

/** Writes to standard output, and waits if that is slow. */
export async function write(content: string | Uint8Array): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

/**
 * Writes many small pieces in fewer calls. If an error occurs, the pieces before the error are
 * still written.
 */
export async function writeAll(
  pieces: Iterable<string> | AsyncIterable<string>,
  encode: (text: string) => string | Uint8Array = (text) => text,
): Promise<void> {
  let batch = '';
  try {
    for await (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH && !process.stdout.isTTY) continue;
      const full = batch;
      batch = '';
      await write(encode(full));
    }
  } finally {
    if (batch !== '') await write(encode(batch));
  }
}

/** The text as whole lines. */
export function asLines(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
