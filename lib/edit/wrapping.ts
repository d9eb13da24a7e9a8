// Puts an element around a node, and takes the element away again. The two operations undo each
// other byte for byte.
import { kindOf } from '../errors/kind-of.js';
import { contentEnd } from '../model/content.js';
import { Element } from '../nodes/element.js';
import { parentElementOf, unlink } from '../nodes/links.js';
import {
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
  stripMargins,
  trailingAt,
} from '../nodes/margins.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { SilentText } from '../nodes/text.js';
import { reach } from '../nodes/walker.js';
import { Adoption } from './adopt/adoption.js';
import { holdsOnlyText } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { indexOrThrow, insert, planAdoption, replace, splicerFor } from './child-edits.js';
import { innerMarginsOf } from './inner-margins.js';
import { between } from './layout/arrange.js';
import { ChildSplicer } from './layout/child-splicer.js';
import { shiftLines, WIDEST_INDENT, type LineStyle } from './layout/indentation.js';
import {
  holdsSpaceAsText,
  isBlankText,
  isInline,
  preservesSpace,
  whitespaceIn,
} from './layout/whitespace.js';
import { checkNotInside, checkPlacement, checkRawTextEdit } from './placement.js';
import { unshare } from './sharing.js';
import { spliceItems } from './splice.js';
import { closedBy, dropLiveEndTags, isStray } from './stray-end-tags.js';
import { checkCanHold, close, openUp } from './tags.js';

/** `wrap`. A node that has no parent simply goes into the wrapper. */
export function wrap(parent: ParentNode | undefined, node: ChildNode, wrapper: Element): void {
  if (!isNode(wrapper) || !wrapper.isElement()) {
    const found = isNode(wrapper) ? (wrapper as ChildNode).nodeName : kindOf(wrapper).toLowerCase();
    throw new TypeError(`wrap() takes an Element, such as tags.div(), but got ${found}`);
  }
  if (parent === undefined) return insert(wrapper, node, 'end');

  const tag = planAdoption(parent, [wrapper]).tagOf(wrapper);
  checkNotInside(wrapper, [node]);
  checkCanHold(wrapper, tag);
  const { nodes } = Adoption.plan([node], tag.context);
  checkPlacement(wrapper, 1, nodes, []);
  const preview = new Element(tag);
  checkFitsAncestors(preview, nodes);
  if (holdsOnlyText(tag.context))
    checkFitsAncestors(parent, [Object.assign(preview, { 1: nodes[0] })]);

  const index = indexOrThrow(parent, node);
  unshare(parent, index);
  if (Array.isArray(parent[index])) close(parent[index]);
  const current = node.isElement() ? node : (reach(parent, index) as ChildNode);
  const splicer = splicerFor(parent);
  const style = splicer.styleOfLine(index);
  const isEmpty = wrapper.children().length === 0;
  replace(parent, wrapper, node);
  if (!isEmpty && style !== undefined) return insert(wrapper, current, 'end');
  openUp(wrapper);
  const [adopted] = Adoption.plan([current], wrapper.startTag.context).commit(wrapper);
  enclose(new ChildSplicer(wrapper, true), contentEnd(wrapper), adopted, style);
  node.parentHint = wrapper;
  dropLiveEndTags(wrapper, parent);
}

/** `unwrap`. The element is left empty. */
export function unwrap(parent: ParentNode, element: Element): void {
  replaceByContent(parent, indexOrThrow(parent, element), splicerFor(parent));
  unlink(element, parent);
  // Another tree may still hold the element, and then keeps what is in it.
  if (element.parentHint !== undefined || element.startTag.context.empty) return;
  spliceItems(element, 1, contentEnd(element) - 1, []);
}

/** Puts the content of the element at `index` in its place. */
export function replaceByContent(
  parent: ParentNode,
  index: number,
  splicer: ChildSplicer,
  keepsNext = false,
): void {
  const element = parent[index] as Element;
  const isText = splicer.keepsSpace || holdsSpaceAsText(element);
  const [before, after] = isText ? innerMarginsOf(element) : ['', ''];
  const content = [before, ...contentOf(element), after].filter((item) => item !== '');
  const items = content.map((item) =>
    typeof item === 'string' ? whitespaceIn(element, item) : item,
  );
  const adoption = planAdoption(parent, items, element);

  checkPlacement(parent, index, adoption.nodes, [element]);
  checkRawTextEdit(parent, index, 1, adoption.nodes);

  unshare(parent, index);
  if (parent[index] !== element) return replaceByContent(parent, index, splicer, keepsNext);
  const nodes = adoption.commit(parent, element);
  if (nodes.length === 0) splicer.remove(index, keepsNext);
  else spliceContent(splicer, index, nodes, isText);
}

/**
 * The children of an element. A stray end tag is kept, unless it would now close something. In that
 * case only its margins are kept.
 */
function contentOf(element: Element): (ChildNode | string)[] {
  const content: (ChildNode | string)[] = [];
  for (let index = 1; index < contentEnd(element); index++) {
    const node = reach(element, index) as ChildNode | undefined;
    if (node === undefined || node instanceof SilentText) continue;
    if (!isStray(node) || !closedBy(node, parentElementOf(element))) content.push(node);
    else content.push(node.leadingMargin + node.trailingMargin);
  }
  return content;
}

/**
 * Puts a node into the wrapper that has taken its place. `style` is the style of the node's former
 * line.
 */
function enclose(
  splicer: ChildSplicer,
  index: number,
  node: ChildNode,
  style: LineStyle | undefined,
): void {
  const wrapper = splicer.parent as Element;
  const nodes = [node];
  const indent = style && style.indent + style.unit;
  const staysInline = isInline(wrapper) || isInline(node) || preservesSpace(wrapper);
  if (style === undefined || staysInline || indent!.length > WIDEST_INDENT) {
    stripMargins(nodes, 0);
  } else {
    shiftLines(nodes, style.indent, indent!);
    setTrailing(nodes, 0, style.lineEnd);
    setTrailing(wrapper, 0, style.lineEnd);
    setLeading(wrapper, index, style.indent);
  }
  splicer.splice(index, 0, nodes);
}

/** Replaces an element with its own content. `isText` says that all its whitespace must stay. */
function spliceContent(
  splicer: ChildSplicer,
  index: number,
  nodes: ChildNode[],
  isText: boolean,
): void {
  const parent = splicer.parent;
  const old = parent[index] as Element;
  const leading = leadingAt(parent, index);
  const hasLines = trailingAt(old, 0) !== '' && splicer.takesLines(nodes) && splicer.isLine(index);
  if (hasLines && !preservesSpace(old)) {
    const trailing = trailingAt(parent, index);
    const content = nodes.slice(nodes.findIndex((node) => !isBlankText(node)));
    while (isBlankText(content.at(-1))) content.pop();
    const model = Math.max(content.findIndex(Array.isArray), 0);
    const startsLine = model === 0 || trailingAt(content, model - 1) !== '';
    shiftLines(content, leadingAt(content, startsLine ? model : 0), leading);
    setTrailing(content, content.length - 1, trailing);
    splicer.splice(index, 1, content);
  } else if (isText) {
    splicer.splice(index, 1, between(parent, nodes, leading, marginAfter(parent, index)));
  } else {
    splicer.replace(index, nodes);
  }
}
