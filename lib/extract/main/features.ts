// The numbers by which a block is judged: of itself, its neighbours, the boxes around it and the
// page. The fitted trees know them by position, so any change here needs `npm run fit` again.
import type { Description } from '../metadata/metadata.js';
import { In, Sums, type Box, type ArticleOutline } from './outline.js';
import {
  byPath,
  bySection,
  Classes,
  commonAncestors,
  densestProse,
  groupOf,
  headlineOf,
  likenessToTitle,
  proseIn,
  twinsOf,
} from './structure.js';
import {
  isTelling,
  scoreOf,
  SENTENCE_END,
  TOPICS,
  wordsOfBlock,
  type Names,
  type WordWeights,
} from './words.js';

/** How many numbers a block has, and how many of them the first round of scoring knows. */
export const WIDTH = 147;
export const FIRST_WIDTH = 110;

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

/**
 * A row of numbers for each block. Each private method fills the next few columns of all rows, and
 * writes them in place: this is half the work of `mainContent`.
 */
export class Features {
  readonly values: Float32Array;
  readonly #outline: ArticleOutline;
  readonly #size: Sums;
  readonly #prose: Sums;
  readonly #paths: Classes;
  readonly #pathSize: Float32Array;
  #filled = 0;

  constructor(outline: ArticleOutline) {
    const { blocks } = outline;
    this.#outline = outline;
    this.#size = new Sums(blocks, (block) => block.size);
    this.#prose = new Sums(blocks, proseIn);
    this.#paths = byPath(outline);
    this.#pathSize = this.#paths.totals((index) => blocks[index].size);
    this.values = new Float32Array(blocks.length * WIDTH);
  }

  /** Fills in what can be read off the page. */
  describe(page: Description, names: Names, textWeights: WordWeights): void {
    const { blocks } = this.#outline;
    const worded = blocks.map((block) => scoreOf(wordsOfBlock(block), textWeights));
    const wording = new Sums(blocks, (_, index) => worded[index]);
    const likeness = likenessToTitle(blocks, page.title);
    const core = densestProse(this.#outline);
    this.#addText();
    this.#addMeaning(page, worded, likeness);
    const nameSums = this.#addNames(names);
    this.#addPosition(headlineOf(blocks, likeness), core);
    this.#addNeighbours(wording);
    this.#addGroups(wording, nameSums);
    this.#addPage(page, core);
    if (this.#filled !== FIRST_WIDTH) throw new Error(`FIRST_WIDTH must be ${this.#filled}`);
  }

  /** Fills in the rest: how the first round judged the block and all that is near it. */
  addContext(chances: Float32Array): void {
    const { blocks } = this.#outline;
    const content = new Sums(blocks, (block, index) => block.size * chances[index]);
    const votes = new Sums(blocks, (_, index) => chances[index]);
    this.#addNearChances(chances, content, votes);
    this.#addGroupChances(content, votes);
    if (this.#filled !== WIDTH) throw new Error(`WIDTH must be ${this.#filled}`);
  }

  /** Takes so many columns, and gives the position of the first. */
  #take(count: number): number {
    return (this.#filled += count) - count;
  }

  #addText(): void {
    const { values } = this;
    const column = this.#take(11);
    this.#outline.blocks.forEach(
      ({ text, size, linked, anchored, outbound, bold, italic }, row) => {
        let [digits, capitals, spaces, stops] = [0, 0, 0, 0];
        const length = Math.min(text.length, 200);
        for (let index = 0; index < length; index++) {
          const code = text.charCodeAt(index);
          if (code > 0x5a) continue;
          if (code >= 0x41) capitals++;
          else if (code === 0x20) spaces++;
          else if (code >= 0x30 && code <= 0x39) digits++;
          else if (code === 0x2c || code === 0x2e) stops++;
        }
        let at = row * WIDTH + column;
        values[at++] = size;
        values[at++] = size - linked;
        values[at++] = linked / size;
        values[at++] = anchored / size;
        values[at++] = outbound / size;
        values[at++] = bold / size;
        values[at++] = italic / size;
        values[at++] = digits / length;
        values[at++] = capitals / (spaces + 1);
        values[at++] = stops;
        values[at] = endingOf(text.slice(-4));
      },
    );
  }

  #addMeaning(page: Description, worded: readonly number[], likeness: Float32Array): void {
    const { values } = this;
    const { blocks } = this.#outline;
    const column = this.#take(8 + FLAGS.length);
    const summary = page.description?.slice(0, 60);
    const texts = new Classes(
      blocks.map(({ text, size }) => (size > 80 ? text.slice(0, 80) : text)),
    );
    const copies = texts.totals(() => 1);
    blocks.forEach(({ box, text, touches }, row) => {
      let at = row * WIDTH + column;
      values[at++] = worded[row];
      values[at++] = likeness[row];
      values[at++] = summary !== undefined && text.startsWith(summary) ? 1 : 0;
      values[at++] = copies[row];
      values[at++] = texts.firsts[row] === row ? 0 : 1;
      values[at++] = touches & In.Time ? 1 : 0;
      values[at++] = box.rank;
      values[at++] = box.images;
      for (let flag = 0; flag < FLAGS.length; flag++)
        if (box.within & FLAGS[flag]) values[at + flag] = 1;
    });
  }

  /** Returns for each box the sum of the scores of its name and of those around it. */
  #addNames(names: Names): Float32Array {
    const { values } = this;
    const { blocks, boxes } = this.#outline;
    const column = this.#take(4 + TOPICS.length);
    const [sums, least, most] = [0, 1, 2].map(() => new Float32Array(boxes.length));
    const topics = new Uint8Array(boxes.length);
    for (const box of boxes) {
      if (!isTelling(box, this.#size)) continue;
      const { index } = box;
      const parent = box.parent!.index;
      sums[index] = sums[parent] + names.scores[index];
      least[index] = Math.min(least[parent], names.scores[index]);
      most[index] = Math.max(most[parent], names.scores[index]);
      topics[index] = topics[parent] | names.topics[index];
    }
    blocks.forEach(({ box: { index, outer } }, row) => {
      let at = row * WIDTH + column;
      values[at++] = sums[index];
      values[at++] = least[index];
      values[at++] = most[index];
      values[at++] = sums[index] - sums[outer.index];
      for (let bit = 0; bit < TOPICS.length; bit++) values[at++] = (topics[index] >> bit) & 1;
    });
    return sums;
  }

  #addPosition(headline: number, core: Box): void {
    const { values } = this;
    const { blocks, boxes } = this.#outline;
    const [size, prose, pathSize] = [this.#size, this.#prose, this.#pathSize];
    const column = this.#take(13);
    const common = commonAncestors(boxes, core);
    const pathCount = this.#paths.totals(() => 1);
    const pathLinked = this.#paths.totals((index) => blocks[index].linked);
    blocks.forEach(({ box }, row) => {
      const shared = common[box.index];
      let at = row * WIDTH + column;
      values[at++] = size.between(0, row) / size.total;
      values[at++] = prose.between(0, row) / (prose.total + 1);
      values[at++] = row - headline;
      values[at++] = prose.between(headline, row);
      values[at++] = core.first - row;
      values[at++] = row - core.end;
      values[at++] = size.in(shared) / size.in(core);
      values[at++] = core.depth - shared.depth;
      values[at++] = box.depth - shared.depth;
      values[at++] = pathCount[row];
      values[at++] = pathSize[row] / size.total;
      values[at++] = pathLinked[row] / pathSize[row];
      values[at] = pathSize[row] / pathCount[row];
    });
  }

  #addNeighbours(wording: Sums): void {
    const { values } = this;
    const { blocks } = this.#outline;
    const column = this.#take(11);
    const headings = bySection(this.#outline).firsts;
    for (let row = 0; row < blocks.length; row++) {
      let at = row * WIDTH + column;
      values[at++] = row - headings[row];
      values[at++] = wording.between(headings[row], headings[row] + 1);
      values[at++] = wording.between(row - 2, row + 3);
      values[at++] = this.#prose.between(row - 4, row);
      values[at++] = this.#prose.between(row + 1, row + 5);
      for (let other = row - 1; other <= row + 1; other += 2, at += 3) {
        if (other < 0 || other === blocks.length) continue;
        const { size, linked, box } = blocks[other];
        values[at] = size;
        values[at + 1] = 1 - linked / size;
        values[at + 2] = box.rank;
      }
    }
  }

  /** Of the three innermost boxes that hold more than the block. */
  #addGroups(wording: Sums, nameSums: Float32Array): void {
    const { values } = this;
    const { blocks, boxes } = this.#outline;
    const prose = this.#prose;
    const column = this.#take(27);
    const linked = new Sums(blocks, (block) => block.linked);
    const twins = twinsOf(boxes);
    blocks.forEach(({ box }, row) => {
      let at = row * WIDTH + column;
      for (let level = 0, group = groupOf(box); level < 3; level++, group = group.outer) {
        const size = this.#size.in(group);
        const count = group.end - group.first;
        values[at++] = prose.in(group) / (prose.total + 1);
        values[at++] = linked.in(group) / size;
        values[at++] = size / count;
        values[at++] = count;
        values[at++] = group.images / count;
        values[at++] = group.controls / count;
        values[at++] = twins[group.index];
        values[at++] = wording.in(group) / count;
        values[at++] = nameSums[group.index] - nameSums[group.outer.index];
      }
    });
  }

  #addPage(page: Description, core: Box): void {
    const { blocks } = this.#outline;
    const { total } = this.#prose;
    const shareIn = (flag: In): number =>
      blocks.reduce((sum, block) => sum + (block.box.within & flag ? proseIn(block) : 0), 0) /
      (total + 1);
    const numbers = Float32Array.of(
      ...KINDS.map((kind) => Number(kind.test(page.kinds))),
      ...[In.Main, In.Article, In.ArticleBody].map(shareIn),
      total,
      total / this.#size.total,
      this.#prose.in(core) / (total + 1),
    );
    const column = this.#take(numbers.length);
    for (let row = 0; row < blocks.length; row++) this.values.set(numbers, row * WIDTH + column);
  }

  #addNearChances(chances: Float32Array, content: Sums, votes: Sums): void {
    const { values } = this;
    const { blocks } = this.#outline;
    const column = this.#take(15);
    const total = content.total + 1;
    const contentAt = (index: number): number => blocks[index].size * chances[index];
    const pathContent = this.#paths.totals(contentAt);
    const sections = bySection(this.#outline);
    const sectionContent = sections.totals(contentAt);
    const sectionSize = sections.totals((index) => blocks[index].size);
    for (let row = 0; row < blocks.length; row++) {
      let at = row * WIDTH + column;
      values[at++] = chances[row];
      values[at++] = votes.between(row - 1, row);
      values[at++] = votes.between(row + 1, row + 2);
      values[at++] = votes.between(row - 3, row + 4);
      for (let reach = 3; reach <= 10; reach += 7) {
        values[at++] =
          content.between(row - reach, row) / (this.#size.between(row - reach, row) + 1);
        values[at++] =
          content.between(row + 1, row + 1 + reach) /
          (this.#size.between(row + 1, row + 1 + reach) + 1);
      }
      values[at++] = content.between(0, row) / total;
      values[at++] = content.between(row + 1, blocks.length) / total;
      values[at++] = total;
      values[at++] = pathContent[row] / this.#pathSize[row];
      values[at++] = pathContent[row] / total;
      values[at++] = chances[sections.firsts[row]];
      values[at] = sectionContent[row] / sectionSize[row];
    }
  }

  #addGroupChances(content: Sums, votes: Sums): void {
    const { values } = this;
    const { blocks, boxes } = this.#outline;
    const size = this.#size;
    const column = this.#take(22);
    const total = content.total + 1;
    // The box with the most content and the least else.
    const gainOf = (box: Box): number => content.in(box) - 0.4 * size.in(box);
    let core = boxes[0];
    for (const box of boxes) if (box.end > 0 && gainOf(box) >= gainOf(core)) core = box;
    const common = commonAncestors(boxes, core);
    blocks.forEach(({ box }, row) => {
      let at = row * WIDTH + column;
      values[at++] = size.in(common[box.index]) / size.in(core);
      values[at++] = core.first - row;
      values[at++] = row - core.end;
      values[at++] = content.in(core) / total;
      values[at++] = content.in(core) / size.in(core);
      values[at++] = box.depth - core.depth;
      for (let level = 0, group = groupOf(box); level < 4; level++, group = group.outer) {
        const count = group.end - group.first;
        values[at++] = content.in(group) / size.in(group);
        values[at++] = content.in(group) / total;
        values[at++] = votes.in(group) / count;
        values[at++] = (row - group.first) / count;
      }
    });
  }
}

/** 2 for the end of a sentence, 1 for a colon, and -1 for text that is cut short. */
function endingOf(end: string): number {
  if (/(?:\.\.\.|…)\]?$/.test(end)) return -1;
  return SENTENCE_END.test(end) ? 2 : Number(end.endsWith(':'));
}
