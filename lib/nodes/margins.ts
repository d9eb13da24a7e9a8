// The margins around a whole node: for an element, before its first tag and after its last.
import { Char, isSpace } from '../syntax/characters.js';
import { markupEnd, markupStart } from '../syntax/margins.js';
import { noteChange } from './changes.js';
import { recordReplacement } from './child-positions.js';
import { editor } from './editor.js';
import type { Element } from './element.js';
import { Endtag } from './endtag.js';
import { Leaf, sourceOf } from './leaf.js';
import { canLink, link, mayBeShared } from './links.js';
import type { ChildNode, LeafNode, ParentNode } from './node.js';
import { Tag } from './tag.js';
import { Text } from './text.js';

/** A place in a container or a list. */
export type Slot = [list: ChildNode[], index: number];

/** The first leaf of an item. A container may also hold plain strings and holes. */
function firstLeaf(item: unknown): Leaf | undefined {
  const first: unknown = Array.isArray(item) ? item[0] : item;
  return first instanceof Leaf ? first : undefined;
}

function lastLeaf(item: unknown): Leaf | undefined {
  while (Array.isArray(item)) item = item[item.length - 1];
  return item instanceof Leaf ? item : undefined;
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
  const leaf = firstLeaf(list[index]);
  if (leaf === undefined || leaf instanceof Text) return '';
  const source = sourceOf(leaf);
  return source.slice(0, markupStart(source));
}

export function setLeading(list: ChildNode[], index: number, margin: string): void {
  const leaf = firstLeaf(list[index]);
  if (leaf === undefined) return;
  const source = sourceOf(leaf);
  const start = leaf instanceof Text ? 0 : markupStart(source);
  if (start === margin.length && source.startsWith(margin)) return;
  // A margin that only gets shorter is cut off, which makes one string in place of two.
  const cut = start > margin.length ? source.slice(start - margin.length) : '';
  const changed = withSource(
    leaf,
    cut && cut.startsWith(margin) ? cut : margin + source.slice(start),
  );
  if (!Array.isArray(list[index])) return putLeaf(list, index, changed);
  putLeaf(ownElement(list, index), 0, changed);
}

/**
 * A copy of a leaf with other margins. A tag's context does not depend on the margins. The
 * commonest classes are named, since V8 inlines a constructor only where it knows which constructor
 * is called.
 */
export function withSource(leaf: Leaf, source: string): LeafNode {
  if (leaf instanceof Tag) return new Tag(source, leaf.context);
  const prototype: unknown = Object.getPrototypeOf(leaf);
  if (prototype === Endtag.prototype) return new Endtag(source);
  return prototype === Text.prototype ? new Text(source) : (leaf.respell(source) as LeafNode);
}

/**
 * Prepares the element at an index for a change, by making sure that it stands in no other tree.
 */
function ownElement(list: ChildNode[], index: number): Element {
  const element = list[index] as Element;
  if (element.parentHint !== list || mayBeShared(element, undefined)) editor.unshare(list, index);
  return list[index] as Element;
}

/**
 * Replaces a leaf with a version that has other margins or another spelling. The new leaf keeps the
 * identity of the old leaf.
 */
export function putLeaf(list: ChildNode[], index: number, leaf: LeafNode): void {
  const old = list[index];
  const isTag = old instanceof Tag || old instanceof Endtag;
  if (!isTag && canLink(old)) {
    editor.unshare(list, index);
    recordReplacement(old, leaf);
  }
  list[index] = leaf;
  if (!('nodeType' in list)) return;
  if (!(leaf instanceof Tag || leaf instanceof Endtag)) link(leaf, list as ParentNode);
  noteChange(list as ParentNode);
}

/** As `lastSlot`, before a change there: no element on the way down stands in another tree too. */
export function ownLastSlot(list: ChildNode[], index: number): Slot {
  while (Array.isArray(list[index])) {
    list = ownElement(list, index);
    index = list.length - 1;
  }
  return [list, index];
}

/**
 * The whitespace that ends an item's line. In an element with no end tag, this whitespace is inside
 * the element.
 */
export function trailingAt(list: ChildNode[], index: number): string {
  const leaf = lastLeaf(list[index]);
  return leaf === undefined ? '' : trailingOf(leaf);
}

function trailingOf(leaf: Leaf): string {
  const source = sourceOf(leaf);
  const last = source.charCodeAt(source.length - 1);
  if (!isSpace(last)) return '';
  if (
    last === Char.LineFeed &&
    source.length > 1 &&
    source.charCodeAt(source.length - 2) === Char.Greater
  )
    return '\n';
  if (!(leaf instanceof Text)) return leaf.trailingMargin;
  return last === Char.LineFeed || last === Char.Return ? source.slice(markupEnd(source)) : '';
}

export function setTrailing(list: ChildNode[], index: number, margin: string): void {
  const leaf = lastLeaf(list[index]);
  const old = leaf && trailingOf(leaf);
  if (leaf === undefined || old === margin) return;
  const source = sourceOf(leaf);
  const [holder, at] = ownLastSlot(list, index);
  putLeaf(holder, at, withSource(leaf, source.slice(0, source.length - old!.length) + margin));
}

/** Whether an item is an element that has content and no end tag. */
export function isUnclosed(item: ChildNode | undefined): boolean {
  return Array.isArray(item) && item.isElement() && !item.endTag && !item.startTag.context.empty;
}

/** An item, its last child and so on inward, for as long as they are unclosed. */
export function unclosedAtEnd(item: ChildNode | undefined): Element[] {
  const open: Element[] = [];
  for (; isUnclosed(item); item = (item as Element).at(-1)) open.push(item as Element);
  return open;
}

/** Works like `trailingAt`, but leaves out whitespace that is part of the item's own text. */
export function marginAfter(list: ChildNode[], index: number): string {
  const isOwn = isUnclosed(list[index]) || list[index] instanceof Text;
  return isOwn ? '' : trailingAt(list, index);
}

/** Removes the margins around an item, without removing any of the item's own text. */
export function stripMargins(list: ChildNode[], index: number): void {
  setLeading(list, index, '');
  if (marginAfter(list, index) !== '') setTrailing(list, index, '');
}

/** The line break that HTML drops after `<pre>`, if one is written. */
export function spareLineBreak(tag: Tag): string {
  return tag.context.dropsFirstLineBreak ? leadingLineEnd(tag.trailingMargin) : '';
}

/** The line end that a margin starts with, or `''`. */
export function leadingLineEnd(margin: string): string {
  return /^(?:\r\n?|\n)?/.exec(margin)![0];
}
