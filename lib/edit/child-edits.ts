// The edits of a container's children. Each has three steps. It plans: which nodes go in, and how
// they have to change for the place. It checks all that could refuse it. Only then does it commit.
import { contentEnd, contentStart } from '../model/content.js';
import { identityOf, indexIn } from '../nodes/child-positions.js';
import { flatten, nodesAmong, type Content, type Item } from '../nodes/content.js';
import type { Where } from '../nodes/editor.js';
import type { Element } from '../nodes/element.js';
import { unlink } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { notesOf } from '../nodes/notes.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { checkName } from '../syntax/names.js';
import { Adoption } from './adopt/adoption.js';
import { destinationIn, inBody, NO_DOCUMENT } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { indexChildren, isCopyElsewhere } from './child-index.js';
import { clone } from './clone.js';
import { blankContentOf, passInnerMargins, withInnerMargins } from './inner-margins.js';
import { ChildSplicer } from './layout/child-splicer.js';
import { noteFormerUnit } from './layout/indentation.js';
import { NEARBY } from './layout/lines.js';
import { isBlankText, keepsSpaceIn } from './layout/whitespace.js';
import { checkNotInside, checkPlacement, checkRawTextEdit, firstPlaceFor } from './placement.js';
import { modelsFor, settle } from './settle.js';
import { checkCanHold, openUp } from './tags.js';
import { withAttribute } from './values/attributes.js';
import { setTextKeepingComments, spelledLike } from './values/text.js';

/** Puts content at one end of a container, or on one side of the child `ref`. */
export function insert(parent: ParentNode, content: Content, where: Where, ref?: ChildNode): void {
  const items = flatten(content);
  const index = insertionIndex(parent, where, ref);
  if (ref !== undefined && includes(items, ref, parent)) return replace(parent, items, ref);
  if (items.length === 0) return;
  const { hasText, present } = indexChildren(parent, nodesAmong(items));
  const adoption = planAdoption(parent, items);

  if (parent.isElement()) checkCanHold(parent);
  const first = firstPlaceFor(parent, adoption.nodes);
  checkPlacement(parent, Math.max(index, first), adoption.nodes, present);
  checkRawTextEdit(parent, index, 0, adoption.nodes);

  if (parent.isElement()) openUp(parent);
  const splicer = splicerFor(parent, hasText);
  takeOut(parent, present, splicer, ref);
  const nodes = adoption.commit(parent);
  const floor = firstPlaceFor(parent, nodes);
  const at = insertionIndex(parent, where, ref);
  const follows = where === 'start' || where === 'after' || at < floor;
  const models = modelsFor(nodes, adoption, splicer, follows || where === 'end' ? at - 1 : at);
  splicer.insert(Math.max(at, floor), nodes, follows ? 'after' : 'before');
  settle(nodes, adoption, models);
}

/** Puts content in the place of a child, between its margins. */
export function replace(parent: ParentNode, content: Content, old: ChildNode): void {
  const index = indexOrThrow(parent, old);
  const items = flatten(content);
  if (items.length === 0 && Array.isArray(content)) items.push(...blankContentOf(old));
  if (items.length === 0) {
    removeAt(parent, index, splicerFor(parent));
    return unlink(old, parent);
  }
  const stays = includes(items, old, parent);
  if (items.length === 1 && stays) return;
  const { hasText, present } = indexChildren(parent, nodesAmong(items));
  const moved = present.filter((node) => identityOf(node) !== identityOf(old));
  const splicer = splicerFor(parent, hasText);
  const adoption = planReplacement(parent, index, items, splicer, moved);

  takeOut(parent, moved, splicer, old);
  const at = moved.length === 0 ? index : indexOrThrow(parent, old);
  commitReplacement(parent, at, adoption, splicer);
  if (!stays) unlink(old, parent);
}

/** Removes the child at `index`. `keepsNext` spares blank text after it. */
export function removeAt(
  parent: ParentNode,
  index: number,
  splicer: ChildSplicer,
  keepsNext = false,
): void {
  const child = parent[index];
  checkRawTextEdit(parent, index, 1, []);
  noteFormerUnit(child);
  splicer.remove(index, keepsNext);
  if (isNode(child) && child.isDoctype()) spellOutDtd(parent);
}

/** Plans and checks that items replace the child at `index`, while the `moved` children leave too. */
export function planReplacement(
  parent: ParentNode,
  index: number,
  items: readonly Item[],
  splicer: ChildSplicer,
  moved: readonly ChildNode[] = [],
): Adoption {
  const old = parent[index];
  const kept =
    old instanceof Text
      ? spelledLike(old, items, parent)
      : withInnerMargins(old, items, splicer.keepsSpace);
  const adoption = planAdoption(parent, kept, old);
  checkPlacement(parent, index, adoption.nodes, [old, ...moved]);
  checkRawTextEdit(parent, index, 1, adoption.nodes);
  return adoption;
}

/** Replaces the child at `index`. `keepsNext` spares blank text after it, if it is only removed. */
export function commitReplacement(
  parent: ParentNode,
  index: number,
  adoption: Adoption,
  splicer: ChildSplicer,
  keepsNext = false,
): void {
  const old = parent[index];
  const nodes = adoption.commit(parent, old);
  passInnerMargins(old, nodes, splicer.keepsSpace, (element) => adoption.isNew(element));
  const models = modelsFor(nodes, adoption, splicer, index);
  if (nodes.length === 0) splicer.remove(index, keepsNext);
  else splicer.replace(index, nodes);
  const keepsOldContent = Array.isArray(old) && notesOf(old).holdsStrayEndTag;
  settle(nodes, adoption, models, keepsOldContent ? parent : undefined);
  if (isNode(old) && old.isDoctype() && !nodes.includes(old)) spellOutDtd(parent);
}

/** Sets the text of the first child element that has a name, which is appended if there is none. */
export function setChildText(parent: ParentNode, name: string, value: string): void {
  const child = parent.child(name);
  if (child !== undefined) return setTextKeepingComments(child, value);
  const [, uri, local = name] = /^\{(.*)\}(.*)$/s.exec(name) ?? [];
  checkName(local, 'element');
  const destination = destinationIn(parent);
  let tag = new Tag(`<${local}>`);
  if (uri !== undefined && uri !== '*' && destination.mode === 'xml') {
    const bound = destination.scope.entries().find((entry) => entry[1] === uri);
    if (bound?.[0]) tag = new Tag(`<${bound[0]}:${local}>`);
    else if ((destination.scope.lookup('') ?? '') !== uri) tag = withAttribute(tag, 'xmlns', uri);
  }
  const element = parent.newElement(tag).endtag(`</${tag.nodeName}>`);
  Adoption.plan([element], destination).commit();
  element.text = value;
  insert(parent, element, 'end');
}

/**
 * Without its doctype, the root must spell out the entities and defaults that the doctype gave it.
 */
export function spellOutDtd(parent: ParentNode): void {
  if (!parent.isDocument() || parent.mode !== 'xml' || parent.root === undefined) return;
  Adoption.plan([parent.root], NO_DOCUMENT).commit(parent);
}

/**
 * Plans how items have to change in order to stand in a container. `leaving` is a child that is
 * being removed.
 */
export function planAdoption(
  parent: ParentNode,
  items: readonly Item[],
  leaving?: ChildNode,
): Adoption {
  const nodes = nodesAmong(items);
  checkNotInside(parent, nodes, leaving);
  // A document or fragment that is still empty takes the mode of its first element.
  const first = parent.length === 0 ? nodes.find((node) => node.isElement()) : undefined;
  const destination = first?.mode === 'html' ? inBody() : destinationIn(parent);
  const adoption = Adoption.plan(withoutRepeats(items), destination);
  checkFitsAncestors(parent, adoption.nodes);
  return adoption;
}

/** An element that is given twice, as in `append(hr, p, hr)`, needs two sets of margins. */
function withoutRepeats(items: readonly Item[]): readonly Item[] {
  if (items.length < 2) return items;
  const seen = new Set<Element>();
  return items.map((item) =>
    Array.isArray(item) && seen.size === seen.add(item).size ? clone(item) : item,
  );
}

/**
 * Makes the splicer that changes a container's children by the rules for the container's
 * whitespace.
 */
export function splicerFor(
  parent: ParentNode,
  hasText = indexChildren(parent).hasText,
): ChildSplicer {
  return new ChildSplicer(parent, hasText || keepsSpaceIn(parent));
}

/**
 * Takes out the children that move. `ref`, the child that they are moving next to, stays even if it
 * is blank.
 */
function takeOut(
  parent: ParentNode,
  moved: readonly ChildNode[],
  splicer: ChildSplicer,
  ref: ChildNode | undefined,
): void {
  if (moved.length === 0) return;
  const indexes = [...new Set(moved.map((node) => indexIn(parent, node)))].sort((a, b) => a - b);
  editAlong(parent, indexes, (index) => splicer.remove(index, true, isBlankText(ref)));
}

/**
 * Edits a container at many ascending indexes in linear time. The items after the first index are
 * taken off and put back bit by bit, so that only a few items follow the position of each edit.
 * `edit` is told where its item now is, and must not touch the items that later edits are for.
 */
export function editAlong(
  parent: ParentNode,
  indexes: readonly number[],
  edit: (at: number, number: number) => void,
): void {
  if (indexes.length <= 1) return indexes.forEach(edit);
  // The rules for an XML document's top level concern all of it.
  const lookahead = parent.isDocument() && parent.mode === 'xml' ? parent.length : NEARBY;
  const [first] = indexes;
  const rest: ChildNode[] = [];
  for (let index = first; index < parent.length; index++) rest.push(parent[index]);
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < Math.min(end, rest.length)) parent[parent.length] = rest[copied++];
  };
  parent.length = first;
  try {
    indexes.forEach((index, number) => {
      copyUpTo(index - first + 1 + lookahead);
      edit(parent.length - (first + copied - index), number);
    });
  } finally {
    copyUpTo(rest.length);
  }
}

function includes(items: readonly Item[], child: ChildNode, parent: ParentNode): boolean {
  return nodesAmong(items).some(
    (node) => identityOf(node) === identityOf(child) && !isCopyElsewhere(node, parent),
  );
}

function insertionIndex(parent: ParentNode, where: Where, ref: ChildNode | undefined): number {
  if (where === 'start') return contentStart(parent);
  if (where === 'end') return contentEnd(parent);
  return indexOrThrow(parent, ref) + (where === 'after' ? 1 : 0);
}

/** @throws RangeError unless the node is a child. */
export function indexOrThrow(parent: ParentNode, child: ChildNode | undefined): number {
  if (!isNode(child)) {
    throw new TypeError(`Expected a child of ${parent.nodeName}, but got ${String(child)}`);
  }
  let index = indexIn(parent, child);
  // Any Text can name a plain string of the same value.
  if (index === -1 && child.isText()) index = (parent as unknown[]).indexOf(child.text);
  if (index >= contentStart(parent) && index < contentEnd(parent)) return index;
  throw new RangeError(`This ${child.nodeName} is not a child of ${parent.nodeName}`);
}
