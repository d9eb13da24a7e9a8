// The way from a node of the tree to its view. To fill the map takes a third of the time of a walk,
// so a document that DOMParser made stays out of it for as long as it is only read.
import { WatchedTable } from '../../nodes/changes.js';
import { identityOf } from '../../nodes/child-positions.js';
import type { Node } from '../../nodes/node.js';
import { SilentText, Text } from '../../nodes/text.js';
import {
  isElement,
  isParent,
  isText,
  startEpoch,
  type DocumentView,
  type ParentView,
  type NodeView,
} from './view.js';

/** Past so many changed containers it is as quick to read everything again. */
const MOST_CHANGES = 64;

export const state = { isEditing: false };

const views = new WatchedTable<NodeView>((changed) => {
  if (state.isEditing) return;
  const view = changed as ParentView;
  const { document } = view;
  view.itemCount = -1;
  if (document.changed.at(-1) === view || document.changed.push(view) < MOST_CHANGES) return;
  document.changed = [];
  startEpoch(document);
});

const keyOf = (item: Node): object => (Array.isArray(item) ? item : identityOf(item));

/** Whether an item is a leaf of text that stands for characters. */
export function isVisibleText(item: unknown): item is Text {
  return item instanceof Text && !(item instanceof SilentText);
}

/** The view of a node of the tree, if it has one yet. */
export function knownView(item: Node): NodeView | undefined {
  return views.get(keyOf(item));
}

/** Makes a view the one for an item, and returns it. */
export function register<V extends NodeView>(item: Node, view: V): V {
  share(view.document);
  views.set(keyOf(item), view);
  return view;
}

/** Makes a view the one for those of its items that have none. */
export function registerItems(view: NodeView): void {
  const { item, holder, index } = view;
  if (item === undefined) return;
  let items: Node[] = [item];
  if (isText(view)) {
    if (view.extent > 1) items = holder!.slice(index, index + view.extent);
    items = items.filter(isVisibleText);
  } else if (isElement(view) && view.content !== undefined && view.content !== item) {
    items.push(view.content);
  }
  for (const each of items) if (knownView(each) === undefined) views.set(keyOf(each), view);
}

/** Registers all the views that a private document has, before its tree is changed or given out. */
export function share(document: DocumentView): void {
  if (!document.isPrivate) return;
  document.isPrivate = false;
  const pending: NodeView[] = [document];
  for (let view; (view = pending.pop()) !== undefined;) {
    registerItems(view);
    if (isElement(view) && view.template !== undefined) pending.push(view.template);
    if (!isParent(view)) continue;
    for (let child = view.last; child !== undefined; child = child.previous) pending.push(child);
  }
}
