// Finds the position in the tree for a node that the DOM inserts among the children of a parent.
import { contentEnd } from '../../model/content.js';
import { openUp } from '../../edit/tags.js';
import { hasMargins, indexAfter, indexOf, recount } from './items.js';
import { readTag } from './tag.js';
import {
  isElement,
  type ElementView,
  type ParentView,
  type ItemPosition,
  type NodeView,
} from './view.js';

/**
 * The position where a view starts. In HTML this may be the position of a child, if the element is
 * implied or the child is written before `<body>`.
 */
function startOf(view: NodeView): ItemPosition | undefined {
  const inner = isElement(view) && view.region ? firstPlace(view.first) : undefined;
  if (view.item === undefined && !hasMargins(view)) return inner;
  const own: ItemPosition = [view.holder!, indexOf(view)];
  return inner?.[0] === own[0] && inner[1] < own[1] ? inner : own;
}

function endOf(view: NodeView): ItemPosition | undefined {
  const inner = isElement(view) && view.region ? lastPlace(view.last) : undefined;
  if (view.item === undefined && !hasMargins(view)) return inner;
  const own: ItemPosition = [view.holder!, indexAfter(view)];
  return inner?.[0] === own[0] && inner[1] > own[1] ? inner : own;
}

function firstPlace(from: NodeView | undefined): ItemPosition | undefined {
  let place: ItemPosition | undefined;
  for (; from !== undefined && place === undefined; from = from.next) place = startOf(from);
  return place;
}

export function lastPlace(from: NodeView | undefined): ItemPosition | undefined {
  let place: ItemPosition | undefined;
  for (; from !== undefined && place === undefined; from = from.previous) place = endOf(from);
  return place;
}

/** The place before a child, or at the end. */
export function placeBefore(parent: ParentView, child: NodeView | undefined): ItemPosition {
  const place = firstPlace(child) ?? lastPlace(parent.last);
  if (place !== undefined) return place;
  const { content } = parent;
  // Only `head`, `body` and `html` are implied when they are empty, so this goes no further up.
  if (content === undefined) return placeBefore(parent.parent!, parent.next);
  if (content.isElement() && content.startTag.context.empty) {
    const view = readTag(parent as ElementView);
    const { length } = content;
    openUp(content);
    view.tag = content.startTag;
    recount(content, content.length - length);
  }
  return [content, contentEnd(content)];
}
