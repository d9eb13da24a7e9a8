import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a command in a folder and returns its output. If it fails, throws with all that it said. */
export function command(cwd, [program, ...args], { input, env } = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')}\n${error?.message ?? stdout + stderr}`);
}

/** The path of a command that is installed in the checkout. */
export function tool(name) {
  return fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));
}
