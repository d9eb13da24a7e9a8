// Spells a new value like the old value, wherever the two are the same.
import { isBlank } from '../../syntax/characters.js';
import { commonStretches, Edge, type OldValue, type Stretch } from './diff.js';
import { newSpan, SpanCursor, Spelled, valueOf, type SourceReading, type Span } from './spans.js';

/** How the source of a value is read and written. */
export interface Spelling extends SourceReading {
  readonly escape: (value: string) => string;
  /**
   * Matches the characters that cannot follow a bare `<`, because the `<` would then start a tag.
   */
  readonly startsTag?: RegExp;
}

export interface RespellOptions {
  /** The stretches that stay, if the caller knows them. Otherwise the values are compared. */
  readonly kept?: readonly Stretch[];
  /** Whether comments, empty entities and the like stay even if none of the old text does. */
  readonly keepsEmpty?: boolean;
}

/** The spans of a new value. Unchanged text keeps its old spans, and new spans go between them. */
export function respell(
  spans: readonly Span[],
  value: string,
  options: RespellOptions = {},
): Span[] {
  const old = describe(spans);
  const stretches = withoutCuts(options.kept ?? commonStretches(old, value), old.edges);
  const prefersSection = spans.every((span) => span.section !== undefined || isBlank(span.value));
  const keepsEmpty = options.keepsEmpty || stretches.length > 0;
  const cursor = new SpanCursor(spans);
  const result: Span[] = [];
  const dropped: Span[] = [];
  let from = 0;
  let to = 0;
  for (const stretch of [...stretches, { from: old.text.length, to: value.length, length: 0 }]) {
    const before = cursor.takeEmpty();
    const removed = cursor.take(stretch.from - from);
    const gap = [...before, ...removed, ...cursor.takeEmpty()];
    const added = value.slice(to, stretch.to);

    // New text goes in the place of the text that it replaces, or else right after the preceding
    // text.
    let place = gap.findIndex((span) => !isBlank(span.value));
    if (place === -1 && prefersSection) place = gap.findIndex((span) => span.section !== undefined);
    if (place === -1) place = removed.length > 0 || from === 0 ? before.length : 0;
    const isInsertion = removed.length === 0 && gap[place]?.section === undefined;
    const section = isInsertion
      ? sectionBetween(result.at(-1), cursor.next, prefersSection)
      : gap[place].section;

    gap.forEach((span, index) => {
      if (index === place && added !== '') result.push(newSpan(added, section));
      if (span.value === '' && keepsEmpty) result.push(span);
      else if (isUnread(span)) dropped.push(span);
    });
    if (place === gap.length && added !== '') result.push(newSpan(added, section));
    for (const span of cursor.take(stretch.length)) result.push(span);
    from = stretch.from + stretch.length;
    to = stretch.to + stretch.length;
  }
  return dropped.length === 0 ? result : withMovedReferences(result, dropped);
}

function describe(spans: readonly Span[]): OldValue {
  const text = valueOf(spans);
  const edges = new Uint8Array(text.length + 1);
  const phrases = new Set<string>();
  for (const { index } of text.matchAll(/[\udc00-\udfff]/g)) edges[index] = Edge.Inside;
  // A line feed is written literally, but a new line feed may have to be written as CRLF.
  for (const { index } of text.matchAll(/\n/g)) edges[index] = Edge.Between;
  let start = 0;
  for (const span of spans) {
    const { spelled, value } = span;
    edges[start] = Edge.Between;
    if (spelled === Spelled.Whole || spelled === Spelled.OpenEnded) {
      edges.fill(Edge.Inside, start + 1, start + value.length);
      if (value.length > 1 && !isUnread(span)) phrases.add(value);
    }
    start += value.length;
  }
  edges[start] = Edge.Between;
  return { text, edges, phrases };
}

/** Joins the stretches that touch, and trims any stretch that covers only part of a reference. */
function withoutCuts(stretches: readonly Stretch[], edges: Uint8Array): Stretch[] {
  const whole: Stretch[] = [];
  for (const stretch of stretches) {
    const last = whole.at(-1);
    const touches =
      last && last.from + last.length === stretch.from && last.to + last.length === stretch.to;
    if (touches) last.length += stretch.length;
    else whole.push({ ...stretch });
  }
  for (const each of whole) {
    while (each.length > 0 && edges[each.from + each.length] === Edge.Inside) each.length--;
    for (; each.length > 0 && edges[each.from] === Edge.Inside; each.length--) {
      each.from++;
      each.to++;
    }
  }
  return whole.filter(({ length }) => length > 0);
}

/** At the edge of a CDATA section, inserted text goes in only if no other text stands outside. */
function sectionBetween(
  left: Span | undefined,
  right: Span | undefined,
  prefersSection: boolean,
): number | undefined {
  return prefersSection || left?.section === right?.section
    ? (left?.section ?? right?.section)
    : undefined;
}

/** Whether a span is a reference to an entity that was not read, and so is its own value. */
function isUnread({ spelled, source, value }: Span): boolean {
  return spelled === Spelled.Whole && source === value && source[0] === '&';
}

/**
 * An unread `&name;` that disappeared in one place and appeared in another has moved, and stays a
 * reference.
 */
function withMovedReferences(spans: readonly Span[], dropped: readonly Span[]): Span[] {
  const counts = new Map<string, number>();
  for (const { value } of dropped) counts.set(value, (counts.get(value) ?? 0) + 1);
  return spans.flatMap((span) => {
    if (span.spelled !== Spelled.NotYet) return span;
    const parts = span.value.split(/(&[^\s&;]+;)/).filter(Boolean);
    return parts.map((part) => {
      const count = counts.get(part) ?? 0;
      if (count === 0) return newSpan(part, span.section);
      counts.set(part, count - 1);
      return { spelled: Spelled.Whole, value: part, source: part };
    });
  });
}

/** The most following characters that can change how a reference or a `<` is read. */
const LOOKAHEAD = 40;

/**
 * The source of consecutive spans. Where two spans would spell something else together, such as
 * `]]` and `>`, `&am` and `p;`, or CR and LF, one of them is spelled differently.
 */
export function sourceOfSpans(spans: readonly Span[], spelling: Spelling): string {
  const { escape, decode } = spelling;
  const sources = spans.map((span) =>
    span.spelled === Spelled.NotYet ? escape(span.value) : span.source,
  );
  let next = '';
  for (let index = spans.length - 1; index >= 0; index--) {
    const { spelled, source, value } = spans[index];
    if (spelled === Spelled.OpenEnded) {
      const isMisread =
        source === '<'
          ? spelling.startsTag?.test(next)
          : decode(source + next) !== value + decode(next);
      if (isMisread) sources[index] = escape(value);
    } else if (next[0] === '\n' && sources[index].endsWith('\r')) {
      sources[index] += '\r';
    }
    next = (sources[index].slice(0, LOOKAHEAD) + next).slice(0, LOOKAHEAD);
  }
  const joined = sources.join('');
  const source = spelling.syntax === 'xmlText' ? joined.replaceAll(']]>', ']]&gt;') : joined;
  // The remaining cases are rare, such as a bare `&` that ends up before the long name of an
  // entity.
  const value = valueOf(spans);
  return decode(source) === value ? source : escape(value);
}
