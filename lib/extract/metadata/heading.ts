// Where an article's byline and date can stand: near its headline, and not among comments or teasers.
import { In, type ArticleOutline, type Block, type Box } from '../main/outline.js';

const ELSEWHERE = In.Navigation | In.Hidden | In.Dialog | In.Form;
const OTHERS_NAME =
  /comment(?!ary)|kommentar|\brepl(?:y|ies)|disqus|related|recommend|teaser|popular|trending|sidebar/i;
/** How many blocks before and after the headline belong to the article's head. */
const REACH = { before: 4, after: 12 };

/** The head of an article. It is worked out only for a page that does not state what is wanted. */
export class Heading {
  readonly #outline: ArticleOutline;
  readonly #title: string | undefined;
  #found: { index: number; isOthers: Uint8Array } | undefined;

  constructor(outline: ArticleOutline, title: string | undefined) {
    this.#outline = outline;
    this.#title = title;
  }

  /** The blocks after the headline, and then those before it, the nearest first. */
  get blocks(): Block[] {
    const { index } = this.#find();
    const { blocks } = this.#outline;
    const after = blocks.slice(index + 1, index + 1 + REACH.after);
    const before = blocks.slice(Math.max(0, index - REACH.before), Math.max(0, index)).reverse();
    return [...after, ...before].filter(({ box }) => this.isOwn(box));
  }

  /** Whether a box speaks of this article, rather than of a comment or another page. */
  isOwn(box: Box): boolean {
    return !this.#find().isOthers[box.index];
  }

  isNear({ position }: Box): boolean {
    const { index } = this.#find();
    return position >= index - REACH.before && position <= index + REACH.after;
  }

  #find(): { index: number; isOthers: Uint8Array } {
    if (this.#found !== undefined) return this.#found;
    const { blocks, boxes } = this.#outline;
    const title = this.#title;
    const tests: ((block: Block) => boolean)[] = [
      ({ box, text }) => box.rank === 1 && text === title,
      ({ box, text }) => box.rank > 0 && text === title,
      ({ box, size, linked }) => box.rank === 1 && linked < size,
      ({ text }) => text === title,
      ({ box }) => box.rank === 1,
    ];
    const index = tests.reduce(
      (found, test) => (found === -1 ? blocks.findIndex(test) : found),
      -1,
    );
    const isOthers = new Uint8Array(boxes.length);
    for (const box of boxes) {
      const { names, first, end, is, parent = box } = box;
      // What holds the headline, or most of the page, may well be called `has-comments`.
      const isAround =
        index === -1 ? end - first > 0.8 * blocks.length : first <= index && index < end;
      const isBeside = is & In.Aside && !(box.within & In.Article);
      const isApart = is & ELSEWHERE || isBeside || (names !== '' && OTHERS_NAME.test(names));
      isOthers[box.index] = isAround ? 0 : isApart ? 1 : isOthers[parent.index];
    }
    return (this.#found = { index, isOthers });
  }
}
