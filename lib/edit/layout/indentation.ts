// Lays out the inside of an element that has been given a line of its own.
import { contentEnd } from '../../model/content.js';
import { indexIn } from '../../nodes/child-positions.js';
import { Element } from '../../nodes/element.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import { canLink, parentElementOf } from '../../nodes/links.js';
import { leadingAt, putLeaf, setLeading, setTrailing, trailingAt } from '../../nodes/margins.js';
import { isNode, type ChildNode, type LeafNode } from '../../nodes/node.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { Text } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { lineEndIn } from '../../syntax/margins.js';
import { claim } from '../sharing.js';
import {
  continuedLines,
  isBlankText,
  isInline,
  isNonBlankText,
  preservesSpace,
} from './whitespace.js';

/** Nothing is indented further: the margins of a very deep tree would outgrow any memory. */
export const WIDEST_INDENT = 256;

/** How the lines of a document are written. */
export interface LineStyle {
  readonly indent: string;
  /** What each level adds to the indentation. */
  readonly unit: string;
  readonly lineEnd: string;
}

/** The indentation that an element's first child adds, if that child starts a line. */
export function unitInside(element: Element): string | undefined {
  const first = element.length > 2 ? element[1] : undefined;
  return Array.isArray(first) && trailingAt(element, 0) !== '' ? stepTo(element, 1) : undefined;
}

/** What the item at an index adds to the indentation of its parent, if it adds anything. */
function stepTo(parent: Element, index: number): string | undefined {
  const outer = leadingAt(parent, 0);
  const inner = leadingAt(parent, index);
  return (inner.startsWith(outer) && inner.slice(outer.length)) || undefined;
}

/**
 * Records the unit by which an element's wrapped attributes are indented, before the element leaves
 * its parent.
 */
export function noteFormerUnit(node: ChildNode): void {
  if (!Array.isArray(node) || node.parentHint === undefined) return;
  const parent = lineEndIn(node.startTag.markup) && parentElementOf(node);
  const unit = parent && trailingAt(parent, 0) !== '' && stepTo(parent, indexIn(parent, node));
  if (unit) setNote(node, 'formerUnit', unit);
}

/** An element whose inside is still to be laid out. */
interface Pending {
  readonly element: Element;
  readonly indent: string;
  readonly spreads: boolean;
  readonly model?: Element;
  /** The indentation that the element added to that of its former parent. */
  readonly formerUnit?: string;
  /**
   * Whether the element follows the start tag of a wrapper on the same line, and so has no
   * indentation itself.
   */
  readonly isInLine?: boolean;
}

/**
 * Indents an element and the lines inside it. With `spread`, children that share a line get a line
 * each, unless `model`, a neighbour of the same name, has its content on one line. The same goes
 * for the descendants of both. Mixed content and preserved space stay as they are.
 */
export function indentElement(
  root: Element,
  style: LineStyle,
  spread: boolean,
  model?: Element,
): void {
  const pending: Pending[] = [{ element: root, indent: style.indent, spreads: spread, model }];
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const { element, indent, spreads, model: like, isInLine } = entry;
    if (notesOf(element).verbatim) {
      if (!isInLine) setLeading([element], 0, indent);
      continue;
    }
    const hasLines = trailingAt(element, 0) !== '' && !element.startTag.context.empty;
    const inner = indent + style.unit;
    const isInPlace =
      hasLines && leadingAt(element, 0) === indent && leadingAt(element, 1) === inner;
    const formerUnit = hasLines ? stepTo(element, 1) : undefined;
    const ownUnit = entry.formerUnit ?? notesOf(element).formerUnit ?? formerUnit;
    if (!isInLine || hasOwnIndent(element)) shiftTag(element, indent, ownUnit, style.unit);
    setNote(element, 'formerUnit', undefined);
    if (isInLine) setLeading([element], 0, '');
    if (isInPlace || inner.length > WIDEST_INDENT || !holdsOnlyMarkup(element)) continue;
    const end = contentEnd(element);
    if (!hasLines && !breakLines(element, end, style.lineEnd, spreads && !isOneLine(like))) {
      // A builder takes its children with the margins that they had elsewhere.
      const first = element[1];
      if (Array.isArray(first) && wrapsIndented(element)) {
        claim(element);
        claim(first, element);
        pending.push({ element: first, indent, spreads: false, isInLine: true });
      }
      continue;
    }
    claim(element);
    for (let i = 1; i < element.length; i++) {
      const child = element[i];
      if (trailingAt(element, i - 1) === '' || isBlankText(child)) continue;
      if (Array.isArray(child)) {
        claim(child, element);
        pending.push({
          element: child,
          indent: inner,
          spreads: spreads && !hasLines && !hasOwnIndent(child),
          model: namesakeIn(like, child.nodeName),
          formerUnit,
        });
      } else {
        setLeading(element, i, i < end ? inner : indent);
      }
    }
  }
}

/** How many start tags in a row are looked behind for an indented node. */
export const DEEPEST_WRAPPER = 32;

/** Whether indentation follows an element's start tag on its line, perhaps after further start tags. */
function wrapsIndented(element: Element): boolean {
  let wrapper: unknown = element;
  for (let depth = 0; wrapper instanceof Element && depth < DEEPEST_WRAPPER; depth++) {
    if (trailingAt(wrapper, 0) !== '') return false;
    if (leadingAt(wrapper, 1) !== '') return true;
    wrapper = wrapper[1];
  }
  return false;
}

/** How many of a model's children are searched for a child of the same name. */
const MODELS = 32;

/** An element of that name among the first children of a node. */
export function namesakeIn(model: ChildNode | undefined, nodeName: string): Element | undefined {
  for (let index = 1; Array.isArray(model) && index < Math.min(model.length, MODELS); index++) {
    const item = model[index];
    if (Array.isArray(item) && item.nodeName === nodeName) return item;
  }
  return undefined;
}

/** Whether an element has content that starts on the line of the element's start tag. */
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

/** Whether an element is like `<a b="c"/>` or `<a>text</a>`, and so has nothing inside to indent. */
export function isPlainLine(element: Element): boolean {
  const isSimple =
    element.length === 1 ||
    (element.length === 3 && element[1] instanceof Text && element.endTag !== undefined);
  return isSimple && !LINE_BREAK.test(sourceOf(element.startTag));
}

const LINE_BREAK = /[\r\n]/;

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
  const continued = continuedLines(element);
  let haveLines = true;
  for (let i = 1; i < end; i++) {
    if (isBlankText(element[i]) && !continued.has(i)) return false;
    haveLines &&= continued.has(i + 1) || trailingAt(element, i) !== '';
  }
  if (!haveLines && (!spread || element.some((item) => Array.isArray(item) && isInline(item))))
    return false;
  claim(element);
  for (let i = 0; i < end; i++)
    if (!continued.has(i + 1) && trailingAt(element, i) === '') setTrailing(element, i, lineEnd);
  return true;
}

/**
 * Indents the start tag. Attributes on lines of their own move along with it. Attributes that were
 * indented by `formerUnit` are then indented by `unit`, unless they are aligned with the first
 * attribute.
 */
function shiftTag(element: Element, indent: string, formerUnit?: string, unit = ''): void {
  const tag = element.startTag;
  const { leadingMargin: old, markup } = tag;
  if (old === indent && (formerUnit ?? unit) === unit) return;
  claim(element);
  if (lineEndIn(markup) === undefined) return setLeading(element, 0, indent);
  const alignment = /^\S+ +(?=\S)/.exec(markup)?.[0].length;
  const converted = (extra: string): string => {
    if (!formerUnit || !unit || extra === ' '.repeat(alignment ?? 0)) return extra;
    return extra.replaceAll(formerUnit, '') === '' ? extra.replaceAll(formerUnit, unit) : extra;
  };
  const shift = (gap: string): string =>
    gap.replace(/(?<=[\r\n])[ \t]*(?=\/?$)/, (run) =>
      run.startsWith(old) ? indent + converted(run.slice(old.length)) : run,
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
  const top = list[index];
  if (Array.isArray(top) && top.length <= 3) {
    let at = 0;
    while (
      at < top.length &&
      top[at] instanceof Leaf &&
      withLineEnd(top[at] as LeafNode, lineEnd) === top[at]
    )
      at++;
    if (at === top.length) return;
  }
  const walker = new Walker(top);
  let claimed = 0;
  while (walker.next()) {
    const { node, ancestors, indexes } = walker;
    if (!Array.isArray(node)) {
      const leaf = withLineEnd(node, lineEnd);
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

function withLineEnd(leaf: LeafNode, lineEnd: string): LeafNode {
  const source = sourceOf(leaf);
  if (!source.includes('\r') && (lineEnd === '\n' || !source.includes('\n'))) return leaf;
  const changed = source.replace(/\r\n?|\n/g, lineEnd);
  return changed === source || notesOf(leaf).verbatim ? leaf : leaf.respell(changed);
}
