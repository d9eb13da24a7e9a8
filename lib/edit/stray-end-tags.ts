// Real pages have end tags that close nothing, such as one `</div>` too many. The tree keeps them.
// Once an edit puts a `div` around such a tag, a browser would end that `div` there, so the tag has
// to go.
import type { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import { parentElementOf } from '../nodes/links.js';
import { putLeaf } from '../nodes/margins.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isMadeInCode, notesOf } from '../nodes/notes.js';
import { groupsOf, Is, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { fixBoundary } from './boundaries.js';
import { whitespaceIn } from './layout/whitespace.js';
import { claim } from './sharing.js';

/**
 * Drops the stray end tags in an element that would now close the element itself, a descendant made
 * in code, or an ancestor. The ancestors from `oldAncestor` upward were already around the tags
 * before the edit.
 */
export function dropLiveEndTags(top: ChildNode, oldAncestor?: ParentNode): void {
  if (!Array.isArray(top) || !notesOf(top).holdsStrayEndTag) return;
  const holders = new Set([top]);
  for (const holder of holders) {
    holder.forEach((item, index) => {
      if (Array.isArray(item) && notesOf(item).holdsStrayEndTag) holders.add(item);
      if (!isStray(item)) return;
      const closed = closedBy(item, holder, oldAncestor);
      if (closed === undefined || (closed !== top && holders.has(closed) && !isMadeInCode(closed)))
        return;
      for (let each = holder; each !== top; each = parentElementOf(each) ?? top) claim(each);
      claim(top);
      putLeaf(holder, index, whitespaceIn(holder, item.leadingMargin + item.trailingMargin));
      fixBoundary(holder, index);
      fixBoundary(holder, index + 1);
    });
  }
}

export function isStray(item: unknown): item is Endtag {
  return (item as Partial<Endtag> | null | undefined)?.stray === true;
}

/**
 * The element that an end tag closes if it stands in `parent`, looking no further up than `limit`.
 * https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-scope
 */
export function closedBy(
  endtag: Endtag,
  parent: Element | undefined,
  limit?: ParentNode,
): Element | undefined {
  const { nodeName } = endtag;
  const own = groupsOf(nodeName, XHTML_NAMESPACE);
  const barriers = own & (Is.Special | Is.Formatting) ? Is.Scope : Is.Special;
  for (let each = parent; each !== undefined && each !== limit; each = parentElementOf(each)) {
    const { groups } = each.startTag.context;
    if (each.hasName(nodeName) || own & groups & Is.Heading) return each;
    if (own & Is.Tabular ? /^(?:table|template)$/.test(each.nodeName) : groups & barriers) break;
  }
  return undefined;
}
