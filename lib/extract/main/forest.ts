/** A block with less of a chance than this is not judged again. */
export const HOPELESS = 0.02;

/**
 * Decision trees whose answers add up to the log-odds that a block is content.
 *
 * Each tree is a line of nodes, every split before its two branches. `7<0.5` is a split: it takes
 * the first branch if the block's number at position 7 is under 0.5. A plain number is an answer,
 * in thousandths.
 */
export class Forest {
  readonly #roots: Int32Array;
  /** For each node: the position that it looks at, or -1 for an answer. */
  readonly #positions: Int16Array;
  /** Its threshold, or its answer. */
  readonly #values: Float32Array;
  /** Where its second branch starts. The first starts right after it. */
  readonly #seconds: Int32Array;

  constructor(trees: string) {
    const nodes = trees.trim().split(/\s+/);
    const roots: number[] = [];
    this.#positions = new Int16Array(nodes.length);
    this.#values = new Float32Array(nodes.length);
    this.#seconds = new Int32Array(nodes.length);
    const unfinished: number[] = [];
    nodes.forEach((node, index) => {
      if (index === 0 || this.#positions[index - 1] === -1) {
        const split = unfinished.pop();
        if (split === undefined) roots.push(index);
        else this.#seconds[split] = index;
      }
      const sign = node.indexOf('<');
      this.#positions[index] = sign === -1 ? -1 : Number(node.slice(0, sign));
      this.#values[index] = sign === -1 ? Number(node) / 1000 : Number(node.slice(sign + 1));
      if (sign !== -1) unfinished.push(index);
    });
    this.#roots = Int32Array.from(roots);
  }

  /**
   * The chance for each row of `width` numbers. A row to which an `earlier` round gave next to none
   * keeps that, which spares half the work on a usual page.
   */
  judge(rows: Float32Array, width: number, earlier?: Float32Array): Float32Array {
    const positions = this.#positions;
    const values = this.#values;
    const seconds = this.#seconds;
    const chances = earlier?.slice() ?? new Float32Array(rows.length / width).fill(1);
    const open: number[] = [];
    chances.forEach((chance, row) => chance >= HOPELESS && open.push(row));
    const odds = new Float64Array(open.length);
    // Tree by tree: blocks in a row take the same branches, which the processor then foresees.
    for (const root of this.#roots) {
      for (let index = 0; index < open.length; index++) {
        const start = open[index] * width;
        let node = root;
        for (let position; (position = positions[node]) !== -1;) {
          node = rows[start + position] < values[node] ? node + 1 : seconds[node];
        }
        odds[index] += values[node];
      }
    }
    open.forEach((row, index) => (chances[row] = 1 / (1 + Math.exp(-odds[index]))));
    return chances;
  }
}
