// Steps from a place to its children and siblings as they are written. The steps use the terms of
// the standards: margins are text, a run of text is one node, and neither the doctype nor the XML
// declaration is a node.
import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { Leaf, sourceOf } from '../nodes/leaf.js';
import {
  COMMENT_NODE,
  DOCUMENT_TYPE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '../nodes/node-type.js';
import type { LeafNode, ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { SilentText, Text } from '../nodes/text.js';
import { nodeOf, reach } from '../nodes/walker.js';
import { Char, isBlank } from '../syntax/characters.js';
import {
  contentEnd,
  startsWithMargin,
  textAfter,
  textBefore,
  textInside,
  type Markup,
} from './content.js';
import { isContainer, Kind, kindOfNode, placeIn, type Place } from './place.js';

/** Says which elements a step stops at. The step makes no place for the other elements. */
export interface ElementFilter {
  matches(element: Element): boolean;
}

export const ANY_NAME: ElementFilter = { matches: () => true };

/** Ends a query that has met a fragment inside a container; see `withFragments`. */
export class NestedContainer extends Error {}

/** Whether an item is an element. @throws NestedContainer if it is an array of another kind. */
export function isElement(item: unknown): item is Element {
  if (!Array.isArray(item)) return false;
  if (item instanceof Element) return true;
  throw new NestedContainer();
}

/**
 * The first child element that passes the test and comes after the sibling at `index`. An index of
 * -1 starts at the first child.
 */
export function nextElement(parent: Place, index: number, test: ElementFilter): Place | undefined {
  const { items } = parent;
  for (let i = (index + 1) >> 1; i < items.length; i++) {
    const item = items[i];
    if (isElement(item) && test.matches(item))
      return placeIn(parent, Kind.Element, item, 2 * i + 1);
  }
  return undefined;
}

/** As `nextElement`, backwards, and not past the index `floor`. */
export function previousElement(
  parent: Place,
  index: number,
  test: ElementFilter,
  floor = 0,
): Place | undefined {
  const { items } = parent;
  for (let i = (index >> 1) - 1; i >= floor >> 1; i--) {
    const item = items[i];
    if (isElement(item) && test.matches(item))
      return placeIn(parent, Kind.Element, item, 2 * i + 1);
  }
  return undefined;
}

/**
 * The next child of any kind after the sibling at `index`. An index of -1 gives the first child.
 */
export function nextChild(parent: Place, index: number): Place | undefined {
  const { items } = parent;
  for (;;) {
    let end = (index + 1) >> 1;
    if ((index & 1) === 1) {
      if (end > items.length) return undefined;
      const start = end;
      while (end < items.length && !endsText(items[end])) end++;
      const text = textBetween(parent, items, start, end);
      if (text !== undefined) return text;
    }
    if (end >= items.length) return undefined;
    const child = markupAt(parent, items, end);
    if (child !== undefined) return child;
    index = 2 * end + 1;
  }
}

/** As `nextChild`, backwards. */
export function previousChild(parent: Place, index: number): Place | undefined {
  const { items } = parent;
  for (;;) {
    const end = index >> 1;
    const start = startOfText(items, end);
    const text = (index & 1) === 1 ? textBetween(parent, items, start, end) : undefined;
    if (text !== undefined || start === 0) return text;
    const child = markupAt(parent, items, start - 1);
    if (child !== undefined) return child;
    index = 2 * start - 1;
  }
}

/** The first child at or after `index`. The index may lie inside a run of text. */
export function childFrom(parent: Place, index: number): Place | undefined {
  const { items } = parent;
  if ((index & 1) === 1 && endsText(items[index >> 1])) return nextChild(parent, index - 1);
  return nextChild(parent, 2 * startOfText(items, index >> 1) - 1);
}

/** The last child before `index`. The index may lie inside a run of text. */
export function childBefore(parent: Place, index: number): Place | undefined {
  const { items } = parent;
  const isInRun = index >> 1 < items.length && !endsText(items[index >> 1]);
  return previousChild(parent, isInRun ? indexOfItem(items, index >> 1) : index);
}

/** An index that is greater than the index of every child. */
export function endIndexOf(parent: Place): number {
  return 2 * parent.items.length + 1;
}

/** The `index` of the child that item `i` belongs to. Several items can make up one text child. */
export function indexOfItem(items: readonly unknown[], i: number): number {
  if (endsText(items[i])) return 2 * i + 1;
  while (i < items.length && !endsText(items[i])) i++;
  return 2 * i;
}

/** The text with that `index`, unless it is empty. */
export function textAt(parent: Place, index: number): Place | undefined {
  const { items } = parent;
  return textBetween(parent, items, startOfText(items, index >> 1), index >> 1);
}

/** The first item of the run of text that ends before item `end`. */
export function startOfText(items: readonly unknown[], end: number): number {
  while (end > 0 && !endsText(items[end - 1])) end--;
  return end;
}

/** Whether an item stands between two texts. A stray end tag and the XML declaration do not. */
export function endsText(item: unknown): boolean {
  if (Array.isArray(item)) return isElement(item);
  if (item instanceof Tag || item instanceof Text || item instanceof Endtag) return false;
  if (!(item instanceof Leaf)) return false;
  const type = item.nodeType;
  if (type === PROCESSING_INSTRUCTION_NODE) return item.nodeName !== 'xml';
  return type === COMMENT_NODE || type === DOCUMENT_TYPE_NODE;
}

function markupAt(parent: Place, items: readonly unknown[], i: number): Place | undefined {
  const node = items[i] as Markup;
  const kind = Array.isArray(node) ? Kind.Element : kindOfNode(node);
  return kind === Kind.Other ? undefined : placeIn(parent, kind, node, 2 * i + 1);
}

/**
 * The text of the items from `start` up to `end`, with the margins of the markup on both sides,
 * unless it is empty. If the first character shows that the text is not empty, the value is
 * computed only when a caller asks for it.
 */
function textBetween(
  parent: Place,
  items: ParentNode,
  start: number,
  end: number,
): Place | undefined {
  let leaf: LeafNode | undefined;
  let leaves = 0;
  let isSure = end < items.length && startsWithMargin(items[end]);
  for (let i = start; i < end; i++) {
    const item: unknown = items[i];
    if (item instanceof Tag || item instanceof Endtag) continue;
    const node = item instanceof Text ? item : leafAt(parent, items, i);
    if (node === undefined || node.isInstruction()) continue;
    leaf = leaves++ === 0 ? node : undefined;
    isSure ||= startsWithCharacter(node);
  }
  let value: string | undefined;
  const strips = parent.kind === Kind.Element && parent.tree.stripsSpace?.(parent.element) === true;
  if (strips && leaves === 0) return undefined;
  if (!isSure || strips || parent.kind === Kind.Document) {
    value = valueBetween(items, start, end);
    if (strips ? isBlank(value) : isNoText(value, items)) return undefined;
  }
  const place = placeIn(parent, Kind.Text, leaf, 2 * end);
  place.value = value;
  return place;
}

/**
 * The leaf at item `i`. A plain string is wrapped in a Text, which is linked to its parent unless
 * the array is a flattened copy.
 */
function leafAt(parent: Place, items: readonly unknown[], i: number): LeafNode | undefined {
  const container = parent.node as ParentNode;
  const node = items === container ? reach(container, i) : nodeOf(items[i], container);
  return node as LeafNode | undefined;
}

/**
 * Whether a leaf is sure to start with a character. The answer is false when in doubt: `&e;` may
 * stand for nothing, and HTML drops a U+0000.
 */
function startsWithCharacter(leaf: LeafNode): boolean {
  if (!(leaf instanceof Text) || leaf instanceof SilentText) return false;
  const source = sourceOf(leaf);
  return source !== '' && source.charCodeAt(0) !== Char.Ampersand && source.charCodeAt(0) !== 0;
}

/** The characters of the items from `start` up to `end`, with the margins of the markup on both sides. */
export function valueBetween(items: ParentNode, start: number, end: number): string {
  let text = start === 0 ? '' : textAfter(items[start - 1]);
  for (let i = start; i < end; i++) {
    const item: unknown = items[i];
    if (item instanceof Text) text += item.text;
    else if (item instanceof Tag) text += textInside(item);
    else if (item instanceof Endtag && i === contentEnd(items)) text += textBefore(item);
    else text += (nodeOf(item, items) as LeafNode | undefined)?.characterData ?? '';
  }
  return end < items.length ? text + textBefore(items[end]) : text;
}

/**
 * Whether a text does not count as a node, because it is empty or is the whitespace around the root
 * of an XML document.
 */
export function isNoText(value: string, container: ParentNode): boolean {
  return value === '' || (container.isDocument() && container.mode === 'xml' && isBlank(value));
}

/** https://www.w3.org/TR/xpath-10/#dt-string-value */
export function stringValueOf(place: Place): string {
  if (place.value !== undefined) return place.value;
  if (place.kind === Kind.Text) {
    const { items } = place.parent!;
    const end = place.index >> 1;
    return (place.value = valueBetween(items, startOfText(items, end), end));
  }
  if (place.tree.stripsSpace !== undefined) {
    const top = place.kind === Kind.StandIn ? place.tree.start : place;
    if (isContainer(top) && top.group === undefined) return (place.value = textsBelow(top));
  }
  if (place.group !== undefined) return (place.value = place.group.text);
  if (place.kind !== Kind.StandIn) return place.node!.text;
  const { kind, node } = place.tree.start;
  return kind === Kind.Element || kind === Kind.Text ? node!.text : '';
}

/**
 * Joins the texts inside a container one by one. This is needed for a tree in which some whitespace
 * does not count as a node.
 */
function textsBelow(top: Place): string {
  let text = '';
  for (let parent = top, index = -1; ;) {
    const child = nextChild(parent, index);
    if (child?.kind === Kind.Element) {
      parent = child;
      index = -1;
    } else if (child !== undefined) {
      if (child.kind === Kind.Text) text += stringValueOf(child);
      index = child.index;
    } else if (parent.depth > top.depth) {
      index = parent.index;
      parent = parent.parent!;
    } else {
      return text;
    }
  }
}
