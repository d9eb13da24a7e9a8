// The source that a caller hands to a reader, and the options that say how the source becomes text.
import { asBytes } from '../encoding/bytes.js';
import type { FileEncoding } from '../encoding/codec.js';
import { decodeHtml, decodeXml } from '../encoding/decode.js';
import { kindOf } from '../errors/kind-of.js';
import type { Fault, ParseError } from '../errors/parse-error.js';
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
  /**
   * In HTML, reads every `noscript` as raw text, as a browser that runs scripts does. Default false,
   * so that what it holds can be queried.
   */
  readonly scripting?: boolean;
  /** The path or URL of the source. It heads error messages, and `resolveEntity` receives it. */
  readonly base?: string;
}

export interface SourceText {
  readonly text: string;
  readonly encoding: FileEncoding | undefined;
  readonly faults: Iterable<Fault>;
}

/** @throws TypeError for a mode such as `'HTML'`, which would else be read as XML. */
export function checkMode(mode: unknown = 'xml'): void {
  if (mode !== 'xml' && mode !== 'html') {
    throw new TypeError(`The mode must be 'xml' or 'html', not ${JSON.stringify(mode)}`);
  }
}

/** A whole source as text. */
export function sourceText(source: Source, { mode = 'xml', encoding }: ScanOptions): SourceText {
  checkMode(mode);
  if (typeof source === 'string' || source instanceof String) {
    return { text: String(source), encoding: undefined, faults: [] };
  }
  const bytes = asBytes(source);
  if (bytes === undefined) {
    const kind = kindOf(source);
    throw new TypeError(`The source must be a string or bytes, not ${kind}`);
  }
  return mode === 'html' ? decodeHtml(bytes, encoding) : decodeXml(bytes, encoding);
}
