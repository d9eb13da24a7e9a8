// The process of one library. Arguments: the URL of a file of rows, a job, a contender. It answers a
// Contender's calls.
import { readFileSync } from 'node:fs';
import { processorTime, timeRepeated } from '../measure/time.js';
import { Reading } from './reading.js';

const [href, job, name] = process.argv.slice(2);
const prepare = (await import(href)).jobs[job].contenders[name];
const sink = new Reading(false);

let task;
function run() {
  const result = task.run();
  if (typeof result === 'string') sink.string(result);
}

/** The processor time at the end of the last call. */
let used = 0;

/**
 * The milliseconds of one run, by the clock and of the processor. The collector's threads go on
 * after a turn has ended, so their time since the last call counts too.
 */
function time(milliseconds) {
  let count = 0;
  const cost = timeRepeated(() => {
    run();
    count++;
  }, milliseconds);
  return { cost, processor: (processorTime() - used) / count };
}

const calls = {
  async load(input) {
    task?.dispose?.();
    task = undefined;
    task = await prepare({ ...input, text: readFileSync(input.path, 'utf8') });
  },
  evidence: () => task.evidence(task.run?.()),
  measure: (milliseconds) => (task.measure ? { cost: task.measure() } : time(milliseconds)),
};

process.on('message', async ({ call, argument }) => {
  try {
    process.send({ result: await calls[call](argument) });
  } catch (error) {
    process.send({ error: String(error.message).split('\n')[0] });
  }
  used = processorTime();
});
