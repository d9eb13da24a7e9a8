import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const preload = fileURLToPath(new URL('report-peak-memory.cjs', import.meta.url));

/**
 * Runs a script in a new Node process, and throws if it fails.
 *
 * @param script a path or a file URL
 * @param options `flags` for Node itself; `input` and `output`, files for the standard streams;
 *   `timeout` in milliseconds
 * @returns wall-clock `seconds`, `peakMegabytes` of resident memory, and `stdout` unless it went
 *   to a file
 */
export async function runNode(script, args = [], { flags = [], input, output, timeout } = {}) {
  const path = script instanceof URL ? fileURLToPath(script) : script;
  const stdio = [input ? openSync(input, 'r') : 'ignore', output ? openSync(output, 'w') : 'pipe'];
  const start = performance.now();
  const child = spawn(process.execPath, [...flags, '--require', preload, path, ...args], {
    stdio: [...stdio, 'pipe', 'pipe'],
    timeout,
  });
  for (const file of stdio) if (typeof file === 'number') closeSync(file);

  const [[status, signal], stdout, stderr, kilobytes] = await Promise.all([
    once(child, 'close'),
    ...child.stdio.slice(1).map((stream) => (stream ? text(stream) : '')),
  ]);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) {
    const ending = child.killed ? `ran over ${timeout} ms` : `ended with ${signal ?? status}`;
    throw new Error(`${[path, ...args].join(' ')} ${ending}\n${stderr}`);
  }
  return { seconds, peakMegabytes: Number(kilobytes) / 1024, stdout };
}
