/** A block with less of a chance than this is not judged again. */
export const HOPELESS = 0.02;
const HOPELESS_ODDS = Math.log(HOPELESS / (1 - HOPELESS));

/** No answer lies under more splits than this. */
export const DEPTH = 5;
const NODES = 2 ** (DEPTH + 1);

/**
 * Decision trees whose answers add up to the log-odds that a block is content.
 *
 * Each tree is a line of nodes, every split before its two branches. `7<0.5` is a split: it takes
 * the first branch if the block's number at position 7 is under 0.5. A plain number is an answer,
 * in thousandths.
 *
 * In memory each tree is filled out to its full depth, and node `n` has the branches `2n` and
 * `2n + 1`. A walk is then arithmetic, with no jumps for the processor to guess wrong.
 */
export class Forest {
  /** For each split, the position that it looks at. */
  readonly #positions: Uint8Array;
  /** For each split its threshold, and for each node of the last level its answer. */
  readonly #values: Float32Array;

  /** The number of trees must be a multiple of four. */
  constructor(text: string) {
    const trees = text.trim().split('\n');
    this.#positions = new Uint8Array(trees.length * NODES);
    // Under an early answer, every split takes its first branch.
    this.#values = new Float32Array(trees.length * NODES).fill(Infinity);
    trees.forEach((line, tree) => {
      const pending = [1];
      for (const word of line.split(' ')) {
        let node = pending.pop()!;
        const sign = word.indexOf('<');
        if (sign === -1) while (node < NODES / 2) node *= 2;
        else pending.push(2 * node + 1, 2 * node);
        this.#positions[tree * NODES + node] = sign === -1 ? 0 : Number(word.slice(0, sign));
        this.#values[tree * NODES + node] = Number(word.slice(sign + 1)) / (sign === -1 ? 1000 : 1);
      }
    });
  }

  /**
   * The chance for each row of `width` numbers. A row to which an `earlier` round gave next to none
   * keeps that: most blocks are menus.
   */
  judge(rows: Float32Array, width: number, earlier?: Float32Array): Float32Array {
    const chances = earlier?.slice() ?? new Float32Array(rows.length / width).fill(1);
    for (let row = 0; row < chances.length; row++) {
      if (chances[row] >= HOPELESS)
        chances[row] = 1 / (1 + Math.exp(-this.#oddsOf(rows, row * width)));
    }
    return chances;
  }

  /** Four trees at a time, since each step of a walk has to wait for the one before. */
  #oddsOf(rows: Float32Array, start: number): number {
    const positions = this.#positions;
    const values = this.#values;
    const step = (tree: number, node: number): number =>
      (node << 1) | Number(rows[start + positions[tree | node]] >= values[tree | node]);
    let odds = 0;
    for (let tree = 0; tree < values.length && odds > HOPELESS_ODDS; tree += 4 * NODES) {
      let a = 1,
        b = 1,
        c = 1,
        d = 1;
      for (let level = 0; level < DEPTH; level++) {
        a = step(tree, a);
        b = step(tree + NODES, b);
        c = step(tree + 2 * NODES, c);
        d = step(tree + 3 * NODES, d);
      }
      odds += values[tree + a] + values[tree + NODES + b];
      odds += values[tree + 2 * NODES + c] + values[tree + 3 * NODES + d];
    }
    return odds;
  }
}
