import { Decoder } from './decoder.js';
import { xmlDetector } from './detect.js';

/** Decodes XML that arrives in chunks, to the same text and faults as `decodeXml`. */
export class XmlDecoder extends Decoder {
  constructor(encoding?: string, lossless = false) {
    super(xmlDetector(encoding), lossless);
  }
}
