import { once } from 'node:events';
import { clearProgress } from './progress.js';

const BATCH = 64 * 1024;

/** Writes to standard output, and waits if that is slow. */
export async function write(content: string | Uint8Array): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

/** Writes many small pieces in fewer calls, and all that came before an error. */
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
