import { median } from './statistics.js';

/**
 * Runs each contender once a round, one at a time, so that a slow spell of the machine falls on
 * all alike. Each round starts with the next contender.
 *
 * @param contenders `{ name: async () => ({ field: value }) }`
 * @returns `{ name: { field: value } }`, with the median of each number and the last of the rest
 */
export async function interleave(contenders, rounds) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      samples[name].push(await contenders[name]());
    }
  }
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

function medians(samples) {
  return Object.fromEntries(
    Object.entries(samples.at(-1)).map(([field, last]) => [
      field,
      typeof last === 'number' ? median(samples.map((sample) => sample[field])) : last,
    ]),
  );
}
