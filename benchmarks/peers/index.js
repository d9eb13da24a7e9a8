import { withTemporaryFolder } from '../../scripts/temporary-folder.js';
import { select } from '../measure/select.js';
import { printTable } from '../measure/table.js';
import { contest, loadingContest } from './contest.js';
import { prepareInputs } from './inputs.js';
import { jobs } from './jobs.js';
import { publish } from './publish.js';
import { differenceTable, figureTable, ratioTable } from './report.js';

/** Compares soxtree with its peers. It fails if the work was not done, never for a timing. */
export async function run({ paths, only, quick, verbose, write }) {
  const results = await withTemporaryFolder(async (folder) => {
    const inputs = prepareInputs(paths, folder, quick);
    const measured = [];
    for (const [name, plan] of select(jobs, only)) {
      const start = performance.now();
      const job = { ...plan, peers: [...new Set(plan.rows.flatMap(({ peers }) => peers))] };
      const files = await measure(job, inputs, quick);
      if (files.length === 0) continue;
      measured.push({ ...job, files });
      console.error(`measured ${name} in ${((performance.now() - start) / 1000).toFixed(0)} s`);
    }
    return measured;
  });

  const differences = differenceTable(results, verbose);
  if (differences.length > 1) printTable('Files on which a peer did other work', differences);
  printTable('Each library', figureTable(results, verbose));
  printTable('How many times as fast, or as lean, soxtree is', ratioTable(results));
  if (quick) console.log('\nA quick run shows that the benchmarks work. Its figures mean nothing.');
  if (write) await publish(results, paths);
}

async function measure(job, inputs, quick) {
  if (job.loader) return loadingContest(job, quick);
  const measured = [];
  for (const name of job.groups) {
    const files = inputs.filter(({ group }) => group === name);
    if (files.length > 0) measured.push(...(await contest(job, files, quick)));
  }
  return measured;
}
