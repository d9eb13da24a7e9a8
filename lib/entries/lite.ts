// The API of `soxtree` and of `soxtree/lite`. Only `soxtree` adds the legacy encodings.
import '../edit/install.js';

export type { Position } from '../errors/locator.js';
export { LimitError, NotSupportedError, ParseError } from '../errors/parse-error.js';

export type { Attribute } from '../syntax/attribute-cursor.js';
export { escapeAttribute, escapeText } from '../syntax/escape.js';
export type { Limits } from '../syntax/limits.js';
export type { Mode } from '../syntax/mode.js';
export { detach } from '../syntax/strings.js';

export type { Declaration } from '../dtd/declarations.js';
export { unescapeText } from '../dtd/entities.js';
export type { EntityRequest, EntityResolver } from '../dtd/external-entity.js';

export type { ScanOptions, Source } from '../scanner/options.js';

export { CDATASection } from '../nodes/cdata-section.js';
export type { ClassList } from '../nodes/class-list.js';
export { Comment } from '../nodes/comment.js';
export { verbatim, type Content } from '../nodes/content.js';
export { DocumentFragment } from '../nodes/document-fragment.js';
export { DocumentType } from '../nodes/document-type.js';
export { Document } from '../nodes/document.js';
export { Element } from '../nodes/element.js';
export { Endtag } from '../nodes/endtag.js';
export * from '../nodes/node-type.js';
export type { Ancestors, NodeVisitor } from '../nodes/node-visitor.js';
export {
  isNode,
  type ChildNode,
  type LeafNode,
  type Node,
  type ParentNode,
} from '../nodes/node.js';
export type { Pattern } from '../nodes/pattern.js';
export { ProcessingInstruction } from '../nodes/processing-instruction.js';
export { Tag } from '../nodes/tag.js';
export { Text } from '../nodes/text.js';

export type { FragmentOptions, ParseOptions } from '../parser/options.js';
export { parse, parseFragment, parseHTML } from '../parser/parse.js';
export { scan, Scanner } from '../parser/scan.js';

export { clone } from '../edit/clone.js';
export { REMOVE, SKIP, STOP, type EditResult } from '../edit/edit-result.js';
export { prettify, unprettify, type PrettifyOptions } from '../edit/layout/prettify.js';
export { normalize } from '../edit/normalize.js';
export { replaceText } from '../edit/values/replace-text.js';
export { reorder } from '../edit/reorder.js';

export { allOf, anyOf } from '../query/combinators.js';
export { equals } from '../query/equals.js';
export { locate, locateRange, type PositionRange } from '../query/locate.js';

export { xmlDocument, type XmlDocumentOptions } from '../build/document.js';
export { element, fragment } from '../build/element.js';
export { cdata, comment, doctype, instruction, text } from '../build/leaves.js';
export type { Attributes } from '../build/start-tag.js';
export { tags } from '../build/tags.js';
export { html, xml } from '../build/template.js';

export { transform } from '../visit/transform.js';
export { Visitor } from '../visit/visitor.js';

export { deepMap, mapChildren, sortChildren } from '../copy/mapping.js';
export { range, subsequence } from '../copy/range.js';
export { tidyNamespaces } from '../edit/tidy-namespaces.js';
export { standalone } from '../copy/standalone.js';

export { inspect } from '../serialize/inspect.js';
export { renormalize } from '../serialize/renormalize.js';
export { toBytes } from '../serialize/to-bytes.js';
export type { Sink } from '../serialize/writer/sink.js';
export { Writer, type WriterOptions } from '../serialize/writer/writer.js';

export type { StreamSource, StreamOptions } from '../stream/chunks.js';
export { events, type StreamEvent } from '../stream/events.js';
export { parseStream, StreamListener } from '../stream/listener.js';
export { PullParser } from '../stream/pull-parser.js';
export { rewrite, rewriteBytes } from '../stream/rewrite.js';
export { twigs, type TwigPattern } from '../stream/twigs.js';

export { body } from '../extract/body.js';
export { readableText, type ReadableTextOptions } from '../extract/readable-text.js';
