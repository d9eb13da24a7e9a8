// Passes over characters that need no second look, in the codes of a `CodeWindow`.
import { Char, isXmlCharacter } from '../../syntax/characters.js';
import { codes } from './code-window.js';

/**
 * The kinds of run. Each kind is a bit in the table that says which characters interrupt which
 * runs.
 */
export const enum CharacterRun {
  /** Of a comment or a CDATA section. */
  Literal = 1,
  Text = 2,
  InQuotes = 4,
  InApostrophes = 8,
  /** This only finds where a name ends. */
  Name = 16,
  Any = 31,
}

/** `codes`, two units at a time. */
const pairs = new Int32Array(codes.buffer);
const interrupts = new Uint8Array(0x10000)
  .fill(CharacterRun.Any, 0, Char.Space)
  .fill(CharacterRun.Any, 0xd800, 0xe000)
  .fill(CharacterRun.Any, 0xfffe);
for (const character of ' \t\n\r=/>') interrupts[character.charCodeAt(0)] = CharacterRun.Name;
interrupts[Char.Less] = CharacterRun.Any & ~CharacterRun.Literal;
interrupts[Char.Ampersand] = CharacterRun.Text | CharacterRun.InQuotes | CharacterRun.InApostrophes;
interrupts[Char.CloseBracket] = CharacterRun.Text;
interrupts[Char.Quote] = CharacterRun.InQuotes;
interrupts[Char.Apostrophe] = CharacterRun.InApostrophes;

/**
 * The runs that are interrupted by any of the units in two pairs. Because the function is a
 * constant, V8 inlines it without a check.
 */
const interruptionsOf = (a: number, b: number): number =>
  interrupts[a & 0xffff] | interrupts[a >>> 16] | interrupts[b & 0xffff] | interrupts[b >>> 16];

/** Whether the fast path takes a name to end at this character. */
export function endsName(code: number): boolean {
  return (interrupts[code] & CharacterRun.Name) !== 0;
}

/**
 * Where a run ends: at a `<`, at its closing quote, at a reference to a declared entity, or at
 * something that XML forbids there.
 */
export function runEnd(index: number, run: CharacterRun): number {
  for (;;) {
    index = nextInterruption(index, run);
    const code = codes[index];
    if (code === Char.Less || code === Char.Quote) return index;
    const end = harmlessEnd(index);
    if (end === -1) return index;
    index = end;
  }
}

/**
 * Passing four units with two reads and one branch is twice as fast as taking each by itself. The
 * `| 0` spares a check for overflow.
 */
function nextInterruption(index: number, run: CharacterRun): number {
  if (interrupts[codes[index]] & run) return index;
  let pair = (index + 1) >> 1;
  while (!(interruptionsOf(pairs[pair], pairs[(pair + 1) | 0]) & run)) pair = (pair + 2) | 0;
  index = pair << 1;
  while (!(interrupts[codes[index]] & run)) index++;
  return index;
}

/** The runs that any unit from `index` up to `end` interrupts. */
export function interruptionsBetween(index: number, end: number): number {
  let found = interrupts[codes[index]];
  let pair = (index + 1) >> 1;
  for (const last = (end >> 1) - 1; pair < last; pair += 2) {
    found |= interruptionsOf(pairs[pair], pairs[pair + 1]);
  }
  for (index = pair << 1; index < end; index++) found |= interrupts[codes[index]];
  return found;
}

/** The end of a built-in reference, a `]` that starts no `]]>`, or a surrogate pair; else -1. */
function harmlessEnd(index: number): number {
  const code = codes[index];
  const next = codes[index + 1];
  if (code === Char.Ampersand) {
    return next === Char.Hash ? numberEnd(index + 2) : predefinedEnd(index + 1);
  }
  if (code === Char.CloseBracket) {
    return next === Char.CloseBracket && codes[index + 2] === Char.Greater ? -1 : index + 1;
  }
  return (code & 0xfc00) === 0xd800 && (next & 0xfc00) === 0xdc00 ? index + 2 : -1;
}

/** Up to four small letters as one number. */
function packed(word: string): number {
  return [...word].reduce((sum, letter) => (sum << 7) | letter.charCodeAt(0), 0);
}
const [LT, GT, AMP, QUOT, APOS] = ['lt', 'gt', 'amp', 'quot', 'apos'].map(packed);

function predefinedEnd(index: number): number {
  let word = 0;
  let code = codes[index];
  for (const limit = index + 4; index < limit && code >= 0x61 && code <= 0x7a;) {
    word = (word << 7) | code;
    code = codes[++index];
  }
  const isKnown = word === LT || word === GT || word === AMP || word === QUOT || word === APOS;
  return isKnown && code === Char.Semicolon ? index + 1 : -1;
}

/** `CharRef`, after its `&#`. https://www.w3.org/TR/xml/#NT-CharRef */
function numberEnd(index: number): number {
  const radix = codes[index] === 0x78 ? 16 : 10;
  if (radix === 16) index++;
  let point = 0;
  for (let digit; point <= 0x10ffff && (digit = digitOf(codes[index])) < radix; index++) {
    point = point * radix + digit;
  }
  return codes[index] === Char.Semicolon && isXmlCharacter(point) ? index + 1 : -1;
}

/** The value of a hexadecimal digit, or 16. */
function digitOf(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const small = code | 0x20;
  return small >= 0x61 && small <= 0x66 ? small - 0x61 + 10 : 16;
}
