// Which elements go with the chosen blocks: those around them, and the images among them.
import { setOf } from '../../syntax/html/elements.js';
import { isDataTable } from '../tables.js';
import { imageSource } from '../urls.js';
import type { Selection } from './copy.js';
import { Box, CLUTTER, In, Sums, type Outline, type Run } from './outline.js';

const MEDIA = setOf('audio iframe img svg video');
/** What the copy cannot start with, since it means nothing without the element around it. */
const DEPENDENT = setOf('caption dt figcaption summary tbody tfoot thead tr');
/** An image in a box whose name scores under this is an advertisement, an avatar or the like. */
const BAD_NAME = -0.9;
/** What the link to a heading shows. */
const PERMALINK = /^\s*[#¶§🔗]\s*$/u;

/** `named` is the score of each box's name; without it, no image is taken for clutter. */
export function select(outline: Outline, kept: Uint8Array, named?: Float32Array): Selection {
  const { blocks, boxes, items } = outline;
  const copied = new Uint8Array(boxes.length);
  const copy = (inner: Box): void => {
    for (let box: Box | undefined = inner; box && !copied[box.index]; box = box.parent)
      copied[box.index] = 1;
  };
  const hasRun = ({ block, parent, value }: Run): boolean => {
    const own = parent.within & ~blocks[block].box.within;
    if (!kept[block] || own & In.Hidden) return false;
    if (parent.name === 'button' && parent.within & In.Preformatted) return false;
    return !(own & In.Link && parent.rank > 0 && PERMALINK.test(value));
  };
  for (const item of items)
    if (!(item instanceof Box) && item.block !== -1 && hasRun(item)) copy(item.parent);

  if (named === undefined) {
    for (const box of boxes) if (MEDIA.has(box.name) && !(box.within & In.Hidden)) copy(box);
  } else {
    mediaAmong(outline, kept, copied, named).forEach(copy);
  }
  // Empty cells, the lines of code and the parts of a formula all count.
  const isWhole = new Uint8Array(boxes.length);
  for (const box of boxes) {
    const { index, name, parent, position } = box;
    if (parent === undefined || !copied[parent.index]) continue;
    if (
      copied[index] &&
      (box.is & In.Preformatted ||
        name === 'math' ||
        (name === 'table' && isDataTable(box.element!)))
    ) {
      isWhole[index] = 1;
    } else if (isWhole[parent.index]) {
      isWhole[index] = 1;
      if (!(box.is & (In.Hidden | In.Control)) && name !== 'svg' && name !== 'input')
        copied[index] = 1;
    } else if (name === 'hr') {
      copied[index] = kept[position - 1] & kept[position];
    } else if (name === 'br' || name === 'wbr' || name === 'input') {
      copied[index] = kept[position] || (name === 'br' && kept[position - 1]) ? 1 : 0;
    } else if (name === 'source' && parent.name === 'picture') {
      copied[index] = 1;
    }
  }
  return { root: named ? rootOf(outline, copied, hasRun) : boxes[0], boxes: copied, hasRun };
}

/** The images and players that stand in, or next to, the text that is kept. */
function mediaAmong(
  { blocks, boxes }: Outline,
  kept: Uint8Array,
  copied: Uint8Array,
  named: Float32Array,
): Box[] {
  const keptCount = new Sums(blocks, (_, index) => kept[index]);
  const holder =
    boxes.findLast((box) => box.end - box.first > 1 && keptCount.in(box) === keptCount.total) ??
    boxes[0];
  // For each box, whether all between it and the kept text around it could hold a picture of that text.
  const isFit = new Uint8Array(boxes.length);
  const isInside = new Uint8Array(boxes.length);
  const found: Box[] = [];
  let lastSource: string | undefined;
  for (const box of boxes) {
    const { index, parent, position } = box;
    // A lead image often stands beside the box of the text, in the article that holds both.
    const isAround =
      copied[index] === 1 && box.is & In.Article && keptCount.in(box) === keptCount.total;
    isInside[index] = box === holder || isAround ? 1 : isInside[parent?.index ?? 0];
    if (copied[index] || parent === undefined) {
      isFit[index] = isInside[index];
      continue;
    }
    const isFigure = box.within & In.Figure;
    const isClutter =
      box.is & CLUTTER || (!isFigure && box.names !== '' && named[index] < BAD_NAME);
    // A teaser has text of its own that is not kept.
    isFit[index] =
      isFit[parent.index] &
      Number(!isClutter && (box.end === 0 || (isFigure !== 0 && box.end - box.first < 4)));
    if (!MEDIA.has(box.name) || !isFit[index] || !isWorthShowing(box)) continue;
    const reach = isFigure ? 4 : 1;
    if (keptCount.between(position - 1, position + reach) === 0) continue;
    // A `noscript` repeats the image that a script would load.
    const source = box.name === 'img' ? imageSource(box.element!) : undefined;
    if (source === undefined || source !== lastSource || !(box.within & In.Noscript))
      found.push(box);
    lastSource = source;
  }
  return found;
}

function isWorthShowing({ name, element, within }: Box): boolean {
  if (name === 'svg') return (within & (In.Figure | In.Link)) === In.Figure;
  if (name === 'iframe')
    return (within & In.Figure) !== 0 || element!.hasAttribute('allowfullscreen');
  if (name !== 'img') return true;
  const isPixel = ['width', 'height'].some((side) =>
    /^[01](?:px)?$/.test(element!.getAttribute(side) ?? ''),
  );
  return !isPixel && Boolean(imageSource(element!));
}

/** The innermost box that holds all that is copied, unless what is around it gives it meaning. */
function rootOf({ boxes, items }: Outline, copied: Uint8Array, hasRun: (run: Run) => boolean): Box {
  const parts = new Uint32Array(boxes.length);
  for (const item of items) {
    const isCopied = item instanceof Box ? copied[item.index] : item.block !== -1 && hasRun(item);
    if (isCopied) parts[item.parent!.index] += item instanceof Box ? 1 : 2;
  }
  const meaningful =
    In.Paragraph | In.Heading | In.Preformatted | In.Figure | In.Quote | In.Link | In.Foreign;
  let root =
    boxes.find((box) => copied[box.index] && (parts[box.index] !== 1 || box.within & meaningful)) ??
    boxes[0];
  while (DEPENDENT.has(root.name)) root = root.parent!;
  return root;
}
