export type { Position } from '../errors/locator.js';
export { LimitError, NotSupportedError, ParseError } from '../errors/parse-error.js';

export type { Attribute } from '../syntax/attribute-cursor.js';
export type { Declaration } from '../dtd/declarations.js';
export type { EntityRequest, EntityResolver } from '../dtd/external-entity.js';
export type { Limits } from '../syntax/limits.js';
export type { Mode } from '../syntax/mode.js';

export { CDATASection } from '../nodes/cdata-section.js';
export { Comment } from '../nodes/comment.js';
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

export type { ScanOptions, Source } from '../scanner/options.js';
export { scan, Scanner } from '../parser/scan.js';

export type { ParseOptions } from '../parser/options.js';
export { parse, parseFragment, parseHTML } from '../parser/parse.js';

// Each of these lists the public names of its folder.
export * from '../build/index.js';
export * from '../edit/index.js';
export * from '../serialize/index.js';
export * from '../extract/index.js';
export * from '../query/index.js';
export * from '../stream/index.js';
export * from '../visit/index.js';
export * from '../serialize/writer/index.js';
