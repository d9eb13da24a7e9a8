// The smallest edits of the tree, each of which keeps the views right: items in and out of a
// container, and whitespace from a margin to a leaf and back.
import { endsByItself, fixBoundary } from '../../edit/boundaries.js';
import { claim } from '../../edit/sharing.js';
import { endtagFor } from '../../edit/tags.js';
import type { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { sourceOf } from '../../nodes/leaf.js';
import { noteChange } from '../../nodes/changes.js';
import { identityOf, indexIn, recordReplacement } from '../../nodes/child-positions.js';
import { link, mayBeShared, unlink } from '../../nodes/links.js';
import {
  isUnclosed,
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
} from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import type { Text } from '../../nodes/text.js';
import { marginEnd, marginStart } from '../../syntax/margins.js';
import { noteOtherTrees } from './read.js';
import { isVisibleText, knownView, register } from './registry.js';
import {
  elementOf,
  isElement,
  isText,
  type ElementView,
  type ParentView,
  type ItemPosition,
  type TextView,
  type NodeView,
} from './view.js';

/** The end tags that are sure to end an item left open, as `</ul>` does and `</span>` does not. */
const ENDS_ITEMS = /^(?:dl|ol|select|table|tbody|td|tfoot|th|thead|tr|ul)$/;

/** Where the first item of a view is. */
export function indexOf(view: NodeView): number {
  const { holder, item } = view;
  if (holder![view.index] !== item) view.index = indexIn(holder!, item as ChildNode);
  return view.index;
}

/** Replaces items. `splice` takes a slow path on a subclass of Array, and a limited list. */
export function spliceItems(
  holder: ParentNode,
  index: number,
  count: number,
  items: readonly ChildNode[],
): void {
  const { length } = holder;
  const growth = items.length - count;
  for (let at = index; at < index + count; at++) unlink(holder[at], holder);
  for (let at = length; at < length + growth; at++) holder[at] = items[0];
  if (growth !== 0 && index + count < length) moveItems(holder, index + count, length, growth);
  if (growth < 0) holder.length = length + growth;
  for (const item of items) {
    holder[index++] = item;
    if (item.isContent) link(item, holder);
  }
  recount(holder, growth);
}

function moveItems(holder: ParentNode, start: number, end: number, by: number): void {
  if (by > 0) for (let at = end - 1; at >= start; at--) holder[at + by] = holder[at];
  else for (let at = start; at < end; at++) holder[at + by] = holder[at];
}

/** Records that the DOM has changed a container, and by how many items it grew. */
export function recount(holder: ParentNode, growth: number): void {
  const view = knownView(holder) as ParentView | undefined;
  const reader = view?.content === holder ? view : (view as ElementView | undefined)?.template;
  if (reader !== undefined && reader.itemCount !== -1) reader.itemCount += growth;
  noteChange(holder);
}

function setMargin(
  holder: ParentNode,
  index: number,
  side: 'leading' | 'trailing',
  to: string,
): void {
  if (mayBeShared(holder[index], holder)) {
    // The node stays here, with its view, and any other tree that it stands in gets a copy.
    claim(holder[index], holder);
    noteOtherTrees();
  }
  const view = knownView(holder[index]);
  (side === 'leading' ? setLeading : setTrailing)(holder, index, to);
  if (isElement(view)) {
    view[side] = to;
    // An end tag that implies an element has no identity that would outlast its margins.
    if (elementOf(view) === undefined) register((view.item = holder[index]), view);
  }
  followReplacement(holder, index);
}

/** A leaf that has been respelled is a new object. */
function followReplacement(holder: ParentNode, index: number): void {
  const item = holder[index];
  if (Array.isArray(item)) return;
  const view = knownView(item);
  if (view?.holder !== holder || view.item === undefined) return;
  if (identityOf(view.item as ChildNode) === identityOf(item)) view.item = item;
}

/** The margin after an item. The line break that `<pre>` drops is no part of it. */
function trailingOf(holder: ParentNode, index: number): [kept: string, margin: string] {
  const margin = marginAfter(holder, index);
  const item = holder[index];
  const kept =
    item instanceof Tag && item.context.dropsFirstLineBreak ? /^\r\n?|^\n/.exec(margin) : null;
  return kept === null ? ['', margin] : [kept[0], margin.slice(kept[0].length)];
}

/** A leaf for whitespace as it is spelled, and for the Text that shows it. */
function spaceLeaf(holder: ParentNode, space: string, text?: TextView): Text {
  const leaf = holder.textNode('').respell(space);
  if (text !== undefined) register(leaf, text);
  return leaf;
}

/** Where the items of a Text start, or would. */
function startOf(text: TextView): number {
  if (text.item !== undefined) return indexOf(text);
  const { previous, holder } = text;
  if (previous !== undefined && previous.holder === holder) return indexOf(previous) + 1;
  return holder!.isElement() ? 1 : 0;
}

function hasMargins(view: NodeView | undefined): view is TextView {
  return isText(view) && (view.takesBefore || view.takesAfter);
}

/** Takes a Text's margins from the items around it, and returns them. */
function takeMargins(text: TextView, start: number): [before: string, after: string] {
  const holder = text.holder!;
  const after = text.takesAfter ? leadingAt(holder, start + text.extent) : '';
  if (text.takesAfter) setMargin(holder, start + text.extent, 'leading', '');
  const [kept, before] = text.takesBefore ? trailingOf(holder, start - 1) : ['', ''];
  if (text.takesBefore) setMargin(holder, start - 1, 'trailing', kept);
  text.takesBefore = text.takesAfter = false;
  return [before, after];
}

/**
 * Makes a Text a matter of its own items alone, by moving its margins into leaves. The markup stays
 * the same: `<a>\n` + `  <b/>` becomes `<a>` + `\n  ` + `<b/>`.
 */
export function liftMargins(text: NodeView | undefined): void {
  if (!hasMargins(text)) return;
  const holder = text.holder!;
  const start = startOf(text);
  const [before, after] = takeMargins(text, start);
  const items = holder.slice(start, start + text.extent);
  const put = (atStart: boolean, margin: string): void => {
    const edge = atStart ? 0 : items.length - 1;
    const old = items[edge];
    if (isVisibleText(old)) {
      const source = atStart ? margin + sourceOf(old) : sourceOf(old) + margin;
      items[edge] = recordReplacement(old, old.respell(source));
    } else {
      items.splice(atStart ? 0 : items.length, 0, spaceLeaf(holder, margin, text));
    }
  };
  if (items.length === 0) put(true, before + after);
  else {
    if (before !== '') put(true, before);
    if (after !== '') put(false, after);
  }
  spliceItems(holder, start, text.extent, items);
  [text.item, text.index, text.extent] = [items[0], start, items.length];
}

/** Undoes `liftMargins` where a parser would see margins, so that the tree's methods find its layout. */
export function restoreMargins(text: NodeView | undefined): void {
  if (!isText(text) || text.extent !== 1 || text.unwritable !== undefined) return;
  const { item: leaf, holder, previous, next, parent } = text;
  if (holder === undefined || !isVisibleText(leaf) || text.takesBefore || text.takesAfter) return;
  const source = sourceOf(leaf);
  if (!source.includes('\n') || text.data !== leaf.text) return;
  const context = holder.isElement() ? holder.startTag.context : undefined;
  if (context instanceof HtmlTagContext && (context.holdsOnlyText || context.preformatted)) return;

  const index = indexOf(text);
  const canTake = (
    sibling: NodeView | undefined,
    at: number,
    tag: ChildNode | undefined,
  ): boolean => {
    if (sibling === undefined) return parent!.content === holder && holder[at] === (tag ?? null);
    return !isText(sibling) && holder[at] === (sibling.item ?? null);
  };
  const element = holder.isElement() ? holder : undefined;
  const before = canTake(previous, index - 1, element?.startTag) && !isUnclosed(holder[index - 1]);
  const after = canTake(next, index + 1, element?.endTag);
  const end = before && marginAfter(holder, index - 1) === '' ? marginEnd(source, 0) : 0;
  const isFree = after && leadingAt(holder, index + 1) === '';
  const start = isFree ? marginStart(source, source.length, end, -1) : source.length;
  // A Text that is only margins cannot be told from a Text next to it.
  if (start === end && !(before && (after || next === undefined))) return;
  if (start - end === source.length) return;

  if (end > 0) setMargin(holder, index - 1, 'trailing', source.slice(0, end));
  if (start < source.length) setMargin(holder, index + 1, 'leading', source.slice(start));
  const rest =
    start === end ? [] : [recordReplacement(leaf, leaf.respell(source.slice(end, start)))];
  spliceItems(holder, index, 1, rest);
  text.item = rest.at(0);
  text.extent = rest.length;
  text.takesBefore = end > 0;
  text.takesAfter = start < source.length;
}

/**
 * Takes a node's one item out of its container, and returns where it was. The whitespace around it
 * stays, and where it can it gets the item's index, so that the rest of a long list need not move.
 */
export function takeItem(view: NodeView): ItemPosition {
  const holder = view.holder!;
  const heir = [view.previous, view.next].find(
    (text): text is TextView => hasMargins(text) && text.extent === 0 && text.holder === holder,
  );
  for (const text of [view.previous, view.next]) if (text !== heir) liftMargins(text);
  const shown = heir === undefined ? '' : takeMargins(heir, startOf(heir)).join('');
  const index = indexOf(view);
  // No Text shows what is left, as none does the line end after a root.
  const [leading, trailing] = [leadingAt(holder, index), marginAfter(holder, index)];
  if (leading !== '') setMargin(holder, index, 'leading', '');
  if (trailing !== '') setMargin(holder, index, 'trailing', '');
  const space = shown + leading + trailing;
  spliceItems(holder, index, 1, space === '' ? [] : [spaceLeaf(holder, space, heir)]);
  if (heir !== undefined) [heir.item, heir.index, heir.extent] = [holder[index], index, 1];
  return [holder, index];
}

/** Writes the end tags that an element and its last descendants lack. No text moves. */
export function writeEndTags(item: ChildNode | undefined): void {
  while (isUnclosed(item)) {
    const element = item as Element;
    item = element[element.length - 1];
    spliceItems(element, element.length, 0, [endtagFor(element.startTag, '')]);
  }
}

/** As `fixAt`, on both sides of the item at a place. */
export function fixAround([holder, index]: ItemPosition): void {
  fixAt([holder, index + 1]);
  fixAt([holder, index]);
}

/** Makes the items on both sides of a place read as they did apart, as `]]` and `>` would not. */
export function fixAt([holder, index]: ItemPosition): void {
  if (index <= 0 || index >= holder.length) return;
  const left = holder[index - 1];
  if (isUnclosed(left)) {
    const isLast = holder[index].isEndtag();
    const ends = isLast
      ? ENDS_ITEMS.test(holder.nodeName)
      : endsByItself(left as Element, holder, index);
    if (!ends) writeEndTags(left);
  }
  fixBoundary(holder, index);
  const end = Math.min(index + 2, holder.length);
  for (let at = index - 1; at < end; at++) followReplacement(holder, at);
}
