// Decodes HTML's character references.
// https://html.spec.whatwg.org/multipage/parsing.html#character-reference-state
import { Char } from '../characters.js';
import { builtInCharacter } from '../references.js';
import { readReferenceNames } from './reference-names.js';

/**
 * Where a reference stands, which decides whether it needs its semicolon. `&copy=1` is `©=1` in
 * `text`, but stays as it is in an `attribute`, where `&copy 1` is still `© 1`. With `strict`, every
 * reference needs one.
 */
type ReferenceSite = 'text' | 'attribute' | 'strict';

/** The characters of the bytes 80 to 9F in windows-1252, which `&#x80;` to `&#x9F;` stand for too. */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const REFERENCE = /(?:#\d+|#[xX][\da-fA-F]+|[a-zA-Z\d]+);?/y;
/** The length of the longest names that need no semicolon, such as `frac12`. */
const LONGEST_BARE_NAME = 6;

let names: Map<string, string> | undefined;

/** The text with each character reference replaced. An `&` that starts no reference is kept. */
export function decodeHtmlReferences(raw: string, site: ReferenceSite): string {
  let decoded = '';
  let copied = 0;
  for (let index = raw.indexOf('&'); index !== -1; index = raw.indexOf('&', index + 1)) {
    REFERENCE.lastIndex = index + 1;
    if (!REFERENCE.test(raw)) continue;
    const end = REFERENCE.lastIndex;
    const isClosed = raw.charCodeAt(end - 1) === Char.Semicolon;
    if (!isClosed && site === 'strict') continue;
    const name = raw.slice(index + 1, isClosed ? end - 1 : end);
    let value = name[0] === '#' ? numbered(name) : isClosed ? closed(name) : undefined;
    if (site === 'text') value ??= startingWithName(raw.slice(index + 1, end));
    else if (!isClosed && raw.charCodeAt(end) !== Char.Equals) value ??= named(name);
    if (value === undefined) continue;
    decoded += raw.slice(copied, index) + value;
    copied = end;
  }
  return decoded + raw.slice(copied);
}

/** The value of a name that a semicolon follows. Most pages never need the table. */
function closed(name: string): string | undefined {
  return name === 'nbsp' ? '\xa0' : (builtInCharacter(name) ?? named(`${name};`));
}

/** Decodes the longest name that a word starts with: `&notit;` is `¬it;`. */
function startingWithName(word: string): string | undefined {
  for (let end = Math.min(word.length, LONGEST_BARE_NAME); end > 1; end--) {
    const value = named(word.slice(0, end));
    if (value !== undefined) return value + word.slice(end);
  }
  return undefined;
}

function named(name: string): string | undefined {
  return (names ??= readReferenceNames()).get(name);
}

function numbered(name: string): string {
  // `0` and `x41` make `0x41`, and `0` and `65` make `065`.
  const point = Number(`0${name.slice(1)}`);
  if (point === 0 || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return '\ufffd';
  return point >= 0x80 && point <= 0x9f ? WINDOWS_1252[point - 0x80] : String.fromCodePoint(point);
}
