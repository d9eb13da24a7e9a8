import { inEntity } from '../dtd/entities.js';
import type { Locator } from '../errors/locator.js';
import type { Fault } from '../errors/parse-error.js';
import { Reporter } from '../scanner/reporter.js';
import { XmlScanner, type XmlScannerOptions } from '../scanner/xml-scanner.js';
import { DEFAULT_PIECE_LENGTH, limitFault } from '../syntax/limits.js';
import { ChunkBuffer } from './chunk-buffer.js';
import type { ExpandedReference } from './entity-references.js';
import type { ParseOptions } from './options.js';

/**
 * The text that the reader is in. This is the document, whole or in chunks, or for a while the
 * expansion of a text in the document. The input knows where each index lies in the document, so it
 * is also what reports faults.
 */
export class XmlInput {
  /** The scanner in use. */
  scanner: XmlScanner;
  /** The document's own scanner. */
  readonly outer: XmlScanner;
  /** The offset of `outer.source` in the document. */
  base = 0;

  readonly #reporter: Reporter;
  readonly #scannerOptions: XmlScannerOptions;
  readonly #pieceLength: number;
  /** Set for a stream. */
  readonly #chunks: ChunkBuffer | undefined;
  #drained = false;
  #inner: XmlScanner | undefined;
  #replacements: ExpandedReference[] = [];
  #replacement = 0;

  /** Without `text`, the input is a stream. */
  constructor(options: ParseOptions, margins: boolean, text: string | undefined) {
    this.#reporter = new Reporter(options, text);
    this.#scannerOptions = {
      margins,
      namespaces: options.namespaces ?? true,
      recover: options.recover ?? false,
      report: (fault) => this.reportHere(fault),
    };
    this.scanner = this.outer = new XmlScanner(this.#scannerOptions);
    this.#pieceLength = options.limits?.pieceLength ?? DEFAULT_PIECE_LENGTH;
    if (text === undefined) this.#chunks = new ChunkBuffer();
    else this.outer.load(text, 0, true, true);
  }

  get locator(): Locator {
    return this.#reporter.locator;
  }

  /** Adds text to a stream, with any faults that decoding it gave. */
  write(text: string, faults: Iterable<Fault> = []): void {
    this.#chunks!.add(text);
    this.addDecodeFaults(faults);
  }

  /** Says that a stream has ended. */
  end(): void {
    this.#chunks!.final = true;
  }

  /**
   * These faults are reported when the reader reaches them, so that everything before them is
   * delivered first.
   */
  addDecodeFaults(faults: Iterable<Fault>): void {
    this.#reporter.addDecodeFaults(faults);
  }

  /** Whether `checkPiece` has anything to do. */
  get needsChecks(): boolean {
    return this.#chunks !== undefined || this.#reporter.hasDecodeFaults;
  }

  /** Checks the piece that the document's scanner has just found. */
  checkPiece(atEnd: boolean): void {
    if (this.scanner !== this.outer) return;
    const { start, end } = this.outer;
    if (this.#chunks !== undefined) this.checkLength(end - start);
    if (this.#reporter.hasDecodeFaults)
      this.#reportDecodeFaults(atEnd ? Infinity : this.base + end);
  }

  /** Whether `refill` would help the scanner, which has asked for more. */
  canRefill(): boolean {
    const chunks = this.#chunks!;
    const unfinished = this.outer.source.length - this.outer.start;
    // The character after a piece may be needed to see that it has ended.
    this.checkLength(unfinished - 1);
    if (chunks.final) return !this.#drained;
    const mayBeTooLong = chunks.length > 0 && unfinished + chunks.length > this.#pieceLength;
    return mayBeTooLong || chunks.isWorthScanning(unfinished);
  }

  /** Drops the text that has been read, and gives the scanner the chunks that have arrived. */
  refill(): void {
    const { outer } = this;
    const chunks = this.#chunks!;
    const spent = ChunkBuffer.spent(outer.start);
    const text = chunks.drain(outer.source.slice(spent));
    this.base += spent;
    this.#drained = chunks.final;
    this.locator.slide(text, this.base);
    outer.load(text, outer.start - spent, outer.atStart, chunks.final);
  }

  /** Reads on in the expansion of the present text. */
  enter(markup: string, replacements: ExpandedReference[]): void {
    const { source, start } = this.outer;
    this.scanner = this.#inner ??= new XmlScanner(this.#scannerOptions);
    this.scanner.load((source[start - 1] ?? '\n') + markup, 1, false, true);
    this.#replacements = replacements;
    this.#replacement = 0;
  }

  leave(): void {
    this.scanner = this.outer;
  }

  /** The offset in the document of an index in the scanner's source. In an entity, the reference's. */
  offsetOf(index: number): number {
    if (this.scanner === this.outer) return this.base + index;
    return this.base + this.outer.start + this.#replacementAt(index).index;
  }

  /** Reports a fault whose offset is an index in the scanner's source. */
  reportHere(fault: Fault): void {
    const located = { ...fault, offset: this.offsetOf(fault.offset) };
    const inDocument = this.scanner === this.outer;
    this.report(inDocument ? located : inEntity(located, this.#replacementAt(fault.offset).name));
  }

  /** Reports a fault whose offset is in the document. */
  report(fault: Fault): void {
    const close = this.base + this.outer.close;
    this.#reportDecodeFaults(Math.max(close, fault.offset + 1));
    // A stream shows no more of the line than has surely arrived, wherever its chunks were cut.
    this.#reporter.report(fault, this.#chunks && close);
  }

  #replacementAt(index: number): ExpandedReference {
    const all = this.#replacements;
    while (this.#replacement < all.length - 1 && all[this.#replacement].end < index) {
      this.#replacement++;
    }
    return all[this.#replacement];
  }

  /** Reports a fault if the length is over the limit for one piece of a stream. */
  checkLength(length: number): void {
    if (length <= this.#pieceLength) return;
    const offset = this.base + this.outer.start;
    this.#reporter.report(limitFault('pieceLength', this.#pieceLength, offset), offset);
  }

  #reportDecodeFaults(before: number): void {
    this.#reporter.reportDecodeFaults(before, this.#chunks && this.base + this.outer.close);
  }
}
