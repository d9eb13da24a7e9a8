// What the arrangement of a page says: where its prose gathers, and what repeats.
import { CLUTTER, type Block, type Box, type ArticleOutline } from './outline.js';

/** How much of a block reads as running text. */
export function proseIn({ size, linked, box }: Block): number {
  return box.within & CLUTTER ? 0 : Math.max(0, size - 2 * linked - 30);
}

/** The box itself if it has several blocks, else the innermost around it that has. */
export function groupOf(box: Box): Box {
  return box.end - box.first > 1 ? box : box.outer;
}

/** The box that has the most running text directly in it, or nearly so. */
export function densestProse({ blocks, boxes }: ArticleOutline): Box {
  const scores = new Float64Array(boxes.length);
  let best = boxes[0];
  for (const block of blocks) {
    let share = proseIn(block);
    for (let level = 0, box = groupOf(block.box); level < 3; level++, box = box.outer, share /= 2) {
      scores[box.index] += share;
      if (scores[box.index] > scores[best.index]) best = box;
    }
  }
  return best;
}

/** For each box, the innermost one that holds both it and `target`. */
export function commonAncestors(boxes: readonly Box[], target: Box): Box[] {
  const common = new Array<Box>(boxes.length);
  for (let box: Box | undefined = target; box; box = box.parent) common[box.index] = box;
  for (const box of boxes) common[box.index] ??= common[box.parent!.index];
  return common;
}

/** A list's items, sorted into classes by a key. */
export class Classes {
  /** For each item, the index of the first with its key. */
  readonly firsts: Int32Array;

  constructor(keys: readonly (string | number)[]) {
    const seen = new Map<string | number, number>();
    this.firsts = new Int32Array(keys.length);
    for (let index = 0; index < keys.length; index++) {
      const first = seen.get(keys[index]);
      if (first === undefined) seen.set(keys[index], index);
      this.firsts[index] = first ?? index;
    }
  }

  /** For each item, the total of a value over its class. */
  totals(valueOf: (index: number) => number): Float32Array {
    const { firsts } = this;
    const totals = new Float32Array(firsts.length);
    for (let index = 0; index < firsts.length; index++) totals[firsts[index]] += valueOf(index);
    for (let index = 0; index < firsts.length; index++) totals[index] = totals[firsts[index]];
    return totals;
  }
}

/** A hash of a box's name and first class, less its digits, joined to another hash. */
function signatureOf({ name, className }: Box, seed: number): number {
  let hash = Math.imul(seed, 131) + name.length * 31 + name.charCodeAt(name.length - 1);
  for (let index = 0; index < className.length; index++) {
    const code = className.charCodeAt(index);
    if (code === 0x20 && index > 0) break;
    if (code > 0x39) hash = (Math.imul(hash, 31) + code) | 0;
  }
  return hash & 0x3fffffff;
}

/** The blocks by the names and classes of the boxes around them, as `div.post > p`. */
export function byPath({ boxes, blocks }: ArticleOutline): Classes {
  const paths = new Int32Array(boxes.length);
  for (const box of boxes) {
    if (box.end === 0 || box.parent === undefined) continue;
    const around = paths[box.parent.index];
    paths[box.index] = box.isBlock ? signatureOf(box, around) : around;
  }
  return new Classes(blocks.map(({ box }) => paths[box.index]));
}

/** The blocks by the heading that they come under. */
export function bySection({ blocks }: ArticleOutline): Classes {
  let section = 0;
  return new Classes(blocks.map(({ box }) => (box.rank > 0 ? ++section : section)));
}

/** For each box, how many with the same name and class stand side by side, as cards and posts do. */
export function twinsOf(boxes: readonly Box[]): Int32Array {
  const groups = boxes.filter((box) => box.end - box.first > 1 && box.parent === box.outer);
  const counts = new Classes(groups.map((box) => signatureOf(box, box.outer.index))).totals(
    () => 1,
  );
  const twins = new Int32Array(boxes.length);
  groups.forEach((box, index) => (twins[box.index] = counts[index]));
  for (const { index, parent, outer } of boxes) {
    if (parent !== undefined && parent !== outer) twins[index] = twins[parent.index];
  }
  return twins;
}

/** How much each block is like the title: 1 if they have the same words, 0 if they share none. */
export function likenessToTitle(blocks: readonly Block[], title = ''): Float32Array {
  const wordsOf = (text: string): Set<string> =>
    new Set(text.toLowerCase().match(/[^\s,.:;!?'’"“”|–—-]+/g));
  const words = wordsOf(title);
  const likeness = new Float32Array(blocks.length);
  blocks.forEach(({ text, box }, index) => {
    if (box.rank === 0 || box.rank > 2) return void (likeness[index] = Number(text === title));
    const own = wordsOf(text);
    const shared = [...own].filter((word) => words.has(word)).length;
    likeness[index] = (2 * shared) / (own.size + words.size || 1);
  });
  return likeness;
}

/** The index of the block that is most likely the headline. */
export function headlineOf(blocks: readonly Block[], likeness: Float32Array): number {
  const scoreAt = (index: number): number => {
    const { rank } = blocks[index].box;
    return likeness[index] + (rank === 1 ? 0.6 : rank > 0 ? 0.1 : 0);
  };
  return blocks.reduce((best, _, index) => (scoreAt(index) > scoreAt(best) ? index : best), 0);
}
