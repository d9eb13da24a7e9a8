import type { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import type { LeafNode, Node, ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';
import { textAfter, textBefore, textInside } from './content.js';

/** Receives a tree as a browser has it: elements and text, with margins as the text that they are. */
export interface ContentHandler {
  /**
   * Returns the element whose content is read next, which is usually the given element. Returning
   * `undefined` skips the content, and then `close` is not called.
   */
  open(element: Element): Element | undefined;
  close(): void;
  /**
   * `leaf` is the Text or CDATASection that spells the value. If there is no leaf, the value is
   * whitespace.
   */
  text(value: string, leaf?: LeafNode): void;
  /** A browser takes a stray `</p>` or `</br>` for an element that holds nothing. */
  strayEndTag(name: 'p' | 'br'): void;
}

/** Reads a node in document order, without recursion. The margins around the node are left out. */
export function readContent(root: Node, handler: ContentHandler): void {
  if (!Array.isArray(root)) return readLeaf(root, undefined, handler);
  const first = root.isElement() ? handler.open(root) : root;
  if (first === undefined) return;
  const parents: ParentNode[] = [];
  const indexes: number[] = [];
  let parent: ParentNode = first;
  for (let index = 0; ;) {
    if (index >= parent.length) {
      if (parent.isElement()) handler.close();
      if (parents.length === 0) return;
      if (parent.isElement()) readMargin(textAfter(parent), handler);
      parent = parents.pop()!;
      index = indexes.pop()!;
      continue;
    }
    const node = nodeOf(parent[index++], parent);
    if (node === undefined) continue;
    if (!Array.isArray(node)) {
      readLeaf(node, parent, handler);
      continue;
    }
    if (node.isElement()) readMargin(textBefore(node), handler);
    const inner = node.isElement() ? handler.open(node) : node;
    if (inner === undefined) {
      readMargin(textAfter(node as Element), handler);
      continue;
    }
    parents.push(parent);
    indexes.push(index);
    checkNoCycle(parents);
    parent = inner;
    index = 0;
  }
}

/** For an element's own tags, only the margins on their inner side are read. */
function readLeaf(leaf: LeafNode, parent: ParentNode | undefined, handler: ContentHandler): void {
  // Leaves come in so many classes that looking up a method on a leaf is slow.
  if (leaf instanceof Text) return handler.text(leaf.text, leaf);
  if (leaf instanceof Tag) return readMargin(textInside(leaf), handler);
  if (!(leaf instanceof Endtag))
    return handler.text(leaf.characterData, leaf.isCDATA() ? leaf : undefined);
  readMargin(textBefore(leaf), handler);
  if (parent?.isElement() && parent.endTag === leaf) return;
  if (leaf.isEndtag('p')) handler.strayEndTag('p');
  if (leaf.isEndtag('br')) handler.strayEndTag('br');
  readMargin(textAfter(leaf), handler);
}

function readMargin(text: string, handler: ContentHandler): void {
  if (text !== '') handler.text(text);
}
