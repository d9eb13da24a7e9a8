import { checkNode } from '../nodes/arguments.js';
import { sourceOf } from '../nodes/leaf.js';
import type { Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';

/**
 * Returns the markup of a node down to `depth` levels of children, with `...` for what lies deeper.
 */
export function inspect(root: Node, depth = 0): string {
  checkNode(root, 'inspect');
  if (!Array.isArray(root)) return root.markup;
  const deepest = root.isElement() ? depth : depth + 1;
  let markup = '';
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering, ancestors } = walker;
    if (!Array.isArray(node)) {
      markup += sourceOf(node);
    } else if (entering && node.isElement() && ancestors.length >= deepest) {
      const { startTag, endTag, length } = node;
      if (length === (endTag === undefined ? 1 : 2)) continue;
      markup += `${startTag.leadingMargin}${startTag.markup}...`;
      markup += endTag === undefined ? '' : endTag.markup + endTag.trailingMargin;
      walker.skip();
    }
  }
  return root.isElement() ? markup.trim() : markup;
}
