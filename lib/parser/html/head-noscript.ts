// A browser without scripts ends a `noscript` in the head at the first thing that belongs in the
// body, such as a tracking pixel. A browser with scripts ends it at its end tag. Here the element
// also runs to its end tag, because otherwise an edit of the head could move the pixel out of the
// `noscript`. The parser therefore has to look ahead for that end tag.
import { HtmlScanner } from '../../scanner/html/html-scanner.js';
import { Token } from '../../scanner/token.js';
import { Is } from '../../syntax/html/elements.js';

/**
 * Finds the end tags of a page's `noscript` elements, without reading any part of the page twice.
 */
export class NoscriptEnds {
  readonly #scanner: HtmlScanner;
  /** Maps the end of each start tag to the end of its end tag, or to -1. */
  readonly #ends = new Map<number, number>();

  constructor(source: string) {
    this.#scanner = new HtmlScanner(source);
  }

  /**
   * For the `noscript` whose start tag ends at `start`, returns where its end tag ends, or -1 if
   * there is no end tag.
   */
  after(start: number): number {
    if (!this.#ends.has(start)) this.#search(start);
    return this.#ends.get(start)!;
  }

  /** Tags pair as brackets do: in `<noscript><noscript></noscript>`, the first has no end tag. */
  #search(start: number): void {
    const scanner = this.#scanner;
    scanner.moveTo(start);
    const open = [start];
    for (let token; open.length > 0 && (token = scanner.next(false)) !== Token.End;) {
      if (token !== Token.StartTag && token !== Token.EndTag) continue;
      const { name, groups } = scanner.type;
      if (token === Token.EndTag) {
        if (name === 'noscript') this.#ends.set(open.pop()!, scanner.end);
      } else if (name === 'noscript') {
        open.push(scanner.end);
      } else if (groups & (Is.RawText | Is.EscapableText)) {
        scanner.nextRawText(name);
      }
    }
    for (const unclosed of open) this.#ends.set(unclosed, -1);
  }
}
