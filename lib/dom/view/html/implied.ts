// Writes the tags of an implied element, once the page would not read back without them.
import { contentEnd } from '../../../model/content.js';
import { endtagFor } from '../../../edit/tags.js';
import { isHeadContent } from '../../../model/outline.js';
import { holdsRows } from '../../../model/table-outline.js';
import { Element } from '../../../nodes/element.js';
import { HtmlTagContext } from '../../../nodes/html/html-tag-context.js';
import { HtmlEndtag } from '../../../nodes/html/leaves.js';
import { isUnclosed } from '../../../nodes/margins.js';
import { COMMENT_NODE } from '../../../nodes/node-type.js';
import type { ChildNode, Node, ParentNode } from '../../../nodes/node.js';
import { Tag } from '../../../nodes/tag.js';
import { isBlank } from '../../../syntax/characters.js';
import { contentOf } from '../child-list.js';
import {
  fixAt,
  indexOf,
  liftMargins,
  restoreMargins,
  replaceItems,
  takeItem,
  takeUnshownMargins,
} from '../items.js';
import { lastPlace, placeBefore } from '../places.js';
import { childrenOf, refresh, viewOf } from '../read.js';
import {
  elementOf,
  isElement,
  isImplied,
  isText,
  type DocumentView,
  type ElementView,
  type ParentView,
  type NodeView,
} from '../view.js';
import { childNamed } from './outline.js';
import { register } from '../registry.js';

/** Gives an element one Element in the tree that holds all its children and nothing else. */
export function writeOut(view: ElementView): void {
  const { nestedBody } = view.document;
  let around: Node | undefined = nestedBody?.item;
  while (around !== undefined && around !== view.item) around = around.parentHint;
  if (around !== undefined) hoist(nestedBody!);
  if (elementOf(view) !== undefined && view.region === undefined) return;
  refresh(view);
  // This goes as deep as implied elements nest, which is two.
  for (const child of childrenOf(view)) {
    if (isElement(child) && child.region !== undefined) writeOut(child);
  }
  writeTags(view);
  gatherChildren(view);
  // A page goes on reading its outline as a whole, until the DOM changes that outline.
  if (view.document.isLiteral) view.region = undefined;
}

/** Moves the tags of a body that is written inside another element to where the body starts. */
function hoist(body: ElementView): void {
  const [element, holder] = [elementOf(body)!, body.holder!];
  const children = childrenOf(viewOf(holder) as ParentView);
  children.forEach(liftMargins);
  const index = indexOf(body);
  const items = [...element.slice(1, contentEnd(element)), ...takeUnshownMargins(holder, index)];
  replaceItems(element, 1, element.length - 1, []);
  replaceItems(holder, index, 1, items);
  for (const child of children) if (child.holder === element) child.holder = holder;
  body.item = body.content = body.holder = body.document.nestedBody = undefined;
  body.itemCount = 0;
  writeTags(body, element);
}

/** Puts tags around an implied element: new ones, or those of an Element. Those implied inside it stay so. */
export function writeTags(view: ElementView, given?: Element): void {
  if (elementOf(view) !== undefined) return;
  const markup = `<${view.name.localName}>`;
  const element = given ?? new Element(new Tag(markup, HtmlTagContext.of(markup)));
  const edges = [
    ...textsBefore(refresh(view)),
    view.previous,
    view.next,
    ...membersOf(view).filter(isAtEdge),
  ];
  edges.forEach(liftMargins);
  if (view.parent !== undefined) wrap(view, element);
  if (isUnclosed(element))
    replaceItems(element, element.length, 0, [endtagFor(element.startTag, '')]);

  [view.item, view.tag, view.content] = [element, element.startTag, contentOf(element)];
  view.itemCount = view.content.length;
  register(element, view);
  register(view.content, view);
  if (view.region !== view.document) {
    view.region = undefined;
    for (const child of childrenOf(view)) if (isImplied(child) && child.region) child.region = view;
  }
  if (view.parent !== undefined) fixAt([view.holder!, view.index]);
  edges.forEach(restoreMargins);
}

/**
 * The Texts outside an element that may end in the margin of its first child, as the indentation of
 * the first `tr` is the table's and not an implied `tbody`'s.
 */
export function textsBefore(view: ParentView): NodeView[] {
  const texts: NodeView[] = [];
  for (let at = view; at.region !== undefined && !startsInside(at); at = at.parent!) {
    let before = at.previous;
    while (isElement(before) && before.region !== undefined) before = before.last;
    if (isText(before)) texts.push(before);
  }
  return texts;
}

function startsInside({ first, content }: ParentView): boolean {
  return content !== undefined && (first?.holder ?? content) === content;
}

/** The children of an element, with those of any that is read along with it. That goes two deep. */
function membersOf(view: ElementView): NodeView[] {
  return childrenOf(view).flatMap((child) =>
    isElement(child) && child.region ? [child, ...membersOf(child)] : child,
  );
}

function isAtEdge({ previous, next, holder }: NodeView): boolean {
  return previous?.holder !== holder || next?.holder !== holder;
}

/** Moves into an Element the items that spell an implied one, and puts it in their place. */
function wrap(view: ElementView, element: Element): void {
  if (view.item !== undefined) {
    // The end tag that implies it, as `</p>` does, makes way.
    return replaceItems(...takeItem(view), 0, [element]);
  }
  const members = membersOf(view);
  const holder = (view.parent!.content ?? view.region!.content)!;
  const inside = members.filter((member) => member.holder === holder);
  const written = inside.filter(({ item }) => item !== undefined);
  const empty = written.length === 0 ? placeBefore(view.parent!, view.next) : undefined;
  const start =
    empty?.[1] ?? written.reduce((least, each) => Math.min(least, indexOf(each)), Infinity);
  const end = empty?.[1] ?? written.reduce((most, each) => Math.max(most, lastPlace(each)![1]), 0);
  view.holder = empty?.[0] ?? holder;
  view.index = start;

  // An end tag that was stray gets an element to close.
  const stray = strayEndTag(view.holder, end, view.name.localName);
  const items = view.holder.slice(start, stray === -1 ? end : stray);
  if (stray !== -1) items.push(new HtmlEndtag(String(view.holder[stray])));
  replaceItems(view.holder, start, items.length, [element]);
  replaceItems(element, 1, 0, items);
  for (const member of inside) member.holder = element;
}

/** The index of an end tag that follows with only whitespace and other end tags before it, or -1. */
function strayEndTag(holder: ParentNode, from: number, name: string): number {
  for (let index = from; index < contentEnd(holder); index++) {
    const item = holder[index];
    if (item.isEndtag(name)) return index;
    if (name !== 'html' || !(item.isEndtag('body') || (item.isText() && isBlank(item.text)))) break;
  }
  return -1;
}

/** Brings in the children that are written outside the tags, as a `p` after `</body>` is. */
function gatherChildren(view: ElementView): void {
  const content = view.content!;
  const children = childrenOf(view);
  const outside = children.filter(({ holder }) => holder !== undefined && holder !== content);
  textsBefore(view).forEach(liftMargins);
  for (const child of outside) {
    liftMargins(child);
    liftMargins(child.previous);
    liftMargins(child.next);
  }
  for (const child of outside) {
    const holder = child.holder!;
    const start = indexOf(child);
    const items = holder.slice(start, start + (isText(child) ? child.extent : 1));
    if (isText(child)) replaceItems(holder, start, items.length, []);
    else takeItem(child);
    const index = lastPlace(child.previous)?.[1] ?? 1;
    replaceItems(content, index, 0, isText(child) ? items : [child.item as ChildNode]);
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
  for (const child of childrenOf(html)) if (isElement(child)) child.region = undefined;
}

/** After an edit of a parent's children: writes the tags that have become necessary. */
export function keepReadable(parent: ParentView, edited: readonly (NodeView | undefined)[]): void {
  if (isImplied(parent) && !staysImplied(parent, edited)) writeTags(parent);
  // A comment after `</body>` is not in the body, and one after an implied `html` is.
  const isOutside = (view?: NodeView): boolean =>
    view?.type === COMMENT_NODE && view.holder !== parent.content;
  if (parent.region !== undefined && !isImplied(parent) && edited.some(isOutside)) {
    writeOut(parent as ElementView);
  }
  const html = parent === parent.document ? childNamed(parent, 'html') : undefined;
  if (html?.next !== undefined && edited.includes(html.next)) writeTags(html);
  if (!holdsRows(parent.content ?? parent.region!.content!)) return;
  // What follows an implied `tbody` would be read as part of it.
  for (let view of edited) {
    while (view !== undefined && !isElement(view)) view = view.previous;
    for (const each of [view, previousElement(view)]) {
      if (isImplied(each) && each.next !== undefined && !endsSection(each.next)) writeTags(each);
    }
  }
}

function previousElement(view: NodeView | undefined): NodeView | undefined {
  do view = view?.previous;
  while (view !== undefined && !isElement(view));
  return view;
}

function endsSection(view: NodeView): boolean {
  if (!isElement(view) || elementOf(view) === undefined) return false;
  return /^(?:caption|colgroup|tbody|tfoot|thead)$/.test(view.name.localName);
}

/** https://html.spec.whatwg.org/multipage/syntax.html#optional-tags */
function staysImplied(view: ElementView, edited: readonly (NodeView | undefined)[]): boolean {
  const isSpace = (child: NodeView): boolean => isText(child) && isBlank(child.data);
  const nameOf = (child: NodeView | undefined): string =>
    isElement(child) ? child.name.localName : '';
  let { first } = view;
  while (first !== undefined && isSpace(first)) first = first.next;
  if (first?.type === COMMENT_NODE) return false;
  const belongsInHead = (child: NodeView | undefined): boolean =>
    isHeadContent(nameOf(child)) || nameOf(child) === 'noscript';
  const allFit = (test: (child: NodeView) => boolean): boolean =>
    edited.every((child) => !child || isSpace(child) || child.type === COMMENT_NODE || test(child));
  switch (view.name.localName) {
    case 'head':
      return allFit(belongsInHead);
    case 'body':
      // Before the body, a lone `</p>` makes no element.
      return !belongsInHead(first) && !isImplied(first);
    case 'tbody':
      return first !== undefined && allFit((child) => nameOf(child) === 'tr' && !isImplied(child));
    default:
      return false;
  }
}
