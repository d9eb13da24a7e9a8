import { decodeWhole, type Decoded } from './decode-whole.js';
import { declaredInXml, xmlDetector } from './detect.js';

/** Decodes an XML document or an external entity. */
export function decodeXml(bytes: Uint8Array, encoding?: string): Decoded {
  const decoded = decodeWhole(bytes, xmlDetector(encoding));
  return { ...decoded, encoding: { ...decoded.encoding, declared: declaredInXml(decoded.text) } };
}
