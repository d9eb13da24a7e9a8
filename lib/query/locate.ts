import { Locator, type Position } from '../errors/locator.js';
import { checkNode } from '../nodes/arguments.js';
import { sourceOf } from '../nodes/leaf.js';
import type { Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';

/**
 * Where a node starts in `String(root)`, or `undefined` if it is not there. For markup that is its
 * `<`, after any indentation. Each call takes time in proportion to the text before the node.
 */
export function locate(root: Node, node: Node): Position | undefined {
  checkNode(root, 'locate');
  const walker = new Walker(root);
  let before = '';
  while (walker.next()) {
    if (walker.node === node) {
      const first = node.isElement() ? node.at(0) : node;
      const margin = first === undefined || Array.isArray(first) ? '' : (first.leadingMargin ?? '');
      return new Locator(before + margin).locate(before.length + margin.length);
    }
    if (!Array.isArray(walker.node)) before += sourceOf(walker.node);
  }
  return undefined;
}
