// The one file in which the pieces of XML become leaves and elements.
import type { DoctypeData } from '../dtd/declarations.js';
import type { Dtd } from '../dtd/dtd.js';
import { CDATASection } from '../nodes/cdata-section.js';
import { Comment } from '../nodes/comment.js';
import { DocumentType } from '../nodes/document-type.js';
import { Element } from '../nodes/element.js';
import { Endtag, StrayEndtag } from '../nodes/endtag.js';
import type { ChildNode, LeafNode } from '../nodes/node.js';
import { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Tag } from '../nodes/tag.js';
import { EntityText, SilentText, Text } from '../nodes/text.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import { Field, PieceSpan } from '../scanner/fast-path/piece-list.js';
import { endTagPiece, startTagPiece } from '../scanner/name.js';
import { Flag, Token } from '../scanner/token.js';
import { addsDefaults } from './start-tags.js';
import type { TreeBuilder } from './tree-builder.js';
import type { XmlReader } from './xml-reader.js';

/** The facts that a reader knows about the document around a piece. `scan` knows none of them. */
interface Surroundings {
  /** Of a start tag. */
  readonly context?: XmlTagContext;
  /** The DTD, for a text that refers to entities. */
  readonly dtd?: Dtd;
  readonly doctype?: DoctypeData;
}

/** The leaf for a piece. */
export function xmlLeaf(token: Token, piece: string, around?: Surroundings): LeafNode {
  switch (token) {
    case Token.StartTag:
    case Token.EmptyTag:
      return around?.context === undefined ? new Tag(piece) : new Tag(piece, around.context);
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
      return new DocumentType(piece, around?.doctype);
    case Token.ByteOrderMark:
      return new SilentText(piece);
    default:
      return around?.dtd === undefined ? new Text(piece) : new EntityText(piece, around.dtd);
  }
}

/** Adds a piece to a tree. A piece with no source, such as an empty entity, gets no leaf. */
export function addLeaf(tree: TreeBuilder, token: Token, leaf: LeafNode | undefined): void {
  switch (token) {
    case Token.StartTag:
      return tree.open(leaf as Tag);
    case Token.EmptyTag:
      return tree.addEmpty(leaf as Tag);
    case Token.EndTag:
    case Token.MissingEndTag:
      return tree.close(leaf as Endtag | undefined);
    case Token.StrayEndTag:
      return tree.addStray(leaf as Endtag);
    default:
      if (leaf !== undefined) tree.add(leaf);
  }
}

/** Adds all the pieces that the reader has to a tree. */
export function buildXml(tree: TreeBuilder, reader: XmlReader): void {
  for (let token = reader.next(); token !== Token.End; token = reader.next()) {
    const piece = reader.piece(token);
    addLeaf(tree, token, piece === '' ? undefined : reader.leaf(token, piece));
    while (addFastPathPieces(tree, reader));
  }
}

/**
 * Takes pieces straight from the fast path's list, so that most pieces bypass two cursors. It
 * checks nothing, and stops at the first piece that the reader's `next` has to check.
 * @returns whether it came to the end of the list
 */
function addFastPathPieces(tree: TreeBuilder, reader: XmlReader): boolean {
  const list = reader.fastPathPieces();
  if (list === undefined) return false;
  const { open, startTags } = reader;
  const { scanner } = reader.input;
  const { source } = scanner;
  const { numbers, shapes, length } = list;
  let { position, tag } = list;
  let start = scanner.end;
  while (position < length && open.depth > 0 && !(numbers[position + Field.Flags] & Flag.Entity)) {
    const token: Token = numbers[position + Field.Token];
    const end = numbers[position + Field.End];
    // Going through `xmlLeaf` and `addLeaf` is more than V8 will inline, and takes 8% longer.
    let node: ChildNode;
    if (token === Token.Text) {
      node = new Text(source.slice(start, end));
    } else if (token === Token.EndTag) {
      const { name } = shapes[tag];
      if (!open.isInnermost(name)) break;
      open.pop();
      node = tree.end(new Endtag(endTagPiece(source, start, end, name)));
      tag++;
    } else if (token === Token.Comment || token === Token.CData) {
      node = xmlLeaf(token, source.slice(start, end));
    } else {
      const shape = shapes[tag];
      const empty = token === Token.EmptyTag;
      const context = startTags.contextByShape(shape, empty, open.scope);
      if (context === undefined || open.isFull || addsDefaults(context)) break;
      node = new Tag(startTagPiece(source, start, end, shape.name), context);
      if (empty) {
        node = new Element(node);
      } else {
        open.push(shape.name, context.scope, numbers[position + Field.Open]);
        tree.begin();
      }
      position += shape.size * PieceSpan.Size;
      tag++;
    }
    tree.add(node);
    position += Field.Size;
    start = end;
  }
  scanner.passTo(position, tag, start);
  return position === length;
}
