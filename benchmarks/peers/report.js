// Turns the jobs, with their measured `files`, into tables.
import { geometricMean } from '../measure/statistics.js';
import { formatRatio } from '../measure/table.js';

const groupsOf = (files) => [...new Set(files.map(({ group }) => group))];
const inGroup = (files, name) => files.filter(({ group }) => group === name);

/** The best peer's cost over soxtree's, so that above 1 soxtree is the better. */
function ratioOver(files, peers, field) {
  const ratios = files
    .map(
      ({ [field]: costs }) =>
        Math.min(...peers.map((peer) => costs[peer] ?? Infinity)) / costs.soxtree,
    )
    .filter(Number.isFinite);
  return ratios.length > 0 ? geometricMean(ratios) : undefined;
}

/** Each row, with its ratios on `large`, `small` and `all` files, and the same in `processor` time. */
export function comparisons(results) {
  const ratios = (files, peers, field) => ({
    large: ratioOver(inGroup(files, 'large'), peers, field),
    small: ratioOver(inGroup(files, 'small'), peers, field),
    all: ratioOver(files, peers, field),
  });
  return results.flatMap(({ title, rows, files }) =>
    rows.map(({ peers, label = peers[0], rival = true }) => ({
      title,
      label,
      rival,
      ...ratios(files, peers, 'costs'),
      processor: ratios(files, peers, 'processorCosts'),
    })),
  );
}

/** A ratio, followed by that of processor time if there is one. */
function formatRatios(ratio, processor) {
  return formatRatio(ratio) + (processor ? ` (${formatRatio(processor)})` : '');
}

export function ratioTable(results) {
  const groups = ['large', 'small', 'all'];
  return [
    ['work', 'against', ...groups.map((group) => `${group} (CPU)`)],
    ...comparisons(results).map((row) => [
      row.title,
      row.label,
      ...groups.map((group) => (row[group] ? formatRatios(row[group], row.processor[group]) : '')),
    ]),
  ];
}

function figure(unit, { bytes, costs }, library) {
  if (unit === 'MB/s') return bytes / costs[library] / 1000;
  return unit === 'bytes per source byte' ? costs[library] / bytes : costs[library];
}

function figures(job, files) {
  const each = ['soxtree', ...job.peers].map((library) => {
    const measured = files.filter(({ costs }) => library in costs);
    const mean = geometricMean(measured.map((file) => figure(job.unit, file, library)));
    return `${library} ${measured.length > 0 ? Number(mean.toPrecision(3)) : 'left out'}`;
  });
  return [job.unit, each.join(', ')];
}

/** The ratios of each file by itself. */
export function ratioTableByFile(results) {
  const single = results.flatMap((job) =>
    job.files.map((file) => ({ ...job, title: `${job.title}: ${file.name}`, files: [file] })),
  );
  return [
    ['work', 'against', 'ratio (CPU)'],
    ...comparisons(single)
      .filter(({ all }) => all)
      .map(({ title, label, all, processor }) => [title, label, formatRatios(all, processor.all)]),
  ];
}

/** Each library's own figure, for each group of files or for each file. */
export function figureTable(results, byFile) {
  return [
    ['work', 'on', 'unit', 'figures'],
    ...results.flatMap((job) => {
      const sets = byFile
        ? job.files.map((file) => [file.name, [file]])
        : groupsOf(job.files).map((group) => [
            group === 'own' ? '' : (group ?? ''),
            inGroup(job.files, group),
          ]);
      return sets.map(([name, files]) => [job.title, name, ...figures(job, files)]);
    }),
  ];
}

/** Where a peer did other work than soxtree: counted for each peer, or file by file. */
export function differenceTable(results, byFile) {
  const rows = results.flatMap(({ title, peers, files }) => {
    const found = files.flatMap(({ name, differences }) =>
      differences.map((difference) => ({ name, ...difference })),
    );
    if (byFile) {
      return found.map(({ peer, name, leftOut, reason }) => {
        const entry = `${name}: ${reason}`;
        return [title, peer, leftOut ? entry : '', leftOut ? '' : entry];
      });
    }
    return peers.flatMap((name) => {
      const own = found.filter(({ peer }) => peer === name);
      const leftOut = own.filter((difference) => difference.leftOut).length;
      const counts = [leftOut, own.length - leftOut].map((n) =>
        n ? `${n} of ${files.length}` : '',
      );
      return own.length > 0 ? [[title, name, ...counts]] : [];
    });
  });
  return [['work', 'peer', 'left out: failed or differed', 'kept in: read less'], ...rows];
}
