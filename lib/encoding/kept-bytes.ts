// Finds the bytes of an original that an edited text must keep, because encoding it afresh would
// change them: bad bytes, a vendor's character, or one of two ways to write a character, as
// Shift_JIS has ≒ at 81 E0 and at 87 90.
import type { ByteCursor } from './byte-cursor.js';
import { Repertoire } from './repertoire.js';
import { segmentsIn, type Range } from './segments.js';

/** Bytes of the original, with the ISO-2022-JP character set in force before them. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly charset?: string;
}

/**
 * A character beyond ASCII, or one of Big5's letters with its accent. Bad bytes go with what follows
 * them, up to a byte that cannot continue a character:
 * 81 is bad in Shift_JIS before a space, but it would swallow an `A`.
 */
const CHARACTER =
  /(?:\ufffd[\ufffd\d($]*)?[Êê][\u0304\u030c]|\ufffd[\ufffd\d($]*[^\0-/<>]?|[^\0-\x7f]/gu;

/**
 * The stretches of `range` in an edited text that keep their bytes, in order. It is compared with the
 * original from the cursor up to `oldEnd`. First whole segments are matched; then, in the segments
 * that changed, single characters.
 */
export function* keptBytes(
  cursor: ByteCursor,
  oldEnd: number,
  text: string,
  range: Range,
): Generator<[Range, Stretch], void> {
  const oldRange = [cursor.index, oldEnd] as const;
  const segments = new Occurrences(cursor, () => segmentsIn(cursor.text, oldRange));
  if (segments.isEmpty) return;
  // All are matched before any is given out, as only then is it known which of the old ones changed.
  const matches: number[] = [];
  for (const [start, end] of segmentsIn(text, range)) {
    const found = segments.take(keyOf(text, start, end));
    if (found !== undefined) matches.push(start, end, found);
  }
  const characters = new Occurrences(cursor, function* () {
    for (const changed of segments.notTaken()) yield* charactersIn(cursor.text, changed);
  });

  let from = range[0];
  for (let i = 0; i <= matches.length; i += 3) {
    const gap = [from, matches.at(i) ?? range[1]] as const;
    for (const character of characters.isEmpty ? [] : charactersIn(text, gap)) {
      const found = characters.take(keyOf(text, ...character));
      if (found !== undefined) yield [character, characters.stretch(found)];
    }
    if (i < matches.length)
      yield [[gap[1], (from = matches[i + 1])], segments.stretch(matches[i + 2])];
  }
}

function* charactersIn(text: string, [start, end]: Range): Generator<Range, void> {
  for (const { 0: character, index } of text.slice(start, end).matchAll(CHARACTER)) {
    yield [start + index, start + index + character.length];
  }
}

/**
 * The text of a range, marked if it has bad bytes and ends the file. Those read differently there:
 * half a character of UTF-16 would join whatever came after it. No range has two `<`.
 */
function keyOf(text: string, start: number, end: number): string {
  const own = text.slice(start, end);
  return end === text.length && own.includes('\ufffd') ? `${own}<<` : own;
}

const NONE = -1;
const TAKEN = -2;
/** What is noted of an occurrence: its range in the text, that in the bytes, and the next of its text. */
const enum Field {
  Start,
  End,
  Offset,
  EndOffset,
  Next,
  Size,
}

/**
 * Those of some ranges of an original whose text has irregular bytes in at least one of them. The
 * nth time that a text is taken, it gets the bytes of its nth range.
 */
class Occurrences {
  readonly #bytes: Uint8Array;
  /** For each text, where its first occurrence that is not yet taken is in `#fields`. */
  readonly #first = new Map<string, number>();
  /** Plain numbers, as there can be millions. */
  readonly #fields: number[] = [];
  readonly #charsets: string[] = [];

  constructor(start: ByteCursor, ranges: () => Iterable<Range>) {
    const { text, codec, bytes } = start;
    const repertoire = Repertoire.of(codec);
    const fields = this.#fields;
    this.#bytes = bytes;
    let cursor = start.copy();
    for (const [from, to] of ranges()) {
      let isRegular = true;
      for (cursor.seek(from); isRegular && cursor.index < to;) {
        isRegular = repertoire.stepIsRegular(cursor);
      }
      if (!isRegular) this.#first.set(keyOf(text, from, to), NONE);
    }
    if (this.isEmpty) return;
    cursor = start.copy();
    for (const [from, to] of ranges()) {
      if (!this.#first.has(keyOf(text, from, to))) continue;
      const offset = cursor.seek(from);
      this.#charsets.push(cursor.charset);
      fields.push(from, to, offset, cursor.seek(to), NONE);
    }
    for (let at = fields.length - Field.Size; at >= 0; at -= Field.Size) {
      const own = keyOf(text, fields[at + Field.Start], fields[at + Field.End]);
      fields[at + Field.Next] = this.#first.get(own)!;
      this.#first.set(own, at);
    }
  }

  get isEmpty(): boolean {
    return this.#first.size === 0;
  }

  /** The next occurrence of a text, for `stretch`. */
  take(text: string): number | undefined {
    const at = this.#first.get(text) ?? NONE;
    if (at === NONE) return undefined;
    this.#first.set(text, this.#fields[at + Field.Next]);
    this.#fields[at + Field.Next] = TAKEN;
    return at;
  }

  stretch(at: number): Stretch {
    const fields = this.#fields;
    const bytes = this.#bytes.subarray(fields[at + Field.Offset], fields[at + Field.EndOffset]);
    return { bytes, charset: this.#charsets[at / Field.Size] };
  }

  *notTaken(): Generator<Range, void> {
    const fields = this.#fields;
    for (let at = 0; at < fields.length; at += Field.Size) {
      if (fields[at + Field.Next] !== TAKEN)
        yield [fields[at + Field.Start], fields[at + Field.End]];
    }
  }
}

/** The bytes that each character beyond ASCII has the first time that it stands in an original. */
export function firstBytes(cursor: ByteCursor): Map<string, Stretch> {
  const found = new Map<string, Stretch>();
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
