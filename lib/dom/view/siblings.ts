// The children of a view are a linked list, and also arrays once a live list wants indexes.
import { ELEMENT_NODE } from '../../nodes/node-type.js';
import type { ParentView, NodeView } from './view.js';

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

  if (parent.children !== undefined) addTo(parent.children, view, before);
  const { derived } = parent;
  if (derived !== undefined) derived.ranks = undefined;
  if (derived?.elements === undefined || view.type !== ELEMENT_NODE) return;
  while (before !== undefined && before.type !== ELEMENT_NODE) before = before.next;
  addTo(derived.elements, view, before);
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
  if (parent.children !== undefined) takeFrom(parent.children, view);
  const elements = parent.derived?.elements;
  if (elements !== undefined && view.type === ELEMENT_NODE) takeFrom(elements, view);
}

function addTo(list: NodeView[], view: NodeView, before: NodeView | undefined): void {
  if (before === undefined) list.push(view);
  else list.splice(list.indexOf(before), 0, view);
}

/** Takes a view out of a list that has it. Most loops work from one end or the other. */
export function takeFrom(list: NodeView[], view: NodeView): void {
  if (list[0] === view) list.shift();
  else if (list.at(-1) === view) list.pop();
  else list.splice(list.indexOf(view), 1);
}
