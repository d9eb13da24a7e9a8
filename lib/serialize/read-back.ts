// Makes the bytes that `save` and the commands write, which are sure to read back as the document.
import { UTF_8 } from '../encoding/basic-codecs.js';
import type { FileEncoding } from '../encoding/codec.js';
import { decodeHtml, decodeXml } from '../encoding/decode.js';
import { withDeclaredEncoding } from '../encoding/detect.js';
import { ParseError } from '../errors/parse-error.js';
import type { Document } from '../nodes/document.js';
import type { Node } from '../nodes/node.js';
import type { ParseOptions } from '../parser/options.js';
import { XmlReader } from '../parser/xml-reader.js';
import { Token } from '../scanner/token.js';
import { declaredEncoding, encodeNode, encodingFor } from './to-bytes.js';

/**
 * As `toBytes`, for a file of this name.
 * @throws RangeError, with the ParseError as its cause, if a document that was parsed as
 * well-formed XML with namespaces has been edited into something else, as by a prefix that nothing
 * declares.
 */
export function checkedBytes(node: Node, name?: string): Uint8Array<ArrayBuffer> {
  const markup = String(node);
  if (node.isDocument()) checkMarkup(node, markup, name);
  const encoding = encodingFor(node, markup);
  if (encoding.fromHeader) return withoutHeader(node as Document, markup, encoding);
  return encodeNode(node, markup, encoding);
}

function checkMarkup({ mode, parseOptions }: Document, markup: string, name?: string): void {
  if (mode === 'html' || parseOptions === undefined) return;
  const { recover, namespaces = true, resolveEntity, base } = parseOptions;
  if (recover || !namespaces) return;
  // An edit may nest deeper than the input was allowed to.
  const options = { ...parseOptions, limits: { ...parseOptions.limits, depth: Infinity } };
  // The resolver is asked again only if it is needed, as when an external DTD declares a prefix.
  let error = errorIn(markup, { ...options, resolveEntity: undefined, base: name });
  if (error !== undefined && resolveEntity !== undefined) {
    const resolved = errorIn(markup, { ...options, base });
    if (resolved?.offset !== error.offset) error = resolved;
  }
  if (error === undefined) return;
  // The message must not suggest a parser option, since that would not fix the output.
  const fault = error.messageWith(() => undefined);
  const message = `Nothing was written, as the XML could not be read back: ${fault}`;
  throw Object.assign(new RangeError(message, { cause: error }), { code: error.code });
}

function errorIn(markup: string, options: ParseOptions): ParseError | undefined {
  const read = readThrough(markup, options);
  return read instanceof ParseError ? read : undefined;
}

/**
 * Reads a document and makes no nodes. Gives the reader at its end, or the error that stopped it.
 */
export function readThrough(text: string, options: ParseOptions): XmlReader | ParseError {
  const reader = new XmlReader(options, { text, margins: false });
  try {
    while (reader.next() !== Token.End);
    return reader;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/**
 * The bytes of a download whose encoding an HTTP header gave. If the bytes would be misread without
 * the header, XML is written in the encoding that it declares, and a page in UTF-8 with a byte
 * order mark.
 */
function withoutHeader(
  document: Document,
  markup: string,
  encoding: FileEncoding,
): Uint8Array<ArrayBuffer> {
  const { mode } = document;
  const bytes = encodeNode(document, markup, encoding);
  const { text, faults } = (mode === 'html' ? decodeHtml : decodeXml)(bytes);
  const [fault] = faults;
  const isRead = fault === undefined || fault.code === 'invalid-bytes';
  if (isRead && text === encoding.codec.decoder()(bytes, false)) return bytes;
  if (mode === 'html') {
    return encodeNode(document, markup, { codec: UTF_8, bom: UTF_8.encode('\ufeff') });
  }
  try {
    return encodeNode(document, markup, declaredEncoding(markup, mode));
  } catch (error) {
    // The declared encoding is unknown, or lacks a character of a name or a comment.
    if (!(error instanceof RangeError || error instanceof ParseError)) throw error;
    return new TextEncoder().encode(withDeclaredEncoding(markup, 'UTF-8'));
  }
}
