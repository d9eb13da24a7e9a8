// The rules for what may stand where: the prolog belongs at the top of a document, and no element
// may be inside itself.
import { only } from '../nodes/content.js';
import type { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { holdersOf, parentElementOf } from '../nodes/links.js';
import { unclosedAtEnd } from '../nodes/margins.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { SilentText } from '../nodes/text.js';
import { isBlank } from '../syntax/characters.js';
import { checkRawText } from '../syntax/html/escape.js';
import { holdsRawText } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { isNonBlankText } from './layout/whitespace.js';

/**
 * The first index at which the nodes can stand, which is after any items that must open the
 * document.
 */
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
 * Throws unless the nodes can stand before the item at `index`, once the items that `leave` are
 * gone.
 */
export function checkPlacement(
  parent: ParentNode,
  index: number,
  nodes: readonly ChildNode[],
  leave: readonly ChildNode[],
): void {
  const isPrologue = nodes.some((node) => node.isDoctype() || node.isInstruction('xml'));
  // HTML ignores a doctype inside an element, so a doctype that was already inside an element may
  // stay inside an element.
  const isIgnored = (node: ChildNode): boolean =>
    node.isDoctype()
      ? parent.mode === 'html' && parentElementOf(node) !== undefined
      : !node.isInstruction('xml');
  if (isPrologue && parent.isElement() && !nodes.every(isIgnored)) {
    throw new RangeError(`<${parent.nodeName}> cannot hold a doctype or an XML declaration`);
  }
  if (parent.mode !== 'xml') return checkNoPlaintext(parent[index - 1], nodes);
  if (!parent.isDocument()) return;
  for (const node of nodes) {
    if (node.isCDATA() || (node.isText() && !isBlank(sourceOf(node)))) {
      throw new RangeError('An XML document cannot hold text outside its root element');
    }
  }
  if (isPrologue || nodes.some((node) => node.isElement())) checkOrder(parent, index, nodes, leave);
}

/**
 * No end tag ends HTML's `plaintext`, so anything that is put after that element would be read as
 * its text.
 */
function checkNoPlaintext(before: ChildNode | undefined, nodes: readonly ChildNode[]): void {
  if (nodes.length > 0 && unclosedAtEnd(before).some((open) => open.nodeName === 'plaintext')) {
    throw new RangeError('Nothing can follow <plaintext> in HTML');
  }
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

/** How many elements of a subtree are searched before the links are asked instead. */
const SEARCHED = 512;

/**
 * Throws if `parent` is one of the nodes, or lies inside one of them. `leaving` is a child of
 * `parent`, so neither `leaving` nor its children need to be searched.
 */
export function checkNotInside(
  parent: ParentNode,
  nodes: readonly ChildNode[],
  leaving?: ChildNode,
): void {
  const pending: ParentNode[] = only(nodes, Array.isArray).slice() as Element[];
  let budget = SEARCHED + pending.length;
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    if (element === parent) throw insideItself(parent);
    if (leaving !== undefined && (element === leaving || element.parentHint === leaving)) continue;
    // Searching all of a tree that grows from the bottom up, at each level, would be quadratic.
    if ((budget -= element.length > 3 ? element.length >> 1 : 1) < 0)
      return checkAncestors(parent, nodes);
    for (let index = 1; index < element.length; index++) {
      const item = element[index];
      if (Array.isArray(item)) pending.push(item);
    }
  }
}

/**
 * Works like `checkNotInside`, but searches upward from `parent` through all the containers that
 * hold it.
 */
function checkAncestors(parent: ParentNode, nodes: readonly ChildNode[]): void {
  const inserted = new Set<unknown>(nodes);
  const around = new Set([parent]);
  for (const container of around) {
    if (inserted.has(container)) throw insideItself(parent);
    if (container.isElement()) for (const holder of holdersOf(container)) around.add(holder);
  }
}

function insideItself(parent: ParentNode): RangeError {
  return new RangeError(`<${parent.nodeName}> cannot be put inside itself`);
}

/**
 * Throws if a script or the like could not hold its text once nodes replace `count` items at
 * `index`. Texts that are each harmless can spell its end tag together, as `</scr` and `ipt>` do.
 */
export function checkRawTextEdit(
  parent: ParentNode,
  index: number,
  count: number,
  nodes: readonly ChildNode[],
): void {
  if (!parent.isElement() || !holdsRawText(parent.startTag.context)) return;
  const textOf = (item: ChildNode | string): string =>
    typeof item === 'string' ? item : Array.isArray(item) ? item.text : item.characterData;
  const items = [...parent.slice(0, index), ...nodes, ...parent.slice(index + count)];
  const text = items.map(textOf).join('');
  checkRawText(text, parent.nodeName);
  if (text.includes('<'))
    checkFitsAncestors(parent, [Element.of(parent.startTag, parent.textNode(text))]);
}
