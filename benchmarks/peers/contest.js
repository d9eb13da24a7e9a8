import { interleave } from '../measure/interleave.js';
import { runNode } from '../measure/run-node.js';
import { Contender } from './contender.js';
import { differences, isLeftOut } from './same-work.js';

/**
 * Rounds, and the milliseconds of a turn in each. A turn is long enough to hold its share of
 * garbage collection.
 */
const schedules = {
  large: { rounds: 5, turn: 250 },
  small: { rounds: 5, turn: 12 },
  html: { rounds: 5, turn: 20 },
  tiny: { rounds: 15, turn: 50 },
  records: { rounds: 5, turn: 400 },
};
const once = { rounds: 1, turn: 0 };
const WARM_UP_MILLISECONDS = 1000;

/**
 * Measures one job on one group of files, in new processes.
 * @returns each file with `costs` by library, in milliseconds or bytes, and its `differences`
 */
export async function contest({ work, format, peers }, files, quick) {
  const repeats = !quick && work !== 'heap';
  const { rounds, turn } = repeats ? schedules[files[0].group] : once;
  const contenders = ['soxtree', ...peers].map((name) => new Contender(name, format, work));
  try {
    const results = [];
    for (const file of files) {
      const warmUp = repeats ? WARM_UP_MILLISECONDS / files.length : undefined;
      const evidence = await Promise.all(contenders.map((one) => rehearse(one, file, warmUp)));
      results.push({
        ...file,
        differences: differences(Object.fromEntries(evidence), format, file.name),
      });
    }
    for (const result of results) {
      const entrants = contenders.filter(({ name }) => !isLeftOut(name, result.differences));
      await Promise.all(entrants.map((one) => one.ask('load', result.path)));
      const turns = entrants.map((one) => [one.name, () => one.ask('measure', turn)]);
      result.costs = await medianCosts(turns, rounds);
    }
    return results;
  } finally {
    for (const contender of contenders) contender.close();
  }
}

/** Measures how long a new process takes to load each package, by `import` or by `require`. */
export async function loadingContest({ loader, peers }, quick) {
  const script = new URL('time-loading.js', import.meta.url);
  const turns = ['soxtree', ...peers].map((name) => [
    name,
    async () => Number((await runNode(script, [loader, name])).stdout),
  ]);
  return [{ name: loader, differences: [], costs: await medianCosts(turns, quick ? 1 : 21) }];
}

async function rehearse(contender, { path }, warmUp) {
  try {
    await contender.ask('load', path);
    if (warmUp) await contender.ask('measure', warmUp);
    return [contender.name, await contender.ask('evidence')];
  } catch (error) {
    // A library may refuse a file, but a crash must not pass for that and rid soxtree of a rival.
    if (!contender.alive) throw error;
    return [contender.name, { error: error.message }];
  }
}

async function medianCosts(turns, rounds) {
  const samplers = turns.map(([name, measure]) => [name, async () => ({ cost: await measure() })]);
  const medians = await interleave(Object.fromEntries(samplers), rounds);
  return Object.fromEntries(Object.entries(medians).map(([name, { cost }]) => [name, cost]));
}
