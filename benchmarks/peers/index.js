import { withTemporaryFolder } from '../../scripts/temporary-folder.js';
import { select } from '../measure/select.js';
import { printTable } from '../measure/table.js';
import { contest, sample } from './contest.js';
import { inputsFor, prepareInputs } from './inputs.js';
import { allJobs } from './jobs.js';
import { publish } from './publish.js';
import { differenceTable, figureTable, ratioTable, ratioTableByFile } from './report.js';
import { savedRow, saveRow } from './saved-rows.js';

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
      if (write) saveRow(job, files, paths);
      if (files.length === 0) continue;
      measured.push({ ...job, files });
      console.error(`measured ${name} in ${((performance.now() - start) / 1000).toFixed(0)} s`);
    }
    return measured;
  });

  const differences = differenceTable(results, verbose);
  if (differences.length > 1) printTable('Files on which a peer did other work', differences);
  printTable('Each library', figureTable(results, verbose));
  if (verbose) printTable('Each file', ratioTableByFile(results));
  printTable('How many times as fast, or as lean, soxtree is', ratioTable(results));
  if (quick) console.log('\nA quick run shows that the benchmarks work. Its figures mean nothing.');
  if (write) await publishSaved(paths);
}

/** Writes the page, once every row has been measured by this run or an earlier one. */
async function publishSaved(paths) {
  const jobs = Object.values(await allJobs()).map((job) => ({ ...job, ...savedRow(job, paths) }));
  const missing = jobs.filter(({ files }) => files === undefined).map(({ name }) => name);
  if (missing.length > 0) {
    console.log(`\nThe page is not written yet. It still needs --only ${missing.join(',')}`);
    return;
  }
  await publish(
    jobs.filter(({ files }) => files.length > 0),
    paths,
  );
  const [oldest] = jobs.toSorted((a, b) => a.time.localeCompare(b.time));
  console.log(`\nThe page is written. Its oldest row is ${oldest.name}, from ${oldest.time}.`);
}
