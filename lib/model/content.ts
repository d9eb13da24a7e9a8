// What stands between an element's tags, and which whitespace around a piece of markup is text.
// `<a>\n` + `  <b/>` has the text "\n  ": the margin after one tag, and the margin before the next.
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../nodes/node.js';
import type { Tag } from '../nodes/tag.js';
import { SilentText } from '../nodes/text.js';
import { Char, isSpace, normalizeLineEnds } from '../syntax/characters.js';

/** An item that is not text: an element, a comment, an instruction, a doctype or a tag. */
export type Markup = Element | LeafNode;

/** The index of a container's first child, after a start tag or a byte order mark. */
export function contentStart(parent: ParentNode): number {
  return parent.isElement() || parent[0] instanceof SilentText ? 1 : 0;
}

/** The index after a container's last child. */
export function contentEnd(parent: ParentNode): number {
  return parent.isElement() && parent.endTag ? parent.length - 1 : parent.length;
}

/** Whether there is a margin before a piece of markup. */
export function startsWithMargin(node: Markup): boolean {
  return isSpace(sourceOf(Array.isArray(node) ? node.startTag : node).charCodeAt(0));
}

/** The text that the margin before a piece of markup adds to its parent. */
export function textBefore(node: Markup): string {
  return startsWithMargin(node) ? (Array.isArray(node) ? node.startTag : node).leadingMargin : '';
}

/** The text that the margin after a piece of markup adds to its parent. An unclosed element has none. */
export function textAfter(node: Markup): string {
  let last: Markup | undefined = node;
  if (Array.isArray(node)) last = node.startTag.context.empty ? node.startTag : node.endTag;
  const hasMargin = last !== undefined && endsWithMargin(last as LeafNode);
  return hasMargin ? normalizeLineEnds((last as LeafNode).trailingMargin) : '';
}

/** The text that the margin after a start tag adds to the tag's own element. */
export function textInside(tag: Tag): string {
  return endsWithMargin(tag) && !tag.context.empty ? tag.trailingText : '';
}

function endsWithMargin(leaf: LeafNode): boolean {
  const source = sourceOf(leaf);
  return source.charCodeAt(source.length - 1) !== Char.Greater;
}
