// Writes the tags of an implied element, once the page would not read back without them.
import { endtagFor } from '../../../edit/tags.js';
import { Element } from '../../../nodes/element.js';
import { HtmlTagContext } from '../../../nodes/html/html-tag-context.js';
import { leadingAt, marginAfter } from '../../../nodes/margins.js';
import { COMMENT_NODE } from '../../../nodes/node-type.js';
import type { ChildNode } from '../../../nodes/node.js';
import { Tag } from '../../../nodes/tag.js';
import { isBlank } from '../../../syntax/characters.js';
import { contentEnd, contentOf } from '../child-list.js';
import { fixAt, indexOf, liftMargins, spliceItems, takeItem } from '../items.js';
import { firstPlace, lastPlace, placeBefore } from '../places.js';
import { childrenOf, refresh } from '../read.js';
import {
  clock,
  ElementView,
  isImplied,
  register,
  TextView,
  type DocumentView,
  type ParentView,
  type View,
} from '../view.js';
import { childNamed, isHeadContent } from './page.js';
import { impliedPaths } from './table.js';

/** Gives an element one Element in the tree that holds all its children and nothing else. */
export function writeOut(view: ElementView): void {
  if (view.element !== undefined && view.region === undefined) return;
  refresh(view);
  // This goes as deep as implied elements nest, which is two.
  for (const child of childrenOf(view)) {
    if (child instanceof ElementView && child.region !== undefined) writeOut(child);
  }
  liftMargins(view.previous);
  liftMargins(view.next);
  for (const child of childrenOf(view)) {
    const isInner = child.previous?.holder === child.holder && child.next?.holder === child.holder;
    if (!isInner) liftMargins(child);
  }
  if (view.element === undefined) wrapChildren(view);
  gatherChildren(view);
  // A page goes on reading its outline as a whole, until the DOM changes that outline.
  const { region, content } = view;
  if (region !== view.document || view.document.isLiteral) view.region = undefined;
  view.readIn = clock.epoch;
  view.itemCount = content!.length;
}

/** Puts tags around the children that are written in one container with the first. */
function wrapChildren(view: ElementView): void {
  const { localName } = view.name;
  const markup = `<${localName}>`;
  const marker = view.item;
  const leading = marker === undefined ? '' : leadingAt([marker], 0);
  const trailing = marker === undefined ? '' : marginAfter([marker], 0);
  const context = HtmlTagContext.of(markup);
  const tag = new Tag(leading + markup + (context.empty ? trailing : ''), context);
  const element = new Element(tag);
  const inner: ChildNode[] = [];
  let isClosed = context.empty;
  if (view.parent !== undefined) {
    const [holder, start] = marker
      ? [view.holder!, indexOf(view)]
      : (firstPlace(view.first) ?? placeBefore(view.parent, view.next));
    const children = childrenOf(view).filter((child) => child.holder === holder);
    let end = marker ? start + 1 : children.length > 0 ? lastPlace(children.at(-1))![1] : start;
    for (let index = start; index < end && !marker; index++) inner.push(holder[index]);
    // An end tag that was stray gets an element to close.
    const next = holder.at(end);
    if (!isClosed && end < contentEnd(holder) && !marker && next!.isEndtag(localName)) {
      inner.push(
        endtagFor(tag, next!.trailingMargin).withMargins(next!.leadingMargin, next!.trailingMargin),
      );
      isClosed = true;
      end++;
    }
    spliceItems(holder, start, end - start, [element]);
    for (const child of children) child.holder = element;
    [view.holder, view.index] = [holder, start];
  }
  if (!isClosed) inner.push(endtagFor(tag, trailing));
  spliceItems(element, 1, 0, inner);
  [view.item, view.tag, view.content] = [element, tag, contentOf(view, element)];
  register(element, view);
  if (view.parent !== undefined) fixAt([view.holder!, view.index]);
}

/** Brings in the children that are written outside the tags, as a `p` after `</body>` is. */
function gatherChildren(view: ElementView): void {
  const content = view.content!;
  const children = childrenOf(view);
  const outside = children.filter(({ holder }) => holder !== undefined && holder !== content);
  for (const child of outside) {
    liftMargins(child);
    liftMargins(child.previous);
    liftMargins(child.next);
  }
  for (const child of outside) {
    const holder = child.holder!;
    const start = indexOf(child);
    const items = holder.slice(start, start + (child instanceof TextView ? child.extent : 1));
    if (child instanceof TextView) spliceItems(holder, start, items.length, []);
    else takeItem(child);
    const index = lastPlace(child.previous)?.[1] ?? 1;
    spliceItems(content, index, 0, child instanceof TextView ? items : [child.item as ChildNode]);
    [child.holder, child.index] = [content, index];
    fixAt([content, index + items.length]);
    fixAt([content, index]);
  }
}

/** Writes `html`, `head` and `body` as they stand, before the DOM changes which of them there are. */
export function fixOutline(document: DocumentView): void {
  if (!document.isHtml || document.isLiteral) return;
  const html = childNamed(refresh(document), 'html')!;
  writeOut(html);
  document.isLiteral = true;
  html.region = undefined;
  for (const child of childrenOf(html)) if (child instanceof ElementView) child.region = undefined;
}

/** After an edit of a parent's children: writes the tags that have become necessary. */
export function keepReadable(parent: ParentView, edited: readonly (View | undefined)[]): void {
  if (isImplied(parent) && !staysImplied(parent, edited)) writeOut(parent);
  if (impliedPaths(parent) === undefined) return;
  // What follows an implied `tbody` would be read as part of it.
  for (let view of edited) {
    while (view !== undefined && !(view instanceof ElementView)) view = view.previous;
    for (const each of [view, previousElement(view)]) {
      if (isImplied(each) && each.next !== undefined && !endsSection(each.next)) writeOut(each);
    }
  }
}

function previousElement(view: View | undefined): View | undefined {
  do view = view?.previous;
  while (view !== undefined && !(view instanceof ElementView));
  return view;
}

function endsSection(view: View): boolean {
  if (!(view instanceof ElementView) || view.element === undefined) return false;
  return /^(?:caption|colgroup|tbody|tfoot|thead)$/.test(view.name.localName);
}

/** https://html.spec.whatwg.org/multipage/syntax.html#optional-tags */
function staysImplied(view: ElementView, edited: readonly (View | undefined)[]): boolean {
  const isSpace = (child: View): boolean => child instanceof TextView && isBlank(child.data);
  const nameOf = (child: View | undefined): string =>
    child instanceof ElementView ? child.name.localName : '';
  let { first } = view;
  while (first !== undefined && isSpace(first)) first = first.next;
  if (first?.type === COMMENT_NODE) return false;
  const belongsInHead = (child: View | undefined): boolean =>
    isHeadContent(nameOf(child)) || nameOf(child) === 'noscript';
  const allFit = (test: (child: View) => boolean): boolean =>
    edited.every((child) => !child || isSpace(child) || child.type === COMMENT_NODE || test(child));
  switch (view.name.localName) {
    case 'head':
      return allFit(belongsInHead);
    case 'body':
      return !belongsInHead(first);
    case 'tbody':
      return first !== undefined && allFit((child) => nameOf(child) === 'tr' && !isImplied(child));
    default:
      return false;
  }
}
