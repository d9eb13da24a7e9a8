// A segment is a run of text up to and including the next `<`, `>`, `"` or line end: `<a k="v">`
// has the segments `<`, `a k="`, `v"` and `>`. It is the unit in which bad bytes are reported, and
// in which an edited text is compared with its original.
import { Char } from '../syntax/characters.js';

/** A stretch of a text: its first index, and the one after its last. */
export type TextRange = readonly [start: number, end: number];

function endsSegment(code: number): boolean {
  return (
    code <= Char.Greater &&
    (code === Char.Less ||
      code === Char.Greater ||
      code === Char.Quote ||
      code === Char.LineFeed ||
      code === Char.Return)
  );
}

/** Where the segment starts that has the character at this index, or would have one added there. */
export function segmentStart(text: string, index: number): number {
  while (index > 0 && !endsSegment(text.charCodeAt(index - 1))) index--;
  return index;
}

export function segmentEnd(text: string, index: number): number {
  while (index < text.length && !endsSegment(text.charCodeAt(index++)));
  return index;
}

export function* segmentsIn(text: string, [start, end]: TextRange): Generator<TextRange, void> {
  while (start < end) yield [start, (start = segmentEnd(text, start))];
}

/**
 * How many characters two texts share at their start, and how many of the rest they share at their
 * end. Only whole segments count.
 */
export function sharedEnds(a: string, b: string): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a.charCodeAt(head) === b.charCodeAt(head)) head++;
  head = segmentStart(a, head);
  let tail = 0;
  const fromEnd = (text: string): number => text.charCodeAt(text.length - 1 - tail);
  while (head + tail < shorter && fromEnd(a) === fromEnd(b)) tail++;
  const startsSegment = (text: string): boolean =>
    head + tail === text.length || endsSegment(fromEnd(text));
  if (!startsSegment(a) || !startsSegment(b)) tail = a.length - segmentEnd(a, a.length - tail);
  return [head, tail];
}
