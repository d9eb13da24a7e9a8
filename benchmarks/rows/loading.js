import { runNode } from '../measure/run-node.js';

const script = new URL('../peers/time-loading.js', import.meta.url);

/** How long a new process takes to load an entry of ours, by `import` or by `require`. */
function loading(loader, entry) {
  const time = (name) => async () => Number((await runNode(script, [loader, name])).stdout);
  return {
    unit: 'ms',
    schedule: { rounds: 21 },
    samplers: { soxtree: time(entry), 'fast-xml-parser': time('fast-xml-parser') },
  };
}

export const jobs = {
  import: {
    title: 'time to import',
    method: 'Inside a new process, the median of 21.',
    ...loading('import', 'soxtree'),
  },
  require: {
    title: 'time to require',
    method: 'The same. For `require`, fast-xml-parser ships a separate minified file.',
    ...loading('require', 'soxtree'),
  },
};
