// The DOM's edits of a tree: to exchange children for others, and to replace data. Nothing is indented.
import { clone } from '../../edit/clone.js';
import { claim } from '../../edit/sharing.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import { recordReplacement } from '../../nodes/child-positions.js';
import { link, unlink } from '../../nodes/links.js';
import { stripMargins } from '../../nodes/margins.js';
import { DOCUMENT_TYPE_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, ParentNode } from '../../nodes/node.js';
import { sourceOf } from '../../nodes/leaf.js';
import { EntityText, SilentText } from '../../nodes/text.js';
import { declareWithin } from './declarations.js';
import { fixOutline, keepReadable, textsBefore, writeOut } from './html/implied.js';
import {
  fixAt,
  hasMargins,
  indexAfter,
  indexOf,
  liftMargins,
  replaceItems,
  restoreMargins,
  takeMargins,
  takeUnshownMargins,
  writeEndTags,
  writeGroups,
  type ItemGroup,
} from './items.js';
import { placeBefore } from './places.js';
import { childrenOf, editing, parentOf, refresh, verify } from './read.js';
import { delimitedLeaf, textLeaf } from './spelling.js';
import { isVisibleText, knownView, rebind, register } from './registry.js';
import { attach, detach, leaveLists, tellLists } from './siblings.js';
import {
  isDocument,
  isElement,
  isHtmlElement,
  isImplied,
  isText,
  type DocumentView,
  type LeafView,
  type NodeView,
  type ParentView,
  type TextView,
} from './view.js';

/** Readies a parent for children to come or go. */
function prepare(parent: ParentView, children: readonly NodeView[]): void {
  const { document } = refresh(parent);
  if (parent.hasRepeats) separateRepeats(parent);
  if (!document.isHtml) return;
  const isPage = isHtmlElement(parent, 'html') && parent.region === document;
  if (isPage || (parent === document && children.some(isElement))) fixOutline(document);
  if (isImplied(parent) && parent.region === undefined) writeOut(parent);
  for (const child of children) if (isElement(child)) writeOut(child);
}

/** Gives each child an item of its own, since an edit finds a child's place by its item. */
function separateRepeats(parent: ParentView): void {
  const seen = new Set<unknown>();
  for (const child of childrenOf(parent)) {
    const { item, holder } = child;
    if (item === undefined || seen.size < seen.add(item).size) continue;
    const copy = clone(item as ChildNode);
    replaceItems(holder!, indexOf(child), 1, [copy]);
    link(item as ChildNode, holder!);
    rebind(child, copy);
  }
  parent.hasRepeats = false;
}

/** Inserts nodes that have no parent and already belong to the parent's document. */
export function insert(parent: ParentView, views: readonly NodeView[], before?: NodeView): void {
  if (views.length === 0) return;
  editing(parent, () => {
    prepare(parent, views);
    verify(before ?? parent.last);
    // If the parent stands in two places, an edit in one place may have removed `before` from the
    // other.
    exchange(parent, undefined, views, before?.parent === parent ? before : undefined);
  });
}

/** Tells the document's iterators that a node is about to leave its place. */
export function tellWatchers(view: NodeView): void {
  const { watchers } = view.document;
  for (const watcher of watchers ?? []) {
    if (watcher.deref() === undefined) watchers!.delete(watcher);
    else watcher.deref()!(view);
  }
}

/** Takes a node out of its parent, if it has one, and puts any others that have none in its place. */
export function remove(view: NodeView, others: readonly NodeView[] = []): void {
  const parent = parentOf(view);
  if (parent === undefined) return;
  tellWatchers(view);
  editing(parent, () => {
    prepare(parent, [view, ...others]);
    exchange(parent, view, others, view.next);
  });
}

/**
 * Inserts nodes before `next`, and removes `old`, which stands at that position. The Texts on both
 * sides are rewritten too, because they may share their margins with the inserted and removed
 * nodes.
 */
function exchange(
  parent: ParentView,
  old: NodeView | undefined,
  added: readonly NodeView[],
  next: NodeView | undefined,
): void {
  const previous = (old ?? next)?.previous ?? (old || next ? undefined : parent.last);
  if (isDocument(parent)) for (const view of added) dropDeclarationFor(view, parent);
  if (previous === undefined) textsBefore(parent).forEach(liftMargins);
  if (isText(old)) joinLeaves(old);
  const isWritten = old !== undefined && (old.item !== undefined || hasMargins(old));
  const [holder, start] = isWritten ? [old.holder!, indexOf(old)] : placeBefore(parent, next);
  const count = !isWritten ? 0 : isText(old) ? old.extent : 1;

  // In HTML a neighbour may be written somewhere else, as text after `</body>` is.
  const isNear = (view?: NodeView): view is TextView => isText(view) && view.holder === holder;
  const left = isNear(previous) && indexAfter(previous) === start ? previous : undefined;
  const right = isNear(next) && indexOf(next) === start + count ? next : undefined;
  if ((!left && hasMargins(previous)) || (!right && hasMargins(next))) {
    [previous, old, next].forEach(liftMargins);
    return exchange(parent, old, added, next);
  }

  const [before, after] = [left?.extent ?? 0, right?.extent ?? 0];
  const groups: ItemGroup[] = left ? [[left, takeMargins(left, start - before)]] : [];
  const last: ItemGroup | undefined = right && [right, takeMargins(right, start + count)];
  const space = isWritten ? release(old, start) : [];
  if (old !== undefined) {
    if (isElement(old)) leaveLists(old);
    detach(old);
  }
  for (const view of added) {
    attach(view, parent, next);
    groups.push([view, [bareItem(view, holder)]]);
  }
  if (space.length > 0) groups.push([undefined, space]);
  if (last !== undefined) groups.push(last);
  const { length } = holder;
  writeGroups(holder, start - before, before + count + after, groups);
  if (old !== undefined && old.parent === undefined) old.holder = undefined;

  const end = start + count + after + holder.length - length - (right?.extent ?? 0);
  for (let at = end; at >= start - before + (left?.extent ?? 0); at--) fixAt([holder, at]);
  for (const view of added) {
    if (!isElement(view)) continue;
    view.placed = true;
    declareWithin(view);
    tellLists(view, true);
  }
  if (!parent.document.isHtml) return;
  const edited = [previous, ...added, next];
  keepReadable(parent, edited);
  // An element that has been given its end tag can take a margin.
  edited.forEach(restoreMargins);
}

/** Frees the item of a view that is about to leave, and returns the whitespace that stays behind. */
function release(view: NodeView, index: number): ChildNode[] {
  const holder = view.holder!;
  if (!isText(view)) {
    claim(holder[index], holder);
    return takeUnshownMargins(holder, index);
  }
  [view.item] = takeMargins(view, index);
  view.extent = 1;
  unlink(view.item, holder);
  return [];
}

/** The item that spells a view in a container, without margins. */
function bareItem(view: NodeView, holder: ParentNode): ChildNode {
  if (isText(view)) {
    setItem(view, textLeaf(view, holder, isVisibleText(view.item) ? view.item : undefined));
    view.takesBefore = view.takesAfter = false;
    return view.item!;
  }
  // A node that was removed by the tree's own methods may still have its margins.
  const list = [view.item as ChildNode];
  stripMargins(list, 0);
  writeEndTags(list[0]);
  if (isElement(view)) view.leading = view.trailing = '';
  return (view.item = list[0]);
}

function setItem(view: LeafView, leaf: LeafNode): void {
  const old = view.item;
  if (old !== undefined && old.nodeType === leaf.nodeType) recordReplacement(old, leaf);
  register((view.item = leaf), view);
  if (isText(view)) view.extent = 1;
}

/** An instruction with the target `xml` takes the place of the declaration that the DOM hides. */
function dropDeclarationFor({ item }: NodeView, { content }: DocumentView): void {
  if (!item?.isInstruction('xml')) return;
  const index = content!.findIndex((each) => each.isInstruction('xml') && !knownView(each));
  if (index !== -1) replaceItems(content!, index, 1, []);
}

/**
 * Joins a Text that is split by stray tags into one leaf. The tags follow the leaf, without their
 * margins.
 */
function joinLeaves(text: TextView): void {
  if (text.extent === 0 || (text.extent === 1 && isVisibleText(text.item))) return;
  liftMargins(text);
  const holder = text.holder!;
  const start = indexOf(text);
  const items = holder.slice(start, start + text.extent);
  const strays = items.filter((item) => !isVisibleText(item));
  strays.forEach((item, at) => item instanceof SilentText || stripMargins(strays, at));
  const only = items.filter(isVisibleText).find((leaf) => leaf.text === text.data);
  text.item = only;
  setItem(text, textLeaf(text, holder, only));
  replaceItems(holder, start, items.length, [text.item!, ...strays]);
}

/** Sets the characters of a leaf. The characters that stay keep their spelling. */
export function setData(view: LeafView, data: string): void {
  const parent = parentOf(view);
  if (view.data === data || view.type === DOCUMENT_TYPE_NODE) return;
  editing(view, () => {
    if (isText(view)) return setText(view, parent, data);
    const old = view.item as LeafNode;
    const index = parent === undefined ? -1 : indexOf(view);
    view.data = data;
    const leaf = keepingSpelling(old, delimitedLeaf(view, old.nodeName));
    setItem(view, leaf.withMargins(old.leadingMargin, old.trailingMargin));
    if (index !== -1) replaceItems(view.holder!, index, 1, [view.item!]);
  });
}

/**
 * Keeps the kind of line end in a comment, CDATA section or instruction, and the space after an
 * instruction's target.
 */
function keepingSpelling(old: LeafNode, leaf: LeafNode): LeafNode {
  let markup = sourceOf(leaf);
  const start = old.isInstruction() && leaf.text !== '' ? /^\S+\s+/.exec(old.markup) : null;
  if (old.markup.includes('\r\n')) markup = markup.replace(/\r?\n/g, '\r\n');
  if (start !== null && old.text !== '') markup = markup.replace(/^\S+ /, () => start[0]);
  return leaf.respell(markup);
}

function setText(text: TextView, parent: ParentView | undefined, data: string): void {
  if (parent?.hasRepeats) separateRepeats(parent);
  if (parent !== undefined) joinLeaves(text);
  text.data = data;
  if (parent === undefined) return respellAlone(text);
  // Whitespace that is written elsewhere, as after `</body>`, gets a place of its own.
  if (text.holder === undefined) prepare(parent, []);
  exchange(parent, text, [text], text.next);
}

/** Gives a Text that has no parent a leaf with its data. */
export function respellAlone(text: TextView): void {
  const nowhere: ParentNode = new DocumentFragment();
  nowhere.mode = text.document.isHtml ? 'html' : 'xml';
  setItem(text, textLeaf(text, nowhere, isVisibleText(text.item) ? text.item : undefined));
}

/** Joins adjacent Texts into one node. Their markup stays the same. */
export function joinTexts(texts: readonly TextView[]): void {
  const [first] = texts;
  editing(first, () => {
    texts.forEach(liftMargins);
    const leaves = texts.map(({ item }) => item).filter(isVisibleText);
    const model = leaves.find((leaf) => leaf instanceof EntityText) ?? leaves.at(0);
    const joined = model?.respell(leaves.map(sourceOf).join(''));
    for (let index = texts.length - 1; index > 0; index--) remove(texts[index]);
    liftMargins(first);
    joinLeaves(first);
    if (joined !== undefined && first.item !== undefined) {
      replaceItems(first.holder!, indexOf(first), 1, [joined]);
      setItem(first, joined);
    }
    setText(first, first.parent, texts.map(({ data }) => data).join(''));
  });
}
