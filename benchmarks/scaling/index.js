import { availableParallelism } from 'node:os';
import { provenance, writeSection } from '../measure/results-page.js';
import { runNode } from '../measure/run-node.js';
import { select } from '../measure/select.js';
import { median } from '../measure/statistics.js';
import { formatRatio, formatTable, printTable } from '../measure/table.js';
import { bombs } from './bombs.js';
import { cases } from './cases.js';

/** Between linear work, which grows 10 times, and quadratic work, which grows 100 times. */
const GROWTH_LIMIT = 30;
const REFUSAL_MILLISECONDS = 1000;
const timeout = 60_000;

/**
 * V8 frees a tree that dies young at no cost, and copies one that outgrows the young generation. With
 * the default of 16 MB, the smaller size of a case is often the one and the larger the other, so that
 * linear work seems to grow 40 times. This young generation holds all that either size allocates.
 */
const CASE_FLAGS = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];

/** Shows that work is linear and that entity bombs are refused. A quick run judges no timing. */
export async function run({ only, quick, write }) {
  const chosen = select({ ...cases, ...bombs }, only);
  const named = (record) => chosen.filter(([name]) => name in record);
  // Growth is in processor time, so two cases can run side by side. A refusal is by the clock.
  const growths = await measureAll(named(cases), 2, (name, { size }) => growth(name, quick, size));
  const refusals = await measureAll(named(bombs), 1, (name) => refusal(name, quick));

  if (growths.length > 0) printTable('At 10 times the size', growthTable(growths));
  if (refusals.length > 0) printTable('Under a heap of 256 MB', refusalTable(refusals));
  const problems = [...growths, ...refusals].filter(({ problem }) => problem);
  console.log(`\n${growths.length + refusals.length} cases, ${problems.length} with a problem`);
  if (problems.length > 0) process.exitCode = 1;
  if (write) await writeSection('scaling', summary(growths, refusals, problems));
}

async function measureAll(entries, atOnce, measure) {
  const results = [];
  const waiting = entries.entries();
  const work = async () => {
    for (const [index, [name, entry]] of waiting) {
      const result = await measure(name, entry).catch(({ message }) => {
        console.error(message);
        return { problem: 'failed' };
      });
      results[index] = { name, ...result };
    }
  };
  await Promise.all(Array.from({ length: Math.min(atOnce, availableParallelism()) }, work));
  return results;
}

/** A quick run is too small to judge. */
async function growth(name, quick, size) {
  const result = await step(name, quick ? size / 100 : size, quick ? 1 : 3);
  const isLinear = quick || (result.time <= GROWTH_LIMIT && result.memory <= GROWTH_LIMIT);
  return isLinear ? result : { ...result, problem: 'not linear' };
}

async function step(name, n, rounds) {
  const script = new URL('time-case.js', import.meta.url);
  const args = [name, rounds, n, n * 10].map(String);
  const { stdout } = await runNode(script, args, { flags: CASE_FLAGS, timeout });
  const [small, large] = JSON.parse(stdout);
  const time = large.milliseconds / small.milliseconds;
  return { n, large, time, memory: large.bytes / small.bytes };
}

async function refusal(name, quick) {
  const script = new URL('time-bomb.js', import.meta.url);
  const flags = ['--max-old-space-size=256'];
  const { stdout, peakMegabytes } = await runNode(script, [name], { flags, timeout });
  const milliseconds = Number(stdout);
  const prompt = quick || milliseconds <= REFUSAL_MILLISECONDS;
  return { milliseconds, peakMegabytes, problem: prompt ? undefined : 'too slow' };
}

function growthTable(growths) {
  return [
    ['case', 'size', 'ms', 'MB held', 'time grew', 'memory grew', 'problem'],
    ...growths.map(({ name, n, large, time, memory, problem = '' }) => [
      name,
      ...(large
        ? [n * 10, large.milliseconds.toFixed(1), (large.bytes / 1e6).toFixed(1)]
        : ['', '', '']),
      ...[time, memory].map((ratio) => (large ? formatRatio(ratio) : '')),
      problem,
    ]),
  ];
}

function refusalTable(refusals) {
  return [
    ['case', 'refused in, ms', 'peak resident MB', 'problem'],
    ...refusals.map(({ name, milliseconds, peakMegabytes, problem = '' }) => [
      name,
      milliseconds?.toFixed(0) ?? '',
      peakMegabytes?.toFixed(0) ?? '',
      problem,
    ]),
  ];
}

function summary(growths, refusals, problems) {
  const kindOf = ({ name }) => name.split(':')[0];
  const rows = [...new Set(growths.map(kindOf))].map((kind) => {
    const results = growths.filter((result) => kindOf(result) === kind && result.large);
    const spreads = ['time', 'memory'].flatMap((field) => {
      const ratios = results.map((result) => result[field]);
      return [median(ratios), Math.max(...ratios)].map(formatRatio);
    });
    return [kind, results.length, ...spreads];
  });
  const slowest = Math.max(...refusals.map(({ milliseconds }) => milliseconds ?? 0));
  return [
    formatTable([['kind', 'cases', 'time, median', 'worst', 'memory, median', 'worst'], ...rows]),
    `Of ${refusals.length} entity bombs, the slowest to be refused took ${slowest.toFixed(0)} ms.`,
    problems.map(describeProblem).join('\n'),
    provenance(['scaling']),
  ];
}

function describeProblem({ name, problem, time, memory }) {
  const growths = time ? ` (time ${formatRatio(time)}, memory ${formatRatio(memory)})` : '';
  return `- ${name}: ${problem}${growths}`;
}
