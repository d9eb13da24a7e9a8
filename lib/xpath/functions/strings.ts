// XPath's functions on strings. They count code points, which can take two UTF-16 units each, and
// they use XML's definition of whitespace.
// https://www.w3.org/TR/xpath-functions-31/#string-functions
import { codedError } from '../../datatypes/errors.js';
import { asciiLowerCase, isXmlCharacter } from '../../syntax/characters.js';

const SURROGATE = /[\ud800-\udbff]/;

export function lengthOf(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** The start and end of the range of indexes that `substring` and `subsequence` keep. */
export function boundsOf(from: number, length?: number): [start: number, end: number] {
  const first = Math.round(from);
  const start = Math.max(first, 1) - 1;
  const end = length === undefined ? Infinity : first + Math.round(length) - 1;
  return start < end ? [start, end] : [0, 0];
}

export function substring(text = '', from = 1, length?: number): string {
  const [start, end] = boundsOf(from, length);
  return SURROGATE.test(text)
    ? Array.from(text).slice(start, end).join('')
    : text.slice(start, end);
}

export function normalizeSpace(text = ''): string {
  const single = text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
  return single.slice(single.startsWith(' ') ? 1 : 0, single.endsWith(' ') ? -1 : undefined);
}

/** The items of a list that whitespace separates. */
export function wordsOf(text = ''): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

export function normalizeUnicode(text = '', form = 'NFC'): string {
  const name = normalizeSpace(form).toUpperCase();
  if (name === '') return text;
  if (/^NFK?[CD]$/.test(name)) return text.normalize(name);
  throw codedError('FOCH0003', `The form "${form}" is none of NFC, NFD, NFKC and NFKD`);
}

export function toCodePoints(text = ''): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

export function fromCodePoints(points: readonly number[]): string {
  const bad = points.find((point) => !isXmlCharacter(point));
  if (bad !== undefined) throw codedError('FOCH0001', `XML has no character with the code ${bad}`);
  return points.map((point) => String.fromCodePoint(point)).join('');
}

const HIGH_UNITS = /[\ud800-\uffff]/;

/** A string that JavaScript's `<` puts in the order of code points, with surrogates after all else. */
export function inCodePointOrder(text: string): string {
  if (!HIGH_UNITS.test(text)) return text;
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

const COLLATIONS = 'http://www.w3.org/2005/xpath-functions/collation/';

/** Returns the function that converts a string to the key that a collation compares. */
export function collationKeyFor(collation = `${COLLATIONS}codepoint`): (text: string) => string {
  if (collation === `${COLLATIONS}codepoint`) return inCodePointOrder;
  if (collation === `${COLLATIONS}html-ascii-case-insensitive`)
    return (text) => inCodePointOrder(asciiLowerCase(text));
  throw codedError('FOCH0002', `The collation ${collation} is not supported`);
}

export function compare(a?: string, b?: string, collation?: string): number | undefined {
  const keyOf = collationKeyFor(collation);
  if (a === undefined || b === undefined) return undefined;
  return keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b));
}

export function containsToken(
  texts: readonly string[],
  token: string,
  collation?: string,
): boolean {
  const keyOf = collationKeyFor(collation);
  const wanted = keyOf(normalizeSpace(token));
  return texts.some((text) => wordsOf(keyOf(text)).includes(wanted));
}
