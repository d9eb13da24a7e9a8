// The pictures and players that belong to the text that is kept, and their captions.
import { setOf } from '../../syntax/html/elements.js';
import { formulaOfImage } from '../parts/formulas.js';
import { embeddedSource, imageSource, isBlankImage, sideOf } from '../parts/pictures.js';
import { isConcealed, type Scores } from './choose.js';
import { GALLERY_NAME } from './further-reading.js';
import { CLUTTER, In, Sums, type Block, type Box, type ArticleOutline } from './outline.js';

export const MEDIA = setOf('audio iframe img svg video');
/** What the boxes around advertisements, portraits of authors, buttons and teasers are called. */
const CLUTTER_NAME =
  /(?:\b|_)(?:ads?|dfp|icons?|logos?|bio|badges?|nav|tags?|print)(?:\b|_)|advert|sponsor|avatar|author|byline|headshot|profile|shar(?:e|ing)(?!pic)|social|related|recommend|promo|teaser|newsletter|subscri|comment|sidebar|spinner|rating|outbrain|taboola/i;
/** What the addresses of frames with advertisements, counters and buttons have in them. */
const CLUTTER_ADDRESS =
  /\bads?\b|adser|advert|doubleclick|syndication|tagmanager|tracking|\blike\b|button|share|comment|newsletter|subscri|^\s*javascript:/i;
/** Whatever else is called a caption is left to its score. These names are MediaWiki's. */
const CAPTION_NAME = /thumbcaption|gallerytext/;
/** The caption of a lead picture is often a mere credit, so it needs this chance of being content. */
const LEAD_CAPTION = 0.1;
/** A figure has at most a caption, a credit and a line or two more. */
const FIGURE_BLOCKS = 4;
/** The lead picture stands at most so many blocks before the text. */
const LEAD_BLOCKS = 12;
/** In pixels: the largest icon, and the least width of a lead picture. */
const SIZES = { icon: 64, lead: 250 };

/** Returns the media that stand among the blocks that are `kept`, and keeps their captions. */
export function keepMedia(
  outline: ArticleOutline,
  { chances }: Scores,
  kept: Uint8Array,
  title: string | undefined,
): Box[] {
  const { blocks, boxes } = outline;
  const keptCount = new Sums(blocks, (_, index) => kept[index]);
  const [first, last] = [kept.indexOf(1), kept.lastIndexOf(1)];
  const headline = blocks.findLastIndex(
    ({ box, text }, index) =>
      index <= first && (box.rank === 1 || (box.rank > 0 && text === title)),
  );
  const hasHeadline = headline !== -1 && first - headline <= LEAD_BLOCKS;
  const holdsAll = (box: Box): boolean =>
    box.end - box.first > 1 && keptCount.in(box) === keptCount.total;
  const text = boxes.findLast(holdsAll) ?? boxes[0];
  const article = boxes.findLast((box) => box.is & In.Article && holdsAll(box)) ?? text;
  const { isInside, isUnfit, isCaption, frames } = placesOf(outline, keptCount, article);

  const found: Box[] = [];
  const sources = new Set<string | undefined>();
  for (const box of boxes) {
    if ((box.images === 0 && box.name !== 'svg') || !MEDIA.has(box.name) || isUnfit[box.index])
      continue;
    const frame = frames[box.index];
    const [start, end] = frame.end === 0 ? [box.position, box.position] : [frame.first, frame.end];
    const isAmong = isInside[box.index] && keptCount.between(start - 1, end + 1) > 0;
    const isBetween = start > first && end <= last && keptCount.between(start - 3, end + 3) > 0;
    const isLead = hasHeadline && start > headline && end <= first && isLarge(box);
    const isInLine = frame === box || (frame.end === 0 && !frame.isBlock);
    if (!(isAmong || isBetween || isLead) || !isWorthShowing(box, isInLine && kept[start] === 1))
      continue;
    // A gallery or a lightbox repeats its pictures, while a sign in the text may well recur.
    const source = box.name === 'img' ? imageSource(box.element!) : undefined;
    if (source !== undefined && !kept[start] && sources.has(source)) continue;
    sources.add(source);
    found.push(box);
    for (let index = start; index < end; index++) {
      const block = blocks[index];
      const isLikely = chances[index] >= (isLead ? LEAD_CAPTION : 0);
      if (isCaption[block.box.index] && isLikely && !isConcealed(block)) kept[index] = 1;
    }
  }
  return found;
}

/** The address of the first picture that is not known to be small. */
export function leadAmong(media: readonly Box[]): string | undefined {
  const lead = media.find(
    (box) => box.name === 'img' && isLarge(box) && !formulaOfImage(box.element!),
  );
  return lead && imageSource(lead.element!);
}

function isLarge({ element }: Box): boolean {
  return (sideOf(element!, 'width') ?? Infinity) >= SIZES.lead;
}

/** What lies around each box, by its index. */
interface MediaPlaces {
  /** Whether it is in the box that holds the article. */
  readonly isInside: Uint8Array;
  /** Whether clutter or a teaser lies between it and the kept text. */
  readonly isUnfit: Uint8Array;
  readonly isCaption: Uint8Array;
  /** The outermost small box around it that has no kept text, such as its `figure`. */
  readonly frames: Box[];
}

function placesOf({ blocks, boxes }: ArticleOutline, keptCount: Sums, article: Box): MediaPlaces {
  const [isInside, isUnfit, isCaption, isFramed] = [0, 1, 2, 3].map(
    () => new Uint8Array(boxes.length),
  );
  const frames = boxes.slice();
  for (const box of boxes) {
    const { index, parent, names, first, end } = box;
    isInside[index] = box === article ? 1 : isInside[parent?.index ?? 0];
    if (parent === undefined) continue;
    const inFigure = (box.within & In.Figure) !== 0;
    if (box.name === 'figcaption' || (parent.images > 0 && end > 0 && CAPTION_NAME.test(names)))
      isCaption[index] = 1;
    else if (!(box.is & In.Control)) isCaption[index] = isCaption[parent.index];
    if ((box.images === 0 && !inFigure) || keptCount.in(box) > 0) continue;
    isUnfit[index] = isUnfit[parent.index];
    if (isUnfit[index]) continue;
    isFramed[index] = Number(end - first <= FIGURE_BLOCKS);
    if (isFramed[parent.index]) frames[index] = frames[parent.index];
    const isLateGallery =
      end - first > 1 &&
      keptCount.between(0, first) === keptCount.total &&
      GALLERY_NAME.test(names);
    const isClutter = isLateGallery || (box.is & CLUTTER && !(box.within & In.Details));
    const isTeaser = isFramed[index] && !inFigure && leadsElsewhere(blocks.slice(first, end));
    isUnfit[index] = Number(
      Boolean(isClutter || isTeaser) || (names !== '' && CLUTTER_NAME.test(names)),
    );
  }
  return { isInside, isUnfit, isCaption, frames };
}

/** Whether the text beside a picture is that of a teaser: a heading, or little but links. */
function leadsElsewhere(blocks: readonly Block[]): boolean {
  const isLink = ({ linked, size }: Block): boolean => linked > 0.7 * size;
  if (blocks.length === 0 || blocks.some(({ box }) => /caption/i.test(box.names))) return false;
  return blocks.some(({ box }) => box.rank > 0) || blocks.every(isLink);
}

/** Not an icon, a frame of advertisements, or a pixel that counts visits. */
function isWorthShowing({ name, element, within }: Box, isInText: boolean): boolean {
  if (name === 'svg') return (within & (In.Figure | In.Link)) === In.Figure;
  if (name === 'iframe') {
    const address = embeddedSource(element!);
    if (address === undefined || CLUTTER_ADDRESS.test(address)) return false;
    // A bare frame from the page's own site is one of its widgets.
    return (
      address.includes('//') ||
      (within & In.Figure) !== 0 ||
      element!.hasAttribute('allowfullscreen')
    );
  }
  if (name !== 'img') return true;
  const side = Math.max(sideOf(element!, 'width') ?? Infinity, sideOf(element!, 'height') ?? 0);
  return !isBlankImage(element!) && (isInText || side > SIZES.icon || (within & In.Table) !== 0);
}
