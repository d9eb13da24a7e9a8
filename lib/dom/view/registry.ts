// Maps each node of the tree to its view. Filling the map takes a third of the time of a walk, so a
// document that DOMParser made stays out of the map for as long as the document is only read.
import { WatchedTable } from '../../nodes/changes.js';
import { identityOf, indexIn } from '../../nodes/child-positions.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import { SilentText, Text } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { knownViews } from './siblings.js';
import {
  isElement,
  isParent,
  isText,
  type DocumentView,
  type ElementView,
  type NodeView,
  type ParentView,
} from './view.js';

/**
 * A DOM edit updates only the views that it works on, and not the views of the same element in
 * other places. An element that has several views is therefore always read again.
 */
const views = new WatchedTable<NodeView | undefined>((view) => {
  if (isElement(view) && view.twins !== undefined) {
    for (const twin of twinsOf(view)) if (!followCopy(twin)) twin.document.changed.add(twin);
  } else if (!view!.document.isEditing) {
    view!.document.changed.add(view as ParentView);
  }
});

/**
 * The key under which a view is registered. A respelled leaf keeps its key, but a copy of an
 * element gets a new key.
 */
export const keyOf = (item: Node): object => (Array.isArray(item) ? item : identityOf(item));

/** Whether an item is a leaf of text that stands for characters. */
export function isVisibleText(item: unknown): item is Text {
  return item instanceof Text && !(item instanceof SilentText);
}

/** The view of a node of the tree, if it has one yet. */
export function knownView(item: Node): NodeView | undefined {
  return views.get(keyOf(item));
}

/** Registers a view for an item, and returns the view. */
export function register<V extends NodeView>(item: Node, view: V): V {
  share(view.document);
  views.set(keyOf(item), view);
  return view;
}

/** Registers a view for each of its items that has no view yet. */
export function registerItems(view: NodeView): void {
  const { item, holder, index } = view;
  if (item === undefined) return;
  let items: Node[] = [item];
  if (isText(view)) {
    if (view.extent > 1 && holder?.[index] === item)
      items = holder.slice(index, index + view.extent);
    items = items.filter(isVisibleText);
  } else if (isElement(view) && view.content !== undefined && view.content !== item) {
    items.push(view.content);
  }
  for (const each of items) {
    const known = knownView(each);
    if (known === undefined) views.set(keyOf(each), view);
    else if (known !== view && isElement(known) && isElement(view) && view.twins === undefined) {
      // The views are held weakly, since a constant such as `tags.br()` may go into any number of
      // trees.
      view.twins = (known.twins ??= new Set([new WeakRef(known)])).add(new WeakRef(view));
    }
  }
}

/** Registers all the views that a private document has, before its tree is changed or given out. */
export function share(document: DocumentView): void {
  if (!document.isPrivate) return;
  document.isPrivate = false;
  knownViews(document).forEach(registerItems);
}

/** All the views of an element, one for each place in which the DOM has met it. */
export function twinsOf(view: ElementView): ElementView[] {
  const { twins } = view;
  if (twins === undefined) return [view];
  for (const twin of twins) if (twin.deref()?.twins !== twins) twins.delete(twin);
  return Array.from(twins, (twin) => twin.deref()!);
}

/**
 * If the tree has replaced a shared element with a copy, the view for that place switches to the
 * copy.
 */
function followCopy(view: ElementView): boolean {
  const { holder, item } = view;
  if (holder === undefined || holder[view.index] === item) return false;
  const isCopy = (at: number): boolean =>
    Array.isArray(holder[at]) &&
    holder[at] !== item &&
    identityOf(holder[at]) === identityOf(item!);
  const index = isCopy(view.index) ? view.index : indexIn(holder, item!);
  if (!isCopy(index) || knownView(holder[index]) !== undefined) return false;
  rebind(view, holder[index]);
  return true;
}

/** Pairs each node in a tree with the node in the same place of a fresh copy. */
export function pairNodes(old: Node, copy: Node, pairs = new Map<Node, Node>()): Map<Node, Node> {
  const [from, to] = [new Walker(old), new Walker(copy)];
  while (from.next() && to.next()) pairs.set(from.node, to.node);
  return pairs;
}

/** Moves a view and its descendants over to a fresh copy of the view's item. */
export function rebind(root: NodeView, copy: ChildNode): void {
  const copies = pairNodes(root.item!, copy);
  const inCopy = <N extends Node>(node?: N): N | undefined =>
    node && ((copies.get(node) as N | undefined) ?? node);
  for (const view of knownViews(root)) {
    const { item } = view;
    if (item !== undefined && !copies.has(item)) continue;
    const heir = isElement(view) ? twinsOf(view).find((twin) => twin !== view) : undefined;
    if (item !== undefined && knownView(item) === view) views.set(keyOf(item), heir);
    if (isElement(view)) view.twins &&= undefined;
    if (isParent(view)) view.content = inCopy<ParentNode>(view.content);
    view.item = inCopy(item);
    view.holder = inCopy(view.holder);
    registerItems(view);
  }
}
