// The numbers by which a block is judged: of itself, its neighbours, the boxes around it and the
// page. The fitted trees know them by position, so any change here needs `npm run fit` again.
import type { Description } from './metadata.js';
import { CLUTTER, In, Sums, type Block, type Box, type Outline } from './outline.js';
import { isTelling, scoreOf, wordsOfBlock, type WordWeights } from './words.js';

/** How many numbers a block has, and how many of them the first round of scoring knows. */
export const WIDTH = 142;
export const FIRST_WIDTH = 105;

const FLAGS = [
  ...[In.Main, In.Article, In.ArticleBody, In.Navigation, In.Aside, In.Header, In.Footer, In.Form],
  ...[In.Control, In.Dialog, In.Figure, In.Quote, In.ListItem, In.Table, In.Preformatted],
  ...[In.Paragraph, In.Details, In.Noscript, In.Hidden, In.AriaHidden],
];
const KINDS = [
  /newsarticle/,
  /article|blogposting/,
  /product|offer/,
  /forum|qapage|discourse/,
  /collection|itemlist/,
];
const SENTENCE_END = /[.!?。！？؟।]["'”“’»)]?$/;

/** A row of numbers for each block. */
export class Features {
  readonly values: Float32Array;
  readonly #outline: Outline;
  readonly #size: Sums;
  /** For each block, a number that it shares with those in the same kinds of boxes. */
  readonly #paths: number[];
  #at = 0;

  constructor(outline: Outline) {
    this.#outline = outline;
    this.#size = new Sums(outline.blocks, (block) => block.size);
    this.#paths = pathsOf(outline);
    this.values = new Float32Array(outline.blocks.length * WIDTH);
  }

  /** Fills in what can be read off the page. `named` is the score of each box's words. */
  describe(page: Description, named: Float32Array, textWeights: WordWeights): void {
    const { blocks, boxes } = this.#outline;
    const size = this.#size;
    const linked = new Sums(blocks, (block) => block.linked);
    const prose = new Sums(blocks, proseIn);
    const worded = blocks.map((block) => scoreOf(wordsOfBlock(block), textWeights));
    const wording = new Sums(blocks, (_, index) => worded[index]);
    const names = this.#inherit(named);
    const core = densestProse(this.#outline);
    const meeting = meetings(boxes, core);
    const likeness = blocks.map(likenessTo(page.title));
    const summary = page.summary?.slice(0, 60);
    const headline = headlineOf(blocks, likeness);
    const texts = blocks.map(({ text }) => text);
    const copies = totalsBy(texts, () => 1);
    const seen = new Set<string>();
    const [pathCount, pathSize, pathLinked] = [
      () => 1,
      (index: number) => blocks[index].size,
      (index: number) => blocks[index].linked,
    ].map((valueOf) => totalsBy(this.#paths, valueOf));
    const twins = twinsOf(boxes);
    const shareIn = (flag: In): number =>
      new Sums(blocks, (block) => (block.box.within & flag ? proseIn(block) : 0)).total /
      (prose.total + 1);
    const ofPage = [
      ...KINDS.map((kind) => Number(kind.test(page.kinds))),
      ...[In.Main, In.Article, In.ArticleBody].map(shareIn),
      prose.total,
      prose.total / size.total,
      prose.in(core) / (prose.total + 1),
    ];

    let heading = -1;
    blocks.forEach((block, index) => {
      const { box, text } = block;
      this.#at = index * WIDTH;
      this.#describeText(block);
      this.#add(worded[index], likeness[index], Number(Boolean(summary && text.includes(summary))));
      this.#add(copies[index], Number(seen.has(text)), Number((block.touches & In.Time) !== 0));
      seen.add(text);
      for (const flag of FLAGS) this.values[this.#at++] = box.within & flag ? 1 : 0;
      this.#add(names.sum[box.index], names.least[box.index], names.most[box.index]);
      this.#add(names.sum[box.index] - names.sum[box.outer.index], box.rank, box.images);
      // Where it stands.
      this.#add(
        size.between(0, index) / size.total,
        prose.between(0, index) / (prose.total + 1),
        index - headline,
      );
      this.#add(prose.between(headline, index), core.first - index, index - core.end);
      const met = meeting[box.index];
      this.#add(size.in(met) / size.in(core), core.depth - met.depth, box.depth - met.depth);
      this.#add(
        pathCount[index],
        pathSize[index] / size.total,
        pathLinked[index] / pathSize[index],
      );
      if (box.rank > 0) heading = index;
      this.#add(pathSize[index] / pathCount[index], index - heading, worded[heading] ?? 0);
      for (const other of [index - 1, index + 1]) {
        const near = blocks[other] as Block | undefined;
        this.#add(near?.size ?? 0, near ? near.linked / near.size : 1, near?.box.rank ?? 0);
      }
      this.#add(
        prose.between(index - 4, index),
        prose.between(index + 1, index + 5),
        wording.between(index - 2, index + 3),
      );
      for (let level = 0, around = groupOf(box); level < 3; level++, around = around.outer) {
        const [all, count] = [size.in(around), around.end - around.first];
        this.#add(prose.in(around) / (prose.total + 1), linked.in(around) / all, all / count);
        this.#add(count, around.images / count, around.controls / count);
        this.#add(
          twins[around.index],
          wording.in(around) / count,
          names.sum[around.index] - names.sum[around.outer.index],
        );
      }
      this.values.set(ofPage, this.#at);
    });
  }

  /** Fills in the rest: how the first round judged the block and all that is near it. */
  addContext(chances: Float32Array): void {
    const { blocks, boxes } = this.#outline;
    const size = this.#size;
    const content = new Sums(blocks, (block, index) => block.size * chances[index]);
    const votes = new Sums(blocks, (_, index) => chances[index]);
    const total = content.total + 1;
    const gain = (box: Box): number => 2 * content.in(box) - size.in(box) * 0.8;
    const core = boxes.reduce((best, box) => (box.end > 0 && gain(box) >= gain(best) ? box : best));
    const meeting = meetings(boxes, core);
    const pathContent = totalsBy(this.#paths, (index) => blocks[index].size * chances[index]);
    const pathSize = totalsBy(this.#paths, (index) => blocks[index].size);
    let section = 0;
    const sections = blocks.map(({ box }) => (box.rank > 0 ? ++section : section));
    const sectionContent = totalsBy(sections, (index) => blocks[index].size * chances[index]);
    const sectionSize = totalsBy(sections, (index) => blocks[index].size);
    const mean = (first: number, end: number): number =>
      content.between(first, end) / (size.between(first, end) + 1);

    let heading = -1;
    blocks.forEach(({ box }, index) => {
      this.#at = index * WIDTH + FIRST_WIDTH;
      if (box.rank > 0) heading = index;
      this.#add(chances[index], chances[index - 1] ?? 0, chances[index + 1] ?? 0);
      this.#add(mean(index - 3, index), mean(index + 1, index + 4), chances[heading] ?? 0);
      this.#add(
        mean(index - 10, index),
        mean(index + 1, index + 11),
        votes.between(index - 3, index + 4),
      );
      this.#add(
        content.between(0, index) / total,
        content.between(index + 1, Infinity) / total,
        total,
      );
      this.#add(
        pathContent[index] / pathSize[index],
        pathContent[index] / total,
        sectionContent[index] / sectionSize[index],
      );
      const met = meeting[box.index];
      this.#add(size.in(met) / size.in(core), core.first - index, index - core.end);
      this.#add(content.in(core) / total, content.in(core) / size.in(core), box.depth - core.depth);
      for (let level = 0, around = groupOf(box); level < 4; level++, around = around.outer) {
        const count = around.end - around.first;
        this.#add(
          content.in(around) / size.in(around),
          content.in(around) / total,
          votes.in(around) / count,
        );
        this.values[this.#at++] = (index - around.first) / count;
      }
    });
  }

  #describeText({ text, size, linked, anchored, outbound, bold, italic }: Block): void {
    let [digits, capitals, spaces, stops] = [0, 0, 0, 0];
    const length = Math.min(text.length, 300);
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x5a) continue;
      if (code >= 0x41) capitals++;
      else if (code === 0x20) spaces++;
      else if (code >= 0x30 && code <= 0x39) digits++;
      else if (code === 0x2c || code === 0x2e) stops++;
    }
    const end = text.slice(-3);
    const ending = /(?:\.\.\.|…)\]?$/.test(end)
      ? -1
      : SENTENCE_END.test(end)
        ? 2
        : Number(end.endsWith(':'));
    this.#add(size, linked / size, anchored / size);
    this.#add(outbound / size, bold / size, italic / size);
    this.#add(digits / length, capitals / (spaces + 1), stops);
    this.values[this.#at++] = ending;
    this.values[this.#at++] = size - linked;
  }

  #add(first: number, second: number, third: number): void {
    const { values } = this;
    values[this.#at++] = first;
    values[this.#at++] = second;
    values[this.#at++] = third;
  }

  /** For each box, the sum, least and most of the scores of itself and the boxes around it. */
  #inherit(named: Float32Array): Record<'sum' | 'least' | 'most', Float32Array> {
    const { boxes } = this.#outline;
    const [sum, least, most] = [0, 1, 2].map(() => new Float32Array(boxes.length));
    for (const box of boxes) {
      const { index } = box;
      const parent = box.parent?.index ?? 0;
      const score = isTelling(box, this.#size.in(box) / this.#size.total) ? named[index] : 0;
      sum[index] = sum[parent] + score;
      least[index] = Math.min(least[parent], score);
      most[index] = Math.max(most[parent], score);
    }
    return { sum, least, most };
  }
}

/** How much of a block reads as running text. */
function proseIn({ size, linked, box }: Block): number {
  return box.within & CLUTTER ? 0 : Math.max(0, size - 2 * linked - 30);
}

/** The innermost box that has other blocks beside those of this one's own text. */
function groupOf(box: Box): Box {
  return box.end - box.first > 1 ? box : box.outer;
}

/** The box that has the most running text directly in it, or nearly so. */
function densestProse({ blocks, boxes }: Outline): Box {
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
function meetings(boxes: readonly Box[], target: Box): Box[] {
  const met = new Array<Box>(boxes.length);
  for (let box: Box | undefined = target; box; box = box.parent) met[box.index] = box;
  for (const box of boxes) met[box.index] ??= met[box.parent!.index];
  return met;
}

/** For each index, the total of the values at all the indexes that have its key. */
function totalsBy<Key>(keys: readonly Key[], valueOf: (index: number) => number): number[] {
  const totals = new Map<Key, number>();
  keys.forEach((key, index) => totals.set(key, (totals.get(key) ?? 0) + valueOf(index)));
  return keys.map((key) => totals.get(key)!);
}

/** A hash of a box's name and first class, less its digits, joined to another hash. */
function hashOf({ name, className }: Box, seed: number): number {
  let hash = Math.imul(seed, 131) + name.length * 31 + name.charCodeAt(name.length - 1);
  for (let index = 0; index < className.length; index++) {
    const code = className.charCodeAt(index);
    if (code === 0x20 && index > 0) break;
    if (code > 0x39) hash = (Math.imul(hash, 31) + code) | 0;
  }
  return hash & 0x3fffffff;
}

function pathsOf({ boxes, blocks }: Outline): number[] {
  const paths = new Int32Array(boxes.length);
  for (const box of boxes) {
    if (box.end === 0 || box.parent === undefined) continue;
    const around = paths[box.parent.index];
    paths[box.index] = box.isBlock ? hashOf(box, around) : around;
  }
  return blocks.map(({ box }) => paths[box.index]);
}

/** For each box, how many with the same name and class stand beside it, as cards and posts do. */
function twinsOf(boxes: readonly Box[]): Int32Array {
  const groups = boxes.filter((box) => box.end - box.first > 1 && box.parent === box.outer);
  const keys = groups.map((box) => hashOf(box, box.outer.index));
  const twins = new Int32Array(boxes.length);
  totalsBy(keys, () => 1).forEach((count, index) => (twins[groups[index].index] = count));
  for (const box of boxes)
    if (box.parent !== box.outer) twins[box.index] = twins[box.parent?.index ?? 0];
  return twins;
}

/** How much a block is like the title: 1 if they have the same words, and 0 if they share none. */
function likenessTo(title = ''): (block: Block) => number {
  const wordsOf = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[\s,.:;!?'’"“”|–—-]+/)
      .filter(Boolean);
  const words = new Set(wordsOf(title));
  return ({ text, box }) => {
    if (box.rank === 0) return Number(text === title);
    const own = new Set(wordsOf(text));
    const shared = [...own].filter((word) => words.has(word)).length;
    return (2 * shared) / (own.size + words.size || 1);
  };
}

/** The index of the block that is most likely the headline. */
function headlineOf(blocks: readonly Block[], likeness: readonly number[]): number {
  const scores = blocks.map(
    ({ box }, index) => likeness[index] + (box.rank === 1 ? 0.5 : 0) + (box.rank > 0 ? 0.1 : 0),
  );
  return scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0);
}
