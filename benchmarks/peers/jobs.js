import { readdirSync } from 'node:fs';

/**
 * Each file in ../rows exports `jobs`, by the name that `--only` takes.
 *
 * @typedef {object} Job
 * @property {string} title
 * @property {string} method What is measured, for docs/benchmarks.md.
 * @property {string[]} [groups] Its inputs: `large` and `small` XML, `html`, `tiny`, `records`.
 * @property {(run: { paths: string[], quick: boolean }) => { name: string, text: string }[]} [documents]
 *   Inputs of its own, in place of `groups`.
 * @property {(file: { name: string, text: string }) => { name: string }[]} [cases] What is measured
 *   on a file, such as queries. Each is JSON, and counts once in the mean.
 * @property {Record<string, (input: Input) => Task | Promise<Task>>} [contenders] `soxtree` and its
 *   peers. Each is called in a process of its own, and imports its library there.
 * @property {Record<string, () => Promise<Sample>>} [samplers] In place of inputs and contenders:
 *   functions that each take one measurement in their own way.
 * @property {(ours: unknown, theirs: unknown) => { reason: string, leftOut: boolean } | undefined} [differ]
 *   Compares evidence. By default it must be deeply equal, or the peer is left out for that input.
 * @property {{ peers: string[], label?: string, rival?: boolean }[]} [rows] Each compares soxtree with
 *   the best of some peers, input by input. By default, one row for each peer.
 * @property {string[]} [packages] Those whose versions are stated. By default, the peers' names.
 * @property {'MB/s' | 'ms' | 'KB' | 'bytes per source byte'} [unit] By default `MB/s`.
 * @property {{ rounds?: number, turn?: number }} [schedule] In place of those in contest.js.
 *
 * @typedef {{ text: string, path: string, case?: object }} Input
 *
 * @typedef {{ cost: number, processor?: number }} Sample A time is by the clock and of the processor.
 *
 * @typedef {object} Task
 * @property {() => unknown} [run] The work that is timed.
 * @property {(result: unknown) => unknown} evidence JSON that shows what `run` did, such as a count.
 * @property {() => number} [measure] In place of `run`, for a cost that is not time.
 * @property {() => void} [dispose]
 */

const folder = new URL('../rows/', import.meta.url);

/** The jobs of every file, with their defaults filled in: parsing first, and loading last. */
export async function allJobs() {
  const rank = (file) => ({ 'parsing.js': -1, 'loading.js': 1 })[file] ?? 0;
  const files = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const all = {};
  for (const file of files.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'))) {
    const { href } = new URL(file, folder);
    for (const [name, job] of Object.entries((await import(href)).jobs)) {
      if (name in all) throw new Error(`Two jobs are named ${name}`);
      const peers = Object.keys(job.contenders ?? job.samplers).filter((one) => one !== 'soxtree');
      const rows = peers.map((peer) => ({ peers: [peer] }));
      all[name] = { unit: 'MB/s', rows, ...job, name, href, peers };
    }
  }
  return all;
}
