// What an article points to. The lists that its own text introduces belong to it. Teasers of other
// stories, rankings and galleries do not, though they often read like it.
import { CLUTTER, In, Sums, type ArticleOutline, type Block, type Box } from './outline.js';
import { byPath, proseIn } from './structure.js';

const OTHER_STORIES =
  /^(?:related|recommended|more (?:from|stories|news|articles|like|on|in)\b|read (?:more|next|also)|also read|(?:most|top) (?:read|popular|viewed|stories)|popular|trending|latest (?:news|stories|posts|articles)|you (?:may|might) (?:also )?(?:like|enjoy|be)|up next|don.t miss|share\b|follow\b|tags?\b|ähnliche|verwandte|mehr zum thema|(?:das|dies) könnte|auch interessant|lesen sie|meistgelesen|weitere (?:artikel|beiträge|meldungen|nachrichten)|[aà] lire aussi|lire aussi|sur le même|te puede interesar|(?:leia|veja) também|leggi anche)|^.{0,8}(?:関連(?:記事|ニュース|リンク)|ランキング|おすすめ|あわせて読|相关(?:新闻|阅读|文章)|推荐阅读|관련 ?기사)/i;
const OTHERS_NAME =
  /related|recommend|ranking|popular|trending|most-?read|more-?stories|read-?next|outbrain|taboola/i;
export const GALLERY_NAME = /gallery|slideshow|carousel/i;
const SOURCES =
  /^(?:references|sources|bibliography|further reading|works cited|(?:foot|end)?notes)$/i;
/** In characters: the least running text of an article, and the most of a teaser or its heading. */
const SIZES = { article: 1200, teaser: 600, heading: 40 };
const LEAST_TEASERS = 3;
const MOST_OF_THE_TEXT = 0.9;

/** Keeps a list after a kept line that ends in a colon, or under a heading such as "References". */
export function keepIntroducedLists({ blocks, boxes }: ArticleOutline, kept: Uint8Array): void {
  let done = 0;
  for (const { name, first, end, within, outer, names } of boxes) {
    if ((name !== 'ul' && name !== 'ol') || end === 0 || first === 0 || first < done) continue;
    const { text, box, size, linked } = blocks[first - 1];
    const isIntroduced =
      box.rank > 0
        ? SOURCES.test(text)
        : /[:：]$/.test(text) && linked < size && !OTHER_STORIES.test(text);
    const isSentence = box.rank > 0 || size > SIZES.heading / 2;
    const isReached = kept[first - 1] || (isSentence && kept[first - 2] && outer.first < first - 1);
    if (!isIntroduced || !isReached || (within | box.within) & CLUTTER || OTHERS_NAME.test(names))
      continue;
    for (let index = first - 1; index < end; index++)
      if (!(blocks[index].box.within & CLUTTER)) kept[index] = 1;
    done = end;
  }
}

/** Leaves out the teasers, rankings and galleries that stand before or after an article's text. */
export function leaveOtherStories(outline: ArticleOutline, kinds: string, kept: Uint8Array): void {
  const { blocks } = outline;
  // On a page that does not call itself an article, the teasers may be what it offers.
  const teasers =
    /article|posting/.test(kinds) && !/collection|itemlist/.test(kinds)
      ? teasersIn(outline, kept)
      : [];
  const stretches = [...teasers, ...announced(blocks, kept), ...calledOthers(outline, kept)];
  if (stretches.length === 0) return;
  const depths = new Int32Array(blocks.length + 1);
  for (const { first, end } of stretches)
    [depths[first], depths[end]] = [depths[first] + 1, depths[end] - 1];
  for (let index = 1; index < depths.length; index++) depths[index] += depths[index - 1];
  const own = new Sums(blocks, (block, index) =>
    kept[index] && !depths[index] ? proseIn(block) : 0,
  );
  const keptProse = new Sums(blocks, (block, index) => kept[index] * proseIn(block)).total;
  // Without an article, the page is a list of stories.
  if (own.total === 0 || own.total < Math.min(SIZES.article, keptProse / 2)) return;
  blocks.forEach((_, index) => {
    const share = own.between(0, index) / own.total;
    if (depths[index] > 0 && (share === 0 || share > MOST_OF_THE_TEXT)) kept[index] = 0;
  });
}

type Stretch = Pick<Box, 'first' | 'end'>;

/** Small boxes of one kind, each with a heading that leads to another page. */
function teasersIn(outline: ArticleOutline, kept: Uint8Array): Stretch[] {
  const { blocks } = outline;
  const isLinkedHeading = ({ box, size, linked, anchored, outbound }: Block): boolean =>
    box.rank > 1 && linked > 0.9 * size && anchored + outbound === 0;
  const isCandidate = (block: Block, index: number): boolean =>
    isLinkedHeading(block) && (kept[index] === 1 || kept[index + 1] === 1);
  if (blocks.filter(isCandidate).length < LEAST_TEASERS) return [];
  const size = new Sums(blocks, (block) => block.size);
  const counts = byPath(outline).totals((index) => Number(isLinkedHeading(blocks[index])));
  return blocks.flatMap((block, index) => {
    if (!isLinkedHeading(block) || counts[index] < LEAST_TEASERS) return [];
    let teaser = block.box;
    for (let level = 0; level < 3 && size.in(teaser.outer) < SIZES.teaser; level++)
      teaser = teaser.outer;
    return teaser === block.box ? [] : teaser;
  });
}

/** What stands under a heading such as "Related stories", up to the next of its rank. */
function announced(blocks: readonly Block[], kept: Uint8Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let first = 0; first < blocks.length; first++) {
    const { box, size, text } = blocks[first];
    if (box.rank < 2 || size > SIZES.heading || !kept[first + 1] || !OTHER_STORIES.test(text))
      continue;
    let [end, linked] = [first + 1, 0];
    for (; end < box.outer.end; end++) {
      const next = blocks[end];
      const isTeaser = next.linked > 0.9 * next.size;
      if (next.size > SIZES.teaser || (next.box.rank > 0 && next.box.rank <= box.rank && !isTeaser))
        break;
      linked += Number(next.linked > next.size / 2);
    }
    // A section called "Related work" has more paragraphs than links.
    if (4 * linked >= end - first) stretches.push({ first, end });
    first = end - 1;
  }
  return stretches;
}

function calledOthers({ blocks, boxes }: ArticleOutline, kept: Uint8Array): Stretch[] {
  const keptCount = new Sums(blocks, (_, index) => kept[index]);
  return boxes.filter((box) => {
    if (box.names === '' || keptCount.in(box) === 0) return false;
    const isLateGallery =
      box.images > LEAST_TEASERS && keptCount.between(0, box.first) >= LEAST_TEASERS;
    return (
      OTHERS_NAME.test(box.names) ||
      (isLateGallery && !(box.within & In.Figure) && GALLERY_NAME.test(box.names))
    );
  });
}
