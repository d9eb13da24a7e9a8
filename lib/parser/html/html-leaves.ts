import type { LeafNode } from '../../nodes/node.js';
import { HtmlReader } from './html-reader.js';

/** The leaves of a page: those of its tree, in order. */
export function* htmlLeaves(text: string): Generator<LeafNode, void> {
  const leaves: LeafNode[] = [];
  const add = (leaf?: LeafNode): void => void (leaf && leaves.push(leaf));
  const sink = { open: add, addEmpty: add, add, addStray: add, close: add };
  for (const reader = new HtmlReader(text, sink, false); reader.step();) yield* leaves.splice(0);
}
