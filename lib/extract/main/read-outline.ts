import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import type { TagContext } from '../../nodes/tag-context.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { readContent, type ContentHandler } from '../../model/read-content.js';
import { PART_CLASS, PlainParts } from '../parts/plain-parts.js';
import { parseStyle } from '../rendering.js';
import { kindOf, meaningOfRole, type ElementKind } from './element-kinds.js';
import { holdsOnlyLinks, isCalledMenu } from './menus.js';
import { Block, Box, CLUTTER, In, type ArticleOutline, type Run } from './outline.js';
import { isStreamedPart, StreamedParts } from './streamed-parts.js';

/**
 * The classes of what is no text of the page: by the conventions of style sheets, what is for screen
 * readers alone, and the links that MediaWiki and Sphinx put in headings and around articles.
 */
const LEFT_OUT =
  /(?:^|\s)(?:sr-only|visually-?hidden|screen-reader-text|mw-editsection|editsection|headerlink|navbox|vertical-navbox|catlinks|printfooter|mw-jump-link)(?:\s|$)/;
/** One quick test for the few classes that are `LEFT_OUT` or may be a part's. */
const NOTABLE = new RegExp(
  `sr-only|visually|screen-r|editsec|headerlink|navbox|catlinks|printfooter|mw-jump|${PART_CLASS.source}`,
);
const NOT_SPACE = /[^\s\u200b]/;
const WIDE = /[\u2e80-\u9fff\uac00-\ud7af]/g;

/** The attributes that matter, by their length and first letter, which tell them apart. */
const ATTRIBUTES = new Map(
  'class id role itemprop data-testid rel href target hidden style aria-hidden aria-labelledby aria-controls'
    .split(' ')
    .map((name) => [name.length * 128 + name.charCodeAt(0), name]),
);

/** The lower-case name of the cursor's attribute, if it is one that matters. */
function attributeAt(cursor: AttributeCursor): string | undefined {
  const { source, nameStart, nameEnd } = cursor;
  const name = ATTRIBUTES.get((nameEnd - nameStart) * 128 + (source.charCodeAt(nameStart) | 0x20));
  return name !== undefined && (cursor.is(name) || cursor.name.toLowerCase() === name)
    ? name
    : undefined;
}

/** So many boxes around one may be looked through in vain, which keeps the looking linear. */
const MOST_DOUBTS = 4;

/** Reads a page in one pass. The content of plain menus is passed over, unless `withMenus` is set. */
export function readOutline(page: ParentNode, withMenus = false): ArticleOutline {
  const reader = new OutlineReader(page, withMenus);
  readContent(page, reader);
  return reader.finish();
}

class OutlineReader implements ContentHandler {
  readonly #boxes = [new Box(undefined, '', undefined, 0)];
  readonly #blocks: Block[] = [];
  readonly #items: (Box | Run)[] = [];
  readonly #described: Element[] = [];
  readonly #noteSigns: Box[] = [];
  readonly #parts = new PlainParts();
  readonly #streamed: StreamedParts;
  /** All tags of a name share a context. */
  readonly #kinds = new Map<TagContext, ElementKind>();
  /** The ids of what buttons open. */
  readonly #controlled = new Set<string | undefined>();
  readonly #withMenus: boolean;
  /** The open boxes that are called menus and hold more than links. */
  readonly #doubted: Box[] = [];
  #box = this.#boxes[0];
  /** The block that further text would join. */
  #block: Block | undefined;
  /** The outermost box that has been the current one since the last text. */
  #outermost = this.#box;
  #afterLineBreak = false;
  #afterSpace = true;

  constructor(page: ParentNode, withMenus: boolean) {
    this.#withMenus = withMenus;
    this.#streamed = new StreamedParts(page);
  }

  open(given: Element): Element | undefined {
    const element = this.#streamed.resolve(given);
    return element && this.#open(element, (this.#box.within & In.Preformatted) !== 0);
  }

  /** With `isPlain`, the element is no part that is yet to be made plain. */
  #open(element: Element, isPlain: boolean): Element | undefined {
    const parent = this.#box;
    const { context } = element.startTag;
    let kind = this.#kinds.get(context);
    if (kind === undefined) this.#kinds.set(context, (kind = kindOf(element)));
    const { name, treatment } = kind;
    if (kind.mayBePart && !isPlain) {
      const plain = this.#parts.resolve(element);
      if (plain !== element) return plain && this.#openInPlaceOf(element, plain);
    }
    if (treatment === 'control') return this.#addControl(element);
    if (treatment === 'description' || name === 'html') this.#described.push(element);
    if (treatment === 'description' || (name === 'noscript' && parent.name === 'head'))
      return undefined;
    if (treatment === 'none' && !(name === 'template' && element.hasAttribute('shadowrootmode')))
      return undefined;

    const box = new Box(element, name, parent, this.#boxes.length);
    box.is = kind.is;
    this.#readAttributes(box, element);
    if (box.className !== '' && NOTABLE.test(box.className)) {
      if (LEFT_OUT.test(box.className)) return undefined;
      const plain = isPlain || kind.mayBePart ? element : this.#parts.resolve(element);
      if (plain !== element) return plain && this.#openInPlaceOf(element, plain);
    }
    if (name === 'sup' || box.is & In.Anchor) this.#noteSigns.push(box);
    box.within = parent.within | box.is;
    box.rank = box.is & In.Heading ? Number(name[1]) || 2 : parent.rank;
    box.isBlock = kind.isBlock && !(parent.within & In.Preformatted);
    if (box.isBlock) this.#endBlock();
    if (name === 'br') this.#breakLine();
    if (name === 'img' || (treatment === 'opaque' && !(kind.is & In.Foreign) && name !== 'rp'))
      box.images++;
    if (name === 'button') box.controls++;
    this.#add(box);
    if (treatment === 'opaque' || this.#isMenu(box, element)) return undefined;
    this.#box = box;
    return element;
  }

  /** The plain form of a part that is hidden stays hidden. */
  #openInPlaceOf(given: Element, plain: Element): Element | undefined {
    const { display } = parseStyle(given.getAttribute('style') ?? '');
    const isHidden = display === 'none' || given.hasAttribute('hidden');
    return isHidden && !(this.#box.within & In.Details) ? undefined : this.#open(plain, true);
  }

  close(): void {
    const box = this.#box;
    if (box.isBlock) this.#endBlock();
    if (this.#doubted.at(-1) === box) this.#doubted.pop();
    this.#box = box.parent!;
    if (this.#box.depth < this.#outermost.depth) this.#outermost = this.#box;
  }

  text(value: string, leaf?: LeafNode): void {
    const box = this.#box;
    if (value === '') return;
    if (leaf === undefined || !NOT_SPACE.test(value)) {
      this.#join(' ');
      this.#items.push({ parent: box, value, leaf, block: -1 });
      return;
    }
    const block = (this.#block ??= new Block(box));
    if (block.size > 0 && this.#outermost.depth < block.box.depth) block.box = this.#outermost;
    this.#outermost = box;
    this.#afterLineBreak = false;
    this.#items.push({ parent: box, value, leaf, block: this.#blocks.length });

    const text = collapse(value);
    const size = text.length + 2 * (text.match(WIDE)?.length ?? 0);
    const { within } = box;
    this.#join(text);
    block.size += size;
    block.touches |= within;
    if (within & In.Link) block.linked += size;
    if (within & In.Anchor) block.anchored += size;
    if (within & In.Outbound) block.outbound += size;
    if (within & In.Bold) block.bold += size;
    if (within & In.Italic) block.italic += size;
  }

  strayEndTag(name: 'p' | 'br'): void {
    if (name === 'p') this.#endBlock();
    this.#add(new Box(undefined, 'br', this.#box, this.#boxes.length));
    this.#breakLine();
  }

  finish(): ArticleOutline {
    this.#endBlock();
    const boxes = this.#boxes;
    this.#blocks.forEach(({ box }, index) => cover(box, index, index + 1));
    addUp(boxes);
    for (const box of boxes) {
      const { parent = box } = box;
      box.outer = parent.end - parent.first > box.end - box.first ? parent : parent.outer;
    }
    revealIfEmpty(boxes, this.#blocks);
    return {
      boxes,
      blocks: this.#blocks,
      items: this.#items,
      described: this.#described,
      noteSigns: this.#noteSigns,
    };
  }

  #isMenu(box: Box, element: Element): boolean {
    if (this.#withMenus || this.#doubted.length === MOST_DOUBTS || !isCalledMenu(box)) return false;
    if (holdsOnlyLinks(element)) return true;
    this.#doubted.push(box);
    return false;
  }

  #addControl(element: Element): undefined {
    if (element.getAttribute('type') !== 'hidden') this.#box.controls++;
    if (element.getAttribute('type') !== 'checkbox' || !(this.#box.within & In.ListItem)) return;
    // It may be the box of a task list.
    this.#add(new Box(element, 'input', this.#box, this.#boxes.length));
  }

  #add(box: Box): void {
    box.position = this.#blocks.length;
    this.#boxes.push(box);
    this.#items.push(box);
  }

  /** The values are taken as they are written, since decoding them all would take as long as parsing. */
  #readAttributes(box: Box, element: Element): void {
    let { is } = box;
    let isPanel = false;
    const cursor = AttributeCursor.over(sourceOf(element.startTag));
    cursor.skims = true;
    while (cursor.next()) {
      const name = attributeAt(cursor);
      if (name === undefined) continue;
      const value = cursor.rawValue;
      switch (name) {
        case 'class':
          box.className = value;
          break;
        case 'id':
          box.id = value;
          break;
        case 'role':
          is |= meaningOfRole(value);
          break;
        case 'itemprop':
          if (value.includes('articleBody')) is |= In.ArticleBody;
          if (value === 'datePublished') this.#described.push(element);
          break;
        case 'href':
          if (box.name === 'a') is |= value.startsWith('#') ? In.Link | In.Anchor : In.Link;
          continue;
        case 'target':
          is |= In.Outbound;
          continue;
        case 'hidden':
          if (value !== 'until-found' && !isStreamedPart(element)) is |= In.Hidden;
          continue;
        case 'style': {
          const { display, visibility } = parseStyle(value);
          if (display === 'none' || visibility === 'hidden') is |= In.Hidden;
          continue;
        }
        case 'aria-hidden':
          if (value === 'true') is |= In.AriaHidden;
          continue;
        case 'aria-labelledby':
          isPanel = true;
          continue;
        case 'aria-controls':
          this.#controlled.add(value);
          continue;
      }
      box.names = box.names === '' ? value : `${box.names} ${value}`;
    }
    // The answer under a question is hidden only until its button is pressed.
    if (is & In.Hidden && (isPanel || this.#controlled.has(box.id))) is |= In.Details;
    // A page that hides all of itself until its script has run hides nothing.
    box.is = box.name === 'body' || box.name === 'html' ? (0 as In) : is;
  }

  /** Two in a row part paragraphs. */
  #breakLine(): void {
    if (this.#afterLineBreak && !(this.#box.within & In.Preformatted)) this.#endBlock();
    this.#join(' ');
    this.#afterLineBreak = true;
  }

  /** Adds collapsed text to the block, with no space at its start or after another. */
  #join(text: string): void {
    if (this.#block === undefined) return;
    this.#block.text += this.#afterSpace && text.startsWith(' ') ? text.slice(1) : text;
    this.#afterSpace = text.endsWith(' ');
  }

  #endBlock(): void {
    this.#afterSpace = true;
    const block = this.#block;
    if (block === undefined) return;
    block.text = block.text.trimEnd();
    this.#blocks.push(block);
    this.#block = undefined;
  }
}

/** Where a page shows next to nothing and hides much, a script is to reveal it. */
function revealIfEmpty(boxes: readonly Box[], blocks: readonly Block[]): void {
  let [shown, hidden] = [0, 0];
  for (const { box, size, linked } of blocks) {
    if (box.within & In.Hidden) hidden += size - linked;
    else if (!(box.within & CLUTTER)) shown += size - linked;
  }
  if (shown < 200 && hidden > 500 && hidden > 10 * shown)
    for (const box of boxes) box.within &= ~In.Hidden;
}

function collapse(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ');
}

/** Gives each box the blocks, images and controls of those inside it. */
function addUp(boxes: readonly Box[]): void {
  for (let index = boxes.length - 1; index > 0; index--) {
    const { first, end, images, controls } = boxes[index];
    const parent = boxes[index].parent!;
    if (end > 0) cover(parent, first, end);
    parent.images += images;
    parent.controls += controls;
  }
}

function cover(box: Box, first: number, end: number): void {
  box.first = box.end === 0 ? first : Math.min(box.first, first);
  box.end = Math.max(box.end, end);
}
