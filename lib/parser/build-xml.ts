import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import type { ChildNode, LeafNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { Field, Span } from '../scanner/fast-path/piece-list.js';
import { endTagSource, startTagSource } from '../scanner/name.js';
import { Flag, Token } from '../scanner/token.js';
import type { TreeBuilder } from './tree-builder.js';
import { xmlLeaf } from './xml-leaf.js';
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
    while (addFastPathPieces(tree, reader));
  }
}

/**
 * Takes pieces straight from the scanner's list for as long as the reader would have nothing to say
 * about them: plain text, comments, CDATA, a start tag whose shape settles it, and the end tag that
 * is due. Most pieces are such, and this spares them the way through two cursors.
 * @returns whether it came to the end of the list
 */
export function addFastPathPieces(tree: TreeBuilder, reader: XmlReader): boolean {
  const list = reader.piecesAhead();
  if (list === undefined) return false;
  const { open, startTags, maxDepth } = reader;
  const { scanner } = reader.input;
  const { source } = scanner;
  const { numbers, shapes, length } = list;
  let { position, tag } = list;
  let start = scanner.end;
  while (position < length && open.depth > 0 && !(numbers[position + Field.Flags] & Flag.Entity)) {
    const token: Token = numbers[position + Field.Token];
    const end = numbers[position + Field.End];
    // Each class is made in one place, and added in one, so that V8 can afford to inline it all.
    let node: ChildNode;
    if (token === Token.Text) {
      node = new Text(source.slice(start, end));
    } else if (token === Token.EndTag) {
      const { name } = shapes[tag];
      if (name !== open.current) break;
      open.pop();
      node = tree.end(new Endtag(endTagSource(source, start, end, name)));
      tag++;
    } else if (token === Token.Comment || token === Token.CData) {
      node = xmlLeaf(token, source.slice(start, end));
    } else {
      const shape = shapes[tag];
      const empty = token === Token.EmptyTag;
      const context = startTags.contextByShape(shape, empty, open.scope);
      if (context === undefined || open.depth >= maxDepth) break;
      // The DTD's defaults count towards a limit.
      if (context.attributeList !== undefined && context.attributeList.size > 0) break;
      node = new Tag(startTagSource(source, start, end, shape.name), context);
      if (empty) {
        node = new Element(node);
      } else {
        open.push(shape.name, context.scope, numbers[position + Field.Open]);
        tree.begin();
      }
      position += shape.size * Span.Size;
      tag++;
    }
    tree.add(node);
    position += Field.Size;
    start = end;
  }
  scanner.passTo(position, tag, start);
  return position === length;
}
