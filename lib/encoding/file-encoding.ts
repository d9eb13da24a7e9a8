import type { Codec } from './codec.js';

/** The original bytes of a segment that encoding its text would not give back. */
export interface Spelling {
  /** Where the segment is in the text. It is empty if the bytes are only an escape sequence. */
  readonly offset: number;
  readonly text: string;
  readonly bytes: Uint8Array;
}

/** A decoded text, with what it takes to get its bytes back. */
export interface Original {
  readonly text: string;
  /** The offset of `text`, if it is part of a stream. */
  readonly offset: number;
  readonly spellings: readonly Spelling[];
}

/** How a text was stored. */
export interface FileEncoding {
  readonly codec: Codec;
  /** The byte order mark; empty if there was none. */
  readonly bom: Uint8Array;
  /** The label that the text gave for itself, whether or not that was used. */
  readonly declared?: string;
  /** Kept only if plain encoding would change some bytes. */
  readonly original?: Original;
}
