// From each block's chance of being content to a choice that reads well: tables and lists whole,
// and text with its headings and figures.
import { setOf } from '../../syntax/html/elements.js';
import type { Description } from '../metadata/metadata.js';
import { isDataTable } from '../tables.js';
import { keepIntroducedLists, leaveOtherStories } from './further-reading.js';
import { CLUTTER, In, Sums, type Block, type Box, type ArticleOutline } from './outline.js';
import { SENTENCE_END } from './words.js';

/** What the scoring has found. */
export interface Scores {
  /** For each block, its chance of being content. */
  readonly chances: Float32Array;
  /** For each box, the score of the words that it is called by. */
  readonly named: Float32Array;
}

/** The elements that running text is made of. */
const FLOW = setOf(
  'blockquote caption dd details dl dt li ol p summary table tbody td tfoot th thead tr ul',
);
/** A block of more characters than this is a paragraph, rather than a label. */
const PARAGRAPH = 60;
/** The least chance that any block needs, and less for one that belongs with text that is kept. */
const LEAST = { any: 0.2, between: 0.05, beside: 0.3, data: 0.01, heading: 0.05, opening: 0.2 };
/** A box whose name scores under this is called something like `share` or `related`. */
const DOUBTFUL_NAME = -0.3;

/** For each block, 1 if it belongs to the main content. All are 0 if the page has none. */
export function chooseBlocks(
  outline: ArticleOutline,
  scores: Scores,
  { title, kinds }: Description,
): Uint8Array {
  const { blocks } = outline;
  const chances = scores.chances.map((chance, index) => (isConcealed(blocks[index]) ? 0 : chance));
  const threshold = thresholdFor(blocks, chances);
  const kept = new Uint8Array(chances.map((chance) => Number(chance >= threshold)));
  const isContent = ({ box, size }: Block, index: number): boolean =>
    kept[index] === 1 && (!(box.within & CLUTTER) || size > 2 * PARAGRAPH);
  if (!blocks.some(isContent)) return kept.fill(0);
  leaveFrame(blocks, kept);
  keepFlow(outline, { chances, named: scores.named }, kept);
  keepWhole(outline, chances, kept);
  keepOpening(blocks, chances, kept);
  keepIntroducedLists(outline, kept);
  keepHeadings(blocks, chances, kept);
  leaveOtherStories(outline, kinds, kept);
  settleHeadline(blocks, title, kept);
  return kept;
}

/** Whether no reader gets to see the block. One in a tab or an accordion is a click away. */
export function isConcealed({ box }: Block): boolean {
  return (box.within & (In.Hidden | In.Details)) === In.Hidden;
}

/**
 * Adding a block raises the expected F1 if its chance is over half of that F1. So the threshold is
 * lower on a page where little is certain.
 */
function thresholdFor(blocks: readonly Block[], chances: Float32Array): number {
  const expected = new Sums(blocks, ({ size }, index) => size * chances[index]).total;
  let threshold = 0.5;
  for (let round = 0; round < 4; round++) {
    let [found, right] = [0, 0];
    blocks.forEach(({ size }, index) => {
      if (chances[index] < threshold) return;
      found += size;
      right += size * chances[index];
    });
    threshold = Math.max(LEAST.any, (1.1 * right) / (found + expected || 1));
  }
  return threshold;
}

/** On a short page even the footer scores well. Beside a `main` or an `article`, it is no content. */
function leaveFrame(blocks: readonly Block[], kept: Uint8Array): void {
  const isMarked = ({ box }: Block): boolean => (box.within & (In.Main | In.Article)) !== 0;
  if (!blocks.some((block, index) => kept[index] && isMarked(block))) return;
  blocks.forEach((block, index) => {
    if (block.box.within & (In.Navigation | In.Aside | In.Footer) && !isMarked(block))
      kept[index] = 0;
  });
}

/**
 * Keeps what stands among kept paragraphs as one of them, though it scores low by itself: a short
 * line, a list of links, code, a table, a figure.
 */
function keepFlow(
  { blocks, boxes }: ArticleOutline,
  { chances, named }: Scores,
  kept: Uint8Array,
): void {
  const all = new Sums(blocks, ({ size }) => size);
  const prose = new Sums(blocks, ({ size }, index) => (kept[index] && size > PARAGRAPH ? size : 0));
  const { hosts, isDoubtful, isBoxed } = waysToProse(boxes, prose, named);
  blocks.forEach(({ box, touches }, index) => {
    if (kept[index] || chances[index] === 0 || box.rank > 0) return;
    const host = hosts[box.index];
    const own = box.within & ~host.within;
    if (own & CLUTTER || prose.between(index - 12, index + 13) === 0) return;
    const isBetween = prose.between(host.first, index) > 0 && prose.between(index, host.end) > 0;
    let least = 1;
    if (touches & In.Formula) {
      least = 0;
    } else if (own & In.Preformatted || (own & In.Table && isBetween && !isDoubtful[box.index])) {
      least = LEAST.data;
    } else if (own & In.Figure) {
      if (isBetween || (!isDoubtful[box.index] && prose.in(host) > all.in(host) / 2)) least = 0;
    } else if (!isBoxed[box.index] && !isDoubtful[box.index]) {
      least = isBetween ? LEAST.between : LEAST.beside;
    }
    if (chances[index] >= least) kept[index] = 1;
  });
}

/**
 * For each box: the innermost one around it with kept paragraphs, and whether on the way there lies
 * a doubtful name, or a box that running text is not made of.
 */
function waysToProse(
  boxes: readonly Box[],
  prose: Sums,
  named: Float32Array,
): { hosts: Box[]; isDoubtful: Uint8Array; isBoxed: Uint8Array } {
  const ways = {
    hosts: boxes.slice(),
    isDoubtful: new Uint8Array(boxes.length),
    isBoxed: new Uint8Array(boxes.length),
  };
  const { hosts, isDoubtful, isBoxed } = ways;
  for (const box of boxes) {
    const { index, parent } = box;
    if (parent === undefined || box.end === 0 || prose.in(box) > 0) continue;
    hosts[index] = hosts[parent.index];
    isDoubtful[index] =
      box.names !== '' && named[index] < DOUBTFUL_NAME ? 1 : isDoubtful[parent.index];
    isBoxed[index] = box.isBlock && !FLOW.has(box.name) ? 1 : isBoxed[parent.index];
  }
  return ways;
}

/** A table of data is kept or left as one, and a list of short items has no gaps. */
function keepWhole(
  { blocks, boxes }: ArticleOutline,
  chances: Float32Array,
  kept: Uint8Array,
): void {
  const size = new Sums(blocks, (block) => block.size);
  const keptSize = new Sums(blocks, (block, index) => block.size * kept[index]);
  let done = 0;
  for (const box of boxes) {
    const { name, first, end, element } = box;
    if (first < done || keptSize.in(box) === 0) continue;
    const isKept = keptSize.in(box) >= size.in(box) * 0.3;
    const isList =
      (name === 'ul' || name === 'ol' || name === 'dl') && end - first <= element!.length;
    if (isList ? !isKept : name !== 'table' || !isDataTable(element!)) continue;
    for (let index = first; index < end; index++) {
      // Not the button that copies the code in an item.
      const isButton = isList && blocks[index].box.within & In.Control;
      if (!isButton) kept[index] = Number(isKept && chances[index] > 0);
    }
    done = end;
  }
}

/** A summary often stands above the text in a box of its own, with the byline between them. */
function keepOpening(blocks: readonly Block[], chances: Float32Array, kept: Uint8Array): void {
  const first = blocks.findIndex(
    ({ size, box }, index) => kept[index] && size > PARAGRAPH && box.rank === 0,
  );
  for (let index = first - 1; index >= Math.max(0, first - 10); index--) {
    const { box, size, linked, text } = blocks[index];
    if (box.rank === 1) return;
    const isSentence = size > PARAGRAPH && linked < size / 2 && SENTENCE_END.test(text.slice(-2));
    if (isSentence && !(box.within & (CLUTTER | In.Figure)) && chances[index] >= LEAST.opening)
      kept[index] = 1;
  }
}

/** A heading is kept with the text right under it. */
function keepHeadings(blocks: readonly Block[], chances: Float32Array, kept: Uint8Array): void {
  for (let index = blocks.length - 2; index >= 0; index--) {
    const { box } = blocks[index];
    const next = blocks[index + 1].box;
    if (box.rank === 0 || !kept[index + 1] || (next.rank > 0 && next.rank <= box.rank)) continue;
    // The question over an answer is often a button.
    const own = box.within & ~next.within & ~In.Control;
    if (chances[index] > (own & In.Header ? LEAST.heading : 0) && !(own & CLUTTER)) kept[index] = 1;
  }
}

/** The headline stays if it is one of the paragraphs' siblings. Elsewhere, `title` stands for it. */
function settleHeadline(
  blocks: readonly Block[],
  title: string | undefined,
  kept: Uint8Array,
): void {
  const headline = blocks.findIndex(({ box, text }) => box.rank === 1 && text === title);
  if (headline === -1 || isConcealed(blocks[headline])) return;
  const { outer } = blocks[headline].box;
  kept[headline] = 0;
  kept[headline] = Number(
    blocks.some(
      ({ box }, index) => kept[index] && box.parent === outer && box.within & In.Paragraph,
    ),
  );
}
