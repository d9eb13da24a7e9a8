// The benchmarks, on the built package. docs/benchmarks.md gives the method.
import { parseArgs } from 'node:util';

const usage = `Usage: npm run bench -- [scaling | streaming | command-line | xslt | validation] [options] [DIR | FILE...]

With no suite named, compares soxtree with its peers: on generated documents, on the files
given, or on a folder that holds large/, xml/ and html/.

  --only A,B   run only these rows
  --quick      small inputs and one round: shows that all works, not how fast
  --verbose    print the figures for each file
  --write      put the results into docs/benchmarks.md; with no suite named, scaling runs too.
               With --only, the rows are kept until all have been measured, and scaling does not run`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    quick: { type: 'boolean', default: false },
    verbose: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
    help: { type: 'boolean', short: 'h' },
  },
});

const named = ['scaling', 'streaming', 'command-line', 'xslt', 'validation'].includes(
  positionals[0],
);
if (values.help) {
  console.log(usage);
} else if (values.write && (values.quick || (values.only && named))) {
  console.error('--write takes no --quick, and takes --only for the peers alone');
  process.exitCode = 2;
} else {
  const suites = named
    ? [positionals.shift()]
    : ['peers', ...(values.write && !values.only ? ['scaling'] : [])];
  for (const suite of suites) {
    const { run } = await import(`./${suite}/index.js`);
    await run({ ...values, only: values.only?.split(','), paths: positionals });
  }
}
