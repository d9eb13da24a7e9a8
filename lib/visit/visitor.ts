import type { CDATASection } from '../nodes/cdata-section.js';
import type { Comment } from '../nodes/comment.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import type { Ancestors, NodeVisitor } from '../nodes/node-visitor.js';
import type { Node } from '../nodes/node.js';
import type { ProcessingInstruction } from '../nodes/processing-instruction.js';
import type { Tag } from '../nodes/tag.js';
import type { Text } from '../nodes/text.js';

/* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are there for subclasses */

/** A base for visitors. Each method does nothing: override those that you need. */
export class Visitor implements NodeVisitor {
  visit(_node: Node, _ancestors?: Ancestors): unknown {
    return;
  }

  visitDocumentBegin(_document: Document, _ancestors?: Ancestors): unknown {
    return;
  }

  visitDocument(_document: Document, _ancestors?: Ancestors): unknown {
    return;
  }

  visitDocumentFragmentBegin(_fragment: DocumentFragment, _ancestors?: Ancestors): unknown {
    return;
  }

  visitDocumentFragment(_fragment: DocumentFragment, _ancestors?: Ancestors): unknown {
    return;
  }

  visitElementBegin(_element: Element, _ancestors?: Ancestors): unknown {
    return;
  }

  visitElement(_element: Element, _ancestors?: Ancestors): unknown {
    return;
  }

  visitTag(_tag: Tag, _ancestors?: Ancestors): unknown {
    return;
  }

  visitEndtag(_endtag: Endtag, _ancestors?: Ancestors): unknown {
    return;
  }

  visitText(_text: Text, _ancestors?: Ancestors): unknown {
    return;
  }

  visitComment(_comment: Comment, _ancestors?: Ancestors): unknown {
    return;
  }

  visitDocumentType(_doctype: DocumentType, _ancestors?: Ancestors): unknown {
    return;
  }

  visitCDATASection(_cdata: CDATASection, _ancestors?: Ancestors): unknown {
    return;
  }

  visitProcessingInstruction(_instruction: ProcessingInstruction, _ancestors?: Ancestors): unknown {
    return;
  }
}
