import { MOST_ATTRIBUTES, type TagShape } from '../tag-shape.js';

/**
 * The numbers that a list stores for each piece. The numbers for the piece's attributes follow
 * them.
 */
export const enum Field {
  Token,
  Flags,
  /** The markup runs from `Open` to `Close`, and the piece on to `End`. */
  Open,
  Close,
  End,
  Size,
}

/** The numbers that a list stores for each attribute. */
export const enum PieceSpan {
  NameStart,
  ValueStart,
  ValueEnd,
  Size,
}

/** No markup is added once a list has this many numbers. */
export const FULL = 2048;

/** The pieces that have been found ahead of the scanner's current piece. */
export class PieceList {
  readonly numbers = new Int32Array(FULL + 2 * Field.Size + MOST_ATTRIBUTES * PieceSpan.Size);
  /** The shape of each tag. An end tag has the shape of its bare name. */
  readonly shapes: TagShape[] = [];
  /** How many numbers are in use. */
  length = 0;
  /** Where the next piece is in `numbers`, and the next tag in `shapes`. */
  position = 0;
  tag = 0;

  static #spare: PieceList | undefined;

  /**
   * Gives an empty list. Making a list takes as long as parsing a short document, so lists are
   * reused.
   */
  static take(): PieceList {
    const list = PieceList.#spare ?? new PieceList();
    PieceList.#spare = undefined;
    return list;
  }

  release(): void {
    this.length = this.position = 0;
    PieceList.#spare = this;
  }
}
