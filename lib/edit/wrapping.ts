// Puts an element around a node, and takes it away again. The two undo each other byte for byte.
import { kindOf } from '../errors/kind-of.js';
import { noteChange } from '../nodes/changes.js';
import { Element } from '../nodes/element.js';
import { unlink } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { SilentText } from '../nodes/text.js';
import { reach } from '../nodes/walker.js';
import { Adoption } from './adopt/adoption.js';
import { holdsOnlyText } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { indexOrThrow, insert, planAdoption, replace, splicerFor } from './child-edits.js';
import { innerMarginsOf } from './inner-margins.js';
import { ChildSplicer } from './layout/child-splicer.js';
import { contentEnd } from './layout/lines.js';
import { holdsSpaceAsText, whitespaceIn } from './layout/whitespace.js';
import { checkNotInside, checkPlacement, checkRawTextEdit } from './placement.js';
import { unshare } from './sharing.js';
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
  if (Array.isArray(parent[index])) close(parent[index] as Element);
  const current = node.isElement() ? node : (reach(parent, index) as ChildNode);
  const splicer = splicerFor(parent);
  const style = splicer.styleOfLine(index);
  const isEmpty = wrapper.children().length === 0;
  replace(parent, wrapper, node);
  if (!isEmpty && style !== undefined) return insert(wrapper, current, 'end');
  openUp(wrapper);
  const [adopted] = planAdoption(wrapper, [current]).commit(wrapper);
  new ChildSplicer(wrapper, true).enclose(contentEnd(wrapper), adopted, style);
  node.parentHint = wrapper;
  dropLiveEndTags(wrapper, parent);
}

/** `unwrap`. The element is left empty. */
export function unwrap(parent: ParentNode, element: Element): void {
  replaceByContent(parent, indexOrThrow(parent, element), splicerFor(parent));
  unlink(element, parent);
  // Another tree may still hold the element, and then keeps what is in it.
  if (element.parentHint !== undefined || element.startTag.context.empty) return;
  const { endTag } = element;
  element.length = 1;
  if (endTag !== undefined) element[1] = endTag;
  noteChange(element);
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
  else splicer.unwrap(index, nodes, isText);
}

/** The children. An end tag that closed nothing is kept, unless it would now; then its margins are. */
function contentOf(element: Element): (ChildNode | string)[] {
  const content: (ChildNode | string)[] = [];
  for (let index = 1; index < contentEnd(element); index++) {
    const node = reach(element, index) as ChildNode | undefined;
    if (node === undefined || node instanceof SilentText) continue;
    if (!isStray(node) || !closedBy(node, element.parentElement)) content.push(node);
    else content.push(node.leadingMargin + node.trailingMargin);
  }
  return content;
}
