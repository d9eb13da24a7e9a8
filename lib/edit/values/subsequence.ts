// A long common subsequence of two lists of numbers. For short lists it is the longest. Finding the
// longest takes quadratic time, so long lists are cut at runs that occur exactly once in each list,
// and each part is searched only a limited distance ahead. E. Myers, "An O(ND) difference algorithm
// and its variations".

/** Takes the indexes of one item that is in both lists. */
type OnMatch = (i: number, j: number) => void;

/** The steps that one comparison may take, unless that would make it look less far than `NEAREST`. */
const BUDGET = 1 << 24;
const NEAREST = 32;
const FARTHEST = 1024;
/** How many items make a run at which the lists can be cut. */
const RUN = 6;

/** Reports the matches in order. `size` is the length of the whole job that these lists are part of. */
export function commonSubsequence(
  ours: readonly number[],
  theirs: readonly number[],
  size: number,
  onMatch: OnMatch,
): void {
  // An item that only one list has cannot match. After `replaceAll`, the remaining items are
  // usually the same.
  const ourIndexes = indexesOfShared(ours, theirs);
  if (ourIndexes.length === 0) return;
  const theirIndexes = indexesOfShared(theirs, ours);
  const a = ourIndexes.map((index) => ours[index]);
  const b = theirIndexes.map((index) => theirs[index]);
  const report: OnMatch = (i, j) => onMatch(ourIndexes[i], theirIndexes[j]);

  const reach = Math.max(NEAREST, Math.min(FARTHEST, Math.floor(BUDGET / size)));
  const cuts = a.length + b.length > reach ? cutsBetween(a, b) : [];
  let at: Point = [0, 0];
  for (const end of [...cuts, [a.length, b.length] satisfies Point]) {
    let [i, j] = end;
    for (; i > at[0] && j > at[1] && a[i - 1] === b[j - 1]; j--) i--;
    while (at[0] < i && at[1] < j) at = advance(a, b, at, [i, j], reach, report);
    while (i < end[0]) report(i++, j++);
    at = end;
  }
}

/** An index into each list. */
type Point = [i: number, j: number];

function indexesOfShared(list: readonly number[], other: readonly number[]): number[] {
  const present = new Set(other);
  const indexes: number[] = [];
  for (let index = 0; index < list.length; index++) {
    if (present.has(list[index])) indexes.push(index);
  }
  return indexes;
}

/** Goes as far towards `end` as `reach` insertions and deletions allow, and gives the point reached. */
function advance(
  a: readonly number[],
  b: readonly number[],
  [i, j]: Point,
  end: Point,
  reach: number,
  onMatch: OnMatch,
): Point {
  const width = end[0] - i;
  const height = end[1] - j;
  // `rows[d][k]` is how far into `a` the path gets that has `k` deletions among `d` edits, or -1.
  const rows: number[][] = [];
  const startOf = (d: number, k: number): number => {
    if (d === 0) return 0;
    const deleted = k > 0 && rows[d - 1][k - 1] !== -1 ? rows[d - 1][k - 1] + 1 : -1;
    return Math.max(deleted, k < d ? rows[d - 1][k] : -1);
  };
  let best = { d: 0, k: 0, x: 0, y: 0 };
  for (let d = 0; d <= reach && best.x + best.y < width + height; d++) {
    const row: number[] = [];
    for (let k = 0; k <= d; k++) {
      let x = startOf(d, k);
      let y = x - 2 * k + d;
      if (x === -1 || x > width || y > height) {
        row.push(-1);
        continue;
      }
      for (; x < width && y < height && a[i + x] === b[j + y]; y++) x++;
      row.push(x);
      const lead = x + y - best.x - best.y;
      const isStraighter = Math.abs(x - y) < Math.abs(best.x - best.y);
      if (lead > 0 || (lead === 0 && isStraighter)) best = { d, k, x, y };
    }
    rows.push(row);
  }

  const runs: [start: number, end: number, shift: number][] = [];
  for (let { d, k } = best; d >= 0; d--) {
    const start = startOf(d, k);
    runs.push([start, rows[d][k], d - 2 * k]);
    if (d > 0 && (k === d || rows[d - 1][k] !== start)) k--;
  }
  for (const [start, stop, shift] of runs.reverse()) {
    for (let x = start; x < stop; x++) onMatch(i + x, j + x + shift);
  }
  return [i + best.x, j + best.y];
}

/**
 * The points, in the order of both lists, at which the lists share a run that occurs only once in
 * each.
 */
function cutsBetween(a: readonly number[], b: readonly number[]): Point[] {
  const theirs = runsOf(b);
  const points: Point[] = [];
  for (const [hash, i] of runsOf(a)) {
    const j = theirs.get(hash) ?? -1;
    if (i === -1 || j === -1) continue;
    if (a.slice(i, i + RUN).every((item, offset) => item === b[j + offset])) points.push([i, j]);
  }
  return longestRising(points);
}

/** Maps the hash of each sampled run to the run's start, or to -1 if the run occurs twice. */
function runsOf(list: readonly number[]): Map<number, number> {
  const starts = new Map<number, number>();
  for (let start = 0; start + RUN <= list.length; start++) {
    let hash = 0;
    for (let offset = 0; offset < RUN; offset++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ list[start + offset], 0x2c1b3c6d) + 1;
    }
    // The hash picks the sample, so that both lists pick the same runs.
    if (hash >>> 30 === 0) starts.set(hash, starts.has(hash) ? -1 : start);
  }
  return starts;
}

/**
 * Given points that rise in their first index, finds the longest subsequence that rises in the
 * second index too.
 */
function longestRising(points: readonly Point[]): Point[] {
  const lasts: number[] = [];
  const previous = points.map(([, j], index) => {
    let low = 0;
    for (let high = lasts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (points[lasts[middle]][1] < j) low = middle + 1;
      else high = middle;
    }
    lasts[low] = index;
    return low === 0 ? -1 : lasts[low - 1];
  });
  const rising: Point[] = [];
  for (let index = lasts.at(-1) ?? -1; index !== -1; index = previous[index]) {
    rising.push(points[index]);
  }
  return rising.reverse();
}
