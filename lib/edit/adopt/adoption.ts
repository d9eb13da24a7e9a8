import { noteChange } from '../../nodes/changes.js';
import { recordReplacement } from '../../nodes/child-positions.js';
import type { Item } from '../../nodes/content.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { borrowedIn, canLink, link, linkInserted } from '../../nodes/links.js';
import { isUnclosed, leadingLineEnd } from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { isMadeInCode, notesOf, setNote } from '../../nodes/notes.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, Text } from '../../nodes/text.js';
import { checkNoCycle } from '../../nodes/walker.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { fixBoundary } from '../boundaries.js';
import { innerMarginsOf } from '../inner-margins.js';
import { noteFormerUnit } from '../layout/indentation.js';
import { claim, keepDocumentsApart } from '../sharing.js';
import { close, endtagFor } from '../tags.js';
import { withName } from '../values/element-names.js';
import {
  adoptLeaf,
  checkStaysInside,
  contextIn,
  entityTextOf,
  staysIgnored,
  toHtmlTag,
  toXmlTag,
} from './conversion.js';
import { holdsOnlyText, textFor, type Destination, type XmlDestination } from './destination.js';
import { checkRawTextIn, ignoresRawText } from './html-ancestors.js';
import { adoptXmlTag, readsTheSame } from './xml-adoption.js';

interface Rewrite {
  readonly element: Element;
  /** The element that holds the node, unless the node is itself one of the adopted nodes. */
  readonly holder: Element | undefined;
  readonly items: ChildNode[];
  readonly added: readonly Attribute[] | undefined;
}

/**
 * Fits nodes to the mode, the DTD and the namespaces of a destination. Elements change in place,
 * but not before `commit`, so a refused adoption leaves everything as it was.
 */
export class Adoption {
  readonly nodes: ChildNode[] = [];
  /** Whether the markup of an element changes, rather than only its context. */
  changesMarkup = false;
  /** Whether an element gets another namespace or other default attributes. */
  #changesValues = false;
  /** The elements that were made in code, and now come into a parsed tree. */
  #newElements: Set<Element> | undefined;
  readonly #items: readonly Item[];
  readonly #destination: Destination;
  readonly #rewrites: Rewrite[] = [];
  readonly #pending: [element: Element, destination: Destination, depth: number][] = [];
  readonly #ancestors: Element[] = [];

  private constructor(items: readonly Item[], destination: Destination) {
    this.#items = items;
    this.#destination = destination;
    this.#planAll(items, destination);
  }

  /**
   * Works out what has to change, and changes nothing.
   * @throws RangeError if the destination cannot hold one of the items.
   */
  static plan(items: readonly Item[], destination: Destination): Adoption {
    return new Adoption(items, destination);
  }

  /** The start tag that one of the elements will have. */
  tagOf(element: Element): Tag {
    const rewrite = this.#rewrites.find((each) => each.element === element);
    return rewrite === undefined ? element.startTag : (rewrite.items[0] as Tag);
  }

  /**
   * Makes the changes, and returns the nodes to insert. If `parent` is given, the nodes are linked
   * to it, and `leaving` is the child that they replace.
   */
  commit(parent?: ParentNode, leaving?: ChildNode): ChildNode[] {
    if (parent !== undefined) this.#link(parent, leaving);
    if (this.changesMarkup || this.#changesValues) {
      for (const { element, holder } of this.#rewrites) {
        claim(element, holder);
        for (const item of element) if (!Array.isArray(item) && canLink(item)) claim(item, element);
      }
    }
    for (const { element, items, added } of this.#rewrites) {
      const isConverted = element.mode !== (items[0] as Tag).context.mode;
      const wasMadeInCode = isMadeInCode(element);
      if (wasMadeInCode && !notesOf(element).verbatim)
        (this.#newElements ??= new Set()).add(element);
      if (element.length !== items.length) element.length = items.length;
      for (let index = 0; index < items.length; index++) {
        const item = items[index];
        if (element[index] !== item && canLink(item)) link(item, element);
        element[index] = item;
      }
      setNote(element, 'addedDeclarations', added?.length ? added : undefined);
      if (isConverted) setNote(element, 'built', wasMadeInCode || undefined);
      if (isConverted) fixBoundary(element, 1);
      noteChange(element);
    }
    for (const node of this.nodes) if (Array.isArray(node)) close(node);
    return this.nodes;
  }

  /** After `commit`: whether an element was made in code, and so has no spelling that someone chose. */
  isNew(element: Element): boolean {
    return this.#newElements?.has(element) ?? false;
  }

  #link(parent: ParentNode, leaving: ChildNode | undefined): void {
    if (this.#destination.mode === 'html' && !parent.isElement()) parent.mode = 'html';
    let index = 0;
    for (const item of this.#items) {
      if (item === '') continue;
      const node = this.nodes[index++];
      if (typeof item !== 'string') {
        const borrowed = Array.isArray(item) ? borrowedIn(item) : [];
        noteFormerUnit(item);
        for (const [inner] of borrowed) noteFormerUnit(inner);
        linkInserted(item, parent, leaving);
        keepDocumentsApart(item, parent);
        for (const [inner] of borrowed) keepDocumentsApart(inner, parent);
        if (node !== item) claim(item);
      }
      link(node, parent);
    }
  }

  #planAll(items: readonly Item[], destination: Destination): void {
    for (const item of items) {
      if (item === '') continue;
      if (typeof item === 'string') this.nodes.push(textFor(destination, item));
      else this.nodes.push(this.#adopt(item, destination));
    }
    this.changesMarkup ||= this.nodes.some(isUnclosed);
    for (let next = this.#pending.pop(); next !== undefined; next = this.#pending.pop()) {
      while (this.#ancestors.length > next[2]) this.#ancestors.pop();
      this.#ancestors.push(next[0]);
      checkNoCycle(this.#ancestors);
      this.#plan(next[0], next[1]);
    }
  }

  #adopt(node: ChildNode, destination: Destination): ChildNode {
    const isText = node.isText() || node.isCDATA();
    if (destination.mode === 'html' && destination.holdsOnlyText && !isText) {
      throw new RangeError(`<${destination.name}> holds only text in HTML, not ${node.nodeName}`);
    }
    if (!Array.isArray(node)) return recordReplacement(node, adoptLeaf(node, destination));
    this.#pending.push([node, destination, this.#ancestors.length]);
    return node;
  }

  #plan(element: Element, destination: Destination): void {
    const old = element.startTag;
    const from = old.context;
    if (from.mode === 'xml' && destination.mode === 'xml') {
      if (!readsTheSame(from, destination)) this.#move(element, from, destination);
    } else if (destination.mode === 'xml') {
      const { tag, added } = toXmlTag(element, destination);
      this.#convert(element, tag, added);
    } else {
      const context = contextIn(old, destination);
      if (from.mode === 'html') checkStaysInside(context, destination);
      if (from.mode === 'html' && staysIgnored(from, context, destination)) return;
      const readsAlike = context.namespaceURI === from.namespaceURI && context.empty === from.empty;
      if (from.mode === 'xml' || !readsAlike) {
        const tag = toHtmlTag(element, destination, notesOf(element).addedDeclarations ?? []);
        if (ignoresRawText(tag.nodeName)) checkRawTextIn(tag.nodeName, element.children(), element);
        this.#convert(element, tag);
      } else if (context !== from) {
        this.#retag(element, new Tag(sourceOf(old), context), false);
      }
    }
  }

  /** Moves an element from one XML destination to another. */
  #move(element: Element, from: XmlTagContext, destination: XmlDestination): void {
    const old = element.startTag;
    const { tag, added } = adoptXmlTag(element, from, destination, this.#ancestors.length === 1);
    const { origin, attributeList } = tag.context as XmlTagContext;
    if (sourceOf(tag) !== sourceOf(old)) this.changesMarkup = true;
    if (tag.namespaceURI !== old.namespaceURI || attributeList !== from.attributeList)
      this.#changesValues = true;
    this.#retag(element, tag, origin !== from.origin, added);
  }

  /** Gives an element a start tag of the same mode, and fits its children to the new tag. */
  #retag(element: Element, tag: Tag, changesDtd: boolean, added?: readonly Attribute[]): void {
    const old = element.startTag;
    const items = new Array<ChildNode>(element.length);
    for (let index = 0; index < items.length; index++) {
      const item = element[index];
      const hasEntities = changesDtd && item instanceof Text && entityTextOf(item) !== undefined;
      this.changesMarkup ||= hasEntities;
      const isAdopted = hasEntities || (Array.isArray(item) && item.isElement());
      items[index] = item === old ? tag : isAdopted ? this.#adopt(item, tag.context) : item;
    }
    const endTag = tag.nodeName === old.nodeName ? undefined : element.endTag;
    if (endTag !== undefined)
      items[items.length - 1] = endTag.respell(withName(endTag, tag.nodeName));
    this.#rewrites.push({ element, holder: this.#ancestors.at(-2), items, added });
  }

  /** Writes an element anew, under a start tag that has no margins yet. */
  #convert(element: Element, tag: Tag, added?: readonly Attribute[]): void {
    const { startTag: old, endTag } = element;
    const { context } = tag;
    const after = (old.context.empty ? old : endTag)?.trailingMargin ?? '';
    const items: ChildNode[] = [];
    this.changesMarkup = true;
    this.#rewrites.push({ element, holder: this.#ancestors.at(-2), items, added });
    if (context.empty) return void items.push(tag.withMargins(old.leadingMargin, after));

    const children = element.children().filter((child) => !(child instanceof SilentText));
    const adopted = children.map((child) => this.#adopt(child, context));
    if (holdsOnlyText(context)) {
      items.push(tag.withMargins(old.leadingMargin, ''));
      if (element.text !== '') items.push(context.textNode(element.text));
      return void items.push(endtagFor(tag, after));
    }
    let [inner] = innerMarginsOf(element);
    if (context.dropsFirstLineBreak) inner = leadingLineEnd(inner) + inner;
    items.push(tag.withMargins(old.leadingMargin, inner));
    for (const child of adopted) items.push(child);
    items.push(endtagFor(tag, after).withMargins(endTag?.leadingMargin ?? '', after));
  }
}
