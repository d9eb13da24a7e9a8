import { CDATASection } from '../nodes/cdata-section.js';
import { Comment } from '../nodes/comment.js';
import { DocumentType } from '../nodes/document-type.js';
import { Endtag, StrayEndtag } from '../nodes/endtag.js';
import type { LeafNode } from '../nodes/node.js';
import { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Tag } from '../nodes/tag.js';
import { SilentText, Text } from '../nodes/text.js';
import { Token } from '../scanner/token.js';

/** The leaf for a piece, knowing nothing of the document around it. */
export function xmlLeaf(token: Token, piece: string): LeafNode {
  switch (token) {
    case Token.StartTag:
    case Token.EmptyTag:
      return new Tag(piece);
    case Token.EndTag:
      return new Endtag(piece);
    case Token.StrayEndTag:
      return new StrayEndtag(piece);
    case Token.Comment:
      return new Comment(piece);
    case Token.CData:
      return new CDATASection(piece);
    case Token.Instruction:
    case Token.XmlDeclaration:
      return new ProcessingInstruction(piece);
    case Token.Doctype:
      return new DocumentType(piece);
    case Token.ByteOrderMark:
      return new SilentText(piece);
    default:
      return new Text(piece);
  }
}
