const DELAY_MS = 1000;
const INTERVAL_MS = 200;

let isShown = false;

/** Takes the progress line away, before anything else is written to the terminal. */
export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}

/** Passes chunks on. If that takes long, it shows how far it is on a terminal's standard error. */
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
