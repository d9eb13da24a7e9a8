import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { provenance, writeSection } from '../measure/results-page.js';
import { formatTable } from '../measure/table.js';
import { chart } from './chart.js';
import { comparisons, differenceTable, figureTable, ratioTable } from './report.js';

const root = new URL('../../', import.meta.url);

/** Puts the results into docs/benchmarks.md and docs/benchmarks.svg. */
export async function publish(results, paths) {
  const rows = comparisons(results).filter(({ rival, all }) => rival && all);
  writeFileSync(new URL('docs/benchmarks.svg', root), chart(rows));
  await writeSection('results', [
    '![The ratios of the table below as bars](benchmarks.svg)',
    formatTable(ratioTable(results)),
    losses(comparisons(results)),
    `${provenance(paths.length > 0 ? ['DIR'] : [])} Inputs: ${inputs(results)}. Versions: ${versions(results)}.`,
  ]);
  await writeSection('figures', [formatTable(figureTable(results))]);
  const methods = results.map(({ title, name, method }) => [title, `\`${name}\``, method]);
  await writeSection('method', [
    formatTable([['work', '`--only`', 'what is measured'], ...methods]),
  ]);
  const differences = differenceTable(results);
  await writeSection('differences', [
    differences.length > 1 ? formatTable(differences) : 'In this run all did the same work.',
  ]);
}

function losses(rows) {
  const lost = rows.filter((row) =>
    (row.large && row.small ? ['large', 'small'] : ['all']).some(
      (group) => row.rival && (row[group] < 1 || row.processor[group] < 1),
    ),
  );
  return `soxtree loses ${lost.length} of these rows, by the clock or in CPU time.`;
}

function inputs(results) {
  const files = [
    ...new Map(results.flatMap((job) => job.files).map((file) => [file.source, file])).values(),
  ];
  return Object.entries({ large: 'large XML', small: 'small XML', html: 'HTML' })
    .flatMap(([name, kind]) => {
      const sizes = files.filter(({ group }) => group === name).map(({ bytes }) => bytes);
      const [least, most] = [Math.min(...sizes), Math.max(...sizes)].map((bytes) =>
        Math.round(bytes / 1000).toLocaleString('en'),
      );
      return sizes.length > 0 ? `${sizes.length} ${kind} files of ${least} to ${most} KB` : [];
    })
    .join('; ');
}

/** A peer that is no package, such as the floor, has no version. */
function versions(results) {
  const words = results.flatMap((job) => job.packages ?? job.peers);
  const { paths } = createRequire(import.meta.url).resolve;
  const manifests = [...new Set(words)].flatMap(
    (name) =>
      paths(name)
        ?.map((folder) => join(folder, name, 'package.json'))
        .find(existsSync) ?? [],
  );
  return [new URL('package.json', root), ...manifests]
    .map((path) => JSON.parse(readFileSync(path, 'utf8')))
    .map(({ name, version }) => `${name} ${version}`)
    .join(', ');
}
