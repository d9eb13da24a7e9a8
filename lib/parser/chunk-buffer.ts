import { EXCERPT_REACH } from '../errors/locator.js';

/** Up to this length, an unfinished piece is scanned again for every chunk. */
const SHORT_PIECE = 256;
/** How many characters may be scanned again for each one that arrives. */
const CREDIT = 8;
/** From this length on a piece is scanned again only when it has doubled: each copy takes fresh pages. */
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
   * Whether to scan a piece again of which `unfinished` characters are known. A long one waits for a
   * chunk that could end it, and for credit, or a huge one in small chunks would take quadratic time.
   */
  isWorthScanning(unfinished: number): boolean {
    if (unfinished <= SHORT_PIECE) return this.length > 0;
    const cost = unfinished < HUGE_PIECE ? unfinished : unfinished * CREDIT;
    if (!this.#hasDelimiter || this.#credit < cost) return false;
    this.#credit -= cost;
    return true;
  }

  /** How much of a source can go once it has been read up to `index`. An error shows the rest. */
  static spent(index: number): number {
    return Math.max(0, index - EXCERPT_REACH - 1);
  }

  /** The text with the chunks after it. */
  drain(text: string): string {
    // `join` makes a flat string, which is quicker to scan than what `+` makes.
    const joined = [text].concat(this.#chunks).join('');
    this.#chunks = [];
    this.length = 0;
    this.#hasDelimiter = false;
    return joined;
  }
}
