import { EXCERPT_REACH } from '../errors/locator.js';

/** Up to this length, an unfinished piece is scanned again for every chunk. */
const SHORT_PIECE = 256;
/** How many characters may be scanned again for each character that arrives. */
const CREDIT = 8;
/**
 * A piece of this length or more is scanned again only when it has doubled, because each copy takes
 * fresh memory pages.
 */
const HUGE_PIECE = 1 << 20;

/** The chunks of a stream that have arrived and that the scanner has not been given yet. */
export class ChunkBuffer {
  #chunks: string[] = [];
  length = 0;
  /** Whether the stream has ended. */
  final = false;
  #credit = 0;
  #hasDelimiter = false;

  add(chunk: string): void {
    if (chunk === '') return;
    this.#chunks.push(chunk);
    this.length += chunk.length;
    this.#credit += chunk.length * CREDIT;
    this.#hasDelimiter ||= chunk.includes('<') || chunk.includes('>');
  }

  /**
   * Whether to scan a piece again, when `unfinished` characters of it are known. A long piece waits
   * for a chunk that could end it, and for enough credit. Otherwise a huge piece in small chunks
   * would take quadratic time.
   */
  isWorthScanning(unfinished: number): boolean {
    if (unfinished <= SHORT_PIECE) return this.length > 0;
    const cost = unfinished < HUGE_PIECE ? unfinished : unfinished * CREDIT;
    if (!this.#hasDelimiter || this.#credit < cost) return false;
    this.#credit -= cost;
    return true;
  }

  /**
   * How much of a source can be dropped once it has been read up to `index`. The rest is kept for
   * the excerpts in errors.
   */
  static spent(index: number): number {
    return Math.max(0, index - EXCERPT_REACH - 1);
  }

  /** Returns the text with the buffered chunks appended. */
  drain(text: string): string {
    // `join` makes a flat string, which is quicker to scan than what `+` makes.
    const joined = [text].concat(this.#chunks).join('');
    this.#chunks = [];
    this.length = 0;
    this.#hasDelimiter = false;
    return joined;
  }
}
