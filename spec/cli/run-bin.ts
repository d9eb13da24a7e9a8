import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const binPath = (bin: string) => resolve(`dist/${bin}.cjs`);

export function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs a built bin in the folder. */
export function runBin(bin: string, args: string[], input: string | Buffer = '', env = {}) {
  const options = { cwd: folder, input, timeout: 50_000, env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [binPath(bin), ...args], options);
  return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
}
