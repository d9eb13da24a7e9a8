// Cuts the source of a value into spans, each with the characters that it stands for.
import type { LeafNode } from '../../nodes/node.js';
import { referenceEnd } from '../../syntax/references.js';

export const enum Spelled {
  /** The span is spelled as its own characters, so it can be cut anywhere. */
  Literally,
  /**
   * The span is spelled as one piece: a reference, a CRLF, or a character that is usually escaped,
   * such as a bare `>`.
   */
  Whole,
  /**
   * The span is spelled as one piece whose meaning depends on what follows: a bare `&` or `<`, or
   * HTML's `&copy`.
   */
  OpenEnded,
  /** The span is not spelled yet. It is new, and has to be escaped. */
  NotYet,
}

/** A part of a value, with its source. */
export interface Span {
  readonly spelled: Spelled;
  readonly value: string;
  readonly source: string;
  /** The number of the CDATA section that it is in. */
  readonly section?: number;
  /** A leaf that stands within the text but is not part of it, such as a comment. */
  readonly leaf?: LeafNode;
}

/** How the source of a value is read. */
export interface SourceReading {
  /** Which characters are not simply themselves. */
  readonly syntax: keyof typeof SPECIAL;
  readonly decode: (source: string) => string;
}

/** In HTML, a match may continue past the end of its reference, as in `&copyright`. */
const SPECIAL = {
  xmlText: /\r\n?|[&<>]/g,
  xmlAttribute: /\r\n?|[&<>"\t\n]/g,
  /** An attribute whose type in the DTD collapses each run of spaces to one space. */
  xmlTokens: /[ \t\r\n]+|[&<>"]/g,
  html: /\r\n?|&#?[a-z\d]*[;=]?|[<>"\0]/gi,
  /** CDATA, and HTML's `script` and its like. */
  raw: /\r\n?|\0/g,
};

/** Characters that have no source yet. */
export function newSpan(value: string, section?: number): Span {
  return { spelled: Spelled.NotYet, value, source: '', section };
}

/** Adds the spans of a source to a list, and returns the list. */
export function addSpans(
  spans: Span[],
  source: string,
  reading: SourceReading,
  section?: number,
): Span[] {
  const { syntax } = reading;
  const values = new Map<string, string>();
  const add = (spelled: Spelled, value: string, written: string): void => {
    if (written !== '') spans.push({ spelled, value, source: written, section });
  };
  let copied = 0;
  for (const { 0: match, index } of source.matchAll(SPECIAL[syntax])) {
    const isXmlReference = match === '&' && syntax !== 'html';
    let piece = isXmlReference
      ? source.slice(index, Math.max(referenceEnd(source, index), index + 1))
      : match;
    let value = values.get(piece);
    if (value === undefined) values.set(piece, (value = reading.decode(piece)));
    if (syntax === 'html' && piece[0] === '&') {
      let rest = 0;
      while (rest < value.length - 1 && piece.at(-1 - rest) === value.at(-1 - rest)) rest++;
      piece = piece.slice(0, piece.length - rest);
      value = value.slice(0, value.length - rest);
    } else if (syntax === 'xmlTokens' && piece[0] <= ' ') {
      value = index === 0 || index + piece.length === source.length ? '' : ' ';
    }
    const literal = source.slice(copied, index);
    add(Spelled.Literally, literal, literal);
    const isOpen = piece === '<' || (piece[0] === '&' && !piece.endsWith(';'));
    add(isOpen ? Spelled.OpenEnded : Spelled.Whole, value, piece);
    copied = index + piece.length;
  }
  const literal = source.slice(copied);
  add(Spelled.Literally, literal, literal);
  return spans;
}

/** The value that spans stand for. */
export function valueOf(spans: readonly Span[]): string {
  return spans.map(({ value }) => value).join('');
}

/** Goes through a list of spans by the characters of their value. */
export class SpanCursor {
  readonly #spans: readonly Span[];
  #index = 0;
  /** How much of the span at `#index` has been taken. */
  #offset = 0;

  constructor(spans: readonly Span[]) {
    this.#spans = spans;
  }

  /** The span that has the next character, once `takeEmpty` has been called. */
  get next(): Span | undefined {
    return this.#spans[this.#index];
  }

  /**
   * The spans of the next characters, and the empty spans between them. Only a literal span may be
   * cut.
   */
  take(count: number): Span[] {
    const taken: Span[] = [];
    while (count > 0) {
      const span = this.#spans[this.#index];
      const value = span.value.slice(this.#offset, this.#offset + count);
      taken.push(value.length === span.value.length ? span : { ...span, value, source: value });
      count -= value.length;
      this.#offset += value.length;
      if (this.#offset < span.value.length) break;
      this.#index++;
      this.#offset = 0;
    }
    return taken;
  }

  /** The spans at this place that stand for no characters, such as a comment or an empty entity. */
  takeEmpty(): Span[] {
    const taken: Span[] = [];
    while (this.next?.value === '') taken.push(this.#spans[this.#index++]);
    return taken;
  }
}
