// Lays out the inside of an element that has been given a line of its own.
import { contentEnd } from '../../model/content.js';
import type { Element } from '../../nodes/element.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import { canLink } from '../../nodes/links.js';
import { leadingAt, putLeaf, setLeading, setTrailing, trailingAt } from '../../nodes/margins.js';
import { isNode, type ChildNode, type LeafNode } from '../../nodes/node.js';
import { notesOf } from '../../nodes/notes.js';
import { Walker } from '../../nodes/walker.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { lineEndIn } from '../../syntax/margins.js';
import { claim } from '../sharing.js';
import { isBlankText, isInline, isNonBlankText, preservesSpace } from './whitespace.js';

/** Nothing is indented further: the margins of a very deep tree would outgrow any memory. */
export const WIDEST_INDENT = 256;

/** How the lines of a document are written. */
export interface LineStyle {
  readonly indent: string;
  /** What each level adds to the indentation. */
  readonly unit: string;
  readonly lineEnd: string;
}

/** What an element's first child adds to its indentation, if that child starts a line. */
export function unitInside(element: Element): string | undefined {
  const outer = leadingAt(element, 0);
  const first = element.length > 2 ? element[1] : undefined;
  if (!Array.isArray(first) || trailingAt(element, 0) === '') return undefined;
  const inner = leadingAt(element, 1);
  return inner.length > outer.length && inner.startsWith(outer)
    ? inner.slice(outer.length)
    : undefined;
}

/** An element whose inside is still to be laid out. */
type Pending = [element: Element, indent: string, spreads: boolean, model: Element | undefined];

/**
 * Indents an element and the lines inside it. With `spread`, children that share a line get one
 * each, unless `model`, a neighbour of the same name, has its content on one line. The same goes for
 * the descendants of both. Mixed content and preserved space stay as they are.
 */
export function indentElement(
  root: Element,
  style: LineStyle,
  spread: boolean,
  model?: Element,
): void {
  const pending: Pending[] = [[root, style.indent, spread, model]];
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const [element, indent, spreads, like] = entry;
    if (notesOf(element).verbatim) {
      setLeading([element], 0, indent);
      continue;
    }
    const hasLines = trailingAt(element, 0) !== '' && !element.startTag.context.empty;
    const inner = indent + style.unit;
    const isInPlace =
      hasLines && leadingAt(element, 0) === indent && leadingAt(element, 1) === inner;
    shiftTag(element, indent);
    if (isInPlace || inner.length > WIDEST_INDENT || !holdsOnlyMarkup(element)) continue;
    const end = contentEnd(element);
    if (!hasLines && !breakLines(element, end, style.lineEnd, spreads && !isOneLine(like)))
      continue;
    claim(element);
    for (let i = 1; i < element.length; i++) {
      const child = element[i];
      if (trailingAt(element, i - 1) === '' || isBlankText(child)) continue;
      if (Array.isArray(child)) {
        claim(child, element);
        const spreadsChild = spreads && !hasLines && !hasOwnIndent(child);
        pending.push([child, inner, spreadsChild, namesakeIn(like, child.nodeName)]);
      } else {
        setLeading(element, i, i < end ? inner : indent);
      }
    }
  }
}

/** How many of a model's children are looked at for one of the same name. */
const MODELS = 32;

/** An element of that name among the first children of a node. */
export function namesakeIn(model: ChildNode | undefined, nodeName: string): Element | undefined {
  for (let index = 1; Array.isArray(model) && index < Math.min(model.length, MODELS); index++) {
    const item = model[index];
    if (Array.isArray(item) && item.nodeName === nodeName) return item;
  }
  return undefined;
}

/** Whether an element has content, and that starts on the line of its start tag. */
function isOneLine(element: Element | undefined): boolean {
  return element !== undefined && element.length > 2 && trailingAt(element, 0) === '';
}

/**
 * Moves a node sideways: each of its lines that starts with `from` then starts with `to`. Unlike
 * `indentElement`, this keeps irregular indentation, and so the opposite move restores every byte.
 */
export function shiftLines(nodes: ChildNode[], from: string, to: string): void {
  if (from === to || to.length > WIDEST_INDENT) return;
  const shiftAt = (list: ChildNode[], index: number): void => {
    const [item, old] = [list[index], leadingAt(list, index)];
    if (!old.startsWith(from) || isBlankText(item)) return;
    if (!Array.isArray(item)) return setLeading(list, index, to + old.slice(from.length));
    claim(item, isNode(list) ? list : undefined);
    shiftTag(item, to + old.slice(from.length));
    pending.push(item);
  };
  const pending: Element[] = [];
  for (let i = 0; i < nodes.length; i++)
    if (i === 0 || trailingAt(nodes, i - 1) !== '') shiftAt(nodes, i);
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    if (!holdsOnlyMarkup(element)) continue;
    for (let i = 1; i < element.length; i++)
      if (trailingAt(element, i - 1) !== '') shiftAt(element, i);
  }
}

/** Whether an element comes with a line of its own, and so with the layout that someone chose. */
export function hasOwnIndent(element: Element): boolean {
  return leadingAt(element, 0) !== '';
}

/** Whether an element has child elements, all on the line of its start tag. */
export function isCompact(element: Element): boolean {
  return trailingAt(element, 0) === '' && Array.isArray(element[1]) && holdsOnlyMarkup(element);
}

function holdsOnlyMarkup(element: Element): boolean {
  let hasMarkup = false;
  for (let index = 1; index < element.length; index++) {
    const item = element[index];
    if (!Array.isArray(item) && isNonBlankText(item)) return false;
    hasMarkup ||= Array.isArray(item) || (canLink(item) && !item.isText());
  }
  return hasMarkup && !preservesSpace(element);
}

/** Ends a line after the start tag and after each child, if that changes nothing that is read. */
function breakLines(element: Element, end: number, lineEnd: string, spread: boolean): boolean {
  const children = element.children();
  if (children.some(isBlankText)) return false;
  const haveLines = children.every((_, index) => trailingAt(children, index) !== '');
  if (!haveLines && (!spread || children.some(isInline))) return false;
  claim(element);
  for (let i = 0; i < end; i++) if (trailingAt(element, i) === '') setTrailing(element, i, lineEnd);
  return true;
}

/** Indents the start tag. Attributes on lines of their own move along with it. */
function shiftTag(element: Element, indent: string): void {
  const tag = element.startTag;
  const { leadingMargin: old, markup } = tag;
  if (old === indent) return;
  claim(element);
  if (lineEndIn(markup) === undefined) return setLeading(element, 0, indent);
  const shift = (gap: string): string =>
    gap.replace(/(?<=[\r\n])[ \t]*(?=\/?$)/, (run) =>
      run.startsWith(old) ? indent + run.slice(old.length) : run,
    );
  const cursor = AttributeCursor.over(markup);
  let shifted = markup.slice(0, cursor.end);
  while (cursor.next()) {
    shifted += shift(markup.slice(cursor.start, cursor.nameStart));
    shifted += markup.slice(cursor.nameStart, cursor.end);
  }
  shifted += shift(markup.slice(cursor.end, cursor.close)) + markup.slice(cursor.close);
  element.startTag = tag.edited(indent + shifted + tag.trailingMargin);
}

/** Spells the line ends in `list[index]` one way. A parser reads them all alike. */
export function setLineEnds(list: ChildNode[], index: number, lineEnd: string): void {
  const respell = (leaf: LeafNode): LeafNode => {
    const source = sourceOf(leaf);
    if (notesOf(leaf).verbatim) return leaf;
    if (!source.includes('\r') && (lineEnd === '\n' || !source.includes('\n'))) return leaf;
    const changed = source.replace(/\r\n?|\n/g, lineEnd);
    return changed === source ? leaf : leaf.respell(changed);
  };
  const stays = (item: unknown): boolean =>
    item instanceof Leaf ? respell(item as LeafNode) === item : !Array.isArray(item);
  const top = list[index];
  if (Array.isArray(top) && top.length <= 3 && [top[0], top[1], top[2]].every(stays)) return;
  const walker = new Walker(top);
  let claimed = 0;
  while (walker.next()) {
    const { node, ancestors, indexes } = walker;
    if (!Array.isArray(node)) {
      const leaf = respell(node);
      if (leaf === node) continue;
      // Each element around the leaf is claimed once, not once for every leaf in it.
      for (; claimed < ancestors.length; claimed++)
        claim(ancestors[claimed] as Element, ancestors[claimed - 1]);
      putLeaf(ancestors.at(-1) ?? list, indexes.at(-1) ?? index, leaf);
    } else if (!walker.entering) {
      claimed = Math.min(claimed, ancestors.length);
    } else if (lineEndIn(trailingAt(node, 0)) === lineEnd || notesOf(node as Element).verbatim) {
      walker.skip();
    }
  }
}
