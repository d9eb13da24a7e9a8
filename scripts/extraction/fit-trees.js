// Gradient-boosted decision trees with logistic loss, grown leaf by leaf on binned numbers.

const BINS = 32;
/** Added to the weight of every leaf, which draws light ones to 0. */
const SMOOTHING = 1;
const LEAST_WEIGHT = 0.4;
/** About so many rows are drawn for a tree, those with large errors more often. */
const DRAWN = 16_000;
const COLUMN_SHARE = 0.35;

/** The same numbers from 0 to 1 on every run. */
export function seededRandom() {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Sorts the first `width` numbers of each row into bins of about equal weight. */
export function binRows(rows, width) {
  const random = seededRandom();
  const sample = rows.filter(({ weight }) => random() * 0.1 < weight);
  const thresholds = Array.from({ length: width }, (_, column) => {
    const sorted = Float32Array.from(sample, ({ values }) => values[column]).sort();
    const cuts = Array.from({ length: BINS - 1 }, (_, bin) => {
      const at = Math.floor(((bin + 1) * sorted.length) / BINS);
      // Next to the least value, the next one: a rare flag gets its threshold too.
      return sorted[at] === sorted[0] ? sorted.find((value) => value > sorted[0]) : sorted[at];
    });
    const rounded = cuts.filter(Number.isFinite).map((cut) => Number(cut.toPrecision(2)));
    return [...new Set(rounded)];
  });
  const bins = new Uint8Array(rows.length * width);
  const cuts = thresholds.map((list) => Float32Array.from(list));
  rows.forEach(({ values }, row) => {
    for (let column = 0; column < width; column++) {
      const list = cuts[column];
      let bin = 0;
      while (bin < list.length && !(values[column] < list[bin])) bin++;
      bins[row * width + column] = bin;
    }
  });
  return { rows, width, thresholds, bins };
}

/** Trees as `Forest` reads them, fitted to all parts but one. */
export function fitTrees(table, leftOut, { count, leaves, depth, rate }) {
  const { rows, width, bins } = table;
  const random = seededRandom();
  const used = Int32Array.from([...rows.keys()].filter((row) => rows[row].part !== leftOut));
  const [targets, weights] = ['target', 'weight'].map((key) =>
    Float32Array.from(rows, (row) => row[key]),
  );
  const [odds, slopes, curves] = [0, 1, 2].map(() => new Float32Array(rows.length));
  const lines = [];
  while (lines.length < count) {
    let total = 0;
    for (const row of used) {
      const chance = 1 / (1 + Math.exp(-odds[row]));
      slopes[row] = (targets[row] - chance) * weights[row];
      curves[row] = chance * (1 - chance) * weights[row];
      total += Math.abs(slopes[row]) + curves[row];
    }
    const drawn = used.filter((row) => {
      const share = Math.min(0.7, ((Math.abs(slopes[row]) + curves[row]) * DRAWN) / total);
      slopes[row] /= share;
      curves[row] /= share;
      return random() < share;
    });
    const columns = Int32Array.from(table.thresholds.keys()).filter(() => random() < COLUMN_SHARE);
    const root = grow({ ...table, slopes, curves, columns, depth }, drawn, leaves, rate);
    for (const row of used) {
      let node = root;
      while (node.first)
        node = bins[row * width + node.column] <= node.bin ? node.first : node.second;
      odds[row] += node.answer / 1000;
    }
    lines.push(spell(root, table.thresholds));
  }
  return lines.join('\n');
}

function grow(data, drawn, leafCount, rate) {
  const root = leafOf(data, drawn, histogramOf(data, drawn), rate);
  const leaves = [root];
  while (leaves.length < leafCount) {
    const node = leaves.reduce((best, leaf) => (leaf.gain > best.gain ? leaf : best));
    if (node.gain <= 0) break;
    const goesFirst = (row) => data.bins[row * data.width + node.column] <= node.bin;
    const sides = [node.rows.filter(goesFirst), node.rows.filter((row) => !goesFirst(row))];
    const smaller = sides[0].length < sides[1].length ? 0 : 1;
    const counted = histogramOf(data, sides[smaller]);
    const rest = node.histogram.map((value, index) => value - counted[index]);
    [node.first, node.second] = sides.map((rows, side) =>
      leafOf(data, rows, side === smaller ? counted : rest, rate),
    );
    for (const leaf of [node.first, node.second]) {
      leaf.depth = node.depth + 1;
      if (leaf.depth === data.depth) leaf.gain = 0;
    }
    leaves.splice(leaves.indexOf(node), 1, node.first, node.second);
  }
  return root;
}

/** The sums of slope and curvature in each bin of each column. */
function histogramOf({ bins, width, columns, slopes, curves }, rows) {
  const histogram = new Float64Array(columns.length * BINS * 2);
  for (const row of rows) {
    const [slope, curve, start] = [slopes[row], curves[row], row * width];
    for (let index = 0; index < columns.length; index++) {
      const at = (index * BINS + bins[start + columns[index]]) * 2;
      histogram[at] += slope;
      histogram[at + 1] += curve;
    }
  }
  return histogram;
}

/** A leaf with its answer, and the best split that it could have instead. */
function leafOf({ columns }, rows, histogram, rate) {
  let [slope, curve] = [0, 0];
  for (let bin = 0; bin < BINS; bin++) {
    slope += histogram[bin * 2];
    curve += histogram[bin * 2 + 1];
  }
  const worth = (slopeSum, curveSum) => slopeSum ** 2 / (curveSum + SMOOTHING);
  const answer = Math.round((1000 * rate * slope) / (curve + SMOOTHING));
  const leaf = {
    rows,
    histogram,
    answer,
    depth: 0,
    gain: 0,
    column: 0,
    bin: 0,
    first: null,
    second: null,
  };
  columns.forEach((column, index) => {
    for (let bin = 0, firstSlope = 0, firstCurve = 0; bin < BINS - 1; bin++) {
      firstSlope += histogram[(index * BINS + bin) * 2];
      firstCurve += histogram[(index * BINS + bin) * 2 + 1];
      if (firstCurve < LEAST_WEIGHT || curve - firstCurve < LEAST_WEIGHT) continue;
      const gain =
        worth(firstSlope, firstCurve) +
        worth(slope - firstSlope, curve - firstCurve) -
        worth(slope, curve);
      if (gain > leaf.gain) Object.assign(leaf, { gain, column, bin });
    }
  });
  return leaf;
}

function spell(node, thresholds) {
  if (!node.first) return String(node.answer);
  const threshold = String(thresholds[node.column][node.bin]).replace('0.', (zero, at, all) =>
    /^-?0\./.test(all) ? '.' : zero,
  );
  return `${node.column}<${threshold} ${spell(node.first, thresholds)} ${spell(node.second, thresholds)}`;
}
