// Keeps the views true to the tree. A list of children is read when it is first wanted, and again
// once the tree reports a change to it, so a walk reads each container once.
import { Document } from '../../nodes/document.js';
import { indexIn } from '../../nodes/child-positions.js';
import { parentOf as holderOf } from '../../nodes/links.js';
import { leadingAt, marginAfter } from '../../nodes/margins.js';
import { ELEMENT_NODE } from '../../nodes/node-type.js';
import type { ChildNode, Node } from '../../nodes/node.js';
import { checkNoCycle } from '../../nodes/walker.js';
import type { Mode } from '../../syntax/mode.js';
import { ChildList, newView, readSimple, tidy } from './child-list.js';
import { readPage } from './html/page.js';
import { impliedPaths, readTable } from './html/table.js';
import { readTag } from './tag.js';
import { knownView, registerItems, share, state } from './registry.js';
import { newDocumentView, newFragmentView, newTextView } from './new-view.js';
import {
  elementOf,
  epochOf,
  isDocument,
  isElement,
  isHtmlElement,
  isParent,
  NEVER,
  startEpoch,
  type DocumentView,
  type ElementView,
  type FragmentView,
  type LeafView,
  type ParentView,
  type NodeView,
} from './view.js';

let reachedOtherTrees = false;

/** Runs an edit that keeps the views right by itself. */
export function editing<T>({ document }: NodeView, edit: () => T): T {
  const wasEditing = state.isEditing;
  share(document);
  if (document.changed.length > 0) catchUp(document);
  state.isEditing = true;
  try {
    return edit();
  } finally {
    state.isEditing = wasEditing;
    if (reachedOtherTrees && !state.isEditing) {
      reachedOtherTrees = false;
      startEpoch();
    }
  }
}

/** Says that the edit in progress has changed containers whose views it does not keep right. */
export function noteOtherTrees(): void {
  reachedOtherTrees = true;
}

/** Takes in what the tree has reported. A change to text or attributes stays a local matter. */
function catchUp(document: DocumentView): void {
  const views = document.changed;
  document.changed = [];
  for (const view of views) {
    view.itemCount = -1;
    if (!isElement(view) || elementOf(view) === undefined) continue;
    readTag(view);
    if (view.template !== undefined) view.template.itemCount = -1;
    const around = [view.item!];
    const isSame =
      leadingAt(around, 0) === view.leading && marginAfter(around, 0) === view.trailing;
    if (!isSame && view.parent !== undefined) view.parent.itemCount = -1;
  }
  for (const view of views) {
    if (view.readIn === epochOf(view)) refresh(view);
    const template = isElement(view) ? view.template : undefined;
    if (template?.readIn === epochOf(view)) refresh(template);
  }
}

/** Makes sure that the children of a view are those of the tree, and returns the view. */
export function refresh<V extends ParentView>(view: V): V {
  // Nothing can have changed a private tree.
  if (view.document.isPrivate && view.readIn !== NEVER) return view;
  if (view.document.changed.length > 0) catchUp(view.document);
  const { region } = view;
  if (region !== undefined && !(isCurrent(region) && isCurrent(view))) read(region);
  if (!isCurrent(view)) read(view.region ?? view);
  return view;
}

function isCurrent(view: ParentView): boolean {
  return view.readIn === epochOf(view) && view.itemCount === (view.content?.length ?? 0);
}

function read(view: ParentView): void {
  if (view.readIn !== NEVER) share(view.document);
  const wasThisEpoch = view.readIn === epochOf(view);
  // An element that comes or goes may have been indented anew, at any depth.
  if (readChildren(view) && wasThisEpoch) startEpoch(view.document);
}

function readChildren(view: ParentView): boolean {
  const { content } = view;
  if (content === undefined) return new ChildList(view).finish();
  const { isPrivate, isHtml } = view.document;
  if (!isPrivate) tidy(content);
  else if (!isHtml && isElement(view) && readSimple(view, content)) return false;
  if (isDocument(view)) {
    return view.isHtml && !view.isLiteral ? readPage(view) : readTopLevel(view);
  }
  if (isHtml && impliedPaths(view) !== undefined) return readTable(view);
  const list = new ChildList(view);
  list.addContent(content);
  return list.finish();
}

/** A document has no Text, and its XML declaration is no node unless the DOM made it. */
function readTopLevel(document: DocumentView): boolean {
  const list = new ChildList(document);
  const holder = document.content!;
  holder.forEach((item, index) => {
    const isDeclaration = item.isInstruction('xml') && knownView(item) === undefined;
    if (item.isText() || item.isCDATA() || item.isEndtag() || item.isTag() || isDeclaration) return;
    list.addMarkup(holder, index, leadingAt(holder, index), marginAfter(holder, index));
  });
  return list.finish();
}

/** Whether the item is still where it was read. An assignment to an index is not reported. */
function isInPlace(view: NodeView): boolean {
  const { item, holder } = view;
  if (item === undefined || holder === undefined || holder[view.index] === item) return true;
  view.index = indexIn(holder, item as ChildNode);
  return holder[view.index] === item;
}

/** Checks a view on the way to it. If it is out of place, its parent is read again. */
export function verify(view: NodeView | undefined): void {
  if (view?.parent === undefined || view.document.isPrivate || isInPlace(view)) return;
  view.parent.itemCount = -1;
  refresh(view.parent);
}

export function firstOf(parent: ParentView): NodeView | undefined {
  verify(refresh(parent).first);
  return parent.first;
}

export function lastOf(parent: ParentView): NodeView | undefined {
  verify(refresh(parent).last);
  return parent.last;
}

export function nextOf(view: NodeView): NodeView | undefined {
  parentOf(view);
  verify(view.next);
  return view.next;
}

export function previousOf(view: NodeView): NodeView | undefined {
  parentOf(view);
  verify(view.previous);
  return view.previous;
}

export function parentOf(view: NodeView): ParentView | undefined {
  if (view.document.isPrivate) return view.parent;
  if (view.parent !== undefined) refresh(view.parent);
  verify(view);
  if (view.parent !== undefined || view.item === undefined) return view.parent;
  // The tree's own methods may have put it somewhere that the DOM has not looked at yet.
  const holder = holderOf(view.item as ChildNode);
  if (holder !== undefined) readHolder(viewOf(holder) as ParentView);
  return view.parent;
}

export function childrenOf(parent: ParentView): readonly NodeView[] {
  if (refresh(parent).children !== undefined) return parent.children!;
  // Most elements hold one Text, and a literal is quicker to make and to keep: see new-view.ts.
  const { first, last } = parent;
  if (first === last) return (parent.children = first === undefined ? [] : [first]);
  let count = 0;
  for (let child = parent.first; child !== undefined; child = child.next) count++;
  // An array that grows by `push` keeps room for sixteen more.
  const children = new Array<NodeView>(count);
  for (let child = parent.last; child !== undefined; child = child.previous)
    children[--count] = child;
  return (parent.children = children);
}

/** Most elements hold one Text or nothing, and need no array to be counted or indexed. */
export function childCountOf(parent: ParentView): number {
  const { first, last, children } = refresh(parent);
  if (first === last) return first === undefined ? 0 : 1;
  return (children ?? childrenOf(parent)).length;
}

export function childAt(parent: ParentView, index: number): NodeView | undefined {
  const { first, last, children } = refresh(parent);
  if (first === last) return index === 0 ? first : undefined;
  return (children ?? childrenOf(parent))[index];
}

export function elementsOf(parent: ParentView): readonly NodeView[] {
  refresh(parent);
  return ((parent.derived ??= {}).elements ??= childrenOf(parent).filter(
    ({ type }) => type === ELEMENT_NODE,
  ));
}

/** The characters of a leaf, which an edit of the tree may have changed. */
export function dataOf(view: LeafView): string {
  if (view.parent !== undefined && !view.document.isPrivate) refresh(view.parent);
  return view.data;
}

/** The view after this one in document order, within a root. */
export function following(view: NodeView, root: NodeView): NodeView | undefined {
  return (isParent(view) ? firstOf(view) : undefined) ?? after(view, root);
}

/** As `following`, but past all that the view holds. */
export function after(view: NodeView, root: NodeView): NodeView | undefined {
  for (let at: NodeView | undefined = view; at !== root && at !== undefined; at = at.parent) {
    verify(at.next);
    if (at.next !== undefined) return at.next;
  }
  return undefined;
}

/** The document of a view, which an edit of the tree may have moved along with an ancestor. */
export function documentOf(view: NodeView): DocumentView {
  const path: NodeView[] = [];
  let top = view;
  for (let above = parentOf(top); above !== undefined; above = parentOf(top)) {
    if (isElement(top) && top.documentIn === epochOf(top)) break;
    path.push(top);
    checkNoCycle(path);
    top = above;
  }
  for (const each of path) {
    each.document = top.document;
    if (isElement(each)) each.documentIn = epochOf(each);
  }
  return top.document;
}

/** The `content` of a `template`, which is written between its tags. */
export function templateOf(view: ElementView): FragmentView {
  if (view.template !== undefined) return view.template;
  const fragment = newFragmentView(view.document, undefined);
  fragment.content = elementOf(view);
  fragment.host = view;
  return (view.template = fragment);
}

function readHolder(view: ParentView): void {
  refresh(view);
  if (isHtmlElement(view, 'template') && view.content !== view.item) refresh(templateOf(view));
}

/** The view of a node of the tree. It has none if the DOM does not show it, as with an end tag. */
export function viewOf(node: Node): NodeView | undefined {
  const path = [node];
  let view = knownView(node);
  for (let top = node; view === undefined; path.push(top)) {
    const holder = holderOf(top as ChildNode);
    if (holder === undefined) {
      view = rootView(top);
      if (view !== undefined) registerItems(view);
      break;
    }
    view = knownView((top = holder));
    checkNoCycle(path);
  }
  for (let index = path.length - 2; index >= 0 && view !== undefined; index--) {
    readHolder(view as ParentView);
    view = knownView(path[index]);
  }
  return view;
}

function rootView(node: Node): NodeView | undefined {
  if (node.isDocument()) return newDocumentView(node);
  const document = newDocument(Array.isArray(node) ? node.mode : 'xml');
  if (node.isFragment()) return newFragmentView(document, node);
  if (node.isTag() || node.isEndtag()) return undefined;
  if (!node.isText()) return newView(node, document);
  const text = newTextView(document);
  [text.item, text.extent, text.data] = [node, 1, node.text];
  return text;
}

/** A document that has no children, not even implied ones. */
export function newDocument(mode: Mode): DocumentView {
  const source = new Document();
  source.mode = mode;
  const document = viewOf(source) as DocumentView;
  document.isLiteral = true;
  return document;
}
