import { asBytes } from '../encoding/bytes.js';
import type { FileEncoding } from '../encoding/codec.js';
import { decodeHtml, decodeXml } from '../encoding/decode.js';
import { kindOf } from '../errors/kind-of.js';
import type { Fault } from '../errors/parse-error.js';
import type { ScanOptions, Source } from '../scanner/options.js';

export interface SourceText {
  readonly text: string;
  readonly encoding: FileEncoding | undefined;
  readonly faults: readonly Fault[];
}

/** A whole source as text. */
export function sourceText(source: Source, { mode = 'xml', encoding }: ScanOptions): SourceText {
  if (mode !== 'xml' && mode !== 'html') {
    throw new TypeError(`The mode must be 'xml' or 'html', not ${JSON.stringify(mode)}`);
  }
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
