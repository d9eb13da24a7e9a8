import type { CDATASection } from './cdata-section.js';
import type { Comment } from './comment.js';
import type { DocumentFragment } from './document-fragment.js';
import type { DocumentType } from './document-type.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import type { Endtag } from './endtag.js';
import {
  CDATA_SECTION_NODE,
  COMMENT_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENDTAG_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TAG_NODE,
  TEXT_NODE,
} from './node-type.js';
import type { Node, ParentNode } from './node.js';
import type { ProcessingInstruction } from './processing-instruction.js';
import type { Tag } from './tag.js';
import type { Text } from './text.js';

/**
 * The containers around a node, outermost first. One array serves the whole walk, so copy it if you
 * keep it.
 */
export type Ancestors = readonly ParentNode[];

/** Any object with some of the methods of `Visitor`. */
export interface NodeVisitor<Result = unknown> {
  /** Called by `walkin` for every node, after its children. */
  visit?(node: Node, ancestors: Ancestors): Result;
  /** Called before a document's children. */
  visitDocumentBegin?(document: Document, ancestors: Ancestors): Result;
  /** Called after a document's children. */
  visitDocument?(document: Document, ancestors: Ancestors): Result;
  /** Called before a fragment's children. */
  visitDocumentFragmentBegin?(fragment: DocumentFragment, ancestors: Ancestors): Result;
  /** Called after a fragment's children. */
  visitDocumentFragment?(fragment: DocumentFragment, ancestors: Ancestors): Result;
  /** Called before an element's Tag. */
  visitElementBegin?(element: Element, ancestors: Ancestors): Result;
  /** Called after an element's Endtag. */
  visitElement?(element: Element, ancestors: Ancestors): Result;
  /** Called for a start tag. Its element is the last ancestor. */
  visitTag?(tag: Tag, ancestors: Ancestors): Result;
  /** Called for an end tag. */
  visitEndtag?(endtag: Endtag, ancestors: Ancestors): Result;
  /** Called for text, a plain string among the children included. */
  visitText?(text: Text, ancestors: Ancestors): Result;
  /** Called for a comment. */
  visitComment?(comment: Comment, ancestors: Ancestors): Result;
  /** Called for the doctype. */
  visitDocumentType?(doctype: DocumentType, ancestors: Ancestors): Result;
  /** Called for a CDATA section. */
  visitCDATASection?(cdata: CDATASection, ancestors: Ancestors): Result;
  /** Called for a processing instruction, the XML declaration included. */
  visitProcessingInstruction?(instruction: ProcessingInstruction, ancestors: Ancestors): Result;
}

/** Calls the visitor's method for the start of a container. */
export function visitBegin<Result>(
  visitor: NodeVisitor<Result>,
  node: ParentNode,
  ancestors: Ancestors,
): Result | undefined {
  switch (node.nodeType) {
    case ELEMENT_NODE:
      return visitor.visitElementBegin?.(node, ancestors);
    case DOCUMENT_NODE:
      return visitor.visitDocumentBegin?.(node, ancestors);
    case DOCUMENT_FRAGMENT_NODE:
      return visitor.visitDocumentFragmentBegin?.(node, ancestors);
  }
}

/** Calls the visitor's method for a leaf, or for the end of a container. */
export function visitWhole<Result>(
  visitor: NodeVisitor<Result>,
  node: Node,
  ancestors: Ancestors,
): Result | undefined {
  switch (node.nodeType) {
    case ELEMENT_NODE:
      return visitor.visitElement?.(node, ancestors);
    case TAG_NODE:
      return visitor.visitTag?.(node, ancestors);
    case ENDTAG_NODE:
      return visitor.visitEndtag?.(node, ancestors);
    case TEXT_NODE:
      return visitor.visitText?.(node, ancestors);
    case COMMENT_NODE:
      return visitor.visitComment?.(node, ancestors);
    case CDATA_SECTION_NODE:
      return visitor.visitCDATASection?.(node, ancestors);
    case PROCESSING_INSTRUCTION_NODE:
      return visitor.visitProcessingInstruction?.(node, ancestors);
    case DOCUMENT_TYPE_NODE:
      return visitor.visitDocumentType?.(node, ancestors);
    case DOCUMENT_NODE:
      return visitor.visitDocument?.(node, ancestors);
    case DOCUMENT_FRAGMENT_NODE:
      return visitor.visitDocumentFragment?.(node, ancestors);
  }
}
