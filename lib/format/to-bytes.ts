import { joinBytes } from '../encoding/bytes.js';
import { codecFor, isUnicode, UTF_8 } from '../encoding/codec.js';
import { declaredInXml, unsupportedFault } from '../encoding/detect.js';
import { encodeText } from '../encoding/encode.js';
import type { FileEncoding } from '../encoding/file-encoding.js';
import { declaredInHtml, metaCodec } from '../encoding/meta-charset.js';
import { Locator } from '../errors/locator.js';
import type { Node } from '../nodes/node.js';
import { referenceWriter } from './character-references.js';

/**
 * The bytes of a node. A document that was parsed from bytes keeps its encoding and byte order mark;
 * any other is written in the encoding that it declares, or else in UTF-8. A character that the
 * encoding lacks becomes a character reference.
 * @throws RangeError if such a character stands where no reference can.
 */
export function toBytes(node: Node): Uint8Array<ArrayBuffer> {
  const markup = String(node);
  const { codec, bom, original } = encodingFor(node, markup);
  const encode = (kept: typeof original): Uint8Array => {
    const reference = referenceWriter(node, markup, codec);
    // A string's byte order mark has no counterpart in a legacy encoding.
    const substitute: typeof reference = (character, index) =>
      index === 0 && character === '\ufeff' ? '' : reference(character, index);
    return encodeText(codec, markup, substitute, kept);
  };
  let bytes = encode(original);
  if (original !== undefined && codec.name === 'iso-2022-jp' && markup !== original.text) {
    // Kept bytes may rely on an escape sequence that the edit has taken away.
    const plain = encode(undefined);
    if (codec.decoder()(bytes, false) !== codec.decoder()(plain, false)) bytes = plain;
  }
  return joinBytes([bom, bytes]);
}

function encodingFor(node: Node, markup: string): FileEncoding {
  const stored = node.isDocument() ? node.fileEncoding : undefined;
  const isHtml = Array.isArray(node) && node.mode === 'html';
  const declared = isHtml ? declaredInHtml(markup) : declaredInXml(markup);
  if (stored !== undefined) {
    const isMarked = stored.bom.length > 0;
    if (declared === stored.declared || (isMarked && (isHtml || !declared))) return stored;
  }
  const codec = declared === undefined ? UTF_8 : isHtml ? metaCodec(declared) : codecFor(declared);
  if (codec === undefined) {
    throw new Locator(markup).error(unsupportedFault(declared!, markup.indexOf(declared!)));
  }
  if (codec === stored?.codec) return stored;
  const needsMark = isUnicode(codec) && codec.width > 1 && !markup.startsWith('\ufeff');
  return { codec, bom: codec.encode(needsMark ? '\ufeff' : '') };
}
