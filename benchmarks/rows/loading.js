import { bundle } from '../../scripts/browser/bundle.js';
import { runNode } from '../measure/run-node.js';

const script = new URL('../peers/time-loading.js', import.meta.url);
const PEER = 'fast-xml-parser';
const OWN = 'our own require';

/** How long a new process takes to load a package, by `import` or by `require`. */
function timer(...args) {
  return async () => JSON.parse((await runNode(script, args)).stdout);
}

function loading(loader, entry, ...then) {
  return {
    unit: 'ms',
    schedule: { rounds: 21 },
    samplers: { soxtree: timer(loader, entry, ...then), [PEER]: timer(loader, PEER, ...then) },
  };
}

const importing = loading('import', 'soxtree');

function bundled(entry) {
  const size = (name, from) => async () => ({
    cost: (await bundle(`export { ${name} } from '${from}';`)).gzipped / 1000,
  });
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
    ...importing,
    samplers: { ...importing.samplers, [OWN]: timer('require', 'soxtree') },
    rows: [{ peers: [PEER] }, { peers: [OWN], rival: false }],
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
