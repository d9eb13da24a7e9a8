// Memory and time of the streaming functions. docs/streaming.md gives the method.
import { interleave } from '../measure/interleave.js';
import { runNode } from '../measure/run-node.js';
import { formatRatio, printTable } from '../measure/table.js';

async function job(name, megabytes) {
  const { stdout, peakMegabytes } = await runNode(new URL('job.js', import.meta.url), [
    name,
    String(megabytes),
  ]);
  return { ...JSON.parse(stdout), peakMegabytes };
}

export async function run({ quick }) {
  const scale = quick ? 0.002 : 1;
  const rounds = quick ? 1 : 5;

  const memory = [['work', 'input, MB', 'peak resident, MB', 'MB/s']];
  for (const name of ['twigs', 'twigs, keeping one in 1,000', 'rewrite']) {
    for (const megabytes of [200 * scale, 2000 * scale]) {
      const { peakMegabytes, seconds } = await job(name, megabytes);
      memory.push([name, megabytes, peakMegabytes.toFixed(0), (megabytes / seconds).toFixed(0)]);
    }
  }
  printTable('Memory', memory);

  const growth = [['piece', 'seconds', 'at 10 times the size', 'ratio']];
  for (const name of ['text', 'attribute']) {
    const sizes = { small: () => job(name, 5 * scale), large: () => job(name, 50 * scale) };
    const { small, large } = await interleave(sizes, rounds);
    const seconds = [small.seconds, large.seconds].map((value) => value.toFixed(2));
    growth.push([name, ...seconds, formatRatio(large.seconds / small.seconds)]);
  }
  printTable(`One piece of ${5 * scale} MB in chunks of 16 KB`, growth);

  const size = 20 * scale;
  const contenders = { ours: () => job('parseStream', size), saxes: () => job('saxes', size) };
  const { ours, saxes } = await interleave(contenders, rounds);
  if (ours.count !== saxes.count) throw new Error('parseStream and saxes did different work');
  const speeds = [ours, saxes].map(({ seconds }) => (size / seconds).toFixed(0));
  printTable('Listener', [
    ['parseStream, MB/s', 'saxes with namespaces, MB/s', 'ratio'],
    [...speeds, formatRatio(saxes.seconds / ours.seconds)],
  ]);
}
