// The images and players that belong to the text that is kept.
import { setOf } from '../../syntax/html/elements.js';
import { imageSource } from '../urls.js';
import { CLUTTER, In, Sums, type Box, type ArticleOutline } from './outline.js';

export const MEDIA = setOf('audio iframe img svg video');
/** An image in a box whose name scores under this is an advertisement, an avatar or the like. */
const BAD_NAME = -0.9;
/** A figure has at most a caption, a credit and one line more. */
const FIGURE_BLOCKS = 3;

/**
 * The media that stand in, or next to, the blocks that are `kept`. `copied` marks the boxes around
 * those blocks, and `named` has the score of each box's name.
 */
export function mediaAmong(
  outline: ArticleOutline,
  kept: Uint8Array,
  copied: Uint8Array,
  named: Float32Array,
): Box[] {
  const { blocks, boxes } = outline;
  const keptCount = new Sums(blocks, (_, index) => kept[index]);
  const holdsAll = (box: Box): boolean =>
    box.end - box.first > 1 && keptCount.in(box) === keptCount.total;
  // A lead image often stands beside the box of the text, in the article that holds both.
  const holder =
    boxes.findLast((box) => box.is & In.Article && holdsAll(box)) ??
    boxes.findLast(holdsAll) ??
    boxes[0];
  // For each box: whether it is in the holder, in a figure, and on a way down without clutter.
  const [isInside, inFigure, isFit] = [0, 1, 2].map(() => new Uint8Array(boxes.length));
  const found: Box[] = [];
  let lastSource: string | undefined;
  for (const box of boxes) {
    const { index, position } = box;
    const parent = box.parent?.index ?? 0;
    isInside[index] = box === holder ? 1 : isInside[parent];
    if (copied[index] || index === 0) {
      isFit[index] = isInside[index];
      continue;
    }
    if (!isFit[parent] || (box.images === 0 && !(box.within & In.Figure))) continue;
    const isCalledFigure = box.images === 1 && /caption|figure/i.test(box.names);
    inFigure[index] = box.within & In.Figure || isCalledFigure ? 1 : inFigure[parent];
    // Outside a figure, text that is not kept makes it a teaser.
    const fits = inFigure[index]
      ? box.end - box.first <= FIGURE_BLOCKS
      : box.end === 0 && (box.names === '' || named[index] >= BAD_NAME);
    isFit[index] = isFit[parent] & Number(fits && !(box.is & CLUTTER));
    if (!MEDIA.has(box.name) || !isFit[index] || !isWorthShowing(box)) continue;
    const reach = inFigure[index] ? FIGURE_BLOCKS : 0;
    if (keptCount.between(position - 1 - reach, position + 1 + reach) === 0) continue;
    // A `noscript` repeats the image that a script would load.
    const source = box.name === 'img' ? imageSource(box.element!) : undefined;
    if (!(box.within & In.Noscript) || source === undefined || source !== lastSource)
      found.push(box);
    lastSource = source;
  }
  return found;
}

/** Not an icon, a frame of advertisements, or a pixel that counts visits. */
function isWorthShowing({ name, element, within }: Box): boolean {
  if (name === 'svg') return (within & (In.Figure | In.Link)) === In.Figure;
  if (name === 'iframe')
    return Boolean(within & In.Figure) || element!.hasAttribute('allowfullscreen');
  if (name !== 'img') return true;
  const isPixel = ['width', 'height'].some((side) =>
    /^[01](?:px)?$/.test(element!.getAttribute(side) ?? ''),
  );
  return !isPixel && Boolean(imageSource(element!));
}
