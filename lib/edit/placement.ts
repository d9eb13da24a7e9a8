// What may stand where: the prolog at the top of a document, and no element inside itself.
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { SilentText } from '../nodes/text.js';
import { isBlank } from '../syntax/characters.js';
import { isNonBlankText } from './layout/whitespace.js';

/** The first index at which the nodes can stand: after what must open the document. */
export function firstPlaceFor(parent: ParentNode, nodes: readonly ChildNode[]): number {
  if (parent.isElement()) return 1;
  let index = parent[0] instanceof SilentText ? 1 : 0;
  const first: unknown = parent[index];
  if (isNode(first) && first.isInstruction('xml')) index++;
  if (!parent.isDocument() || !nodes.some((node) => node.isElement() || isNonBlankText(node)))
    return index;
  const next = parent.findIndex(
    (item) => !isNode(item) || item.isDoctype() || item.isElement() || isNonBlankText(item),
  );
  return isNode(parent[next]) && parent[next].isDoctype() ? next + 1 : index;
}

/**
 * Throws unless the nodes can stand ahead of the item at `index`, once those that `leave` are gone.
 */
export function checkPlacement(
  parent: ParentNode,
  index: number,
  nodes: readonly ChildNode[],
  leave: readonly ChildNode[],
): void {
  const isPrologue = nodes.some((node) => node.isDoctype() || node.isInstruction('xml'));
  if (isPrologue && parent.isElement()) {
    throw new RangeError(`<${parent.nodeName}> cannot hold a doctype or an XML declaration`);
  }
  if (!parent.isDocument() || parent.mode !== 'xml') return;
  for (const node of nodes) {
    if (node.isCDATA() || (node.isText() && !isBlank(sourceOf(node)))) {
      throw new RangeError('An XML document cannot hold text outside its root element');
    }
  }
  if (isPrologue || nodes.some((node) => node.isElement())) checkOrder(parent, index, nodes, leave);
}

/** `document ::= XMLDecl? Misc* (doctypedecl Misc*)? element Misc*` */
function checkOrder(
  document: Document,
  index: number,
  nodes: readonly ChildNode[],
  leave: readonly ChildNode[],
): void {
  const stays = (item: ChildNode): boolean =>
    isNode(item) && !(item instanceof SilentText) && !leave.includes(item);
  const all = [
    ...document.slice(0, index).filter(stays),
    ...nodes,
    ...document.slice(index).filter(stays),
  ];
  if (all.findLastIndex((node) => node.isInstruction('xml')) > 0) {
    throw new RangeError('A document has one XML declaration, at its very start');
  }
  const roots = all.filter((node) => node.isElement());
  if (roots.length > 1) {
    throw new RangeError('An XML document has one root element; add to document.root instead');
  }
  const doctype = all.findLastIndex((node) => node.isDoctype());
  if (all.slice(0, Math.max(doctype, 0)).some((node) => node.isElement() || node.isDoctype())) {
    throw new RangeError('A document has one doctype, ahead of its root element');
  }
}

/** A subtree of up to this many elements is searched whole, and not remembered. */
const SMALL = 32;

/**
 * Elements that have been searched, along with all that they hold. One that is not in the set is
 * inside none that is, so a tree that grows from the bottom up is not searched again at each level.
 */
const searched = new WeakSet<object>();

/**
 * Throws if `parent` is one of the nodes, or lies inside one. `below` are nodes that are known to
 * lie inside `parent`, and so need no search.
 */
export function checkNotInside(
  parent: ParentNode,
  nodes: readonly ChildNode[],
  below?: ReadonlySet<unknown>,
): void {
  const wasSearched = searched.has(parent);
  const pending: ParentNode[] = nodes.filter((node) => Array.isArray(node));
  const seen = new Set<ParentNode>();
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    if (element === parent)
      throw new RangeError(`<${parent.nodeName}> cannot be put inside itself`);
    if (seen.has(element) || below?.has(element)) continue;
    if (seen.size > SMALL && !wasSearched && searched.has(element)) continue;
    seen.add(element);
    for (const item of element) if (Array.isArray(item)) pending.push(item);
  }
  if (wasSearched || (seen.size > SMALL && below === undefined)) {
    for (const element of seen) searched.add(element);
  }
}
