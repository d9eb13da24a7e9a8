// A piece of markup owns the indentation before it and the whitespace after it, through the last
// line break. The scanners find margins in a source; the leaves find them in their own text.
import { Char, isSpace } from './characters.js';

/** Where the markup of a piece starts. */
export function markupStart(piece: string): number {
  let index = 0;
  while (index < piece.length && isSpace(piece.charCodeAt(index))) index++;
  return index;
}

/** Where the markup of a piece ends. */
export function markupEnd(piece: string): number {
  let index = piece.length;
  while (index > 0 && isSpace(piece.charCodeAt(index - 1))) index--;
  return index;
}

/** The end of the margin that follows markup ending at `index`. */
export function marginEnd(source: string, index: number): number {
  let end = index;
  for (; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === Char.LineFeed || code === Char.Return) end = index + 1;
    else if (code !== Char.Space && code !== Char.Tab) break;
  }
  return end;
}

/**
 * The start of the margin before the markup at `index`. This is `index` itself unless the markup is
 * first on its line. `floor` is the end of the previous piece, and `first` is the start of the
 * text.
 */
export function marginStart(source: string, index: number, floor: number, first: number): number {
  for (let start = index; start >= floor; start--) {
    if (start === first) return start;
    const code = source.charCodeAt(start - 1);
    if (code === Char.LineFeed || code === Char.Return) return start;
    if (code !== Char.Space && code !== Char.Tab) break;
  }
  return index;
}

/** The first line end in a text, as it is written. */
export function lineEndIn(text: string): string | undefined {
  if (text === '\n') return text;
  return text === '' ? undefined : /\r\n?|\n/.exec(text)?.[0];
}
