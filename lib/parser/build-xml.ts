import type { Endtag } from '../nodes/endtag.js';
import type { Tag } from '../nodes/tag.js';
import { Token } from '../scanner/token.js';
import type { TreeBuilder } from './tree-builder.js';
import type { XmlReader } from './xml-reader.js';

/** Adds the piece that the reader is at to a tree. `source` is the reader's, or a copy of it. */
export function addPiece(tree: TreeBuilder, reader: XmlReader, token: Token, source: string): void {
  if (token === Token.MissingEndTag) return tree.close();
  // An entity may expand to nothing.
  if (source === '') return;
  const leaf = reader.leaf(token, source);
  switch (token) {
    case Token.StartTag:
      return tree.open(leaf as Tag);
    case Token.EmptyTag:
      return tree.addEmpty(leaf as Tag);
    case Token.EndTag:
      return tree.close(leaf as Endtag);
    case Token.StrayEndTag:
      return tree.addStray(leaf as Endtag);
    default:
      return tree.add(leaf);
  }
}

/** Adds all that the reader has to a tree. */
export function buildXml(tree: TreeBuilder, reader: XmlReader): void {
  for (let token = reader.next(); token !== Token.End; token = reader.next()) {
    addPiece(tree, reader, token, reader.source(token));
  }
}
