import { readFileSync, writeFileSync } from 'node:fs';
import { provenance, writeSection } from '../measure/results-page.js';
import { formatRatio, formatTable } from '../measure/table.js';
import { chart } from './chart.js';
import { comparisons, differenceTable, figureTable, ratioTable } from './report.js';

const root = new URL('../../', import.meta.url);

/** Puts the results into docs/benchmarks.md and docs/benchmarks.svg. */
export async function publish(results, paths) {
  const rows = comparisons(results).filter(({ target, all }) => target && all);
  writeFileSync(new URL('docs/benchmarks.svg', root), chart(rows));
  await writeSection('results', [
    '![The ratios of the table below as bars, with their targets](benchmarks.svg)',
    formatTable(ratioTable(results)),
    losses(comparisons(results)),
    `${provenance(paths)} Inputs: ${inputs(results)}. Versions: ${versions(results)}.`,
  ]);
  await writeSection('figures', [formatTable(figureTable(results))]);
  const differences = differenceTable(results);
  await writeSection('differences', [
    differences.length > 1 ? formatTable(differences) : 'In this run all did the same work.',
  ]);
}

function losses(rows) {
  const lost = rows.flatMap(({ title, label, peers, large, small, all }) => {
    const ratios =
      large && small ? { ' on large files': large, ' on small files': small } : { '': all };
    return Object.entries(ratios)
      .filter(([, ratio]) => ratio < 1 && !peers.includes('floor'))
      .map(([where, ratio]) => `- ${title}${where}, against ${label}: ${formatRatio(ratio)}`);
  });
  return lost.length > 0 ? `Where soxtree loses:\n\n${lost.join('\n')}` : 'soxtree loses no row.';
}

function inputs(results) {
  const files = [
    ...new Map(results.flatMap((job) => job.files).map((file) => [file.path, file])).values(),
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

function versions(results) {
  const peers = new Set(results.flatMap((job) => job.peers).filter((name) => name !== 'floor'));
  return ['.', ...[...peers].map((name) => `node_modules/${name}`)]
    .map((folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, root), 'utf8')))
    .map(({ name, version }) => `${name} ${version}`)
    .join(', ');
}
