import { withTemporaryFolder } from '../../scripts/temporary-folder.js';
import { select } from '../measure/select.js';
import { printTable } from '../measure/table.js';
import { contest, sample } from './contest.js';
import { inputsFor, prepareInputs } from './inputs.js';
import { allJobs } from './jobs.js';
import { publish } from './publish.js';
import { differenceTable, figureTable, ratioTable } from './report.js';

/** Compares soxtree with its peers. It fails if the work was not done, never for a timing. */
export async function run({ paths, only, quick, verbose, write }) {
  const results = await withTemporaryFolder(async (folder) => {
    const jobs = select(await allJobs(), only);
    const shared = prepareInputs(paths, folder, quick);
    const measured = [];
    for (const [name, job] of jobs) {
      const start = performance.now();
      const files = job.samplers ? await sample(job, quick) : [];
      for (const inputs of inputsFor(job, shared, { paths, folder, quick })) {
        files.push(...(await contest(job, inputs, quick)));
      }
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
