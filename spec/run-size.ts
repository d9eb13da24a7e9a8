// `npm test` is a quick run of the specs, and `npm run test:long` is a long run of the same specs.

/** jest.long.config.js sets this global. */
const isLongRun = 'LONG_RUN' in globalThis;

/** The first value in a long run, and the second in a quick run. */
export function sized<Value>(long: Value, quick: Value): Value {
  return isLongRun ? long : quick;
}

/** The settings for `fc.assert`: all the rounds in a long run, and the first tenth in a quick run. */
export function seeded(seed: number, rounds: number) {
  return { seed, numRuns: sized(rounds, Math.ceil(rounds / 10)) };
}

/** A depth of nesting at which a recursive function overflows the stack, in either run. */
export const LEVELS = sized(90_000, 20_000);

/** The number of children in a very long list. */
export const SIBLINGS = sized(100_000, 10_000);
