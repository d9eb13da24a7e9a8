// Sets of characters, written as JavaScript's patterns under the `u` flag.
// https://www.w3.org/TR/xmlschema11-2/#charcter-classes
import { NAME_CHARACTERS, NAME_START_CHARACTERS } from '../../syntax/names.js';
import { rangesOfBlock } from './blocks.js';

/** The `members` are what stands between the brackets of a JavaScript class. */
export interface CharacterSet {
  readonly members: string;
  readonly isNegated?: boolean;
}

/** One code point, spelled so that it is safe inside a class and outside. */
export function literal(point: number): string {
  const character = String.fromCodePoint(point);
  return /\w/.test(character) ? character : `\\u{${point.toString(16)}}`;
}

export function range(first: number, last: number): string {
  return first === last ? literal(first) : `${literal(first)}-${literal(last)}`;
}

/** The sets of `\s`, `\d` and their like, by the letter. */
export const MULTI_CHARACTER_ESCAPES: ReadonlyMap<string, CharacterSet> = new Map([
  ['s', { members: ' \\t\\n\\r' }],
  ['S', { members: '\\x00-\\x08\\v\\f\\x0E-\\x1F!-\\u{10FFFF}' }],
  ['d', { members: '\\p{Nd}' }],
  ['D', { members: '\\P{Nd}' }],
  ['w', { members: '\\p{L}\\p{M}\\p{N}\\p{S}' }],
  ['W', { members: '\\p{P}\\p{Z}\\p{C}' }],
  ['i', { members: NAME_START_CHARACTERS }],
  ['I', { members: NAME_START_CHARACTERS, isNegated: true }],
  ['c', { members: NAME_CHARACTERS }],
  ['C', { members: NAME_CHARACTERS, isNegated: true }],
]);

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/** The set of `\p{name}`, or of `\P{name}`. It is `undefined` if no category or block has the name. */
export function propertySet(name: string, isNegated: boolean): CharacterSet | undefined {
  if (CATEGORY.test(name)) return { members: `\\${isNegated ? 'P' : 'p'}{${name}}` };
  const ranges = /^Is./.test(name) ? rangesOfBlock(name.slice(2)) : [];
  if (ranges.length === 0) return undefined;
  return { members: ranges.map(([first, last]) => range(first, last)).join(''), isNegated };
}

/** A pattern for one character that is in any of the sets, or with `isNegated` in none of them. */
export function unionOf(sets: readonly CharacterSet[], isNegated = false): string {
  const members = sets.map((set) => (set.isNegated ? '' : set.members)).join('');
  const negated = sets.filter((set) => set.isNegated).map((set) => `[^${set.members}]`);
  if (negated.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  if (sets.length === 1 && !isNegated) return negated[0];
  // A lookahead never backtracks, as a choice between sets that overlap would.
  return `(?:(?${isNegated ? '!' : '='}[${members}]|${negated.join('|')})[^])`;
}

/** No character above this one has a case. */
const LAST_CASED = 0x1e943;
let casedCharacters: string | undefined;

/**
 * The members of a class together with their other cases. JavaScript's own `i` flag would also make
 * `\p{Lu}` match small letters, which XPath's must not.
 */
export function withCaseVariants(members: string): string {
  if (casedCharacters === undefined) {
    const isCased = /\p{Changes_When_Casemapped}/u;
    casedCharacters = '';
    for (let point = 0; point <= LAST_CASED; point++) {
      const character = String.fromCodePoint(point);
      if (isCased.test(character)) casedCharacters += character;
    }
  }
  return members + (casedCharacters.match(new RegExp(`[${members}]`, 'giu'))?.join('') ?? '');
}
