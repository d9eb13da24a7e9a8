import { optionsOf } from '../errors/kind-of.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode } from '../nodes/node.js';
import { sourceText, type ScanOptions, type Source } from '../scanner/options.js';
import { Reporter } from '../scanner/reporter.js';
import { Token } from '../scanner/token.js';
import { XmlScanner } from '../scanner/xml-scanner.js';
import { xmlLeaf } from './build-xml.js';
import { htmlLeaves } from './html/html-reader.js';

/** The leaves of a source, one at a time. Joined, they are the source. */
export class Scanner implements IterableIterator<LeafNode> {
  readonly #reporter: Reporter;
  readonly #leaves: Iterator<LeafNode, void>;
  readonly #length: number;
  #offset = 0;

  constructor(source: Source, options?: ScanOptions) {
    options = optionsOf(options, 'scan');
    const { text, faults } = sourceText(source, options);
    this.#reporter = new Reporter(options, text);
    this.#reporter.addDecodeFaults(faults);
    this.#reporter.reportDecodeFaults();
    this.#length = text.length;
    this.#leaves =
      options.mode === 'html'
        ? htmlLeaves(text, options.scripting)
        : xmlLeaves(text, options, this.#reporter);
  }

  /** The line at which the next leaf starts, from 1. */
  get line(): number {
    return this.#reporter.locator.locate(this.#offset).line;
  }

  /** The column at which the next leaf starts, from 1. */
  get column(): number {
    return this.#reporter.locator.locate(this.#offset).column;
  }

  /** Whether every leaf has been given out. */
  get eof(): boolean {
    return this.#offset === this.#length;
  }

  /** Gives the next leaf. */
  next(): IteratorResult<LeafNode, void> {
    const result = this.#leaves.next();
    if (!result.done) this.#offset += sourceOf(result.value).length;
    return result;
  }

  /** Returns the scanner itself, so that `for...of` takes the remaining leaves. */
  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * Cuts a source into leaves. Each piece of XML is checked by itself; whether they fit together, and
 * what a DTD makes of them, is left to `parse`.
 */
export function scan(source: Source, options?: ScanOptions): Scanner {
  return new Scanner(source, options);
}

function* xmlLeaves(text: string, options: ScanOptions, reporter: Reporter): Generator<LeafNode> {
  const scanner = new XmlScanner({
    margins: true,
    namespaces: options.namespaces ?? true,
    recover: options.recover ?? false,
    report: (fault) => reporter.report(fault),
  });
  scanner.load(text, 0, true, true);
  for (let token = scanner.next(); token !== Token.End; token = scanner.next()) {
    yield xmlLeaf(token, scanner.piece(token));
  }
}
