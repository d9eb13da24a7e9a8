import { codecFor, UTF_8 } from '../encoding/codec.js';
import { declaredInXml, unsupportedFault } from '../encoding/detect.js';
import type { FileEncoding } from '../encoding/file-encoding.js';
import { declaredInHtml, metaCodec } from '../encoding/meta-charset.js';
import { Locator } from '../errors/locator.js';
import type { Mode } from '../syntax/mode.js';

/**
 * The encoding that markup names for itself, or else UTF-8.
 * @throws NotSupportedError if it is unknown.
 */
export function declaredEncoding(markup: string, mode: Mode): FileEncoding {
  const declared = labelIn(markup, mode);
  const codec = declared === undefined ? UTF_8 : (mode === 'html' ? metaCodec : codecFor)(declared);
  if (codec === undefined) {
    throw new Locator(markup).error(unsupportedFault(declared!, markup.indexOf(declared!)));
  }
  const needsMark = codec.width > 1 && !markup.startsWith('\ufeff');
  return { codec, bom: needsMark ? codec.encode('\ufeff') : new Uint8Array() };
}

/** The label in the XML declaration, or in a page's `<meta>`. */
export function labelIn(markup: string, mode: Mode): string | undefined {
  return mode === 'html' ? declaredInHtml(markup) : declaredInXml(markup);
}
