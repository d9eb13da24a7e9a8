import type { ParseError } from '../errors/parse-error.js';
import type { Mode } from '../syntax/mode.js';

/** A document as text, or as the bytes of its file. */
export type Source = string | Uint8Array | ArrayBuffer;

/** How a source is read. */
export interface ScanOptions {
  /** Default `'xml'`. */
  readonly mode?: Mode;
  /** The encoding of a source of bytes. By default it is detected. */
  readonly encoding?: string;
  /** Reads malformed XML as well as it can, and keeps every byte. Default false: the first fault throws. */
  readonly recover?: boolean;
  /** Under `recover`, receives each fault. */
  readonly onError?: (error: ParseError) => void;
  /** Checks Namespaces in XML 1.0. Default true. */
  readonly namespaces?: boolean;
  /** The path or URL of the source. It heads error messages, and `resolveEntity` receives it. */
  readonly base?: string;
}
