// Keeps the views true to the tree. A list of children is read when it is first wanted, and again
// once the tree reports a change to it, so a walk reads each container once.
import { tidy } from '../../edit/splice.js';
import { textAfter, textBefore } from '../../model/content.js';
import { holdsRows } from '../../model/table-outline.js';
import { revision } from '../../nodes/changes.js';
import { Document } from '../../nodes/document.js';
import { indexIn } from '../../nodes/child-positions.js';
import { parentOf as holderOf } from '../../nodes/links.js';
import type { ChildNode, Node } from '../../nodes/node.js';
import { checkNoCycle } from '../../nodes/walker.js';
import { isBlank } from '../../syntax/characters.js';
import type { Mode } from '../../syntax/mode.js';
import { ChildList, newView, readSimple } from './child-list.js';
import { readOutline } from './html/outline.js';
import { readTag } from './tag.js';
import { knownView, registerItems, share, twinsOf } from './registry.js';
import { Sequence } from './sequence.js';
import { tellLists } from './siblings.js';
import { newDocumentView, newFragmentView, newTextView } from './new-view.js';
import {
  elementOf,
  isDocument,
  isElement,
  isHtmlElement,
  isParent,
  markStale,
  UNREAD,
  type DocumentView,
  type ElementView,
  type FragmentView,
  type LeafView,
  type ParentView,
  type NodeView,
} from './view.js';

/** Runs an edit that keeps the views up to date by itself. */
export function editing<T>({ document }: NodeView, edit: () => T): T {
  if (document.isEditing) return edit();
  share(document);
  if (document.changed.size > 0) catchUp(document);
  const start = revision();
  document.isEditing = true;
  try {
    return edit();
  } finally {
    document.isEditing = false;
    document.ownChanges += revision() - start;
  }
}

/**
 * Processes the changes that the tree has reported. The children are read again when they are next
 * needed.
 */
function catchUp(document: DocumentView): void {
  const { changed, nestedBody } = document;
  if (document.isEditing) return;
  if (nestedBody !== undefined) {
    // Any change may have removed the nested body's tags, and the body's items are shown in the
    // element around those tags.
    markStale(document);
    const around = nestedBody.holder && (knownView(nestedBody.holder) as ParentView | undefined);
    if (around !== undefined && changed.has(nestedBody)) changed.add(around);
  }
  for (const view of changed) {
    markStale(view);
    tellLists(view, false);
    if (!isElement(view) || elementOf(view) === undefined) continue;
    markStale(readTag(view).template);
    const element = elementOf(view)!;
    if (textBefore(element) !== view.leading || textAfter(element) !== view.trailing) {
      markStale(view.parent);
    }
  }
  changed.clear();
}

/** Makes sure that a view's children match the tree, and returns the view. */
export function refresh<V extends ParentView>(view: V): V {
  // Nothing can have changed a private tree.
  if (view.document.isPrivate && view.itemCount >= 0) return view;
  if (view.document.changed.size > 0) catchUp(view.document);
  const { region } = view;
  if (region !== undefined && !(isCurrent(region) && isCurrent(view))) read(region);
  if (!isCurrent(view)) read(view.region ?? view);
  return view;
}

function isCurrent(view: ParentView): boolean {
  return view.itemCount === (view.content?.length ?? 0);
}

function read(view: ParentView): void {
  const { content, document } = view;
  if (view.itemCount !== UNREAD) share(document);
  if (content === undefined) return new ChildList(view).finish();
  const { isPrivate, isHtml, habits } = document;
  if (!isPrivate) tidy(content);
  else if (!isHtml && isElement(view) && readSimple(view, content)) return;
  if (isDocument(view) && habits !== undefined) return readTopLevelWithSpace(view);
  if (isDocument(view)) return isHtml && !view.isLiteral ? readOutline(view) : readTopLevel(view);
  if (isHtml && habits === undefined && holdsRows(content)) return readOutline(view);
  const list = new ChildList(view);
  list.addContent(content);
  list.finish();
}

/** A document has no Text children, and its XML declaration is a node only if the DOM made it. */
function readTopLevel(document: DocumentView): void {
  const list = new ChildList(document);
  const holder = document.content!;
  holder.forEach((item, index) => {
    const isDeclaration = item.isInstruction('xml') && knownView(item) === undefined;
    if (item.isText() || item.isCDATA() || item.isEndtag() || item.isTag() || isDeclaration) return;
    list.addMarkup(holder, index);
  });
  list.finish();
}

/** In xmldom the declaration is a node, and so is the whitespace before the last piece of markup. */
function readTopLevelWithSpace(document: DocumentView): void {
  const list = new ChildList(document);
  const holder = document.content!;
  const isNode = (item: ChildNode): boolean =>
    !item.isText() || !isBlank(item.text) || knownView(item) !== undefined;
  const last = holder.findLastIndex(isNode);
  for (let index = 0; index <= last; index++) {
    const item = holder[index];
    if (item.isText() || item.isEndtag() || item.isTag()) {
      list.add(holder, index);
      continue;
    }
    list.endText(holder, textBefore(item));
    list.addMarkup(holder, index);
    if (index < last) list.startText(holder, textAfter(item));
  }
  list.finish();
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
  markStale(view.parent);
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
  // The tree's own methods may have moved the item to a place that the DOM has not read yet.
  const holder = holderOf(view.item);
  if (holder !== undefined) readHolder(viewOf(holder) as ParentView);
  return view.parent;
}

/** The children as they are now. The array does not follow later edits. */
export function childrenOf(parent: ParentView): readonly NodeView[] {
  if (Array.isArray(refresh(parent).children)) return parent.children as NodeView[];
  let count = 0;
  for (let child = parent.first; child !== undefined; child = child.next) count++;
  // An array that grows by `push` reserves room for sixteen more items.
  const children = new Array<NodeView>(count);
  for (let child = parent.last; child !== undefined; child = child.previous)
    children[--count] = child;
  return children;
}

/** Most elements hold one Text or nothing, and need no array to be counted or indexed. */
export function childCountOf(parent: ParentView): number {
  const { first, last } = refresh(parent);
  if (first === last) return first === undefined ? 0 : 1;
  return (parent.children ??= childrenOf(parent)).length;
}

export function childAt(parent: ParentView, index: number): NodeView | undefined {
  const { first, last } = refresh(parent);
  if (first === last) return index === 0 ? first : undefined;
  return (parent.children ??= childrenOf(parent)).at(index);
}

/** The index of a view among the children of its parent. */
export function rankOf(view: NodeView): number {
  const parent = view.parent!;
  if (!(parent.children instanceof Sequence)) parent.children = new Sequence(childrenOf(parent));
  return parent.children.indexOf(view);
}

export function elementsOf(parent: ParentView): NonNullable<ParentView['elements']> {
  return (refresh(parent).elements ??= childrenOf(parent).filter(isElement));
}

/** The characters of a leaf, which an edit of the tree may have changed. */
export function dataOf(view: LeafView): string {
  parentOf(view);
  return view.data;
}

/** The view that follows the given view in document order, within a root. */
export function following(view: NodeView, root: NodeView): NodeView | undefined {
  return (isParent(view) ? firstOf(view) : undefined) ?? after(view, root);
}

/** Works like `following`, but skips the view's descendants. */
export function after(view: NodeView, root: NodeView): NodeView | undefined {
  for (let at: NodeView | undefined = view; at !== root && at !== undefined; at = at.parent) {
    verify(at.next);
    if (at.next !== undefined) return at.next;
  }
  return undefined;
}

/**
 * The document of a view. The tree's own methods may have moved an ancestor to where the DOM has not
 * looked yet, and `parentOf` finds that out. The ancestors are checked once after each such edit.
 */
export function documentOf(view: NodeView): DocumentView {
  const now = (): number => revision() - view.document.ownChanges;
  const path: NodeView[] = [];
  for (let at: NodeView | undefined = view; at !== undefined; at = parentOf(at)) {
    if (isElement(at) && at.checkedAt === now()) break;
    path.push(at);
    checkNoCycle(path);
  }
  for (const each of path) if (isElement(each)) each.checkedAt = now();
  return view.document;
}

/** The `content` of a `template`, which is written between its tags. */
export function templateOf(view: ElementView): FragmentView {
  if (view.template !== undefined) return view.template;
  const fragment = newFragmentView(view.document, undefined);
  fragment.content = elementOf(view);
  fragment.host = view;
  return (view.template = fragment);
}

/** Reads the views that show what a view's item holds. */
export function readHolder(view: ParentView): void {
  refresh(view);
  if (view === view.document.nestedBody) {
    share(view.document);
    refresh(viewOf(view.holder!) as ParentView);
  }
  if (isHtmlElement(view, 'template') && view.content !== view.item) refresh(templateOf(view));
}

/**
 * The view of a node of the tree. A node that the DOM does not show, such as an end tag, has no
 * view.
 */
export function viewOf(node: Node): NodeView | undefined {
  const path = [node];
  let view = knownView(node);
  for (let top = node; view === undefined; path.push(top)) {
    const holder = holderOf(top);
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
  // An element may have left the place in which the DOM first met it, and still stand in another.
  return isElement(view) && view.twins ? (twinsOf(view).find(isHeld) ?? view) : view;
}

function isHeld(view: NodeView): boolean {
  if (view.parent !== undefined) refresh(view.parent);
  return view.parent !== undefined;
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
