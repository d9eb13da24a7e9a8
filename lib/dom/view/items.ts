// Edits the items of a container for the DOM. Whitespace that is a margin in the tree is a Text in
// the DOM. An edit therefore turns the margins that it touches into leaves, and afterwards turns
// the leaves that are still layout back into margins.
import { endsByItself, fixBoundary } from '../../edit/boundaries.js';
import { claim } from '../../edit/sharing.js';
import { spliceItems } from '../../edit/splice.js';
import { endtagFor } from '../../edit/tags.js';
import type { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { sourceOf } from '../../nodes/leaf.js';
import { identityOf, indexIn, recordReplacement } from '../../nodes/child-positions.js';
import { link } from '../../nodes/links.js';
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
import { normalizeLineEnds } from '../../syntax/characters.js';
import { marginEnd, marginStart } from '../../syntax/margins.js';
import { isVisibleText, knownView, register, twinsOf } from './registry.js';
import {
  elementOf,
  isElement,
  isText,
  type ElementView,
  type ItemPosition,
  type NodeView,
  type ParentView,
  type TextView,
} from './view.js';

/** Adjacent items, together with the view that shows them, if there is such a view. */
export type ItemGroup = [view: NodeView | undefined, items: ChildNode[]];

/**
 * The end tags that always end an item that was left open. `</ul>` does, but `</span>` does not.
 */
const ENDS_ITEMS = /^(?:dl|ol|select|table|tbody|td|tfoot|th|thead|tr|ul)$/;

/**
 * The index of a view's first item. For a margin-only Text, this is the index that an item would
 * have.
 */
export function indexOf(view: NodeView): number {
  const { holder, item, previous } = view;
  if (item === undefined) {
    if (previous?.item !== undefined && previous.holder === holder) return indexOf(previous) + 1;
    return holder!.isElement() ? 1 : 0;
  }
  if (holder![view.index] !== item) view.index = indexIn(holder!, item as ChildNode);
  return view.index;
}

/** The index after the last item of a view. */
export function indexAfter(view: NodeView): number {
  return indexOf(view) + (isText(view) ? view.extent : 1);
}

/**
 * Works like `spliceItems`, for a caller that updates the views of the container's children itself.
 */
export function replaceItems(
  holder: ParentNode,
  index: number,
  count: number,
  items: readonly ChildNode[],
): void {
  for (const item of items) if (item.isContent) link(item, holder);
  spliceItems(holder, index, count, items);
  if (items.length !== count) recount(holder, items.length - count);
}

/** Records by how many items the DOM has made a container grow. */
export function recount(holder: ParentNode, growth: number): void {
  const known = knownView(holder) as ParentView | undefined;
  for (const view of isElement(known) ? twinsOf(known) : [known]) {
    const reader = view?.content === holder ? view : (view as ElementView | undefined)?.template;
    if (reader !== undefined && reader.itemCount >= 0) reader.itemCount += growth;
  }
}

function setMargin(
  holder: ParentNode,
  index: number,
  side: 'leading' | 'trailing',
  to: string,
): void {
  // The node stays here, with its view, and any other tree that it stands in gets a copy.
  claim(holder[index], holder);
  const view = knownView(holder[index]);
  (side === 'leading' ? setLeading : setTrailing)(holder, index, to);
  if (isElement(view)) {
    // Each view of a shared element must notice for itself that the margin has changed.
    if (view.twins === undefined) view[side] = normalizeLineEnds(to);
    // An end tag that implies an element becomes a new object when its margins change, so it is
    // registered again.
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

/** The margin after an item. It does not include the line break that `<pre>` drops. */
function trailingOf(holder: ParentNode, index: number): [kept: string, margin: string] {
  const margin = marginAfter(holder, index);
  const item = holder[index];
  const kept =
    item instanceof Tag && item.context.dropsFirstLineBreak ? /^\r\n?|^\n/.exec(margin) : null;
  return kept === null ? ['', margin] : [kept[0], margin.slice(kept[0].length)];
}

/** Makes a leaf that spells some whitespace, for the Text that shows this whitespace. */
function spaceLeaf(holder: ParentNode, space: string, text?: TextView): Text {
  const leaf = holder.textNode('').respell(space);
  if (text !== undefined) register(leaf, text);
  return leaf;
}

export function hasMargins(view: NodeView | undefined): view is TextView {
  return isText(view) && (view.takesBefore || view.takesAfter);
}

/**
 * Takes a Text's margins from the items around it, and returns items that spell the whole Text
 * without using margins. The caller puts these items in place of the Text's old items.
 */
export function takeMargins(text: TextView, start: number): ChildNode[] {
  const holder = text.holder!;
  const items: ChildNode[] = [];
  for (let index = start; index < start + text.extent; index++) items.push(holder[index]);
  const after = text.takesAfter ? leadingAt(holder, start + text.extent) : '';
  if (text.takesAfter) setMargin(holder, start + text.extent, 'leading', '');
  const [kept, before] = text.takesBefore ? trailingOf(holder, start - 1) : ['', ''];
  if (text.takesBefore) setMargin(holder, start - 1, 'trailing', kept);
  text.takesBefore = text.takesAfter = false;
  // This leaf is registered only if it remains, because most such leaves become margins again.
  if (items.length === 0) return [spaceLeaf(holder, before + after)];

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
  if (before !== '') put(true, before);
  if (after !== '') put(false, after);
  return items;
}

/**
 * Moves a Text's margins into leaves, so that the Text consists of its own items alone. The markup
 * stays the same: `<a>\n` + `  <b/>` becomes `<a>` + `\n  ` + `<b/>`.
 */
export function liftMargins(text: NodeView | undefined): void {
  if (!hasMargins(text)) return;
  const start = indexOf(text);
  const items = takeMargins(text, start);
  if (text.extent === 0) register(items[0], text);
  replaceItems(text.holder!, start, text.extent, items);
  [text.item, text.index, text.extent] = [items[0], start, items.length];
}

/** Undoes `liftMargins` where a parser would see margins, so that the tree's methods find its layout. */
export function restoreMargins(text: NodeView | undefined): void {
  if (!isText(text) || text.extent !== 1 || text.holder === undefined || hasMargins(text)) return;
  const index = indexOf(text);
  const { holder } = text;
  if (marginsIn(text, holder, index)) writeGroups(holder, index, 1, [[text, [holder[index]]]]);
}

/**
 * The margins that a parser would see at the start and the end of a Text, if any. The Text's one leaf
 * is `row[index]`, between the items that will stand beside it.
 */
function marginsIn(text: TextView, row: ChildNode[], index: number): [string, string] | undefined {
  const { holder, previous, next, parent } = text;
  const leaf = row[index];
  if (text.unwritable !== undefined || !isVisibleText(leaf)) return undefined;
  const source = sourceOf(leaf);
  if (!source.includes('\n') || text.data !== leaf.text) return undefined;
  const element = holder!.isElement() ? holder : undefined;
  const context = element?.startTag.context;
  if (context instanceof HtmlTagContext && (context.holdsOnlyText || context.preformatted)) {
    return undefined;
  }

  const canTake = (sibling: NodeView | undefined, at: number, tag?: ChildNode): boolean => {
    if (sibling === undefined) return parent!.content === holder && row[at] === (tag ?? null);
    return !isText(sibling) && row[at] === (sibling.item ?? null);
  };
  const before = canTake(previous, index - 1, element?.startTag) && !isUnclosed(row[index - 1]);
  const after = canTake(next, index + 1, element?.endTag);
  const end = before && marginAfter(row, index - 1) === '' ? marginEnd(source, 0) : 0;
  const isFree = after && leadingAt(row, index + 1) === '';
  const start = isFree ? marginStart(source, source.length, end, -1) : source.length;
  // A margin-only Text could not be told apart from an adjacent Text.
  if (start === end && !(before && (after || next === undefined))) return undefined;
  return start - end === source.length ? undefined : [source.slice(0, end), source.slice(start)];
}

/**
 * Replaces `count` items with groups of items, and tells each view its new position. The Texts
 * among the groups give up their margins first, so that the rest of the container shifts at most
 * once.
 */
export function writeGroups(
  holder: ParentNode,
  start: number,
  count: number,
  groups: readonly ItemGroup[],
): void {
  const row = [holder[start - 1]];
  for (const [, items] of groups) for (const item of items) row.push(item);
  row.push(holder[start + count]);
  const written: ChildNode[] = [];
  const margins: [text: TextView, before: string, after: string][] = [];
  let at = 1;
  for (const [view, given] of groups) {
    let items = given;
    if (view !== undefined) [view.holder, view.index] = [holder, start + written.length];
    if (isText(view)) {
      const found = items.length === 1 ? marginsIn(view, row, at) : undefined;
      if (found !== undefined) {
        const leaf = items[0] as Text;
        const rest = sourceOf(leaf).slice(found[0].length, sourceOf(leaf).length - found[1].length);
        items = rest === '' ? [] : [leaf.respell(rest)];
        if (rest !== '' && view.item !== undefined) recordReplacement(leaf, items[0]);
        margins.push([view, ...found]);
      }
      if (view.item === undefined && items.length > 0) register(items[0], view);
      [view.item, view.extent] = [items.at(0), items.length];
    }
    at += given.length;
    for (const item of items) written.push(item);
  }
  replaceItems(holder, start, count, written);
  for (const [text, before, after] of margins) {
    if ((text.takesBefore = before !== '')) setMargin(holder, text.index - 1, 'trailing', before);
    if ((text.takesAfter = after !== ''))
      setMargin(holder, text.index + text.extent, 'leading', after);
  }
}

/**
 * Takes from an item the margins that belong to no DOM Text, like the newline after the root
 * element. Returns a leaf with this whitespace, which stays when the item is removed.
 */
export function takeUnshownMargins(holder: ParentNode, index: number): ChildNode[] {
  const [leading, trailing] = [leadingAt(holder, index), marginAfter(holder, index)];
  if (leading !== '') setMargin(holder, index, 'leading', '');
  if (trailing !== '') setMargin(holder, index, 'trailing', '');
  return leading === '' && trailing === '' ? [] : [spaceLeaf(holder, leading + trailing)];
}

/**
 * Takes a node's only item out of its container, and returns the item's former position. The
 * margins stay in the container.
 */
export function takeItem(view: NodeView): ItemPosition {
  liftMargins(view.previous);
  liftMargins(view.next);
  const [holder, index] = [view.holder!, indexOf(view)];
  replaceItems(holder, index, 1, takeUnshownMargins(holder, index));
  return [holder, index];
}

/** Writes the end tags that an element and its last descendants lack. No text moves. */
export function writeEndTags(item: ChildNode | undefined): void {
  while (isUnclosed(item)) {
    const element = item as Element;
    item = element[element.length - 1];
    replaceItems(element, element.length, 0, [endtagFor(element.startTag, '')]);
  }
}

/**
 * Keeps the items on both sides of a position from reading differently once they touch, as `]]` and
 * `>` would.
 */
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
