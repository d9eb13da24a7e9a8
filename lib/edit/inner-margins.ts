// The margins on the inner side of an element's tags are not among its `children()`, but they can
// be text: in `one<span>\ntwo</span>`, the line break belongs to `<span>` and keeps two words
// apart.
import { contentEnd } from '../model/content.js';
import { identityOf, indexIn } from '../nodes/child-positions.js';
import type { Item } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { canLink, parentOf } from '../nodes/links.js';
import {
  leadingAt,
  leadingLineEnd,
  setLeading,
  setTrailing,
  spareLineBreak,
  trailingAt,
} from '../nodes/margins.js';
import type { ChildNode } from '../nodes/node.js';
import { isMadeInCode } from '../nodes/notes.js';
import { reach } from '../nodes/walker.js';
import { indexChildren } from './child-index.js';
import { holdsSpaceAsText, whitespaceIn } from './layout/whitespace.js';

/** The whitespace after an element's start tag, and the whitespace before its end tag. */
export function innerMarginsOf(element: Element): [string, string] {
  const { startTag, endTag } = element;
  if (startTag.context.empty) return ['', ''];
  const before = startTag.trailingMargin.slice(spareLineBreak(startTag).length);
  return [before, endTag?.leadingMargin ?? ''];
}

/**
 * Gives an element these inner margins. An element such as `pre` gets an extra line break for HTML
 * to drop.
 */
export function setInnerMargins(element: Element, before: string, after: string): void {
  const spare = element.startTag.context.dropsFirstLineBreak ? leadingLineEnd(before) : '';
  setTrailing(element, 0, spare + before);
  if (element.endTag !== undefined) setLeading(element, element.length - 1, after);
}

/** The inner margins of a node that is replaced, if it has any and they are text. */
function marginsToKeep(old: ChildNode, isAmongText: boolean): [string, string] | undefined {
  if (!Array.isArray(old)) return undefined;
  const margins = innerMarginsOf(old);
  return margins.some(Boolean) && (isAmongText || holdsSpaceAsText(old)) ? margins : undefined;
}

/**
 * The whitespace that an empty list of children stands for. In `one<span>\n</span>two`, the span
 * has no children, but its line break keeps two words apart.
 */
export function blankContentOf(old: ChildNode): ChildNode[] {
  if (!Array.isArray(old) || old.child() !== undefined) return [];
  const parent = parentOf(old);
  const isInRun = leadingAt(old, 0) === '' && trailingAt([old], 0) === '';
  const margins = marginsToKeep(old, parent === undefined || indexChildren(parent).hasText);
  return margins && isInRun ? [whitespaceIn(old, margins.join(''))] : [];
}

/** The items that replace a node, with its inner margins beside its first and last child. */
export function withInnerMargins(
  old: ChildNode,
  items: readonly Item[],
  isAmongText: boolean,
): readonly Item[] {
  const margins = items.length === 0 ? undefined : marginsToKeep(old, isAmongText);
  if (margins === undefined || !Array.isArray(old)) return items;
  const [before, after] = margins;
  const [first, last] = [1, contentEnd(old) - 1];
  const placeOf = (index: number, likely: number): number => {
    const child = old[index];
    const place = items.findIndex((item) =>
      canLink(child)
        ? isSame(item, child)
        : canLink(item) && item.parentHint === old && indexIn(old, item) === index,
    );
    // Clones of all the children stand for them too.
    const other = place === -1 && items.length === last ? items[likely] : undefined;
    return canLink(other) && isAlike(other, child) && other.text === child.text ? likely : place;
  };
  const [start, end] = [placeOf(first, 0), placeOf(last, items.length - 1)];
  const result: Item[] = [];
  items.forEach((item, index) => {
    if (before !== '' && index === start) result.push(whitespaceIn(old, before));
    result.push(item);
    if (after !== '' && index === end) result.push(whitespaceIn(old, after));
  });
  return result;
}

/** Hands the inner margins on to an element that took the children: `strong(old.children())`. */
export function passInnerMargins(
  old: ChildNode,
  nodes: readonly ChildNode[],
  isAmongText: boolean,
  isNew: (element: Element) => boolean,
): void {
  const margins = nodes.length === 0 ? undefined : marginsToKeep(old, isAmongText);
  const first = margins && Array.isArray(old) ? reach(old, 1) : undefined;
  if (margins === undefined || !Array.isArray(old) || !canLink(first)) return;
  // The parent link does not show which element took a plain string, or a child that the builder
  // had to copy.
  const wasTaken = first.parentHint !== old;
  const heir = wasTaken ? first.parentHint : nodes[0];
  if (!heir?.isElement() || heir === old || heir === old.parentHint || !canLink(heir[1])) return;
  const isCopy =
    isAlike(heir[1], first) && heir.length === old.length && (isNew(heir) || isMadeInCode(heir));
  if (!(wasTaken ? isSame(heir[1], first) : isCopy) || innerMarginsOf(heir).some(Boolean)) return;
  const endsAlike = isCopy || isSame(heir[contentEnd(heir) - 1], old[contentEnd(old) - 1]);
  setInnerMargins(heir, margins[0], endsAlike ? margins[1] : '');
}

function isAlike(node: ChildNode, child: unknown): boolean {
  if (!canLink(child) || node.nodeName !== child.nodeName) return false;
  return child.isElement() || node.text === child.text;
}

function isSame(item: Item, child: unknown): boolean {
  return canLink(item) && canLink(child) && identityOf(item) === identityOf(child);
}
