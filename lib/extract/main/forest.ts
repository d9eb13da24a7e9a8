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

  /** The chance for each row of `width` numbers. */
  judge(rows: Float32Array, width: number): Float32Array {
    const [roots, positions, values, seconds] = [
      this.#roots,
      this.#positions,
      this.#values,
      this.#seconds,
    ];
    const odds = new Float32Array(rows.length / width);
    // Tree by tree: blocks in a row take the same branches, which the processor then foresees.
    for (let tree = 0; tree < roots.length; tree++) {
      for (let row = 0, start = 0; row < odds.length; row++, start += width) {
        let node = roots[tree];
        for (let position; (position = positions[node]) !== -1;) {
          node = rows[start + position] < values[node] ? node + 1 : seconds[node];
        }
        odds[row] += values[node];
      }
    }
    return odds.map((value) => 1 / (1 + Math.exp(-value)));
  }
}
