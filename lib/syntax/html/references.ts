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
type Place = 'text' | 'attribute' | 'strict';

/** The characters of the bytes 80 to 9F in windows-1252, which `&#x80;` to `&#x9F;` stand for too. */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const NAME = /[a-zA-Z\d]*/y;
const NUMBER = /#(?:\d+|[xX][\da-fA-F]+)/y;
/** Of the names that need no semicolon, such as `frac12`. */
const LONGEST_BARE_NAME = 6;

let names: Map<string, string> | undefined;
/** Where the reference that was last read ends. */
let end = 0;

/** The text with each character reference replaced. An `&` that starts none stays. */
export function decodeHtmlReferences(raw: string, place: Place): string {
  let decoded = '';
  let copied = 0;
  for (let index = raw.indexOf('&'); index !== -1; index = raw.indexOf('&', index + 1)) {
    const value = raw.startsWith('#', index + 1)
      ? readNumber(raw, index + 1, place)
      : readName(raw, index + 1, place);
    if (value === undefined) continue;
    decoded += raw.slice(copied, index) + value;
    copied = end;
  }
  return decoded + raw.slice(copied);
}

function readName(raw: string, start: number, place: Place): string | undefined {
  NAME.lastIndex = start;
  NAME.test(raw);
  const nameEnd = NAME.lastIndex;
  const name = raw.slice(start, nameEnd);
  if (raw.charCodeAt(nameEnd) === Char.Semicolon) {
    end = nameEnd + 1;
    // Most pages have no others than these, and then the table is never read.
    const value = name === 'nbsp' ? '\xa0' : (builtInCharacter(name) ?? named(`${name};`));
    if (value !== undefined) return value;
  }
  if (place === 'strict') return undefined;
  if (place === 'attribute') {
    end = nameEnd;
    return raw.charCodeAt(nameEnd) === Char.Equals ? undefined : named(name);
  }
  // The longest name that it starts with: `&notit;` is `¬it;`.
  for (end = Math.min(nameEnd, start + LONGEST_BARE_NAME); end > start + 1; end--) {
    const value = named(raw.slice(start, end));
    if (value !== undefined) return value;
  }
  return undefined;
}

function named(name: string): string | undefined {
  return (names ??= readReferenceNames()).get(name);
}

function readNumber(raw: string, start: number, place: Place): string | undefined {
  NUMBER.lastIndex = start;
  if (!NUMBER.test(raw)) return undefined;
  end = NUMBER.lastIndex;
  // `0` and `x41` make `0x41`, and `0` and `65` make `065`.
  const point = Number(`0${raw.slice(start + 1, end)}`);
  if (raw.charCodeAt(end) === Char.Semicolon) end++;
  else if (place === 'strict') return undefined;

  if (point === 0 || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return '\ufffd';
  return point >= 0x80 && point <= 0x9f ? WINDOWS_1252[point - 0x80] : String.fromCodePoint(point);
}
