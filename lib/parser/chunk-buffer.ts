import { EXCERPT_REACH } from '../errors/locator.js';

/** Up to this length, an unfinished piece is scanned again for every chunk that might end it. */
const SHORT_PIECE = 4096;

/** The chunks of a stream that have arrived and that the scanner has not been given yet. */
export class ChunkBuffer {
  #chunks: string[] = [];
  length = 0;
  /** Whether the stream has ended. */
  final = false;

  add(chunk: string): void {
    if (chunk === '') return;
    this.#chunks.push(chunk);
    this.length += chunk.length;
  }

  /**
   * Whether to scan a piece again of which `unfinished` characters are known. A long one waits until
   * it has grown by half, or a huge text in small chunks would take quadratic time.
   */
  isWorthScanning(unfinished: number): boolean {
    return this.length > 0 && (unfinished <= SHORT_PIECE || this.length * 2 >= unfinished);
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
    return joined;
  }
}
