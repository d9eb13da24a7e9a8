// Implements `--diff`. Finding the shortest edit script takes time in the square of the changes,
// and `format` changes most lines of a file. This code therefore settles for a longer script where
// the search grows too wide. The `diff` package can limit its search too, but at the limit it gives
// no result at all.
import { isAbsolute, relative, sep } from 'node:path';
import type { Document } from '../nodes/document.js';

const CONTEXT = 3;
/** How many differences one search may pass before it takes the path that got furthest. */
const SEARCH_LIMIT = 200;

/**
 * A document's bytes, one to a character, so that `patch` applies the diff in any encoding that
 * extends ASCII. UTF-16 and UTF-32, which `patch` takes for binary, are shown as UTF-8.
 */
export function comparable(document: Document, bytes: Uint8Array): string {
  const isWide = (document.fileEncoding?.codec.width ?? 1) > 1;
  return Buffer.from(isWide ? String(document) : bytes).toString('latin1');
}

/** The unified diff of two results of `comparable`. Empty if they are the same. */
export function patch(name: string, before: string, after: string): Uint8Array {
  if (before === after) return new Uint8Array();
  const [old, changed] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const body = hunksOf(changesOf(old, changed)).map((hunk) => formatHunk(hunk, old, changed));
  const label = labelOf(name);
  const heading = Buffer.from(`--- ${label}\n+++ ${label}\n`);
  return Buffer.concat([heading, Buffer.from(body.join(''), 'latin1')]);
}

/** git refuses `./a.xml` and absolute paths, so a file under the working folder is named from there. */
function labelOf(name: string): string {
  const path = relative('.', name).split(sep).join('/');
  const label = path.startsWith('../') || isAbsolute(path) ? name : path;
  // The tab tells `patch` where a name with spaces ends.
  return label.includes(' ') ? `${label}\t` : label;
}

/** A run of old lines, and the run of new lines that takes its place. Either may be empty. */
interface Change {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

function changesOf(old: readonly string[], changed: readonly string[]): Change[] {
  // A line that only one side has cannot be kept. Once such lines are left out, most edits need no
  // search at all.
  const shared = (lines: readonly string[], others: Set<string>): number[] =>
    [...lines.keys()].filter((index) => others.has(lines[index]));
  const [a, b] = [shared(old, new Set(changed)), shared(changed, new Set(old))];

  const changes: Change[] = [];
  let [oldStart, newStart] = [0, 0];
  const keep = (oldEnd: number, newEnd: number): void => {
    if (oldEnd > oldStart || newEnd > newStart)
      changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (let x = 0, y = 0; x < a.length && y < b.length;) {
    const same = (i: number, j: number): boolean => old[a[x + i]] === changed[b[y + j]];
    const runs = furthestPath(a.length - x, b.length - y, same);
    for (const { start, end, diagonal } of runs) {
      for (let i = start; i < end; i++) keep(a[x + i], b[y + i - diagonal]);
    }
    const { end, diagonal } = runs[runs.length - 1];
    [x, y] = [x + end, y + end - diagonal];
  }
  keep(old.length, changed.length);
  return changes;
}

/** Old lines from `start` to `end`, each the same as the new line whose index is `diagonal` less. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly diagonal: number;
  readonly earlier: Run | undefined;
}

/** Myers's greedy search, "An O(ND) Difference Algorithm and Its Variations", up to the limit. */
function furthestPath(
  oldLength: number,
  newLength: number,
  same: (i: number, j: number) => boolean,
): Run[] {
  const runFrom = (start: number, diagonal: number, earlier?: Run): Run => {
    let end = start;
    while (end < oldLength && end - diagonal < newLength && same(end, end - diagonal)) end++;
    return { start, end, diagonal, earlier };
  };
  const progress = ({ end, diagonal }: Run): number => 2 * end - diagonal;
  let best = runFrom(0, 0);
  let runs: (Run | undefined)[] = [best];
  for (let cost = 1; cost <= SEARCH_LIMIT && progress(best) < oldLength + newLength; cost++) {
    const previous = runs;
    runs = Array.from({ length: cost + 1 }, (_, index) => {
      const [deleting, inserting] = [previous[index - 1], previous[index]];
      const canDelete = deleting !== undefined && deleting.end < oldLength;
      const canInsert = inserting !== undefined && inserting.end - inserting.diagonal < newLength;
      if (canInsert && !(canDelete && deleting.end >= inserting.end)) {
        return runFrom(inserting.end, inserting.diagonal - 1, inserting);
      }
      return canDelete ? runFrom(deleting.end + 1, deleting.diagonal + 1, deleting) : undefined;
    });
    for (const run of runs) if (run !== undefined && progress(run) > progress(best)) best = run;
  }
  const path: Run[] = [];
  for (let run: Run | undefined = best; run !== undefined; run = run.earlier) path.push(run);
  return path.reverse();
}

/** Changes whose lines of context would touch share a hunk. */
function hunksOf(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  for (const change of changes) {
    const hunk = hunks.at(-1);
    if (hunk && change.oldStart - hunk[hunk.length - 1].oldEnd <= 2 * CONTEXT) hunk.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

function formatHunk(hunk: Change[], old: readonly string[], changed: readonly string[]): string {
  const [first, last] = [hunk[0], hunk[hunk.length - 1]];
  const above = Math.min(CONTEXT, first.oldStart);
  const below = Math.min(CONTEXT, old.length - last.oldEnd);
  const marked = (mark: string, lines: readonly string[]): string =>
    lines
      .map(
        (line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`),
      )
      .join('');
  const range = (start: number, end: number): string => {
    const count = end + below - (start - above);
    return count === 1 ? `${start - above + 1}` : `${start - above + Math.min(count, 1)},${count}`;
  };

  let text = `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`;
  let position = first.oldStart - above;
  for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
    text += marked(' ', old.slice(position, oldStart));
    text += marked('-', old.slice(oldStart, oldEnd)) + marked('+', changed.slice(newStart, newEnd));
    position = oldEnd;
  }
  return text + marked(' ', old.slice(position, position + below));
}
