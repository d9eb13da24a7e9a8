// The `lineNumber` and `columnNumber` of nodes. Few programs read them, so a document is measured
// when the first is asked for.
import { following, parentOf } from '../dom/view/read.js';
import { attributesOf } from '../dom/view/tag.js';
import {
  elementOf,
  isElement,
  isText,
  kept,
  type DocumentView,
  type NodeView,
} from '../dom/view/view.js';
import { Locator, type Position } from '../errors/locator.js';
import { markupOf } from '../nodes/concatenate.js';
import type { Element } from '../nodes/element.js';
import { locateRange } from '../query/locate.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';

/** Where a node starts. It has no position unless it stood in a parsed document. */
export function positionOf(view: NodeView): Position | undefined {
  const { document } = view;
  if (!document.extras?.has('isLocated')) return undefined;
  return kept(document, 'positions', () => measure(document)).get(view);
}

/** Gives the nodes of a document that has just been parsed their positions. */
export function locateNodes(document: DocumentView): void {
  kept(document, 'isLocated', () => true);
}

function measure(document: DocumentView): WeakMap<NodeView, Position> {
  const positions = new WeakMap<NodeView, Position>();
  const locator = new Locator(markupOf(document.content!));
  const rangeOf = ({ item }: NodeView) => locateRange(item as Element);
  for (let view: NodeView | undefined = document; (view = following(view, document));) {
    if (!isText(view)) positions.set(view, rangeOf(view).start);
    else if (view.previous !== undefined && !isText(view.previous))
      positions.set(view, rangeOf(view.previous).end);
    else positions.set(view, locator.locate(contentStart(parentOf(view)!)));

    const markup = isElement(view) ? elementOf(view)?.startTag.markup : undefined;
    if (!isElement(view) || markup === undefined) continue;
    // An attribute has the position of the quote that opens its value.
    const attributes = new Map(attributesOf(view).map((each) => [each.written, each]));
    for (const cursor = AttributeCursor.over(markup); cursor.next();) {
      const attribute = attributes.get(cursor.name);
      const offset = positions.get(view)!.offset + cursor.valueStart - 1;
      if (attribute !== undefined) positions.set(attribute, locator.locate(offset));
    }
  }
  return positions;

  function contentStart(parent: NodeView): number {
    if (!isElement(parent)) return 0;
    return positions.get(parent)!.offset + (parent.tag?.markup.length ?? 0);
  }
}
