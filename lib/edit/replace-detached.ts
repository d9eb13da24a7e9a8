// Replaces an element whose parent is not at hand: the root of a transform, or a twig in a stream.
import { indexIn } from '../nodes/child-positions.js';
import type { Item } from '../nodes/content.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Element } from '../nodes/element.js';
import { link, parentOf, unlink } from '../nodes/links.js';
import { leadingAt, marginAfter } from '../nodes/margins.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { copyNotes } from '../nodes/notes.js';
import { Walker } from '../nodes/walker.js';
import { Adoption } from './adopt/adoption.js';
import { destinationAround } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { fixBoundary } from './boundaries.js';
import { commitReplacement } from './child-edits.js';
import { replacementIn } from './edit-result.js';
import { blankContentOf, withInnerMargins } from './inner-margins.js';
import { ChildSplicer } from './layout/child-splicer.js';
import { checkPlacement } from './placement.js';

/**
 * The nodes that take an element's place, given what an edit returned for the element. They keep
 * its margins, and are fitted to the namespaces and the DTD around it. `ownsLine` says that the
 * element starts a line outside mixed content; by default this is inferred from its indentation.
 * `formerItems` are the items that the element had before the edit.
 */
export function applyEdit(
  element: Element,
  result: unknown,
  ownsLine?: boolean,
  formerItems: readonly ChildNode[] = element,
): ChildNode[] {
  const items = replacementIn(result, element);
  // Once `other.append(element)` has fitted the element to another place, only its former tags
  // describe this place.
  if (parentOf(element) !== undefined && element[0] !== formerItems[0]) {
    const former = Object.assign(new Element(0), formerItems);
    return replaceDetached(former, items ?? [element], ownsLine);
  }
  if (items === undefined) return [element];
  if (items.length === 0 && Array.isArray(result)) items.push(...blankContentOf(element));
  return replaceDetached(element, items, ownsLine);
}

/** Makes the root of a transform into the element that replaces it. */
export function replaceRoot(root: ParentNode, items: readonly Item[]): void {
  const [only] = items;
  if (!root.isElement() || items.length !== 1 || !(only instanceof Element)) {
    throw new TypeError(
      `transform returns its root, so only one element can replace that; ${root.nodeName} cannot ` +
        'be replaced like this. Transform its parent, or edit its children',
    );
  }
  const parent = parentOf(root);
  replaceDetached(root, items);
  // A wrapper holds the root, which is about to become that wrapper.
  for (const walker = new Walker(only); walker.next();) {
    if (walker.node !== root) continue;
    walker.ancestors.at(-1)!.splice(walker.indexes.at(-1)!, 1, refill(new Element(0), root));
    walker.skip();
  }
  refill(root, only).parentHint = parent;
  if (parent !== undefined) fixBoundary(parent, indexIn(parent, root));
}

function refill(element: Element, model: Element): Element {
  const items = Array.from(model);
  element.length = 0;
  for (const item of items) element.push(item);
  copyNotes(model, element);
  return element;
}

function replaceDetached(
  element: Element,
  items: readonly Item[],
  ownsLine = leadingAt([element], 0) !== '',
): ChildNode[] {
  const destination = destinationAround(element);
  const holder = new DocumentFragment();
  holder.mode = destination.mode;
  holder[0] = element;
  const isPreserved = destination.mode === 'xml' && destination.scope.preservesSpace;
  const splicer = new ChildSplicer(
    holder,
    isPreserved || !ownsLine || marginAfter(holder, 0) === '',
  );
  const adoption = Adoption.plan(withInnerMargins(element, items, splicer.keepsSpace), destination);

  checkPlacement(element, 1, adoption.nodes, []);
  checkFitsAncestors(parentOf(element) ?? holder, adoption.nodes);

  link(element, holder);
  commitReplacement(holder, 0, adoption, splicer);
  for (const node of holder) unlink(node, holder);
  return Array.from(holder);
}
