// Which elements go with the chosen blocks: those around them, and the images among them.
import { setOf } from '../../syntax/html/elements.js';
import { isDataTable } from '../tables.js';
import type { ContentSelection } from './copy.js';
import { MEDIA } from './media.js';
import { Box, In, type ArticleOutline, type Run } from './outline.js';

/** What the copy cannot start with, since it means nothing without the element around it. */
const DEPENDENT = setOf('caption dt figcaption summary tbody tfoot thead tr');
/** What the link to a heading shows. */
const PERMALINK = /^\s*[#¶§🔗]\s*$/u;
const EDIT_LINK = /^\s*\[edit\]\s*$/i;

/** Without `media`, the whole body is wanted, with all its images. */
export function select(
  outline: ArticleOutline,
  kept: Uint8Array,
  media?: readonly Box[],
): ContentSelection {
  const { blocks, boxes, items } = outline;
  const copied = new Uint8Array(boxes.length);
  const copy = (inner: Box): void => {
    for (let box: Box | undefined = inner; box && !copied[box.index]; box = box.parent)
      copied[box.index] = 1;
  };
  const hasRun = ({ block, parent, value }: Run): boolean => {
    const own = parent.within & ~blocks[block].box.within;
    if (!kept[block] || own & In.Hidden) return false;
    if (own & In.Link && parent.rank > 0 && EDIT_LINK.test(value)) return false;
    if (parent.name === 'button' && parent.within & In.Preformatted) return false;
    return !(own & In.Link && parent.rank > 0 && PERMALINK.test(value));
  };
  for (const item of items)
    if (!(item instanceof Box) && item.block !== -1 && hasRun(item)) copy(item.parent);

  if (media === undefined) {
    for (const box of boxes) if (MEDIA.has(box.name) && !(box.within & In.Hidden)) copy(box);
  } else {
    media.forEach(copy);
  }
  addEmptyBoxes(boxes, kept, copied);
  return { root: media ? rootOf(outline, copied, hasRun) : boxes[0], boxes: copied, hasRun };
}

/** Adds the elements without text that give copied text its form. */
function addEmptyBoxes(boxes: readonly Box[], kept: Uint8Array, copied: Uint8Array): void {
  // Empty cells, the lines of code and the parts of a formula all count.
  const isWhole = new Uint8Array(boxes.length);
  for (const box of boxes) {
    const { index, name, parent, position } = box;
    if (parent === undefined || !copied[parent.index]) continue;
    if (isWhole[parent.index]) {
      isWhole[index] = 1;
      const isClutter = box.is & (In.Hidden | In.Control) || name === 'svg' || name === 'input';
      if (!isClutter && (box.end === 0 || name === 'td' || name === 'th')) copied[index] = 1;
    } else if (copied[index]) {
      const isTable = name === 'table' && isDataTable(box.element!);
      isWhole[index] = Number(isTable || name === 'math' || (box.is & In.Preformatted) !== 0);
    } else if (name === 'hr') {
      copied[index] = kept[position - 1] & kept[position];
    } else if (name === 'br') {
      copied[index] = kept[position - 1] | kept[position];
    } else if (name === 'wbr' || name === 'input') {
      copied[index] = kept[position];
    } else if (name === 'rp' || (name === 'source' && parent.name === 'picture')) {
      copied[index] = 1;
    }
  }
}

/** The innermost box that holds all that is copied, unless what is around it gives it meaning. */
function rootOf(
  { boxes, items }: ArticleOutline,
  copied: Uint8Array,
  hasRun: (run: Run) => boolean,
): Box {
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
