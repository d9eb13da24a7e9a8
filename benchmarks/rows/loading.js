import { bundle } from '../../scripts/browser/bundle.js';
import { runNode } from '../measure/run-node.js';

const script = new URL('../peers/time-loading.js', import.meta.url);
const PEER = 'fast-xml-parser';

/** How long a new process takes to load an entry of ours, by `import` or by `require`. */
function loading(loader, entry, ...then) {
  const time = (name) => async () =>
    Number((await runNode(script, [loader, name, ...then])).stdout);
  return {
    unit: 'ms',
    schedule: { rounds: 21 },
    samplers: { soxtree: time(entry), [PEER]: time(PEER) },
  };
}

function bundled(entry) {
  const size = (name, from) => async () =>
    (await bundle(`export { ${name} } from '${from}';`)).gzipped / 1000;
  return {
    unit: 'KB',
    schedule: { rounds: 1 },
    samplers: { soxtree: size('parse', entry), [PEER]: size('XMLParser', PEER) },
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
  'require-parse': {
    title: 'time to require and parse once',
    method: 'The same, up to the tree of a one-line document, so that nothing is only put off.',
    ...loading('require', 'soxtree', 'parse'),
  },
  'require-xpath': {
    title: 'time to require `soxtree/xpath`',
    method: 'The same. It includes the core, but not fontoxpath, which loads at its first use.',
    ...loading('require', 'soxtree/xpath'),
  },
  'bundle-lite': {
    title: 'bundle of `soxtree/lite`',
    method: '`import { parse }`, or `XMLParser`, minified by esbuild for a browser, and gzipped.',
    ...bundled('soxtree/lite'),
  },
  'bundle-full': {
    title: 'bundle of `soxtree`',
    method: 'The same, with the tables of the legacy encodings.',
    ...bundled('soxtree'),
  },
};
