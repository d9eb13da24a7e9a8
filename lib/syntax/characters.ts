/** The character codes that markup is made of. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Hyphen = 0x2d,
  Slash = 0x2f,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  CloseBracket = 0x5d,
  ByteOrderMark = 0xfeff,
}

/** `S ::= (#x20 | #x9 | #xD | #xA)+` https://www.w3.org/TR/xml/#NT-S */
export function isSpace(code: number): boolean {
  return code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.Return;
}

/** The first index from `index` on that holds no whitespace. */
export function skipSpace(source: string, index: number): number {
  while (index < source.length && isSpace(source.charCodeAt(index))) index++;
  return index;
}

/** Whether the text is empty or all whitespace. */
export function isBlank(text: string): boolean {
  return skipSpace(text, 0) === text.length;
}

/** `Char` https://www.w3.org/TR/xml/#NT-Char */
export function isXmlCharacter(point: number): boolean {
  if (point < 0x20) return isSpace(point);
  return (
    point <= 0xd7ff ||
    (point >= 0xe000 && point <= 0xfffd) ||
    (point >= 0x10000 && point <= 0x10ffff)
  );
}

// Eight at a time halves the cost of the loop. Surrogates are paired by hand, as the `u` flag would
// make the search several times slower.
const ALLOWED = '[\\t\\n\\r -\\ud7ff\\ue000-\\ufffd]';
const ALLOWED_RUN = new RegExp(`(?:${ALLOWED.repeat(8)})*${ALLOWED}*`, 'y');

/** The index of the first character from `index` on that XML cannot hold, or -1. */
export function findForbiddenCharacter(text: string, index = 0): number {
  for (; index < text.length; index += 2) {
    ALLOWED_RUN.lastIndex = index;
    ALLOWED_RUN.test(text);
    index = ALLOWED_RUN.lastIndex;
    if (index < text.length && text.codePointAt(index)! <= 0xffff) return index;
  }
  return -1;
}

/** A character as `U+0007`. */
export function codePointName(point: number): string {
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The character at an index, for a message: quoted if it can be seen, else by number. */
export function describeCharacter(text: string, index: number): string {
  const point = text.codePointAt(index);
  if (point === undefined) return 'the end of the input';
  const character = String.fromCodePoint(point);
  return /[\p{C}\p{Z}]/u.test(character) ? codePointName(point) : `"${character}"`;
}

/** Throws a `RangeError` if XML cannot hold the value, which the message calls `what`. */
export function checkCharacters(value: string, what: string): void {
  const index = findForbiddenCharacter(value);
  if (index === -1) return;
  throw new RangeError(
    `${what} has ${codePointName(value.charCodeAt(index))} at index ${index}, which XML cannot hold`,
  );
}

/** Every CRLF and lone CR as LF. https://www.w3.org/TR/xml/#sec-line-ends */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Lower-cases A to Z alone, as HTML does with names. */
export function asciiLowerCase(text: string): string {
  return /[^\0-@[-\x7f]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;
}
