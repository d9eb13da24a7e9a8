import type { Element } from '../../nodes/element.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { ContentCursor, type ContentModel } from '../content/content-model.js';
import type { Spot } from '../locating.js';

/** Gives the spot of a fault. In a tree that takes measuring, which only a real fault should cause. */
export type Site = () => Spot;

/** What a validator wants to hear of the text in an element. */
export const enum TextUse {
  Nothing,
  /** Only whether there is more than whitespace. */
  NonBlank,
  /** All but the margins inside its own tags, since whitespace at either end would be dropped. */
  Trimmed,
  /** Every character, margins included. */
  Everything,
}

/** After this many runs of one name, they are added up, so that a long list takes no memory. */
const MOST_RUNS = 64;

/** An open element. One frame serves all the elements at its depth, so an element allocates nothing. */
export class ElementFrame {
  readonly parent: this | undefined;
  readonly depth: number;
  child: this | undefined = undefined;

  context!: XmlTagContext;
  /** In a stream there is none. */
  node: Element | undefined = undefined;
  /** Tells the feed which start tag this is. */
  mark = 0;
  /** The site of the start tag, once a stream is about to move past it. */
  site: Site | undefined = undefined;
  textUse = TextUse.Nothing;
  model: ContentModel | undefined = undefined;
  readonly cursor = new ContentCursor();
  /** Whether its content has had the one error that is worth reporting. */
  hasBadContent = false;
  /** The names of the children that were out of order, which its end should not miss as well. */
  misplaced: Set<unknown> | undefined = undefined;

  #path: string | undefined = undefined;
  /** The children so far, as runs of one name. */
  readonly #runNames: string[] = [];
  readonly #runLengths: number[] = [];
  #runs = 0;
  #earlier: Map<string, number> | undefined = undefined;

  constructor(parent: ElementFrame | undefined) {
    this.parent = parent as this | undefined;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }

  /** The element for a message, as in `<price>`. */
  get tag(): string {
    return `<${this.context.name}>`;
  }

  get hasChildren(): boolean {
    return this.#runs > 0;
  }

  /** The way from the top, as in `/order/item[2]`. Each element adds one step to its parent's string. */
  get path(): string {
    const pending: ElementFrame[] = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it climbs from here
    let known: ElementFrame = this;
    for (; known.parent !== undefined && known.#path === undefined; known = known.parent)
      pending.push(known);
    let path = known.#path ?? '';
    for (const frame of pending.reverse()) {
      const { name } = frame.context;
      const position = frame.parent!.#countOf(name);
      path = frame.#path = `${path}/${name}${position > 1 ? `[${position}]` : ''}`;
    }
    return path;
  }

  /** Makes the frame stand for the next element at its depth. */
  open(context: XmlTagContext, node: Element | undefined, mark: number): void {
    this.context = context;
    this.node = node;
    this.mark = mark;
    this.site = this.model = this.misplaced = this.#path = this.#earlier = undefined;
    this.hasBadContent = false;
    this.#runs = 0;
    this.parent!.#addChild(context.name);
  }

  #addChild(name: string): void {
    if (this.#runs > 0 && this.#runNames[this.#runs - 1] === name) {
      this.#runLengths[this.#runs - 1]++;
      return;
    }
    if (this.#runs === MOST_RUNS) {
      const earlier = (this.#earlier ??= new Map<string, number>());
      this.#runNames.forEach((each, i) =>
        earlier.set(each, (earlier.get(each) ?? 0) + this.#runLengths[i]),
      );
      this.#runs = 0;
    }
    this.#runNames[this.#runs] = name;
    this.#runLengths[this.#runs++] = 1;
  }

  #countOf(name: string): number {
    let count = this.#earlier?.get(name) ?? 0;
    for (let i = 0; i < this.#runs; i++)
      if (this.#runNames[i] === name) count += this.#runLengths[i];
    return count;
  }
}
