import type { Endtag } from '../nodes/endtag.js';
import type { LeafNode } from '../nodes/node.js';
import type { Tag } from '../nodes/tag.js';
import { Token } from '../scanner/token.js';
import { addRoutinePieces } from './routine-pieces.js';
import type { TreeBuilder } from './tree-builder.js';
import type { XmlReader } from './xml-reader.js';

/** Adds a piece to a tree. One without source, such as an empty entity, has no leaf. */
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

/** Adds all that the reader has to a tree. */
export function buildXml(tree: TreeBuilder, reader: XmlReader): void {
  for (let token = reader.next(); token !== Token.End; token = reader.next()) {
    const source = reader.source(token);
    addLeaf(tree, token, source === '' ? undefined : reader.leaf(token, source));
    while (addRoutinePieces(tree, reader));
  }
}
