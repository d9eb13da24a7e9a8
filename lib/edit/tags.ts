// Changes to the two tags of an element.
import type { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { completed, HtmlComment, HtmlEndtag, HtmlText, RawText } from '../nodes/html/leaves.js';
import { sourceOf } from '../nodes/leaf.js';
import { canLink } from '../nodes/links.js';
import {
  isUnclosed,
  lastSlot,
  ownLastSlot,
  putLeaf,
  setTrailing,
  trailingAt,
  unclosedAtEnd,
} from '../nodes/margins.js';
import type { ChildNode, LeafNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { SilentText } from '../nodes/text.js';
import { AttributeCursor, tagNameEnd } from '../syntax/attribute-cursor.js';
import { isSpace } from '../syntax/characters.js';
import { Is } from '../syntax/html/elements.js';
import { markupEnd } from '../syntax/margins.js';
import { preservesSpace } from './layout/whitespace.js';
import { claim } from './sharing.js';
import { spliceItems } from './splice.js';

/** The end tag for a start tag, with the name as it is written there. */
export function endtagFor(tag: Tag, margin: string): Endtag {
  const source = sourceOf(tag);
  const start = source.indexOf('<') + 1;
  const markup = `</${source.slice(start, tagNameEnd(source, start))}>${margin}`;
  return tag.context.mode === 'html' ? new HtmlEndtag(markup) : new Endtag(markup);
}

/** @throws RangeError for a void element of HTML. */
export function checkCanHold(element: Element, tag = element.startTag): void {
  const { context, nodeName } = tag;
  if (context.mode === 'xml' || !context.empty || context.groups & Is.Foreign) return;
  throw new RangeError(
    `<${nodeName}> is a void element of HTML, or one that it ignores here, and can hold nothing`,
  );
}

/**
 * Turns `<a/>` into `<a></a>`. The margin after it moves to the end tag.
 * @throws RangeError for a void element of HTML.
 */
export function openUp(element: Element): void {
  const tag = element.startTag;
  if (!tag.context.empty) return;
  checkCanHold(element);
  element.startTag = withoutSlash(tag);
  spliceItems(element, element.length, 0, [endtagFor(tag, tag.trailingMargin)]);
}

/** A start tag without its `/`, and without the margin after it. */
export function withoutSlash(tag: Tag): Tag {
  const source = sourceOf(tag);
  const { context } = tag;
  if (context.mode === 'xml' && context.empty && context.attributeNames !== undefined) {
    // The tag is well-formed, so only whitespace stands between its last attribute and the slash.
    let end = markupEnd(source) - 2;
    while (isSpace(source.charCodeAt(end - 1))) end--;
    return new Tag(`${source.slice(0, end)}>`, context.opened);
  }
  const cursor = AttributeCursor.over(source);
  while (cursor.next());
  return tag.edited(`${source.slice(0, cursor.end)}>`);
}

/** Writes the end tags that an element and its last descendants lack, ahead of the line end. */
export function close(element: Element): void {
  if (!isUnclosed(element)) return;
  const open = unclosedAtEnd(element);
  open.forEach((each, depth) => claim(each, open[depth - 1]));
  completeCutOff(element, element.length - 1);
  const margin = open.some(preservesSpace) ? '' : trailingAt([element], 0);
  if (margin !== '') setTrailing([element], 0, '');
  for (const each of open) each.push(endtagFor(each.startTag, each === element ? margin : ''));
}

/** A source that was cut off in a comment or a tag would swallow whatever is put after that. */
export function completeCutOff(nodes: ChildNode[], index: number): void {
  const [list, at] = lastSlot(nodes, index);
  const leaf = list[at];
  if (!canLink(leaf) || Array.isArray(leaf)) return;
  const whole = wholeForm(leaf);
  if (whole !== leaf) putLeaf(...ownLastSlot(nodes, index), whole);
}

function wholeForm(leaf: LeafNode): LeafNode {
  const source = sourceOf(leaf);
  if (leaf instanceof HtmlComment) return completed(leaf);
  if (leaf instanceof SilentText) return /^\s*<\/?[a-z]/i.test(source) ? leaf.respell('') : leaf;
  if (leaf instanceof HtmlText || leaf instanceof RawText) return leaf;
  if (leaf.isText()) {
    const start = source.lastIndexOf('>') + 1;
    if (!source.includes('<', start)) return leaf;
    return leaf.respell(source.slice(0, start) + source.slice(start).replaceAll('<', '&lt;'));
  }
  const closer = leaf.isInstruction()
    ? '?>'
    : leaf.isComment()
      ? '-->'
      : leaf.isCDATA()
        ? ']]>'
        : '';
  return source.trimEnd().endsWith(closer) ? leaf : leaf.respell(source + closer);
}
