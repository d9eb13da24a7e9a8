import { Char } from '../../syntax/characters.js';

/** The little that is used of Node's Buffer. */
interface Host {
  readonly Buffer?: {
    from(memory: ArrayBufferLike): { write(text: string, encoding: 'utf16le'): number };
  };
}

/** A function that copies a text to the start of an array, which must have its memory to itself. */
export function copierTo(codes: Uint16Array): (text: string) => void {
  const bytes = (globalThis as Host).Buffer?.from(codes.buffer);
  // A browser has no Buffer, and on a big-endian machine it would swap the bytes.
  bytes?.write('\ud801', 'utf16le');
  if (bytes !== undefined && codes[0] === 0xd801) return (text) => bytes.write(text, 'utf16le');
  return (text) => {
    for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
  };
}

/** How much of a source a window shows: little enough to stay in the processor's nearest cache. */
const WIDTH = 8192;
/** How much it shows after another window has had the array, which may want it again at once. */
const NARROW = 512;
/** How far it stretches to reach a `<`. */
const WIDEST = 1 << 20;
const TAKEN = -1;

/**
 * All windows take turns with this array, because V8 reads a constant one much faster. The spare
 * room is for reads that look past the end: one out of bounds would slow its function for good.
 */
export const codes = new Uint16Array(WIDEST + 1024);
const copyToCodes = copierTo(codes);

/**
 * A stretch of a source, copied into `codes`. Each `charCodeAt` must first find out what kind of
 * string it has, and copying costs far less than that.
 *
 * The stretch ends at a `<`, so a loop that stops at one never leaves it, and no well-formed tag or
 * text is cut in two. Where the source has no `<` in reach, a false one is put.
 */
export class CodeWindow {
  /** The index in the source of `codes[0]`. */
  base = 0;
  /** The index in `codes` of the `<` that ends the stretch. */
  length = 0;
  /** Equal to `length` if the source has no `<` there and one was put; else -1. */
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
   * Makes `codes` hold the index, which must not go back, and all up to the next `<` after it. That
   * lasts until another window is used, as any callback may do.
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
