import { textAfter } from '../model/content.js';
import { valueChildren } from '../model/value-children.js';
import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { namespaceOfAttribute } from '../nodes/expanded-names.js';
import { Leaf, sourceOf } from '../nodes/leaf.js';
import { isNode, type LeafNode, type Node, type ParentNode } from '../nodes/node.js';
import type { TagContext } from '../nodes/tag-context.js';
import { Tag } from '../nodes/tag.js';
import { EntityText, Text } from '../nodes/text.js';
import { checkNoCycle } from '../nodes/walker.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';

/**
 * Tells whether two nodes have the same value, however they are spelled. Quotes, references, CDATA,
 * line ends, prefixes, the order of attributes and the XML declaration make no difference.
 * Whitespace inside an element is text, so it does make a difference.
 * @example
 * ```ts
 * import { equals, parse } from 'soxtree';
 *
 * equals(parse("<a b='1'>&#65;</a>"), parse('<a b="1">A</a>')); // => true
 * ```
 */
export function equals(a: Node, b: Node): boolean {
  if (!isNode(a) || !isNode(b)) return false;
  return new Comparison().run(a, b);
}

/** Two containers whose content is still to be compared. */
interface Pair {
  readonly left: ParentNode;
  readonly right: ParentNode;
  readonly depth: number;
  /** Whether the two containers are known to have the same first item and the same last item. */
  readonly hasSameEnds: boolean;
}

class Comparison {
  readonly #pending: Pair[] = [];
  /**
   * Maps a context on the left to a context on the right that reads the same source in the same
   * way.
   */
  readonly #alike = new Map<TagContext, TagContext>();

  run(a: Node, b: Node): boolean {
    const ancestors: ParentNode[] = [];
    if (!this.#sameNodes(a, b, 0)) return false;
    for (let pair = this.#pending.pop(); pair !== undefined; pair = this.#pending.pop()) {
      const { left, right, depth } = pair;
      // Setting `length` is slow, and only a deep list is searched for a cycle.
      ancestors[depth] = left;
      if (depth >= 1023) {
        ancestors.length = depth + 1;
        checkNoCycle(ancestors);
      }
      if (!this.#sameItems(pair) && !this.#sameValues(left, right, depth + 1)) return false;
    }
    return true;
  }

  /** Compares everything except the content of containers, which is queued for later. */
  #sameNodes(left: Node | string, right: Node | string, depth: number): boolean {
    if (isCharacters(left) || isCharacters(right)) {
      return isCharacters(left) && isCharacters(right) && valueOf(left) === valueOf(right);
    }
    if (left.nodeType !== right.nodeType) return false;
    if (!Array.isArray(left)) return sameLeaves(left, right as LeafNode);
    if (left.isElement() && !sameTags(left.startTag, (right as Element).startTag)) return false;
    return this.#later(left, right as ParentNode, depth);
  }

  #later(left: ParentNode, right: ParentNode, depth: number, hasSameEnds = false): true {
    this.#pending.push({ left, right, depth, hasSameEnds });
    return true;
  }

  #sameValues(left: ParentNode, right: ParentNode, depth: number): boolean {
    const ours = valueChildren(left);
    const theirs = valueChildren(right);
    return (
      ours.length === theirs.length &&
      ours.every((child, index) => this.#sameNodes(child, theirs[index], depth))
    );
  }

  /**
   * The fast path, for elements whose items are equal pair by pair. Other elements may still have
   * the same value, as `a<![CDATA[b]]>` and `ab` do.
   */
  #sameItems({ left, right, depth, hasSameEnds }: Pair): boolean {
    if (left.length !== right.length || !(left instanceof Element)) return false;
    const waiting = this.#pending.length;
    const end = hasSameEnds ? left.length - 1 : left.length;
    let isSame = hasSameEnds || sameStart(left[0], right[0]);
    for (let index = 1; isSame && index < end; index++) {
      const ours: unknown = left[index];
      const theirs: unknown = right[index];
      isSame =
        ours instanceof Element
          ? theirs instanceof Element && this.#sameChildren(ours, theirs, depth + 1)
          : sameSpelling(ours, theirs);
    }
    if (!isSame) this.#pending.length = waiting;
    return isSame;
  }

  /** Whether two elements have the same tags, and the same margins around them. */
  #sameChildren(left: Element, right: Element, depth: number): boolean {
    const tag: unknown = left[0];
    const other: unknown = right[0];
    if (!(tag instanceof Tag && other instanceof Tag)) return false;
    const { length } = left;
    const source = sourceOf(tag);
    const isCopy =
      source === sourceOf(other) && this.#readAlike(tag.context, other.context, source);
    if (
      isCopy &&
      length === right.length &&
      (length === 1 || sameEnd(left[length - 1], right[length - 1]))
    ) {
      // Most elements hold at most one text, and are fully compared here.
      return (
        length < 3 ||
        (length === 3 && sameSpelling(left[1], right[1])) ||
        this.#later(left, right, depth, true)
      );
    }
    const sameMargins =
      tag.leadingMargin === other.leadingMargin && textAfter(left) === textAfter(right);
    return sameMargins && (isCopy || sameTags(tag, other)) && this.#later(left, right, depth);
  }

  #readAlike(ours: TagContext, theirs: TagContext, source: string): boolean {
    if (ours === theirs) return true;
    if (ours.mode !== 'xml' || theirs.mode !== 'xml') return false;
    const hasEntities = Boolean(ours.dtd?.values.size || theirs.dtd?.values.size);
    if (hasEntities && source.includes('&')) return false;
    if (this.#alike.get(ours) === theirs) return true;
    if (!areAlike(ours, theirs)) return false;
    this.#alike.set(ours, theirs);
    return true;
  }
}

/** Whether two contexts give all their tags the same namespaces, types and defaults. */
function areAlike(ours: XmlTagContext, theirs: XmlTagContext): boolean {
  const names = ours.attributeNames;
  const list = ours.attributeList;
  const otherList = theirs.attributeList;
  if (ours.namespaceURI !== theirs.namespaceURI) return false;
  if (names === undefined) return ours.scope === theirs.scope && list === otherList;
  const defaults = list?.defaults ?? [];
  const isAlike = (name: string): boolean =>
    ours.scope.lookup(prefixOf(name)) === theirs.scope.lookup(prefixOf(name)) &&
    list?.typeOf(name) === otherList?.typeOf(name) &&
    list?.defaultOf(name) === otherList?.defaultOf(name);
  return (
    defaults.length === (otherList?.defaults.length ?? 0) &&
    names.every(isAlike) &&
    defaults.every(([name]) => isAlike(name))
  );
}

function isCharacters(node: Node | string): node is string | (Node & { nodeType: 3 | 4 }) {
  return typeof node === 'string' || node.isText() || node.isCDATA();
}

function valueOf(node: Node | string): string {
  return typeof node === 'string' ? node : node.text;
}

/**
 * Whether both items are start tags that add the same whitespace to the text inside their elements.
 */
function sameStart(left: unknown, right: unknown): boolean {
  if (!(left instanceof Tag && right instanceof Tag)) return false;
  const { empty } = left.context;
  return empty === right.context.empty && (empty || left.trailingText === right.trailingText);
}

function sameEnd(left: unknown, right: unknown): boolean {
  return (
    left instanceof Endtag &&
    right instanceof Endtag &&
    left.stray === right.stray &&
    sourceOf(left) === sourceOf(right)
  );
}

/** Whether two items are leaves of the same class and source, or Texts with the same characters. */
function sameSpelling(ours: unknown, theirs: unknown): boolean {
  if (!(ours instanceof Leaf && theirs instanceof Leaf)) return false;
  const prototype: unknown = Object.getPrototypeOf(ours);
  const isCopy =
    prototype === Object.getPrototypeOf(theirs) &&
    prototype !== EntityText.prototype &&
    prototype !== Tag.prototype &&
    sourceOf(ours) === sourceOf(theirs);
  return isCopy || (ours instanceof Text && theirs instanceof Text && ours.text === theirs.text);
}

function sameLeaves(a: LeafNode, b: LeafNode): boolean {
  if (a.isTag() && b.isTag()) return sameTags(a, b);
  if (a.isDoctype() && b.isDoctype() && (a.publicId !== b.publicId || a.systemId !== b.systemId)) {
    return false;
  }
  return a.nodeName === b.nodeName && a.text === b.text;
}

function sameTags(left: Tag, right: Tag): boolean {
  // HTML puts its elements in a namespace implicitly, whereas XML that was made in code does not.
  const byName = left.context.mode !== right.context.mode || !left.namespaceURI;
  const sameName = byName
    ? left.nodeName === right.nodeName &&
      (left.context.mode !== right.context.mode || !right.namespaceURI)
    : left.localName === right.localName && left.namespaceURI === right.namespaceURI;
  if (!sameName) return false;
  const [list, otherList] = [left.attributes, right.attributes];
  const isInStep = ([name, value]: Attribute, index: number): boolean =>
    name === otherList[index][0] && value === otherList[index][1] && !name.includes(':');
  if (list.length === otherList.length && list.every(isInStep)) return true;
  const ours = attributesOf(left);
  const theirs = attributesOf(right);
  return ours.size === theirs.size && [...ours].every(([key, value]) => theirs.get(key) === value);
}

function attributesOf({ attributes, context }: Tag): Map<string, string> {
  const values = new Map<string, string>();
  for (const [name, value] of attributes) {
    if (declaredPrefix(name) !== undefined) continue;
    const uri =
      context.mode === 'html' || name.startsWith('xml:')
        ? undefined
        : namespaceOfAttribute(context, name);
    values.set(uri === undefined ? name : `{${uri}}${localPartOf(name)}`, value);
  }
  return values;
}
