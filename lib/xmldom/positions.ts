// The `lineNumber` and `columnNumber` of nodes. Few programs read them, so a document is measured
// when the first is asked for.
import { following } from '../dom/view/read.js';
import { attributesOf } from '../dom/view/tag.js';
import { isElement, isText, kept, type DocumentView, type NodeView } from '../dom/view/view.js';
import { Locator, type Position } from '../errors/locator.js';
import { markupOf } from '../nodes/concatenate.js';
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

function measure(document: DocumentView): WeakMap<NodeView, Position | undefined> {
  const positions = new WeakMap<NodeView, Position | undefined>();
  const locator = new Locator(markupOf(document.content!));
  const rangeOf = ({ item }: NodeView) => item && locateRange(item);

  /** A Text may start in a margin, so it is found by what ends before it. */
  function startOfText({ previous, parent }: NodeView): Position | undefined {
    if (previous !== undefined) return rangeOf(previous)?.end;
    if (!isElement(parent)) return locator.locate(0);
    const start = positions.get(parent);
    return start && locator.locate(start.offset + parent.tag!.markup.length);
  }

  for (let view: NodeView | undefined = document; (view = following(view, document));) {
    const start = isText(view) ? startOfText(view) : rangeOf(view)?.start;
    positions.set(view, start);
    if (start === undefined || !isElement(view)) continue;
    // An attribute has the position of the quote that opens its value.
    const attributes = new Map(attributesOf(view).map((each) => [each.written, each]));
    for (const cursor = AttributeCursor.over(view.tag!.markup); cursor.next();) {
      const attribute = attributes.get(cursor.name);
      if (attribute) positions.set(attribute, locator.locate(start.offset + cursor.valueStart - 1));
    }
  }
  return positions;
}
