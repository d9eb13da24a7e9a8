// Keeps what `--write` has measured, so that the page can be made from several short runs.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = new URL('../../node_modules/.cache/benchmarks/', import.meta.url);
const fileOf = (job) => new URL(`${job.name}.json`, folder);
const inputsOf = (paths) => paths.map((path) => resolve(path)).join('\n');

/** Keeps the measured `files` of a job, in place of any from before. */
export function saveRow(job, files, paths) {
  mkdirSync(folder, { recursive: true });
  const saved = { inputs: inputsOf(paths), time: new Date().toISOString(), files };
  writeFileSync(fileOf(job), JSON.stringify(saved));
}

/** What was last saved for a job, as `{ time, files }`, if that was for the same inputs. */
export function savedRow(job, paths) {
  if (!existsSync(fileOf(job))) return undefined;
  const saved = JSON.parse(readFileSync(fileOf(job), 'utf8'));
  return saved.inputs === inputsOf(paths) ? saved : undefined;
}
