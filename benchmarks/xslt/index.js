// XSLT beside xsltproc, in processor time. Each side compiles a stylesheet once, and then parses,
// transforms and writes a source many times.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'soxtree';
import { compileStylesheet } from 'soxtree/xslt';
import { differenceOf, suiteIn } from '../../scripts/xslt/suites.js';
import { interleave } from '../measure/interleave.js';
import { geometricMean } from '../measure/statistics.js';
import { formatRatio, printTable } from '../measure/table.js';
import { processorTime } from '../measure/time.js';

/** A small registry of the shape of `gl.xml`, for a run without the corpus. */
function registry() {
  const names = Array.from({ length: 200 }, (_, i) => `f${i}`);
  const command = (name, i) =>
    `<command><proto><name>${name}</name></proto><param><ptype>t${i % 7}</ptype> <name>p</name></param></command>`;
  const extension = (name) =>
    `<extension name="e_${name}"><require><command name="${name}"/></require></extension>`;
  const commands = `<commands>${names.map(command).join('\n')}</commands>`;
  return `<registry>${commands}<extensions>${names.map(extension).join('\n')}</extensions></registry>`;
}

function jobsIn(dir) {
  const large = dir && join(dir, 'large', 'gl.xml');
  const source = large && existsSync(large) ? readFileSync(large) : Buffer.from(registry());
  const marks = dir
    ? suiteIn(dir, 'libxslt').filter(({ name }) => name.startsWith('XSLTMark'))
    : [];
  return [
    ...marks.map(({ name, read, ...files }) => ({
      name,
      sheet: read(files.stylesheet),
      source: read(files.source),
    })),
    ...['identity', 'grouping', 'report'].map((name) => ({
      name: `registry/${name}`,
      sheet: readFileSync(new URL(`${name}.xsl`, import.meta.url)),
      source,
    })),
  ];
}

function timeSoxtree({ sheet, source }, count) {
  const start = processorTime();
  const compiled = compileStylesheet(sheet);
  for (let i = 0; i < count; i++) compiled.renderBytes(parse(source));
  return { time: (processorTime() - start) / count };
}

/** The second line of the shell's `times` has the user and system time of its children. */
function timeXsltproc(folder, count) {
  const script = 'xsltproc sheet "$@" >/dev/null 2>&1; times';
  const report = execFileSync('bash', ['-c', script, 'bash', ...Array(count).fill('source')], {
    cwd: folder,
  });
  const times = [
    ...String(report)
      .split('\n')[1]
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  return { time: times.reduce((sum, [, m, s]) => sum + 60_000 * m + 1000 * s, 0) / count };
}

export async function run({ quick, only, paths: [dir] }) {
  const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
  const results = [];
  try {
    for (const job of jobsIn(dir)) {
      if (only && !only.some((start) => job.name.startsWith(start))) continue;
      writeFileSync(join(folder, 'sheet'), job.sheet);
      writeFileSync(join(folder, 'source'), job.source);
      if (job.name.startsWith('registry')) {
        const expected = execFileSync('xsltproc', ['sheet', 'source'], {
          cwd: folder,
          maxBuffer: 2 ** 28,
        });
        const actual = compileStylesheet(job.sheet).renderBytes(parse(job.source));
        assert.equal(differenceOf(actual, expected), undefined, job.name);
      }
      // Enough repeats that starting xsltproc is a small part of its time.
      const count = Math.ceil(
        (quick ? 20 : 200) / Math.max(timeXsltproc(folder, 3).time / 4, 0.1) / 2,
      );
      const { soxtree, xsltproc } = await interleave(
        { soxtree: () => timeSoxtree(job, count), xsltproc: () => timeXsltproc(folder, count) },
        quick ? 1 : 5,
      );
      results.push({ name: job.name, ours: soxtree.time, theirs: xsltproc.time });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const meanOf = (start) => {
    const some = results.filter(({ name }) => name.startsWith(start));
    const mean = geometricMean(some.map(({ ours, theirs }) => theirs / ours));
    return some.length === 0
      ? []
      : [[`geometric mean of ${start || 'all'}`, '', '', formatRatio(mean)]];
  };
  printTable('XSLT: milliseconds of processor time for one source', [
    ['stylesheet', 'soxtree', 'xsltproc', 'speed'],
    ...results.map(({ name, ours, theirs }) => [
      name,
      ours.toFixed(2),
      theirs.toFixed(2),
      formatRatio(theirs / ours),
    ]),
    ...['XSLTMark', 'registry', ''].flatMap(meanOf),
  ]);
}
