import type { ParseOptions } from '../parser/options.js';
import type { Signal } from './chunks.js';

/** The parse options, and a way to stop. */
export interface StreamOptions extends ParseOptions {
  /** Stops the reading, closes the source and throws the signal's reason. */
  readonly signal?: Signal;
}
