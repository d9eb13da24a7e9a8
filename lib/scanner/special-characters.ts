import { findForbiddenCharacter } from '../syntax/characters.js';
import { builtInCharacter, isCharacterReference, referenceEnd } from '../syntax/references.js';
import { Flag } from './token.js';

/**
 * Finds what needs a second look in text and attribute values: `&`, `]]>` and forbidden characters.
 * One search serves all the pieces before its find, which can then be passed with `indexOf` alone.
 * Three plain searches beat one for all three, whose branches the processor cannot predict.
 */
export class SpecialCharacters {
  /** No special character stands between the last index that was asked about and this one. */
  next = -1;
  #source = '';
  #ampersand = -1;
  #cdataEnd = -1;
  #forbidden = -1;

  load(source: string): void {
    this.#source = source;
    this.next = this.#ampersand = this.#cdataEnd = this.#forbidden = -1;
  }

  /** The first one from the index on, or the length of the source. */
  from(index: number): number {
    const source = this.#source;
    if (this.#ampersand < index) this.#ampersand = this.#orEnd(source.indexOf('&', index));
    if (this.#cdataEnd < index) this.#cdataEnd = this.#orEnd(source.indexOf(']]>', index));
    return (this.next = Math.min(this.#ampersand, this.#cdataEnd, this.forbiddenFrom(index)));
  }

  /** The first forbidden character from the index on, or the length of the source. */
  forbiddenFrom(index: number): number {
    if (this.#forbidden >= index) return this.#forbidden;
    return (this.#forbidden = this.#orEnd(findForbiddenCharacter(this.#source, index)));
  }

  #orEnd(index: number): number {
    return index === -1 ? this.#source.length : index;
  }
}

/** The flag for the reference whose `&` is at the index, or `undefined` if it is malformed. */
export function referenceFlag(source: string, index: number): Flag | undefined {
  const end = referenceEnd(source, index);
  if (end === -1) return undefined;
  const body = source.slice(index + 1, end - 1);
  if (builtInCharacter(body) !== undefined) return Flag.None;
  return isCharacterReference(body) ? undefined : Flag.Entity;
}
