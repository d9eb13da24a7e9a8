// The DOM's three edits of a tree: insert, remove, and replace data. Each lifts the margins that it
// touches into leaves, changes those leaves, and puts the margins back. Nothing is indented.
import { DocumentFragment } from '../../nodes/document-fragment.js';
import { recordReplacement } from '../../nodes/child-positions.js';
import { stripMargins } from '../../nodes/margins.js';
import { DOCUMENT_TYPE_NODE, ELEMENT_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, ParentNode } from '../../nodes/node.js';
import { sourceOf } from '../../nodes/leaf.js';
import { EntityText, SilentText, type Text } from '../../nodes/text.js';
import { declareWithin } from './declarations.js';
import { fixOutline, keepReadable, textsBefore, writeOut } from './html/implied.js';
import {
  fixAround,
  fixAt,
  indexOf,
  liftMargins,
  restoreMargins,
  spliceItems,
  takeItem,
  writeEndTags,
} from './items.js';
import { noteSubtree } from './journal.js';
import { placeBefore } from './places.js';
import { editing, parentOf, refresh, verify } from './read.js';
import { delimitedLeaf, textLeaf } from './spelling.js';
import { isVisibleText, knownView, register } from './registry.js';
import { attach, detach } from './siblings.js';
import {
  isDocument,
  isElement,
  isHtmlElement,
  isImplied,
  isText,
  type DocumentView,
  type LeafView,
  type ParentView,
  type ItemPosition,
  type TextView,
  type NodeView,
} from './view.js';

/** Readies a parent for a child to come or go. */
function prepare(parent: ParentView, child: NodeView): void {
  const { document } = refresh(parent);
  if (!document.isHtml) return;
  const isPage = isHtmlElement(parent, 'html') && parent.region === document;
  if (isPage || (parent === document && child.type === ELEMENT_NODE)) fixOutline(document);
  if (isImplied(parent) && parent.region === undefined) writeOut(parent);
}

/** Inserts a node that has no parent and is of the parent's document. */
export function insert(parent: ParentView, view: NodeView, before: NodeView | undefined): void {
  editing(parent, () => {
    prepare(parent, view);
    verify(before ?? parent.last);
    if (isElement(view)) writeOut(view);
    if (isDocument(parent)) dropDeclarationFor(view, parent);
    const previous = before === undefined ? parent.last : before.previous;
    if (previous === undefined) textsBefore(parent).forEach(liftMargins);
    liftMargins(previous);
    liftMargins(before);
    const place = placeBefore(parent, before);
    attach(view, parent, before);
    putItem(view, place);
    if (isElement(view)) {
      view.placed = true;
      declareWithin(view);
      noteSubtree(view);
    }
    settle(parent, [previous, view, before]);
  });
}

function putItem(view: NodeView, [holder, index]: ItemPosition): void {
  if (isText(view)) {
    setItem(view, textLeaf(view, holder, isVisibleText(view.item) ? view.item : undefined));
    view.takesBefore = view.takesAfter = false;
  } else {
    // A node that the tree's own methods took out may still have its margins.
    const list = [view.item as ChildNode];
    stripMargins(list, 0);
    writeEndTags((view.item = list[0]));
    if (isElement(view)) view.leading = view.trailing = '';
  }
  spliceItems(holder, index, 0, [view.item as ChildNode]);
  [view.holder, view.index] = [holder, index];
  fixAround([holder, index]);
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
  if (index !== -1) spliceItems(content!, index, 1, []);
}

function settle(parent: ParentView, views: readonly (NodeView | undefined)[]): void {
  if (parent.document.isHtml) keepReadable(parent, views);
  for (const view of views) restoreMargins(view);
}

/** Takes a node out of its parent, if it has one. */
export function remove(view: NodeView): void {
  const parent = parentOf(view);
  if (parent === undefined) return;
  editing(parent, () => {
    prepare(parent, view);
    if (isElement(view)) writeOut(view);
    const { previous, next } = view;
    if (previous === undefined) textsBefore(parent).forEach(liftMargins);
    liftMargins(view);
    if (view.item !== undefined) {
      if (isText(view)) joinLeaves(view);
      const place = takeItem(view);
      (isVisibleText(place[0][place[1]]) ? fixAround : fixAt)(place);
    } else {
      liftMargins(previous);
      liftMargins(next);
    }
    view.holder = undefined;
    detach(view);
    noteSubtree(view);
    settle(parent, [previous, next]);
  });
}

/** Makes one leaf of a Text that runs around stray tags. They follow it, without their margins. */
function joinLeaves(text: TextView): void {
  if (text.extent === 1 && isVisibleText(text.item)) return;
  const holder = text.holder!;
  const start = indexOf(text);
  const items = holder.slice(start, start + text.extent);
  const strays = items.filter((item) => !isVisibleText(item));
  strays.forEach((item, at) => item instanceof SilentText || stripMargins(strays, at));
  const only = items.filter(isVisibleText).find((leaf) => leaf.text === text.data);
  text.item = only;
  setItem(text, textLeaf(text, holder, only));
  spliceItems(holder, start, items.length, [text.item!, ...strays]);
}

/** Sets the characters of a leaf. Those that stay keep their spelling. */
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
    if (index !== -1) spliceItems(view.holder!, index, 1, [view.item!]);
  });
}

/** Keeps the kind of line end in a comment or its like, and the space after an instruction's target. */
function keepingSpelling(old: LeafNode, leaf: LeafNode): LeafNode {
  let markup = sourceOf(leaf);
  const start = old.isInstruction() && leaf.text !== '' ? /^\S+\s+/.exec(old.markup) : null;
  if (old.markup.includes('\r\n')) markup = markup.replace(/\r?\n/g, '\r\n');
  if (start !== null && old.text !== '') markup = markup.replace(/^\S+ /, () => start[0]);
  return leaf.respell(markup);
}

/** `model` has the spelling to keep, if that is not the Text's own. */
function setText(text: TextView, parent: ParentView | undefined, data: string, model?: Text): void {
  if (parent !== undefined) liftMargins(text);
  if (parent !== undefined && text.item !== undefined) joinLeaves(text);
  text.data = data;
  if (parent === undefined) return respellAlone(text);
  if (text.item === undefined) {
    // Whitespace that is written elsewhere, as after `</body>`, gets a place of its own.
    const { next } = text;
    detach(text);
    return insert(parent, text, next);
  }
  const place: ItemPosition = [text.holder!, indexOf(text)];
  setItem(text, textLeaf(text, place[0], model ?? (text.item as Text)));
  spliceItems(...place, 1, [text.item]);
  fixAround(place);
  settle(parent, [text]);
}

/** Gives a Text that has no parent a leaf with its data. */
export function respellAlone(text: TextView): void {
  const nowhere: ParentNode = new DocumentFragment();
  nowhere.mode = text.document.isHtml ? 'html' : 'xml';
  setItem(text, textLeaf(text, nowhere, isVisibleText(text.item) ? text.item : undefined));
}

/** Makes one node of Texts that stand in a row. Their markup stays the same. */
export function joinTexts(texts: readonly TextView[]): void {
  const [first] = texts;
  editing(first, () => {
    texts.forEach(liftMargins);
    const leaves = texts.map(({ item }) => item).filter(isVisibleText);
    const model = leaves.find((leaf) => leaf instanceof EntityText) ?? leaves.at(0);
    const joined = model?.respell(leaves.map(sourceOf).join(''));
    for (let index = texts.length - 1; index > 0; index--) remove(texts[index]);
    setText(first, first.parent, texts.map(({ data }) => data).join(''), joined);
  });
}
