// The views as a tree of their own. Nothing here reads or changes the arrays.
import { Sequence } from './sequence.js';
import { isElement, type DocumentView, type NodeView, type ParentView } from './view.js';

/**
 * If a parent has at most this many children, an edit discards their array, which is quick to
 * rebuild.
 */
const SHORT = 16;

function editable(list: ParentView['children']): Sequence<NodeView> | undefined {
  if (list === undefined || list instanceof Sequence) return list;
  return list.length > SHORT ? new Sequence(list) : undefined;
}

/** Puts a view among the children of a parent. The tree does not change. */
export function attach(view: NodeView, parent: ParentView, before: NodeView | undefined): void {
  const previous = before === undefined ? parent.last : before.previous;
  view.parent = parent;
  view.previous = previous;
  view.next = before;
  if (previous === undefined) parent.first = view;
  else previous.next = view;
  if (before === undefined) parent.last = view;
  else before.previous = view;

  (parent.children &&= editable(parent.children))?.insert(view, before, 'before');
  if (parent.elements === undefined || !isElement(view)) return;
  while (before !== undefined && !isElement(before)) before = before.next;
  (parent.elements = editable(parent.elements))?.insert(view, before, 'before');
}

/** Takes a view out of the children of its parent. The tree does not change. */
export function detach(view: NodeView): void {
  const { parent, previous, next } = view;
  if (parent === undefined) return;
  if (previous === undefined) parent.first = next;
  else previous.next = next;
  if (next === undefined) parent.last = previous;
  else next.previous = previous;
  view.parent = view.previous = view.next = undefined;
  (parent.children &&= editable(parent.children))?.delete(view);
  if (isElement(view)) (parent.elements &&= editable(parent.elements))?.delete(view);
}

/** Tells the live lists that a view has changed. With `isNew`, the view has just been inserted. */
export function tellLists(view: ParentView, isNew: boolean): void {
  const { lists } = view.document;
  if (lists.size > 0) for (const list of lists) list.note(view, isNew);
}

/** Removes a view that is leaving its place, and its descendants, from the live lists. */
export function leaveLists(view: ParentView): void {
  const { lists } = view.document;
  if (lists.size > 0) for (const list of lists) list.forget(view);
}

/** The next view inside a root, in document order, counting only views that have been read. */
export function knownAfter(view: NodeView, root: NodeView): NodeView | undefined {
  const { first } = view as Partial<ParentView>;
  if (first !== undefined) return first;
  while (view !== root && view.next === undefined) view = view.parent!;
  return view === root ? undefined : view.next;
}

/** As `knownAfter`, backwards. */
export function knownBefore({ previous, parent }: NodeView, root: NodeView): NodeView | undefined {
  if (previous === undefined) return parent === root ? undefined : parent;
  for (let last; (last = (previous as Partial<ParentView>).last);) previous = last;
  return previous;
}

/** A view and those of its descendants that have been read, including the content of templates. */
export function knownViews(root: NodeView): NodeView[] {
  const views = [root];
  for (const view of views) {
    for (let child = (view as Partial<ParentView>).first; child; child = child.next)
      views.push(child);
    if (isElement(view) && view.template !== undefined) views.push(view.template);
  }
  return views;
}

/** Gives a view that has no parent, and its descendants, to a document. */
export function setDocument(root: NodeView, document: DocumentView): void {
  const old = root.document;
  if (old === document) return;
  document.hadUnwritable ||= old.hadUnwritable;
  leaveLists(root as ParentView);
  for (const view of knownViews(root)) {
    view.document = document;
    if (isElement(view)) view.checkedAt = -1;
    if (old.changed.delete(view as ParentView)) document.changed.add(view as ParentView);
  }
}
