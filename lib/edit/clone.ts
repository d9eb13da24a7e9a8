import { checkNode } from '../nodes/arguments.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { link } from '../nodes/links.js';
import { withSource } from '../nodes/margins.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../nodes/node.js';
import { copyNotes } from '../nodes/notes.js';
import { Tag } from '../nodes/tag.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';

/**
 * Returns a copy of a node and of every node in it, with the same markup. A Document keeps its
 * encoding.
 */
export function clone<N extends Node>(root: N): N {
  checkNode(root, 'clone');
  if (!Array.isArray(root)) return copyLeaf(root) as N;
  const result = root.isElement() ? elementLike(root) : emptyLike(root);
  // For each open container, the stacks hold the container, its copy, and the loop's position in
  // it.
  const ancestors: ParentNode[] = [];
  const copies: ParentNode[] = [];
  const places: number[] = [];
  let parent: ParentNode = root;
  let copy = result;
  let index = 0;
  let count = 0;
  for (;;) {
    while (index < parent.length) {
      const item: unknown = parent[index++];
      if (item instanceof Tag) {
        copy[count++] = copyLeaf(item);
        continue;
      }
      const node = nodeOf(item, parent);
      if (node === undefined) continue;
      if (!Array.isArray(node)) {
        link((copy[count++] = copyLeaf(node)), copy);
        continue;
      }
      ancestors.push(parent);
      copies.push(copy);
      checkNoCycle(ancestors);
      // A fragment that was pushed into a container gives up its items.
      const inner = node instanceof Element ? elementLike(node) : copy;
      if (inner !== copy) link((copy[count++] = inner as ChildNode), copy);
      places.push(index, count);
      if (inner !== copy) count = 0;
      parent = node;
      copy = inner;
      index = 0;
    }
    const outer = copies.pop();
    if (outer !== copy && copy.length > count) copy.length = count;
    if (outer === undefined) return result as N;
    const outerCount = places.pop()!;
    if (outer !== copy) count = outerCount;
    index = places.pop()!;
    parent = ancestors.pop()!;
    copy = outer;
  }
}

function copyLeaf(leaf: LeafNode): LeafNode {
  return withSource(leaf, sourceOf(leaf));
}

/**
 * Makes an element with exactly enough room for the items of another element, because an array that
 * grows keeps spare room.
 */
function elementLike(element: Element, length = element.length): Element {
  const copy = new Element(length);
  copyNotes(element, copy);
  return copy;
}

/** A container of the same kind that has no items, not even tags. */
export function emptyLike(parent: ParentNode): ParentNode {
  if (parent.isElement()) return elementLike(parent, 0);
  const copy = parent.isDocument() ? new Document() : new DocumentFragment();
  copy.mode = parent.mode;
  if (copy.isDocument() && parent.isDocument()) {
    copy.fileEncoding = parent.fileEncoding;
    copy.parseOptions = parent.parseOptions;
  }
  return copy;
}
