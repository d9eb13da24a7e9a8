// Skips the characters that need no second look. A loop wins on the short runs that most documents
// are made of, and a regular expression on long ones, so each function starts with one and hands
// over to the other.
import { Char } from '../syntax/characters.js';
import { builtInCharacter, isCharacterReference, referenceEnd } from '../syntax/references.js';
import { Flag } from './token.js';

const LOOP_LENGTH = 48;
const FIRST_SURROGATE = 0xd800;

const TEXT_RUN = /[^\0-\x08\x0b-\x1f&<\]\ud800-\udfff\ufffe\uffff]*/y;
const VALUE_RUN = /[^\0-\x1f"&'<\ud800-\udfff\ufffe\uffff]*/y;

/** The first index from `index` on that has `<`, `&`, `]`, a CR or a forbidden character. */
export function plainTextEnd(source: string, index: number): number {
  for (const stop = Math.min(index + LOOP_LENGTH, source.length); index < stop; index++) {
    const code = source.charCodeAt(index);
    if (code > Char.Less) {
      if (code === Char.CloseBracket) return index;
      if (code >= FIRST_SURROGATE) break;
    } else if (code === Char.Less || code === Char.Ampersand) {
      return index;
    } else if (code < Char.Space && code !== Char.LineFeed && code !== Char.Tab) {
      return index;
    }
  }
  return runEnd(TEXT_RUN, source, index);
}

/** The first index from `index` on that has a quote, `<`, `&`, or a control or forbidden character. */
export function plainValueEnd(source: string, index: number): number {
  for (const stop = index + LOOP_LENGTH; index < stop; index++) {
    const code = source.charCodeAt(index);
    if (code > Char.Less) {
      if (code >= FIRST_SURROGATE) break;
    } else if (code === Char.Quote || code === Char.Less || code < Char.Space) {
      return index;
    } else if (code === Char.Apostrophe || code === Char.Ampersand) {
      return index;
    }
  }
  return runEnd(VALUE_RUN, source, index);
}

function runEnd(run: RegExp, source: string, index: number): number {
  for (;;) {
    run.lastIndex = index;
    run.test(source);
    index = run.lastIndex;
    if (index === source.length || source.codePointAt(index)! <= 0xffff) return index;
    index += 2;
  }
}

/** The flags for the reference whose `&` is at the index, or none if it is malformed. */
export function referenceFlags(source: string, index: number): Flag {
  const end = referenceEnd(source, index);
  if (end === -1) return Flag.None;
  const body = source.slice(index + 1, end - 1);
  if (builtInCharacter(body) !== undefined) return Flag.Encoded;
  return isCharacterReference(body) ? Flag.None : Flag.Encoded | Flag.Entity;
}
