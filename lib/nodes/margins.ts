// The margins around a whole node: for an element, before its first tag and after its last.
import { markupEnd } from '../syntax/margins.js';
import { noteChange } from './changes.js';
import { recordReplacement } from './child-positions.js';
import { editor } from './editor.js';
import { Leaf, sourceOf } from './leaf.js';
import { canLink, link } from './links.js';
import { isNode, type ChildNode, type LeafNode } from './node.js';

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
  const leaf = leafIn(firstSlot(list, index));
  if (leaf === undefined || leaf.leadingMargin === margin) return;
  if (Array.isArray(list[index])) editor.unshare(list, index);
  putLeaf(...firstSlot(list, index), leaf.withMargins(margin, leaf.trailingMargin));
}

/** Puts a leaf in the place of one that it stands for from now on, with other margins or spelling. */
export function putLeaf(list: ChildNode[], index: number, leaf: LeafNode): void {
  const old = list[index];
  if (canLink(old)) {
    editor.unshare(list, index);
    recordReplacement(old, leaf);
  }
  list[index] = leaf;
  if (!isNode(list)) return;
  link(leaf, list);
  noteChange(list);
}

/** As `lastSlot`, before a change there: no element on the way down stands in another tree too. */
export function ownLastSlot(list: ChildNode[], index: number): Slot {
  while (Array.isArray(list[index])) {
    editor.unshare(list, index);
    list = list[index] as ChildNode[];
    index = list.length - 1;
  }
  return [list, index];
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
  putLeaf(...ownLastSlot(list, index), changed);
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

/** The line end that a margin starts with, or `''`. */
export function leadingLineEnd(margin: string): string {
  return /^(?:\r\n?|\n)?/.exec(margin)![0];
}
