// A page as the scoring sees it: its elements as boxes, and its text cut into blocks.
import type { Element } from '../../nodes/element.js';
import type { LeafNode } from '../../nodes/node.js';

/** What an element is, or is inside, as bits. */
export const enum In {
  Main = 1 << 0,
  Article = 1 << 1,
  ArticleBody = 1 << 2,
  Navigation = 1 << 3,
  Aside = 1 << 4,
  Header = 1 << 5,
  Footer = 1 << 6,
  Form = 1 << 7,
  Control = 1 << 8,
  Dialog = 1 << 9,
  Figure = 1 << 10,
  Quote = 1 << 11,
  ListItem = 1 << 12,
  Table = 1 << 13,
  Preformatted = 1 << 14,
  Heading = 1 << 15,
  Paragraph = 1 << 16,
  Details = 1 << 17,
  Noscript = 1 << 18,
  Hidden = 1 << 19,
  AriaHidden = 1 << 20,
  Link = 1 << 21,
  /** A link to a place in the same page. */
  Anchor = 1 << 22,
  /** A link that opens in another window, as those to other sites often do. */
  Outbound = 1 << 23,
  Bold = 1 << 24,
  Italic = 1 << 25,
  Time = 1 << 26,
  /** SVG or MathML. */
  Foreign = 1 << 27,
  Formula = 1 << 28,
}

/** What seldom holds content. */
export const CLUTTER = In.Navigation | In.Aside | In.Footer | In.Dialog | In.Control | In.Hidden;

/** An element that can show. */
export class Box {
  readonly element: Element | undefined;
  readonly name: string;
  readonly parent: Box | undefined;
  /** Its place in `Outline.boxes`. */
  readonly index: number;
  readonly depth: number;
  /** What it is itself. */
  is = 0 as In;
  /** What it is, together with all that it is inside. */
  within = 0 as In;
  /** What the author calls it: the values of `class`, `id`, `role` and their like. */
  names = '';
  className = '';
  id: string | undefined;
  isBlock = false;
  /** 1 to 6 in a heading, else 0. */
  rank = 0;
  /** How many blocks had ended when it opened. */
  position = 0;
  /** The blocks that lie wholly in it are those from `first` up to `end`. It has none if `end` is 0. */
  first = 0;
  end = 0;
  /** How many it holds, at any depth. */
  images = 0;
  controls = 0;
  /** The nearest box around it that has more blocks. */
  outer: Box = this;

  constructor(element: Element | undefined, name: string, parent: Box | undefined, index: number) {
    this.element = element;
    this.name = name;
    this.parent = parent;
    this.index = index;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }
}

/** Text that no edge of a paragraph, cell or the like interrupts. */
export class Block {
  /** The innermost box that holds all of it. */
  box: Box;
  /** With whitespace collapsed. */
  text = '';
  /** In characters. One of Chinese, Japanese or Korean counts for several. */
  size = 0;
  /** How much of `size` is in links, and so on. */
  linked = 0;
  anchored = 0;
  outbound = 0;
  bold = 0;
  italic = 0;
  /** All that any part of it is inside. */
  touches = 0 as In;

  constructor(box: Box) {
    this.box = box;
  }
}

/** A stretch of text between two tags. */
export interface Run {
  readonly parent: Box;
  readonly value: string;
  readonly leaf: LeafNode | undefined;
  /** The index of its block; -1 for whitespace. */
  readonly block: number;
}

export interface ArticleOutline {
  /** In document order, so each comes after its parent. The first stands for the page. */
  readonly boxes: Box[];
  readonly blocks: Block[];
  /** The boxes and runs together, in document order. */
  readonly items: (Box | Run)[];
  /** The `html`, `title`, `base`, `meta` and `script` elements, and dates in microdata. */
  readonly described: Element[];
  /** The `sup` elements, and the links to a place in the page. */
  readonly noteSigns: Box[];
}

/** Sums of a value over stretches of blocks, each in constant time. */
export class Sums {
  readonly total: number;
  readonly #before: Float64Array;

  constructor(blocks: readonly Block[], valueOf: (block: Block, index: number) => number) {
    const before = (this.#before = new Float64Array(blocks.length + 1));
    for (let index = 0; index < blocks.length; index++) {
      before[index + 1] = before[index] + valueOf(blocks[index], index);
    }
    this.total = before[blocks.length];
  }

  /** Either end may lie outside the page. */
  between(first: number, end: number): number {
    const before = this.#before;
    return before[Math.min(end, before.length - 1)] - before[Math.max(first, 0)];
  }

  in(box: Box): number {
    return this.#before[box.end] - this.#before[box.first];
  }
}
