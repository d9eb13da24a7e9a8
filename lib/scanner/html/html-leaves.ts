import type { LeafNode } from '../../nodes/node.js';

export function htmlLeaves(_text: string): Iterator<LeafNode, void> {
  throw new Error('HTML mode is not written yet');
}
