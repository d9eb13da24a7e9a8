// Turns the items of a container into the children that a DOM has. The margins between two pieces
// of markup, and any text there, make one Text: `<a>\n` + `  <b/>` has the Text "\n  ".
import { contentEnd, textAfter, textBefore, textInside } from '../../model/content.js';
import { isIgnored } from '../../model/outline.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import type { Element } from '../../nodes/element.js';
import { indexIn } from '../../nodes/child-positions.js';
import { ENDTAG_NODE, TAG_NODE, TEXT_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, ParentNode } from '../../nodes/node.js';
import { SilentText } from '../../nodes/text.js';
import { XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { detach as copyOfString } from '../../syntax/strings.js';
import { elementNameOf, plainName } from './names.js';
import { keyOf, knownView, registerItems } from './registry.js';
import { newElementView, newLeafView, newTextView } from './new-view.js';
import { attach, detach, leaveLists, setDocument, tellLists } from './siblings.js';
import {
  isDocument,
  isElement,
  isImplied,
  isText,
  markStale,
  UNREAD,
  type DocumentView,
  type ElementView,
  type LeafView,
  type ParentView,
  type TextView,
  type NodeView,
} from './view.js';

/** Collects the children of one parent. Children that the parent had before keep their views. */
export class ChildList {
  readonly parent: ParentView;
  readonly #old: NodeView[] | undefined;
  /**
   * Maps each old child to the margin-only Text that followed it. The parent is the key for a Text
   * that came first.
   */
  readonly #marginAfter: Map<NodeView, TextView> | undefined;
  /**
   * The views of old children that also stand elsewhere. The registry holds other views for these
   * children.
   */
  #seconds: Map<unknown, NodeView[]> | undefined;

  // The Text that is being collected.
  #data = '';
  #holder: ParentNode | undefined;
  #start = 0;
  #extent = 0;
  #leaf: ChildNode | undefined;
  #takesBefore = false;
  /** Whether an end tag stands between the last child and what comes next. */
  #isAdrift = false;

  constructor(parent: ParentView) {
    this.parent = parent;
    parent.children = parent.elements = undefined;
    if (parent.first === undefined) return;
    this.#old = [];
    this.#marginAfter = new Map();
    for (let child: NodeView | undefined = parent.first; child !== undefined; child = child.next) {
      this.#old.push(child);
      const { item } = child;
      if (item === undefined) {
        if (isText(child)) this.#marginAfter.set(child.previous ?? parent, child);
      } else if (knownView(item) !== child) {
        const key = keyOf(item);
        const seconds = (this.#seconds ??= new Map<unknown, NodeView[]>());
        if (seconds.get(key)?.push(child) === undefined) seconds.set(key, [child]);
      }
    }
    for (const child of this.#old) detach(child);
  }

  /** Adds what an element or a top-level container holds between its tags. */
  addContent(holder: ParentNode): void {
    const element = holder.isElement() ? holder : undefined;
    if (element !== undefined) this.startText(holder, textInside(element.startTag));
    const end = contentEnd(holder);
    for (let index = element ? 1 : 0; index < end; index++) this.add(holder, index);
    this.endText(holder, element?.endTag?.leadingMargin ?? '');
  }

  /** Adds one item, with its margins. */
  add(holder: ParentNode, index: number): void {
    const item = holder[index];
    if (item.nodeType === TEXT_NODE) return this.addText(holder, index);
    if (isHidden(item, holder)) return this.addHidden(holder, index);
    const [leading, trailing] = [textBefore(item), textAfter(item)];
    this.endText(holder, leading);
    if (item === this.parent.document.nestedBody?.item) {
      this.addContent(item as Element);
      this.addLooseSpace(trailing);
      this.#isAdrift = true;
    } else {
      this.addMarkup(holder, index, leading, trailing);
      this.startText(holder, trailing);
    }
  }

  /**
   * Adds the margins of an item that the DOM does not show. The current Text continues around the
   * item.
   */
  addHidden(holder: ParentNode, index: number): void {
    this.#cover(holder, index, textBefore(holder[index]) + textAfter(holder[index]));
  }

  /** Adds a leaf of text, leaving out the given number of characters at its start. */
  addText(holder: ParentNode, index: number, skipped = 0): void {
    const leaf = holder[index] as LeafNode;
    if (leaf instanceof SilentText) return this.#cover(holder, index, '');
    // Two leaves in a row are two nodes, as after `splitText`.
    if (this.#leaf !== undefined && holder[index - 1] === this.#leaf) this.endText(holder, '');
    const { hadUnwritable } = this.parent.document;
    const unwritable = hadUnwritable
      ? (knownView(leaf) as LeafView | undefined)?.unwritable
      : undefined;
    const { text } = leaf;
    this.#cover(
      holder,
      index,
      unwritable?.substitute === text ? unwritable.value : text.slice(skipped),
    );
    this.#leaf = leaf;
  }

  /** Adds an item that is not text, without its margins. */
  addMarkup(
    holder: ParentNode,
    index: number,
    leading = textBefore(holder[index]),
    trailing = textAfter(holder[index]),
  ): NodeView {
    const item = holder[index];
    const view = this.#oldView(item, item, holder) ?? newView(item, this.parent.document);
    if (isElement(view)) {
      view.leading = sharedSpace(leading);
      view.trailing = trailing;
    } else if (view.item !== item) {
      readData(view as LeafView, item);
    }
    view.item = item;
    this.#isAdrift = false;
    this.#place(view, holder, index);
    return view;
  }

  /** Adds an element that the source leaves out. `old` is the element's previous view. */
  addImplied(localName: string, old: NodeView | undefined): ElementView {
    const { document } = this.parent;
    const fits = isImplied(old) && old.item === undefined && old.name.localName === localName;
    const view = fits ? old : newElementView(document, undefined, htmlName(localName));
    this.#place(view, undefined, 0);
    return view;
  }

  /**
   * Adds whitespace that is written elsewhere. For example, the whitespace after `</body>` belongs
   * to the body.
   */
  addLooseSpace(space: string): void {
    if (space === '') return;
    const { last } = this.parent;
    const text = isText(last) ? last : this.#textView(undefined);
    if (text !== last) {
      text.data = '';
      text.extent = 0;
      text.item = undefined;
      text.takesBefore = text.takesAfter = false;
      this.#place(text, undefined, 0);
    }
    text.data += space;
  }

  /** Starts a Text with the trailing margin of the previous item. */
  startText(holder: ParentNode, margin: string): void {
    this.#holder = holder;
    this.#data = margin;
    this.#takesBefore = margin !== '';
  }

  /** Ends the current Text, if there is one, with the leading margin of the next item. */
  endText(holder: ParentNode | undefined, margin: string): void {
    const leaf = this.#leaf;
    const data = this.#data + margin;
    if (this.#extent === 0 && !this.#takesBefore && !this.#followsItem()) {
      this.addLooseSpace(margin);
    } else if (data !== '' || leaf !== undefined) {
      holder = this.#holder ?? holder!;
      const view = this.#textView(leaf);
      view.data = leaf === undefined ? sharedSpace(data) : data;
      view.extent = this.#extent;
      view.item = this.#extent === 0 ? undefined : holder[this.#start];
      view.takesBefore = this.#takesBefore;
      view.takesAfter = margin !== '';
      if (view.unwritable && view.unwritable.substitute !== leaf?.text) view.unwritable = undefined;
      this.#place(view, holder, this.#start);
    }
    this.#data = '';
    this.#extent = 0;
    this.#leaf = this.#holder = undefined;
    this.#takesBefore = false;
  }

  /** Ends the list. */
  finish(): void {
    const { parent } = this;
    this.endText(undefined, '');
    const wasRead = parent.itemCount !== UNREAD;
    parent.itemCount = parent.content?.length ?? 0;
    if (!wasRead) return;
    const old = this.#old ?? [];
    for (const child of old) {
      if (child.parent !== undefined) continue;
      child.holder = undefined;
      if (!isElement(child) || child.region === undefined) continue;
      child.region = undefined;
      markStale(child);
    }
    if (parent.document.lists.size > 0) tellDifference(old.filter(isElement), parent);
  }

  /**
   * A margin-only Text finds its margins again through the previous node, so that node must be
   * written in the source.
   */
  #followsItem(): boolean {
    const { last } = this.parent;
    return !this.#isAdrift && (last === undefined || last.item !== undefined);
  }

  /** No item of a private tree is registered. */
  #knownView(item: ChildNode): NodeView | undefined {
    return this.parent.document.isPrivate ? undefined : knownView(item);
  }

  #cover(holder: ParentNode, index: number, text: string): void {
    if (this.#extent++ === 0) this.#start = index;
    this.#holder = holder;
    this.#data += text;
  }

  #textView(leaf: ChildNode | undefined): TextView {
    const { parent } = this;
    const known = leaf && this.#oldView(leaf, this.#holder![this.#start], this.#holder!);
    if (isText(known)) return known;
    let view = this.#marginAfter?.get(parent.last ?? parent);
    if (view === undefined || view.parent !== undefined) view = newTextView(parent.document);
    return view;
  }

  /**
   * Finds an existing view that can stand for an item here. A node that stands in two places has a
   * view for each place. `first` is the first item that the view covers.
   */
  #oldView(item: ChildNode, first: ChildNode, holder: ParentNode): NodeView | undefined {
    const known = this.#knownView(item);
    if (known?.holder === holder && known.parent === undefined) return known;
    if (known?.holder === holder && known.parent === this.parent) this.parent.hasRepeats = true;
    const second = this.#seconds?.get(keyOf(first))?.shift();
    return second ?? (known && this.#isFree(known, holder) ? known : undefined);
  }

  #isFree({ parent, holder: home, item }: NodeView, holder: ParentNode): boolean {
    if (parent === undefined || home === undefined || item === undefined) return true;
    if (home !== holder) return home[indexIn(home, item as ChildNode)] !== item;
    const reader = readerOf(parent);
    if (reader === readerOf(this.parent)) return parent !== this.parent;
    // Another view of the same container keeps its own children.
    return reader.content !== holder && !isDocument(reader);
  }

  #place(view: NodeView, holder: ParentNode | undefined, index: number): void {
    const { document } = this.parent;
    if (view.parent !== undefined) {
      if (isElement(view)) leaveLists(view);
      markStale(view.parent);
      detach(view);
    }
    if (view.document !== document) setDocument(view, document);
    view.holder = holder;
    view.index = index;
    attach(view, this.parent, undefined);
    if (!document.isPrivate) registerItems(view);
  }
}

/**
 * Reads an XML element of the form `<a/>` or `<a>text</a>` in a private document, without making a
 * ChildList. Most elements have these forms, so this saves a tenth of the time to parse and walk a
 * document. Returns false for any other element.
 */
export function readSimple(parent: ElementView, holder: ParentNode): boolean {
  const tag = parent.tag!;
  if (holder.length === 3) {
    const leaf = holder[1];
    if (leaf.nodeType !== TEXT_NODE || leaf instanceof SilentText) return false;
    const endTag = (holder as Element).endTag;
    if (endTag?.leadingMargin !== '' || tag.trailingMargin !== '') return false;
    const text = newTextView(parent.document);
    text.item = leaf;
    text.data = leaf.text;
    text.holder = holder;
    text.index = text.extent = 1;
    attach(text, parent, undefined);
  } else if (holder.length !== 1 || !tag.context.empty) {
    return false;
  }
  parent.itemCount = holder.length;
  return true;
}

/**
 * The most recent whitespace string of each short length. A document repeats a few indentations
 * many times, so sharing the strings saves 4% of the memory that a walked document takes.
 */
const spaces: string[] = [];

function sharedSpace(space: string): string {
  const { length } = space;
  if (length < 2 || length > 64) return space;
  return spaces[length] === space ? spaces[length] : (spaces[length] = copyOfString(space));
}

/**
 * Tells the live lists which child elements have changed. The unchanged elements at both ends are
 * skipped.
 */
function tellDifference(old: ElementView[], parent: ParentView): void {
  const now: ElementView[] = [];
  for (let child = parent.first; child; child = child.next) if (isElement(child)) now.push(child);
  let start = 0;
  while (start < old.length && old[start] === now[start]) start++;
  while (old.length > start && now.length > start && old.at(-1) === now.at(-1)) {
    old.pop();
    now.pop();
  }
  const moved = [...old.slice(start), ...now.slice(start)];
  moved.forEach(leaveLists);
  for (const each of moved) if (each.parent !== undefined) tellLists(each, true);
}

/** The view that must be read to find the children of the given view. */
function readerOf(view: ParentView): ParentView {
  return view.region ?? view;
}

function htmlName(localName: string): ElementView['name'] {
  return plainName(localName, XHTML_NAMESPACE);
}

/** Makes a view for an item that is not text. */
export function newView(item: ChildNode, document: DocumentView): NodeView {
  if (item.isEndtag()) return newElementView(document, item, htmlName(item.nodeName));
  if (Array.isArray(item)) return elementView(item, document);
  const view = newLeafView(item.nodeType, document, item);
  view.data = item.text;
  return view;
}

function elementView(element: Element, document: DocumentView): ElementView {
  const tag = element.startTag;
  const view = newElementView(document, element, elementNameOf(tag));
  view.tag = tag;
  if (tag.context.mode === 'html') view.content = contentOf(element);
  return view;
}

/**
 * The container in which an HTML element's children are written. A `template` holds the children of
 * its `content`, and a void element holds nothing. The DOM lets both have children of their own,
 * which are kept in a separate container.
 */
export function contentOf(element: Element): ParentNode {
  const { context } = element.startTag;
  const isHtml = context.mode === 'html' && context.namespaceURI === XHTML_NAMESPACE;
  if (!isHtml || !(context.empty || context.name === 'template')) return element;
  const aside = new DocumentFragment();
  aside.mode = 'html';
  return aside;
}

function readData(view: LeafView, item: ChildNode): void {
  const { text } = item;
  if (view.unwritable?.substitute === text) return;
  view.data = text;
  view.unwritable = undefined;
}

/** Whether a browser ignores an item, as it does a stray end tag or a second `<body>`. */
export function isHidden(item: ChildNode, holder: ParentNode): boolean {
  if (Array.isArray(item)) return isIgnored(item, holder);
  if (item.nodeType !== ENDTAG_NODE) return item.nodeType === TAG_NODE || item.isDoctype();
  // A browser makes an element of `</br>`, and of `</p>` outside the head.
  const makesElement = item.hasName('br') || (item.hasName('p') && holder.nodeName !== 'head');
  return holder.mode !== 'html' || !makesElement;
}
