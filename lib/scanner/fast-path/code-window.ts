import { Char } from '../../syntax/characters.js';

/** The small part of Node's Buffer that is used here. */
interface Host {
  readonly Buffer?: {
    from(memory: ArrayBufferLike): { write(text: string, encoding: 'utf16le'): number };
  };
}

/**
 * Makes a function that copies a text to the start of an array. The array must not share its memory
 * with another array.
 */
export function copierTo(codes: Uint16Array): (text: string) => void {
  const bytes = (globalThis as Host).Buffer?.from(codes.buffer);
  // A browser has no Buffer, and on a big-endian machine a Buffer would swap the bytes.
  bytes?.write('\ud801', 'utf16le');
  if (bytes !== undefined && codes[0] === 0xd801) return (text) => bytes.write(text, 'utf16le');
  return (text) => {
    for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
  };
}

/** How much of a source a window shows: little enough to stay in the processor's nearest cache. */
const WIDTH = 8192;
/**
 * The size of a window after another window has used the array. It is small because the other
 * window may need the array again at once.
 */
const NARROW = 512;
/** The furthest that a window stretches to reach a `<`. */
const WIDEST = 1 << 20;
const TAKEN = -1;

/**
 * All windows take turns with this array, because V8 reads a constant array much faster. The spare
 * room is for reads that look past the end, since a single read out of bounds would slow its
 * function for good.
 */
export const codes = new Uint16Array(WIDEST + 1024);
const copyToCodes = copierTo(codes);

/**
 * A stretch of a source, copied into `codes`. Each `charCodeAt` must first find out what kind of
 * string it has, and copying costs far less than that.
 *
 * The stretch ends at a `<`, so a loop that stops at `<` never leaves the stretch, and no
 * well-formed tag or text is cut in two. If the source has no `<` within reach, a false `<` is put
 * at the end.
 */
export class CodeWindow {
  /** The index in the source of `codes[0]`. */
  base = 0;
  /** The index in `codes` of the `<` that ends the stretch. */
  length = 0;
  /** This equals `length` if the stretch ends at a false `<`, and is -1 otherwise. */
  edge = -1;
  /** The index in the source at which the stretch ends. */
  #limit = 0;

  /** The window that had the array last. */
  static #holder: CodeWindow | undefined;

  /** Call this when the source changes. */
  clear(): void {
    this.#limit = 0;
  }

  /**
   * Makes `codes` cover the source from the index up to the next `<`. The index must not move
   * backwards. The codes stay valid until another window is used, which any callback may do.
   */
  cover(source: string, index: number): void {
    if (index >= this.#limit) this.#slide(source, index);
  }

  #slide(source: string, index: number): void {
    const width = this.#limit === TAKEN ? NARROW : WIDTH;
    let length = Math.min(source.length - index, width);
    copyToCodes(source.slice(index, index + length));
    if (length === width) {
      do length--;
      while (length > 0 && codes[length] !== Char.Less);
    }
    if (length === 0) {
      const rest = source.slice(index, index + WIDEST);
      const less = rest.indexOf('<', 1);
      length = less === -1 ? rest.length : less;
      copyToCodes(rest.slice(0, length));
    }
    codes[length] = Char.Less;
    if (CodeWindow.#holder !== undefined) CodeWindow.#holder.#limit = TAKEN;
    CodeWindow.#holder = this;
    this.base = index;
    this.length = length;
    this.#limit = index + length;
    this.edge = source.startsWith('<', this.#limit) ? -1 : length;
  }
}
