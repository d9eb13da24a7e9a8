import { Endtag, StrayEndtag } from '../nodes/endtag.js';
import { Tag } from '../nodes/tag.js';
import { Token } from '../scanner/token.js';
import type { TreeBuilder } from './tree-builder.js';
import type { XmlReader } from './xml-reader.js';

/** Adds the piece that the reader is at to a tree. `source` is the reader's, or a copy of it. */
export function addPiece(tree: TreeBuilder, reader: XmlReader, token: Token, source: string): void {
  switch (token) {
    case Token.StartTag:
      return tree.open(new Tag(source, reader.context));
    case Token.EndTag:
      return tree.close(new Endtag(source));
    case Token.EmptyTag:
      return tree.addEmpty(new Tag(source, reader.context));
    case Token.MissingEndTag:
      return tree.close();
    case Token.StrayEndTag:
      return tree.addStray(new StrayEndtag(source));
    default:
      // An entity may expand to nothing.
      if (source !== '') tree.add(reader.leaf(token, source));
  }
}

/** Adds all that the reader has to a tree. */
export function buildXml(tree: TreeBuilder, reader: XmlReader): void {
  for (let token = reader.next(); token !== Token.End; token = reader.next()) {
    addPiece(tree, reader, token, reader.source(token));
  }
}
