import { decodeWhole, type Decoded } from './decode-whole.js';
import { xmlDetector } from './detect.js';

/** Decodes an XML document or an external entity. */
export function decodeXml(bytes: Uint8Array, encoding?: string): Decoded {
  return decodeWhole(bytes, xmlDetector(encoding));
}
