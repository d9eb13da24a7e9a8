import { checkNode } from '../nodes/arguments.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import { link } from '../nodes/links.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../nodes/node.js';
import { copyNotes } from '../nodes/notes.js';
import { Walker } from '../nodes/walker.js';

/** A copy of a node and of every node in it, with the same markup. A Document keeps its encoding. */
export function clone<N extends Node>(root: N): N {
  checkNode(root, 'clone');
  if (!Array.isArray(root)) return copyLeaf(root) as N;
  const copies: ParentNode[] = [];
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering, ancestors } = walker;
    const parent = ancestors.length === 0 ? undefined : copies[ancestors.length - 1];
    if (!Array.isArray(node)) {
      add(parent!, copyLeaf(node));
    } else if (entering) {
      // A fragment that was pushed into a container gives up its items.
      const copy = parent === undefined || node.isElement() ? emptyLike(node) : parent;
      if (parent !== undefined && copy !== parent) add(parent, copy as ChildNode);
      copies[ancestors.length] = copy;
    }
  }
  return copies[0] as N;
}

function add(parent: ParentNode, node: ChildNode): void {
  parent[parent.length] = node;
  link(node, parent);
}

function copyLeaf(leaf: LeafNode): LeafNode {
  return leaf.withMargins(leaf.leadingMargin, leaf.trailingMargin);
}

/** A container of the same kind that has no items, not even tags. */
export function emptyLike(parent: ParentNode): ParentNode {
  if (parent.isElement()) {
    const element = new Element(0);
    copyNotes(parent, element);
    return element;
  }
  const copy = parent.isDocument() ? new Document() : new DocumentFragment();
  copy.mode = parent.mode;
  if (copy.isDocument() && parent.isDocument()) copy.fileEncoding = parent.fileEncoding;
  return copy;
}
