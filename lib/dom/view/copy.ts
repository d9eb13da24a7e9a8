// Clones nodes, and moves them from one document to another. Both keep the spelling where they can.
import { withoutEntities } from '../../edit/adopt/xml-adoption.js';
import { clone } from '../../edit/clone.js';
import { withAttribute } from '../../edit/values/attributes.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { parentOf as holderOf } from '../../nodes/links.js';
import { stripMargins } from '../../nodes/margins.js';
import { DOCUMENT_TYPE_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { EntityText } from '../../nodes/text.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { createFragment, createText, writeElement } from './create.js';
import { setTag, xmlContextOf } from './declarations.js';
import { insert, remove } from './edit.js';
import { writeOut } from './html/implied.js';
import { indexOf, liftMargins, restoreMargins, replaceItems } from './items.js';
import {
  childrenOf,
  dataOf,
  editing,
  newDocument,
  parentOf,
  readHolder,
  refresh,
  templateOf,
} from './read.js';
import { delimitedLeaf, textLeaf } from './spelling.js';
import { attributesOf, readTag } from './tag.js';
import { isVisibleText, pairNodes, rebind, register, registerItems } from './registry.js';
import {
  newAttributeView,
  newDocumentView,
  newElementView,
  newFragmentView,
  newLeafView,
  newTextView,
} from './new-view.js';
import { attach, detach, setDocument } from './siblings.js';
import {
  elementOf,
  isAttribute,
  isDocument,
  isElement,
  isFragment,
  isHtmlElement,
  isLeaf,
  isParent,
  isText,
  UNREAD,
  type AttributeView,
  type DocumentView,
  type ElementView,
  type FragmentView,
  type LeafView,
  type ParentView,
  type TextView,
  type NodeView,
} from './view.js';

function hasTemplate(view: NodeView): view is ElementView {
  return isHtmlElement(view, 'template') && view.content !== view.item;
}

function copyAttribute(old: AttributeView, owner?: ElementView): AttributeView {
  const copy = newAttributeView(owner?.document ?? old.document, old.name, old.value);
  if (owner === undefined) return copy;
  [copy.owner, copy.written, copy.unwritable] = [owner, old.written, old.unwritable];
  return copy;
}

/** https://dom.spec.whatwg.org/#concept-node-clone */
export function copyOf(view: NodeView, deep: boolean): NodeView {
  if (isAttribute(view)) return copyAttribute(view);
  if (isText(view)) {
    const copy = createText(view.document, dataOf(view));
    if (isVisibleText(view.item)) copy.item = clone(view.item);
    return copy;
  }
  if (isLeaf(view)) dataOf(view);
  if (!isParent(view)) return editing(view, () => new Copier(view).copy());
  const { nestedBody } = refresh(view).document;
  // In a copy, only the views record that the tags of a nested body do not make an element where
  // they are written.
  if (nestedBody !== undefined) readHolder(nestedBody);
  const isWhole = refresh(view).region === undefined && Array.isArray(view.item);
  if (deep && isWhole) return editing(view, () => new Copier(view).copy());
  const copy = emptyCopyOf(view);
  // If an element is not written in one piece, its descendants at most two levels down are.
  for (const child of deep ? childrenOf(view) : []) insert(copy, [copyOf(child, true)]);
  return copy;
}

function emptyCopyOf(view: ParentView): ParentView {
  const { document } = view;
  if (isElement(view)) {
    const copy = newElementView(document, undefined, readTag(view).name);
    const attributes = attributesOf(view).map((each) => copyAttribute(each));
    writeElement(copy, attributes);
    return copy;
  }
  if (view !== document) return createFragment(document);
  const copy = newDocument(document.isHtml ? 'html' : 'xml');
  [copy.contentType, copy.url, copy.habits] = [document.contentType, document.url, document.habits];
  return copy;
}

/** Clones the items first, and then clones each view that has been read, with all its state. */
class Copier {
  readonly #root: NodeView;
  readonly #items = new Map<Node, Node>();
  readonly #views = new Map<NodeView, NodeView>();
  readonly #pending: ParentView[] = [];
  #document: DocumentView;

  constructor(root: NodeView) {
    this.#root = root;
    this.#document = root.document;
  }

  copy(): NodeView {
    const root = this.#root;
    const top = this.#copyView(root);
    registerItems(top);
    for (let old; (old = this.#pending.pop()) !== undefined;) {
      const copy = this.#views.get(old) as ParentView;
      for (const child of childrenOf(old)) {
        const view = this.#copyView(child);
        [view.holder, view.index] = [child.holder && this.#item(child.holder), child.index];
        attach(view, copy, undefined);
        if (isText(view) && view.item !== undefined) indexOf(view);
        registerItems(view);
      }
      copy.itemCount = old.itemCount;
      copy.region = old.region && (this.#views.get(old.region) as ParentView);
    }
    if (isDocument(top)) top.nestedBody = this.#views.get(root.document.nestedBody!) as ElementView;
    if (isDocument(top) || isFragment(top)) return top;
    const list = [top.item as ChildNode];
    stripMargins(list, 0);
    top.item = list[0];
    return top;
  }

  #item<N extends Node>(old: N): N {
    if (!this.#items.has(old)) pairNodes(old, clone(old), this.#items);
    return this.#items.get(old) as N;
  }

  #copyView(old: NodeView): NodeView {
    if (isParent(old) && old.itemCount !== UNREAD) this.#pending.push(refresh(old));
    if (isElement(old)) readTag(old);
    const item = old.item && this.#item(old.item);
    let copy: NodeView;
    if (isElement(old)) copy = this.#copyElement(old, item as ChildNode | undefined);
    else if (isLeaf(old)) copy = this.#copyLeaf(old, item as ChildNode | undefined);
    else if (isDocument(old)) {
      const { contentType, url, habits, isLiteral, hadUnwritable } = old;
      const document = newDocumentView(item as ParentNode);
      copy = this.#document = Object.assign(document, {
        contentType,
        url,
        habits,
        isLiteral,
        hadUnwritable,
      });
    } else copy = newFragmentView(this.#document, item as ParentNode);
    this.#views.set(old, copy);
    return copy;
  }

  #copyLeaf(old: LeafView, item: ChildNode | undefined): LeafView {
    const { data, unwritable } = old;
    if (!isText(old)) {
      return Object.assign(newLeafView(old.type, this.#document, item), { data, unwritable });
    }
    const { extent, takesBefore, takesAfter } = old;
    const copy = newTextView(this.#document);
    return Object.assign(copy, { item, data, unwritable, extent, takesBefore, takesAfter });
  }

  #copyElement(old: ElementView, item: ChildNode | undefined): ElementView {
    const { implicit, leading, trailing, placed, content, template } = old;
    const copy = newElementView(this.#document, item, old.name);
    Object.assign(copy, { implicit, leading, trailing, placed });
    copy.tag = elementOf(copy)?.startTag;
    copy.attributes = old.attributes?.map((each) => copyAttribute(each, copy));
    if (content !== undefined && content !== old.item) copy.content = this.#item(content);
    if (template !== undefined && template.itemCount !== UNREAD) {
      this.#views.set(template, templateOf(copy));
      this.#pending.push(template);
    }
    return copy;
  }
}

/**
 * Works like `remove`. When a document loses its doctype, its entity references are replaced by
 * their values.
 */
export function takeOut(view: NodeView, others?: readonly NodeView[]): void {
  const parent = parentOf(view);
  remove(view, others);
  if (view.type !== DOCUMENT_TYPE_NODE || !isDocument(parent) || parent.isHtml) return;
  parent.hasLostDtd = true;
  editing(parent, () => viewsIn(parent).forEach(leaveDtd));
}

/** A view and all the views inside it, with each parent before its children. */
function viewsIn(root: NodeView): NodeView[] {
  const views = [root];
  for (const view of views) {
    if (isParent(view)) for (const child of childrenOf(view)) views.push(child);
    if (isElement(view)) readTag(view);
    if (hasTemplate(view)) views.push(templateOf(view));
  }
  return views;
}

/** Takes a node out of its parent, and gives the node and its descendants to a document. */
export function adopt(root: NodeView, document: DocumentView): void {
  takeOut(root);
  const { document: old, item } = root;
  // The node may be a second view of an item whose first view still has a parent.
  if (item !== undefined && holderOf(item)) rebind(root, clone(item as ChildNode));
  if (old === document && !old.hasLostDtd) return;
  const views = editing(root, () => {
    if (isElement(root)) writeOut(root);
    return viewsIn(root);
  });
  setDocument(root, document);
  editing(root, () => (old.isHtml === document.isHtml ? views.forEach(leaveDtd) : rewrite(views)));
}

function leaveDtd(view: NodeView): void {
  if (isElement(view)) spellOutTag(view);
  else if (isText(view) && view.item instanceof EntityText) spellOutText(view);
}

/** Spells out the entities in a tag, which another document does not declare. */
function spellOutTag(view: ElementView): void {
  const context = xmlContextOf(elementOf(view));
  if (context?.dtd === undefined) return;
  const { dtd, inherited, attributeList } = context;
  const attributes = attributeList === undefined ? [] : attributesOf(view);
  const source = withoutEntities(sourceOf(view.tag!), dtd);
  let tag = new Tag(source, XmlTagContext.of(source, undefined, inherited));
  // The DTD may also have had the spaces in a value collapsed.
  for (const { written, value, unwritable } of attributes) {
    if (unwritable === undefined) tag = withAttribute(tag, written!, value);
  }
  setTag(view, tag);
}

function spellOutText(text: TextView): void {
  if (text.holder === undefined) return void (text.item = undefined);
  liftMargins(text);
  const index = indexOf(text);
  register((text.item = textLeaf(text, text.holder)), text);
  replaceItems(text.holder, index, 1, [text.item]);
  restoreMargins(text);
}

/** Writes nodes anew by the rules of the other mode. `views` has each parent before its children. */
function rewrite(views: readonly NodeView[]): void {
  const parents = views.map(({ parent }) => (parent as FragmentView | undefined)?.host ?? parent);
  for (const view of views) if (isElement(view)) attributesOf(view);
  for (const view of views) {
    detach(view);
    view.holder = undefined;
  }
  views.forEach((view, index) => {
    if (isElement(view)) {
      view.template = undefined;
      writeElement(view, view.attributes!);
    } else if (isText(view)) {
      view.item = undefined;
    } else if (isLeaf(view) && view.type !== DOCUMENT_TYPE_NODE) {
      register((view.item = delimitedLeaf(view, (view.item as LeafNode).nodeName)), view);
    } else if (isFragment(view) && view.host === undefined) {
      view.item = view.content = createFragment(view.document).content as Element;
      view.itemCount = UNREAD;
      register(view.item, view);
    }
    const parent = parents[index];
    if (parent !== undefined) insert(hasTemplate(parent) ? templateOf(parent) : parent, [view]);
  });
}
