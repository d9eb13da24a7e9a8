import { UTF_8 } from '../encoding/basic-codecs.js';
import { codecFor, type FileEncoding } from '../encoding/codec.js';
import { declaredInXml, unsupportedFault } from '../encoding/detect.js';
import { Encoder } from '../encoding/encoder.js';
import { declaredInHtml, pageEncoding } from '../encoding/meta-charset.js';
import { Locator } from '../errors/locator.js';
import { checkNode } from '../nodes/arguments.js';
import type { Node } from '../nodes/node.js';
import type { Mode } from '../syntax/mode.js';
import { CharacterReferences, leavesOf } from './character-references.js';

/**
 * Returns the bytes of a node. A document that was parsed from bytes keeps its encoding and byte
 * order mark; any other is written in the encoding that it declares, or else in UTF-8. A character
 * that the encoding lacks becomes a character reference.
 * @throws RangeError if such a character stands where no reference can.
 */
export function toBytes(node: Node): Uint8Array<ArrayBuffer> {
  checkNode(node, 'toBytes');
  const markup = String(node);
  return encodeNode(node, markup, encodingFor(node, markup));
}

/** The bytes of `markup`, which is `String(node)`. */
export function encodeNode(
  node: Node,
  markup: string,
  encoding: FileEncoding,
): Uint8Array<ArrayBuffer> {
  const locator = new Locator(markup);
  const references = new CharacterReferences(encoding.codec, leavesOf(node), (index) =>
    locator.locate(index),
  );
  const encoder = new Encoder(encoding);
  encoder.write(markup, references, encoding.original);
  return encoder.take();
}

/** The encoding that `toBytes` writes a node in. */
export function encodingFor(node: Node, markup: string): FileEncoding {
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
  const label = labelIn(markup, mode);
  if (label === undefined) return { codec: UTF_8, bom: new Uint8Array() };
  const web = mode === 'html';
  const codec = codecFor(web ? pageEncoding(label)! : label, web);
  if (codec === undefined) {
    throw new Locator(markup).error(unsupportedFault(label, markup.indexOf(label), web));
  }
  const needsMark = codec.width > 1 && !markup.startsWith('\ufeff');
  return { codec, bom: needsMark ? codec.encode('\ufeff') : new Uint8Array() };
}

/** The label in the XML declaration, or in a page's `<meta>`. */
function labelIn(markup: string, mode: Mode): string | undefined {
  return mode === 'html' ? declaredInHtml(markup) : declaredInXml(markup);
}
