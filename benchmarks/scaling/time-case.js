// Prints the time and memory of one case at each size, as JSON. Arguments: name, rounds, sizes.
import { interleave } from '../measure/interleave.js';
import { liveBytes } from '../measure/memory.js';
import { processorTime, timeRepeated } from '../measure/time.js';
import { cases } from './cases.js';

const [name, rounds, ...sizes] = process.argv.slice(2);
const { source, run } = cases[name];

// A stack trace for each fault would cost enough to hide a quadratic term.
Error.stackTraceLimit = 0;

// Decoding gives a flat string, as reading a file does.
const flatSource = (n) => Buffer.from(source(n)).toString();

function heldBytes(n) {
  const held = [];
  // In a frame of its own, which leaves no reference behind.
  (() => {
    const text = flatSource(n);
    held.push(text, run(text, n));
  })();
  const withTree = liveBytes();
  held.length = 0;
  return withTree - liveBytes();
}

function timeOnce(text, n) {
  // Each turn starts with an empty young generation, so that no collection falls into it.
  globalThis.gc({ type: 'minor' });
  return { milliseconds: timeRepeated(() => run(text, n), 20, processorTime) };
}

const turns = sizes.map(Number).map((size) => {
  const text = flatSource(size);
  return [size, () => timeOnce(text, size)];
});
// The code gets compiled, and both halves of the young generation get their pages.
if (Number(rounds) > 1) for (let half = 0; half < 2; half++) turns.at(-1)[1]();
const times = await interleave(Object.fromEntries(turns), Number(rounds));
console.log(
  JSON.stringify(sizes.map((size) => ({ ...times[size], bytes: heldBytes(Number(size)) }))),
);
