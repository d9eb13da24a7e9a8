// Finds the stretches that two values have in common, in time that is linear in their length.
import type { Change } from '../../nodes/editor.js';
import { isBlank, skipSpace } from '../../syntax/characters.js';
import { markupEnd } from '../../syntax/margins.js';
import { commonSubsequence } from './subsequence.js';

/** `length` characters that stand at `from` in the old value and at `to` in the new one. */
export interface Stretch {
  from: number;
  to: number;
  length: number;
}

/** Describes what the source of the old value has just before a character. */
export const enum Edge {
  None = 0,
  /** The spelling changes here, as before and after a reference. */
  Between = 1,
  /** Nothing can be cut here, as between the letters that one entity stands for. */
  Inside = 2,
}

/** The old value, with what the comparison needs to know of its spelling. */
export interface OldValue {
  readonly text: string;
  /** An `Edge` for each index, and one for the end. */
  readonly edges: Uint8Array;
  /** The values of the old value's entities, which are compared whole. */
  readonly phrases: ReadonlySet<string>;
}

/** A part of each value that is still to be compared. */
interface Gap {
  from: number;
  fromEnd: number;
  to: number;
  toEnd: number;
}

/**
 * A common run shorter than this is treated as a coincidence, like the `e` in `See` and `hello`.
 */
const SIGNIFICANT = 4;
const MOST_PHRASES = 64;
const LONGEST_PHRASE = 256;

/**
 * The common stretches, in order. Words are compared first, and then the characters between those
 * that match, so a replacement is rarely confused with the text around it.
 */
export function commonStretches(old: OldValue, value: string): Stretch[] {
  const { text, edges } = old;
  const size = text.length + value.length;
  const whole = { from: 0, fromEnd: text.length, to: 0, toEnd: value.length };
  const textStart = skipSpace(text, 0);
  const textEnd = markupEnd(text);
  const matters = ({ from, length }: Stretch): boolean => {
    if (from + length <= textStart || from >= textEnd) return false;
    return length >= SIGNIFICANT || edges.subarray(from, from + length + 1).some(Boolean);
  };

  const found: Stretch[] = [];
  const compareCharacters = (gap: Gap): void => {
    const [head, tail] = trim(old, value, gap);
    found.push(head);
    if (gap.to < gap.toEnd && edges.subarray(gap.from, gap.fromEnd + 1).some(Boolean)) {
      for (const each of commonCharacters(text, value, gap, size))
        if (matters(each)) found.push(each);
    }
    found.push(tail);
  };

  const [head, tail] = trim(old, value, whole);
  found.push(head);
  let { from, to } = whole;
  for (const stretch of joined(text, value, [...commonWords(old, value, whole, size), tail])) {
    compareCharacters({ from, fromEnd: stretch.from, to, toEnd: stretch.to });
    found.push(stretch);
    from = stretch.from + stretch.length;
    to = stretch.to + stretch.length;
  }
  return found.filter(({ length }) => length > 0);
}

/** Narrows a gap by what both parts start and end with, and gives those two stretches. */
function trim({ text, edges }: OldValue, value: string, gap: Gap): [Stretch, Stretch] {
  const { from, fromEnd, to, toEnd } = gap;
  const most = Math.min(fromEnd - from, toEnd - to);
  let head = 0;
  while (head < most && text.charCodeAt(from + head) === value.charCodeAt(to + head)) head++;
  while (head > 0 && edges[from + head] === Edge.Inside) head--;
  let tail = matchBefore(text, fromEnd, value, toEnd, most - head);
  while (tail > 0 && edges[fromEnd - tail] === Edge.Inside) tail--;
  gap.from += head;
  gap.to += head;
  gap.fromEnd -= tail;
  gap.toEnd -= tail;
  return [
    { from, to, length: head },
    { from: gap.fromEnd, to: gap.toEnd, length: tail },
  ];
}

/** How many characters, up to `most`, are the same ahead of an index of each string. */
function matchBefore(a: string, aEnd: number, b: string, bEnd: number, most: number): number {
  let count = 0;
  while (count < most && a.charCodeAt(aEnd - count - 1) === b.charCodeAt(bEnd - count - 1)) count++;
  return count;
}

/** Whitespace is left out here: two unrelated sentences would have most of theirs in common. */
function commonWords(old: OldValue, value: string, gap: Gap, size: number): Stretch[] {
  if (gap.from === gap.fromEnd || gap.to === gap.toEnd) return [];
  const pattern = wordPattern(old.phrases);
  const numbers = new Map<string, number>();
  const lengths: number[] = [];
  const split = (text: string, start: number, end: number, isOld: boolean) => {
    const words: number[] = [];
    const starts: number[] = [];
    for (const { 0: word, index } of text.slice(start, end).matchAll(pattern)) {
      let number = numbers.get(word);
      if (number === undefined && isOld)
        numbers.set(word, (number = lengths.push(word.length) - 1));
      if (number === undefined) continue;
      words.push(number);
      starts.push(start + index);
    }
    return { words, starts };
  };
  const ours = split(old.text, gap.from, gap.fromEnd, true);
  const theirs = split(value, gap.to, gap.toEnd, false);
  const stretches: Stretch[] = [];
  commonSubsequence(ours.words, theirs.words, size, (i, j) => {
    stretches.push({ from: ours.starts[i], to: theirs.starts[j], length: lengths[ours.words[i]] });
  });
  return stretches;
}

/** A word is an entity's value, an unread reference, a run of ASCII, or any other one character. */
function wordPattern(phrases: ReadonlySet<string>): RegExp {
  const literals = [...phrases]
    .filter((phrase) => phrase.length <= LONGEST_PHRASE && !isBlank(phrase))
    .slice(0, MOST_PHRASES)
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const run = literals.length === 0 ? '\\w+' : `(?:(?!${literals.join('|')})\\w){1,64}`;
  return new RegExp([...literals, '&[\\w.:-]+;', run, '[^ \\t\\n]'].join('|'), 'gu');
}

function commonCharacters(text: string, value: string, gap: Gap, size: number): Stretch[] {
  const codes = (source: string, start: number, end: number): number[] => {
    const list: number[] = [];
    for (let index = start; index < end; index++) list.push(source.charCodeAt(index));
    return list;
  };
  const stretches: Stretch[] = [];
  const ours = codes(text, gap.from, gap.fromEnd);
  commonSubsequence(ours, codes(value, gap.to, gap.toEnd), size, (i, j) => {
    stretches.push({ from: gap.from + i, to: gap.to + j, length: 1 });
  });
  return joined(text, value, stretches);
}

/**
 * Extends each stretch backwards over the earlier stretches for as long as its own characters keep
 * matching. When `a b c` becomes `b b c`, the old `b` is then matched with the `b` before ` c`.
 */
function joined(text: string, value: string, stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  let next: Stretch | undefined;
  for (const stretch of stretches.reverse()) {
    const back = next ? Math.min(next.from - stretch.from, next.to - stretch.to) : 0;
    if (next && matchBefore(text, next.from, value, next.to, back) === back) {
      next.from -= back;
      next.to -= back;
      next.length += back;
    } else {
      result.push((next = stretch));
    }
  }
  return result.reverse();
}

/** The value after some changes, which are in order, and the stretches of it that they leave alone. */
export function applyChanges(
  old: string,
  changes: readonly Change[],
): { value: string; kept: Stretch[] } {
  const kept: Stretch[] = [];
  let value = '';
  let from = 0;
  for (const { start, end, text } of [
    ...changes,
    { start: old.length, end: old.length, text: '' },
  ]) {
    if (old.slice(start, end) === text && start < old.length) continue;
    kept.push({ from, to: value.length, length: start - from });
    value += old.slice(from, start) + text;
    from = end;
  }
  return { value, kept };
}
