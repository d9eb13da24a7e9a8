// From a place to its children and siblings, as XPath has them: margins are text, a run of text is
// one node, and neither the doctype nor the XML declaration is a node.
import { Element } from '../../nodes/element.js';
import { Endtag } from '../../nodes/endtag.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, Text } from '../../nodes/text.js';
import { nodeOf, reach } from '../../nodes/walker.js';
import { Char, isBlank, isSpace, normalizeLineEnds } from '../../syntax/characters.js';
import {
  COMMENT_NODE,
  DOCUMENT_TYPE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '../../nodes/node-type.js';
import type { NameTest } from './names.js';
import { isImplied, Kind, kindOfNode, placeIn, type Place } from './place.js';
import { NestedContainer } from './view.js';

/** An item that ends a text. */
type Markup = Element | LeafNode;

/** Whether an item is an element. @throws NestedContainer if it is an array of another kind. */
export function isElement(item: unknown): item is Element {
  if (!Array.isArray(item)) return false;
  if (item instanceof Element) return true;
  throw new NestedContainer();
}

/** The first child element after the sibling with that `index` to pass the test; -1 is the start. */
export function nextElement(parent: Place, index: number, test: NameTest): Place | undefined {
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
  test: NameTest,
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

/** The child of any kind after the sibling with that `index`; -1 is the start. */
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

/** An index after that of every child. */
export function endIndexOf(parent: Place): number {
  return 2 * parent.items.length + 1;
}

/** The `index` of the child that item `i` is, or is a part of. */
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

function startOfText(items: readonly unknown[], end: number): number {
  while (end > 0 && !endsText(items[end - 1])) end--;
  return end;
}

function endsText(item: unknown): boolean {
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
 * The text of the items from `start` up to `end`, with the margins of the markup on both sides, unless
 * it is empty. Where one character shows that it is not, its value is left until it is asked for.
 */
function textBetween(
  parent: Place,
  items: readonly unknown[],
  start: number,
  end: number,
): Place | undefined {
  const container = parent.node as ParentNode;
  let leaf: LeafNode | undefined;
  let leaves = 0;
  let isSure = end < items.length && startsWithMargin(items[end] as Markup);
  for (let i = start; i < end; i++) {
    const item = items[i];
    if (item instanceof Tag || item instanceof Endtag) continue;
    const node = item instanceof Text ? item : leafAt(parent, items, i);
    if (node === undefined || node.isInstruction()) continue;
    leaf = leaves++ === 0 ? node : undefined;
    isSure ||= startsWithCharacter(node);
  }
  let value: string | undefined;
  if (!isSure || parent.kind === Kind.Document) {
    value = valueBetween(container, items, start, end);
    if (value === '') return undefined;
    if (
      parent.kind === Kind.Document &&
      container.isDocument() &&
      container.mode === 'xml' &&
      isBlank(value)
    )
      return undefined;
  }
  const place = placeIn(parent, Kind.Text, leaf, 2 * end);
  place.value = value;
  return place;
}

/** The Text that stands in for a plain string is linked, unless the array is one of a view. */
function leafAt(parent: Place, items: readonly unknown[], i: number): LeafNode | undefined {
  const container = parent.node as ParentNode;
  const isOwn = items === container && !isImplied(parent);
  return (isOwn ? reach(container, i) : nodeOf(items[i], container)) as LeafNode | undefined;
}

/** False also where it cannot tell: `&e;` may stand for nothing, and HTML drops a U+0000. */
function startsWithCharacter(leaf: LeafNode): boolean {
  if (!(leaf instanceof Text) || leaf instanceof SilentText) return false;
  const source = sourceOf(leaf);
  return source !== '' && source.charCodeAt(0) !== Char.Ampersand && source.charCodeAt(0) !== 0;
}

function valueBetween(
  container: ParentNode,
  items: readonly unknown[],
  start: number,
  end: number,
): string {
  let text = start === 0 ? '' : marginAfter(items[start - 1] as Markup);
  for (let i = start; i < end; i++) {
    const item = items[i];
    if (item instanceof Text) {
      text += item.text;
    } else if (item instanceof Tag) {
      if (endsWithMargin(item) && !item.context.empty) text += item.trailingText;
    } else if (
      item instanceof Endtag &&
      i === items.length - 1 &&
      !item.stray &&
      container.isElement()
    ) {
      if (startsWithMargin(item)) text += item.leadingMargin;
    } else {
      text += (nodeOf(item, container) as LeafNode | undefined)?.characterData ?? '';
    }
  }
  const next = end < items.length ? (items[end] as Markup) : undefined;
  return next !== undefined && startsWithMargin(next)
    ? text + firstLeafOf(next).leadingMargin
    : text;
}

function firstLeafOf(node: Markup): LeafNode {
  return Array.isArray(node) ? node.startTag : node;
}

function startsWithMargin(node: Markup): boolean {
  return isSpace(sourceOf(firstLeafOf(node)).charCodeAt(0));
}

function endsWithMargin(leaf: LeafNode): boolean {
  const source = sourceOf(leaf);
  return source.charCodeAt(source.length - 1) !== Char.Greater;
}

function marginAfter(node: Markup): string {
  const last = !Array.isArray(node)
    ? node
    : node.startTag.context.empty
      ? node.startTag
      : node.endTag;
  return last !== undefined && endsWithMargin(last) ? normalizeLineEnds(last.trailingMargin) : '';
}

/** https://www.w3.org/TR/xpath-10/#dt-string-value */
export function stringValueOf(place: Place): string {
  if (place.value !== undefined) return place.value;
  if (place.kind === Kind.Text) {
    const { items, node } = place.parent!;
    const end = place.index >> 1;
    return (place.value = valueBetween(node as ParentNode, items, startOfText(items, end), end));
  }
  if (place.kind !== Kind.StandIn) return place.node!.text;
  const { kind, node } = place.tree.start;
  return kind === Kind.Element || kind === Kind.Text ? node!.text : '';
}
