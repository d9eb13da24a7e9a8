import { leadingAt, trailingAt } from '../nodes/margins.js';
import type { TopLevel } from '../nodes/top-level.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';

/** Notes what the elements of a freshly parsed XML tree need to know of it when they are edited. */
export function noteOrigin(tree: TopLevel): void {
  const root = tree.find((node) => Array.isArray(node));
  const context = root?.startTag.context;
  if (root === undefined || !(context instanceof XmlTagContext) || !context.dtd) return;
  const first = root.findIndex((node) => Array.isArray(node));
  const startsLine = first > 0 && trailingAt(root, first - 1) !== '';
  const unit = startsLine ? leadingAt(root, first).slice(leadingAt(root, 0).length) : undefined;
  context.dtd.fragment = tree.isFragment();
  context.dtd.layout = { root: context.name, unit };
}
