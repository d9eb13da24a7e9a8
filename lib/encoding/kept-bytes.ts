// Finds the bytes of an original that an edited text must keep, because encoding it afresh would
// change them: bad bytes, a vendor's character, or one of two ways to write a character, as
// Shift_JIS has ≒ at 81 E0 and at 87 90.
import { CHARSETS, type ByteCursor } from './byte-cursor.js';
import { IntegerList, NONE, RangeTable } from './range-table.js';
import { Repertoire } from './repertoire.js';
import { segmentsIn, type TextRange } from './segments.js';

/** Bytes of the original, with the ISO-2022-JP character set in force before them. */
export interface OriginalBytes {
  readonly bytes: Uint8Array;
  readonly charset?: string;
}

/**
 * A character beyond ASCII, or one of Big5's letters with its accent. Bad bytes go with what
 * follows them, up to a byte that cannot continue a character: 81 is bad in Shift_JIS before a
 * space, but it would swallow an `A`.
 */
const CHARACTER =
  /(?:\ufffd[\ufffd\d($]*)?[Êê][\u0304\u030c]|\ufffd[\ufffd\d($]*[^\0-/<>]?|[^\0-\x7f]/gu;

/**
 * The stretches of `range` in an edited text that keep their bytes, in order. The range is compared
 * with the original from the cursor up to `oldEnd`. First whole segments are matched; then, in the
 * segments that changed, single characters.
 */
export function* keptBytes(
  cursor: ByteCursor,
  oldEnd: number,
  text: string,
  range: TextRange,
): Generator<[TextRange, OriginalBytes], void> {
  const oldRange = [cursor.index, oldEnd] as const;
  const segments = new Occurrences(cursor, () => segmentsIn(cursor.text, oldRange));
  if (segments.isEmpty) return;
  // All segments are matched before any is given out, because only then is it known which old
  // segments changed.
  const matches = matchSegments(segments, text, range);
  const characters = new Occurrences(cursor, function* () {
    for (const changed of segments.notTaken()) yield* charactersIn(cursor.text, changed);
  });
  function* keptCharacters(gap: TextRange): Generator<[TextRange, OriginalBytes], void> {
    for (const character of characters.isEmpty ? [] : charactersIn(text, gap)) {
      const found = characters.take(text, ...character);
      if (found !== NONE) yield [character, characters.stretch(found, found)];
    }
  }

  let done = range[0];
  for (let i = 0; i < matches.length; i += 4) {
    const [start, end, first, last] = matches.values.subarray(i, i + 4);
    yield* keptCharacters([done, start]);
    yield [[start, end], segments.stretch(first, last)];
    done = end;
  }
  yield* keptCharacters([done, range[1]]);
}

/**
 * Gives four numbers for each run of segments that the original also has: the run's start and end,
 * and its first and last occurrence.
 */
function matchSegments(segments: Occurrences, text: string, range: TextRange): IntegerList {
  const matches = new IntegerList();
  for (const [start, end] of segmentsIn(text, range)) {
    const found = segments.take(text, start, end);
    if (found === NONE) continue;
    const { values, length } = matches;
    if (length > 0 && values[length - 3] === start && segments.adjoin(values[length - 1], found)) {
      values[length - 3] = end;
      values[length - 1] = found;
    } else {
      for (const value of [start, end, found, found]) matches.push(value);
    }
  }
  return matches;
}

function* charactersIn(text: string, [start, end]: TextRange): Generator<TextRange, void> {
  for (const { 0: character, index } of text.slice(start, end).matchAll(CHARACTER)) {
    yield [start + index, start + index + character.length];
  }
}

const TAKEN = -2;

/** What is noted of an occurrence. */
const enum Field {
  Start,
  End,
  Offset,
  EndOffset,
  /** An index of `CHARSETS`. */
  Charset,
  /** The next occurrence of the same text, or `NONE` or `TAKEN`. */
  Next,
  Size,
}

/**
 * The occurrences, among some ranges of an original, of each text that has irregular bytes in at
 * least one range. The nth time that a text is taken, it gets the bytes of its nth range. An
 * occurrence is known by where its fields start.
 */
class Occurrences {
  readonly #bytes: Uint8Array;
  readonly #texts: RangeTable;
  /** For each of the texts, its first occurrence that is not yet taken. */
  readonly #first: Int32Array;
  readonly #fields: Int32Array;

  constructor(start: ByteCursor, ranges: () => Iterable<TextRange>) {
    const { text, bytes } = start;
    const texts = irregularTexts(start.copy(), ranges());
    const noted = new IntegerList();
    const cursor = start.copy();
    for (const [from, to] of texts.size === 0 ? [] : ranges()) {
      const id = texts.find(text, from, to);
      if (id === NONE) continue;
      const offset = cursor.seek(from);
      const charset = CHARSETS.indexOf(cursor.charset);
      // The text's number stands in for `Next` until all are known.
      for (const value of [from, to, offset, cursor.seek(to), charset, id]) noted.push(value);
    }
    const fields = noted.values.subarray(0, noted.length);
    const first = new Int32Array(texts.size).fill(NONE);
    for (let at = fields.length - Field.Size; at >= 0; at -= Field.Size) {
      const id = fields[at + Field.Next];
      fields[at + Field.Next] = first[id];
      first[id] = at;
    }
    this.#bytes = bytes;
    this.#texts = texts;
    this.#first = first;
    this.#fields = fields;
  }

  get isEmpty(): boolean {
    return this.#texts.size === 0;
  }

  /** Takes the next occurrence of the text in a range of another string, or returns `NONE`. */
  take(text: string, start: number, end: number): number {
    const id = this.#texts.find(text, start, end);
    const at = id === NONE ? NONE : this.#first[id];
    if (at === NONE) return NONE;
    this.#first[id] = this.#fields[at + Field.Next];
    this.#fields[at + Field.Next] = TAKEN;
    return at;
  }

  adjoin(before: number, after: number): boolean {
    return this.#fields[before + Field.End] === this.#fields[after + Field.Start];
  }

  /** The bytes from one occurrence to another, both included. */
  stretch(first: number, last: number): OriginalBytes {
    const fields = this.#fields;
    return {
      bytes: this.#bytes.subarray(fields[first + Field.Offset], fields[last + Field.EndOffset]),
      charset: CHARSETS[fields[first + Field.Charset]],
    };
  }

  *notTaken(): Generator<TextRange, void> {
    const fields = this.#fields;
    for (let at = 0; at < fields.length; at += Field.Size) {
      if (fields[at + Field.Next] === TAKEN) continue;
      yield [fields[at + Field.Start], fields[at + Field.End]];
    }
  }
}

/** The texts of the ranges whose bytes would change if they were encoded afresh. */
function irregularTexts(cursor: ByteCursor, ranges: Iterable<TextRange>): RangeTable {
  const repertoire = Repertoire.of(cursor.codec);
  const texts = new RangeTable(cursor.text);
  for (const [start, end] of ranges) {
    cursor.seek(start);
    let isRegular = true;
    while (isRegular && cursor.index < end) isRegular = repertoire.stepIsRegular(cursor);
    if (!isRegular) texts.add(start, end);
  }
  return texts;
}

/** The bytes that each character beyond ASCII has the first time that it stands in an original. */
export function firstBytes(cursor: ByteCursor): Map<string, OriginalBytes> {
  const found = new Map<string, OriginalBytes>();
  while (cursor.index < cursor.text.length) {
    const { index, offset, charset } = cursor;
    cursor.step();
    if (cursor.passedBadBytes || cursor.text.charCodeAt(index) < 0x80) continue;
    const character = cursor.text.slice(index, cursor.index);
    if (found.has(character)) continue;
    found.set(character, { bytes: cursor.bytes.subarray(offset, cursor.offset), charset });
  }
  return found;
}
