// The standard's mutation algorithms: what may stand where, and how a fragment gives up its children.
// https://dom.spec.whatwg.org/#mutation-algorithms
import { checkNotInside } from '../../edit/placement.js';
import { DOCUMENT_NODE, DOCUMENT_TYPE_NODE, ELEMENT_NODE } from '../../nodes/node-type.js';
import { isBlank } from '../../syntax/characters.js';
import { DOMException } from '../exception.js';
import { adopt, takeOut } from './copy.js';
import { createText } from './create.js';
import { insert, joinTexts, remove, tellWatchers } from './edit.js';
import { childrenOf, documentOf, firstOf, following, lastOf, nextOf, parentOf } from './read.js';
import {
  ATTRIBUTE_NODE,
  holdsText,
  isFragment,
  isImplied,
  isParent,
  isText,
  type ElementView,
  type FragmentView,
  type ParentView,
  type TextView,
  type NodeView,
} from './view.js';

function refuse(reason: string): never {
  throw new DOMException(reason, 'HierarchyRequestError');
}

/** @throws DOMException unless the one is a child of the other. */
export function checkChild(parent: NodeView, child: NodeView): void {
  if (parentOf(child) === parent) return;
  throw new DOMException('The node is not a child of this one', 'NotFoundError');
}

function holds(outer: NodeView, inner: NodeView): boolean {
  if (outer === inner) return true;
  // An empty node needs no search, which keeps the building of a deep tree linear.
  if (!isParent(outer)) return false;
  if (firstOf(outer) === undefined && !(outer as ElementView).template) return false;
  let above: NodeView | undefined = inner;
  while (above !== undefined && above !== outer) {
    above = parentOf(above) ?? (above as FragmentView).host;
  }
  return above !== undefined;
}

/** Whether the parent is an element that also stands in a second place, inside the node. */
function holdsElsewhere({ item }: NodeView, { content }: ParentView): boolean {
  if (!Array.isArray(item) || content === undefined) return false;
  try {
    checkNotInside(content, item.isElement() ? [item] : item);
    return false;
  } catch {
    return true;
  }
}

/**
 * `child` is the child that the node goes before. With `replaces`, it is the child that the node
 * replaces.
 */
function check(
  parent: NodeView,
  node: NodeView,
  child: NodeView | undefined,
  replaces: boolean,
): ParentView {
  if (!isParent(parent)) refuse('This kind of node can have no children');
  if (holds(node, parent) || holdsElsewhere(node, parent))
    refuse('A node cannot be put inside itself');
  if (child !== undefined) checkChild(parent, child);
  if (node.type === ATTRIBUTE_NODE) refuse('An attribute is no child; use setAttributeNode');
  if (node.type === DOCUMENT_NODE) refuse('A document cannot be a child');
  if (parent.type === DOCUMENT_NODE) checkDocument(parent, node, child, replaces);
  else if (node.type === DOCUMENT_TYPE_NODE) refuse('Only a document can hold a doctype');
  return parent;
}

function checkDocument(
  parent: ParentView,
  node: NodeView,
  child: NodeView | undefined,
  replaces: boolean,
): void {
  const added = isFragment(node) ? childrenOf(node) : [node];
  const isSpace = (view: NodeView): boolean =>
    parent.document.habits !== undefined && isText(view) && isBlank(view.data);
  if (added.some((view) => holdsText(view) && !isSpace(view)))
    refuse('A document cannot hold text outside its element');
  const children = childrenOf(parent);
  const at = child === undefined ? children.length : children.indexOf(child);
  const types = [...children.slice(0, at), ...added, ...children.slice(replaces ? at + 1 : at)]
    .map(({ type }) => type)
    .filter((type) => type === ELEMENT_NODE || type === DOCUMENT_TYPE_NODE);
  if (!added.some(({ type }) => types.includes(type as typeof ELEMENT_NODE))) return;
  if (types.length > new Set(types).size)
    refuse('A document has at most one doctype and one element');
  if (types[1] === DOCUMENT_TYPE_NODE) refuse('The doctype must come before the element');
}

/** Takes the children out of a parent, from the end, where the array need not shift. */
export function takeChildren(parent: ParentView): NodeView[] {
  const children: NodeView[] = [];
  for (let last; (last = lastOf(parent)) !== undefined; takeOut(last)) children.push(last);
  return children.reverse();
}

function take(node: NodeView, parent: ParentView): NodeView[] {
  const nodes = isFragment(node) ? takeChildren(node) : [node];
  const document = documentOf(parent);
  for (const each of nodes) adopt(each, document);
  return nodes;
}

/** https://dom.spec.whatwg.org/#concept-node-pre-insert */
export function insertBefore(view: NodeView, node: NodeView, child: NodeView | undefined): void {
  const parent = check(view, node, child, false);
  const before = child === node ? nextOf(node) : child;
  insert(parent, take(node, parent), before);
}

/** https://dom.spec.whatwg.org/#concept-node-replace */
export function replaceChild(view: NodeView, node: NodeView, child: NodeView): void {
  const parent = check(view, node, child, true);
  // The standard takes such a node out and puts it back, which only an iterator can tell.
  if (node === child) return tellWatchers(child);
  takeOut(child, take(node, parent));
}

/** https://dom.spec.whatwg.org/#dom-parentnode-replacechildren */
export function replaceAll(parent: ParentView, node: NodeView | undefined): void {
  const nodes = node === undefined ? [] : take(node, check(parent, node, undefined, false));
  // The new children go in first, so that an implied element is never empty in between.
  const old = [...childrenOf(parent)];
  if (!isImplied(parent)) takeChildren(parent);
  insert(parent, nodes);
  for (const each of old.reverse()) remove(each);
}

export function replaceWithText(parent: ParentView, data: string): void {
  replaceAll(parent, data === '' ? undefined : createText(documentOf(parent), data));
}

/** https://dom.spec.whatwg.org/#dom-node-normalize */
export function normalize(root: NodeView): void {
  const runs: TextView[][] = [];
  for (let view = following(root, root); view !== undefined; view = following(view, root)) {
    if (!isText(view)) continue;
    if (isText(view.previous)) runs.at(-1)!.push(view);
    else if (view.data === '' || isText(view.next)) runs.push([view]);
  }
  for (const run of runs.reverse()) {
    for (const empty of run.filter(({ data }) => data === '').reverse()) remove(empty);
    const texts = run.filter(({ data }) => data !== '');
    if (texts.length > 1) joinTexts(texts);
  }
}
