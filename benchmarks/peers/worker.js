// The process of one library. Arguments: the URL of a file of rows, a job, a contender. It answers a
// Contender's calls.
import { readFileSync } from 'node:fs';
import { timeRepeated } from '../measure/time.js';
import { Reading } from './reading.js';

const [href, job, name] = process.argv.slice(2);
const prepare = (await import(href)).jobs[job].contenders[name];
const sink = new Reading(false);

let task;
function run() {
  const result = task.run();
  if (typeof result === 'string') sink.string(result);
}

const calls = {
  async load(input) {
    task?.dispose?.();
    task = undefined;
    task = await prepare({ ...input, text: readFileSync(input.path, 'utf8') });
  },
  evidence: () => task.evidence(task.run?.()),
  measure: (milliseconds) => task.measure?.() ?? timeRepeated(run, milliseconds),
};

process.on('message', async ({ call, argument }) => {
  try {
    process.send({ result: await calls[call](argument) });
  } catch (error) {
    process.send({ error: String(error.message).split('\n')[0] });
  }
});
