import { joinBytes } from '../encoding/bytes.js';
import { codecFor, UTF_8, type FileEncoding } from '../encoding/codec.js';
import { declaredInXml, unsupportedFault } from '../encoding/detect.js';
import { encodeText } from '../encoding/encode.js';
import { declaredInHtml, metaCodec } from '../encoding/meta-charset.js';
import { Locator } from '../errors/locator.js';
import { checkNode } from '../nodes/arguments.js';
import type { Node } from '../nodes/node.js';
import type { Mode } from '../syntax/mode.js';
import { substituteFor } from './character-references.js';

/**
 * The bytes of a node. A document that was parsed from bytes keeps its encoding and byte order mark;
 * any other is written in the encoding that it declares, or else in UTF-8. A character that the
 * encoding lacks becomes a character reference.
 * @throws RangeError if such a character stands where no reference can.
 */
export function toBytes(node: Node): Uint8Array<ArrayBuffer> {
  checkNode(node, 'toBytes');
  const markup = String(node);
  const { codec, bom, original } = encodingFor(node, markup);
  const encode = (kept: typeof original): Uint8Array =>
    encodeText(codec, markup, substituteFor(node, markup, codec), kept);
  let bytes = encode(original);
  if (original !== undefined && codec.name === 'iso-2022-jp' && markup !== original.text) {
    // Kept bytes may rely on an escape sequence that the edit has taken away.
    const plain = encode(undefined);
    if (codec.decoder()(bytes, false) !== codec.decoder()(plain, false)) bytes = plain;
  }
  return joinBytes([bom, bytes]);
}

function encodingFor(node: Node, markup: string): FileEncoding {
  const mode = Array.isArray(node) ? node.mode : 'xml';
  const stored = node.isDocument() ? node.fileEncoding : undefined;
  if (stored === undefined) return declaredEncoding(markup, mode);
  const label = labelIn(markup, mode);
  const markDecides = stored.bom.length > 0 && (mode === 'html' || label === undefined);
  if (label === stored.declared || markDecides) return stored;
  const declared = declaredEncoding(markup, mode);
  return declared.codec === stored.codec ? stored : declared;
}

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
