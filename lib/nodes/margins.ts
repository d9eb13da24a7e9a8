// The margins around a whole node: for an element, before its first tag and after its last.
import { markupEnd } from '../syntax/margins.js';
import { Leaf, sourceOf } from './leaf.js';
import { recordReplacement } from './links.js';
import type { ChildNode, LeafNode } from './node.js';

/** A place in a container or a list. */
export type Slot = [list: ChildNode[], index: number];

/** The leaf in a slot. A container may also hold plain strings and holes. */
function leafIn([list, index]: Slot): LeafNode | undefined {
  const item: unknown = list[index];
  return item instanceof Leaf ? (item as LeafNode) : undefined;
}

function firstSlot(list: ChildNode[], index: number): Slot {
  const item = list[index];
  return Array.isArray(item) ? [item, 0] : [list, index];
}

/** Where an end tag is omitted, the last leaf may lie several levels down. */
export function lastSlot(list: ChildNode[], index: number): Slot {
  for (let item = list[index]; Array.isArray(item); item = list[index]) {
    list = item;
    index = item.length - 1;
  }
  return [list, index];
}

/** The indentation that an item owns. */
export function leadingAt(list: ChildNode[], index: number): string {
  return leafIn(firstSlot(list, index))?.leadingMargin ?? '';
}

export function setLeading(list: ChildNode[], index: number, margin: string): void {
  const slot = firstSlot(list, index);
  const leaf = leafIn(slot);
  if (leaf === undefined || leaf.leadingMargin === margin) return;
  slot[0][slot[1]] = recordReplacement(leaf, leaf.withMargins(margin, leaf.trailingMargin));
}

/** The whitespace that ends an item's line. An element with no end tag has it inside. */
export function trailingAt(list: ChildNode[], index: number): string {
  const leaf = leafIn(lastSlot(list, index));
  if (!leaf?.isText()) return leaf?.trailingMargin ?? '';
  const source = sourceOf(leaf);
  return source.endsWith('\n') || source.endsWith('\r') ? source.slice(markupEnd(source)) : '';
}

export function setTrailing(list: ChildNode[], index: number, margin: string): void {
  const slot = lastSlot(list, index);
  const leaf = leafIn(slot);
  const old = trailingAt(...slot);
  if (leaf === undefined || old === margin) return;
  const source = sourceOf(leaf);
  const changed = leaf.isText()
    ? leaf.respell(source.slice(0, source.length - old.length) + margin)
    : leaf.withMargins(leaf.leadingMargin, margin);
  slot[0][slot[1]] = recordReplacement(leaf, changed);
}

/** Whether an item is an element that has content and no end tag. */
export function isUnclosed(item: ChildNode | undefined): boolean {
  return Array.isArray(item) && item.isElement() && !item.endTag && !item.startTag.context.empty;
}

/** As `trailingAt`, but only whitespace that is no part of the item's own text. */
export function marginAfter(list: ChildNode[], index: number): string {
  const isOwn = isUnclosed(list[index]) || leafIn([list, index])?.isText();
  return isOwn ? '' : trailingAt(list, index);
}

/** Takes away the margins around an item, and none of its own text. */
export function stripMargins(list: ChildNode[], index: number): void {
  setLeading(list, index, '');
  if (marginAfter(list, index) !== '') setTrailing(list, index, '');
}
