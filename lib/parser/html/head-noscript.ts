// A browser without scripts ends a `noscript` in the head at the first thing that belongs in the
// body, such as a tracking pixel, and one with scripts at its end tag. Here it runs to its end tag
// too, or an edit of the head could set the pixel free. So that tag has to be looked for first.
import { HtmlScanner } from '../../scanner/html/html-scanner.js';
import { Token } from '../../scanner/token.js';
import { Is } from '../../syntax/html/elements.js';

/** Finds the end tags of a page's `noscript` elements, and looks at no stretch of it twice. */
export class NoscriptEnds {
  readonly #scanner: HtmlScanner;
  /** By where each start tag ends: where its end tag does, or -1. */
  readonly #ends = new Map<number, number>();

  constructor(source: string) {
    this.#scanner = new HtmlScanner(source);
  }

  /** Where the end tag ends of the `noscript` whose start tag ends at `start`; -1 if it has none. */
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
