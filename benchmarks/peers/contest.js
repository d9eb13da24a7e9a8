import { interleave } from '../measure/interleave.js';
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
  own: { rounds: 5, turn: 20 },
};
const WARM_UP_MILLISECONDS = 1000;

/**
 * Measures one job on one group of inputs, in new processes.
 * @returns each input with its `differences`, and with `costs` by library, in milliseconds or bytes.
 *   Where those are by the clock, `processorCosts` has the processor's.
 */
export async function contest(job, inputs, quick) {
  const schedule = { ...schedules[inputs[0].group], ...job.schedule };
  const { rounds, turn } = quick ? { rounds: 1, turn: 0 } : schedule;
  const warmUp = turn > 0 ? WARM_UP_MILLISECONDS / inputs.length : 0;
  const contenders = ['soxtree', ...job.peers].map((name) => new Contender(name, job));
  try {
    const results = [];
    for (const input of inputs) {
      const evidence = await Promise.all(contenders.map((one) => rehearse(one, input, warmUp)));
      const found = differences(Object.fromEntries(evidence), job, input.name);
      results.push({ ...input, differences: found });
    }
    for (const result of results) {
      const entrants = contenders.filter(({ name }) => !isLeftOut(name, result.differences));
      await Promise.all(entrants.map((one) => load(one, result)));
      const turns = entrants.map((one) => [one.name, () => one.ask('measure', turn)]);
      Object.assign(result, await medianCosts(turns, rounds));
    }
    return results;
  } finally {
    for (const contender of contenders) contender.close();
  }
}

/** Measures a job that has `samplers`. The result is as that of a contest on one input. */
export async function sample({ name, samplers, schedule }, quick) {
  const costs = await medianCosts(Object.entries(samplers), quick ? 1 : (schedule?.rounds ?? 5));
  return [{ name, differences: [], ...costs }];
}

function load(contender, input) {
  return contender.ask('load', { path: input.path, case: input.case });
}

async function rehearse(contender, input, warmUp) {
  try {
    await load(contender, input);
    if (warmUp) await contender.ask('measure', warmUp);
    return [contender.name, { evidence: await contender.ask('evidence') }];
  } catch (error) {
    // A library may refuse a file, but a crash must not pass for that and rid soxtree of a rival.
    if (!contender.alive) throw error;
    return [contender.name, { error: error.message }];
  }
}

async function medianCosts(turns, rounds) {
  const medians = Object.entries(await interleave(Object.fromEntries(turns), rounds));
  const byLibrary = (field) => Object.fromEntries(medians.map(([name, one]) => [name, one[field]]));
  return { costs: byLibrary('cost'), processorCosts: byLibrary('processor') };
}
