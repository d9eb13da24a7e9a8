import type { Element } from '../nodes/element.js';
import { namespaceOfAttribute } from '../nodes/expanded-names.js';
import { Leaf, sourceOf } from '../nodes/leaf.js';
import { ELEMENT_NODE } from '../nodes/node-type.js';
import { isNode, type LeafNode, type Node, type ParentNode } from '../nodes/node.js';
import type { TagContext } from '../nodes/tag-context.js';
import { Tag } from '../nodes/tag.js';
import { EntityText, Text } from '../nodes/text.js';
import { checkNoCycle } from '../nodes/walker.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
import { TextRun, valueChildren } from './value-children.js';

/**
 * Whether two nodes have the same value, however they are spelled: quotes, references, CDATA, line
 * ends, prefixes, the order of attributes and the XML declaration make no difference. Whitespace
 * inside an element is text, and does.
 */
export function equals(a: Node, b: Node): boolean {
  if (!isNode(a) || !isNode(b)) return false;
  return new Comparison().run(a, b);
}

class Comparison {
  /** The containers that are still to be compared, two at a time, and how deep each pair is. */
  readonly #pending: ParentNode[] = [];
  readonly #depths: number[] = [];
  /** For a context on the left, one on the right that reads the same source in the same way. */
  readonly #alike = new Map<TagContext, TagContext>();

  run(a: Node, b: Node): boolean {
    const pending = this.#pending;
    const ancestors: ParentNode[] = [];
    if (!this.#sameNodes(a, b, 0)) return false;
    while (pending.length > 0) {
      const right = pending.pop()!;
      const left = pending.pop()!;
      const depth = this.#depths.pop()!;
      // Setting `length` is slow, and only a deep list is searched for a cycle.
      ancestors[depth] = left;
      if (depth >= 1023) {
        ancestors.length = depth + 1;
        checkNoCycle(ancestors);
      }
      if (!this.#sameItems(left, right, depth + 1) && !this.#sameValues(left, right, depth + 1))
        return false;
    }
    return true;
  }

  /** Compares all but the content of containers, which waits its turn. */
  #sameNodes(left: Node | TextRun, right: Node | TextRun, depth: number): boolean {
    if (isCharacters(left) || isCharacters(right)) {
      return isCharacters(left) && isCharacters(right) && left.text === right.text;
    }
    if (left.nodeType !== right.nodeType) return false;
    if (!Array.isArray(left)) return sameLeaves(left, right as LeafNode);
    if (left.isElement() && !this.#sameTags(left.startTag, (right as Element).startTag))
      return false;
    this.#pending.push(left, right as ParentNode);
    this.#depths.push(depth);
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
   * The fast path, for elements whose items are the same one by one. Those that are not may still
   * have the same value, as `a<![CDATA[b]]>` and `ab` do.
   */
  #sameItems(left: ParentNode, right: ParentNode, depth: number): boolean {
    const { length } = left;
    if (length !== right.length || left.nodeType !== ELEMENT_NODE) return false;
    const waiting = this.#depths.length;
    const tag: unknown = left[0];
    const other: unknown = right[0];
    let isSame = tag instanceof Tag && other instanceof Tag && sameStart(tag, other);
    for (let index = 1; isSame && index < length; index++) {
      const ours: unknown = left[index];
      const theirs: unknown = right[index];
      if (ours instanceof Leaf) isSame = sameSpelling(ours, theirs);
      else isSame = this.#sameChildren(ours, theirs, depth);
    }
    if (isSame) return true;
    this.#depths.length = waiting;
    this.#pending.length = 2 * waiting;
    return false;
  }

  /** Whether both are elements, with the same tags and the same margins around them. */
  #sameChildren(ours: unknown, theirs: unknown, depth: number): boolean {
    if (!Array.isArray(ours) || !Array.isArray(theirs)) return false;
    const tag: unknown = ours[0];
    const other: unknown = theirs[0];
    if (!(tag instanceof Tag && other instanceof Tag) || !this.#sameTags(tag, other)) return false;
    const [left, right] = [ours as Element, theirs as Element];
    if (left.nodeType !== ELEMENT_NODE || right.nodeType !== ELEMENT_NODE) return false;
    if (tag.leadingMargin !== other.leadingMargin || marginAfter(left) !== marginAfter(right))
      return false;
    this.#pending.push(left, right);
    this.#depths.push(depth);
    return true;
  }

  #sameTags(left: Tag, right: Tag): boolean {
    const source = sourceOf(left);
    return (
      (source === sourceOf(right) && this.#readAlike(left.context, right.context, source)) ||
      sameTags(left, right)
    );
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

function isCharacters(node: Node | TextRun): node is TextRun | (Node & { nodeType: 3 | 4 }) {
  return node instanceof TextRun || node.isText() || node.isCDATA();
}

/** Whether two start tags add the same to the text inside their elements. */
function sameStart(left: Tag, right: Tag): boolean {
  const { empty } = left.context;
  return empty === right.context.empty && (empty || left.trailingText === right.trailingText);
}

function marginAfter(element: Element): string {
  const tag = element.startTag;
  return normalizeLineEnds((tag.context.empty ? tag : element.endTag)?.trailingMargin ?? '');
}

/** Whether an item is a leaf of the same class and source, or a Text with the same characters. */
function sameSpelling(ours: Leaf, theirs: unknown): boolean {
  if (!(theirs instanceof Leaf)) return false;
  const isCopy =
    Object.getPrototypeOf(ours) === Object.getPrototypeOf(theirs) &&
    sourceOf(ours) === sourceOf(theirs) &&
    !(ours instanceof EntityText || ours instanceof Tag);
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
  // HTML puts its elements in a namespace without saying so, which XML made in code does not.
  const byName = left.context.mode !== right.context.mode || !left.namespaceURI;
  const sameName = byName
    ? left.nodeName === right.nodeName &&
      (left.context.mode !== right.context.mode || !right.namespaceURI)
    : left.localName === right.localName && left.namespaceURI === right.namespaceURI;
  if (!sameName) return false;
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
