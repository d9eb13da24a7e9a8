// Gives what fast-xml-parser would for a tree's markup, without writing that and parsing it again.
// So values are cut, trimmed and decoded in that package's order: `&#32;a` keeps its space, a line
// break in an attribute stays, and a DTD's defaults are not seen.
import { withoutEntities } from '../edit/adopt/xml-adoption.js';
import { Leaf, sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node, ParentNode } from '../nodes/node.js';
import type { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Tag } from '../nodes/tag.js';
import { Endtag } from '../nodes/endtag.js';
import { EntityText, SilentText, Text } from '../nodes/text.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { Char, normalizeLineEnds } from '../syntax/characters.js';
import { escapeText } from '../syntax/escape.js';
import { decodeText } from '../syntax/references.js';
import { intern } from '../syntax/strings.js';
import { Coercion } from './coercion.js';
import { isGuarded, type Settings } from './settings.js';
import { KeyedShape, OrderedShape, type KeysAndValues, type Shape } from './shapes.js';

/** A leaf's markup, with the entities of its DTD written out, and nothing for the doctype. */
export function selfContained(leaf: LeafNode): string {
  if (leaf instanceof Tag) {
    const dtd = leaf.context.mode === 'xml' ? leaf.context.dtd : undefined;
    return dtd?.values.size ? withoutEntities(sourceOf(leaf), dtd) : sourceOf(leaf);
  }
  if (leaf instanceof EntityText) return escapeText(leaf.text);
  return leaf instanceof SilentText || leaf.isDoctype() ? '' : sourceOf(leaf);
}

const OTHER_ENTITY = /&(?!#|(?:lt|gt|amp|quot|apos);)/;
/** Data that AttributeCursor cuts as fast-xml-parser does: plain words, or quoted attributes. */
const USUAL_DATA = /^[\w\s:.,-]*$|^(?:\s*[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*$/;
const NONE: KeysAndValues = [];

export class TreeMapper {
  readonly #settings: Settings;
  readonly #shape: Shape;
  readonly #coercion: Coercion;
  readonly #elementKeys = new Map<string, string>();
  readonly #attributeKeys = new Map<string, string>();
  /** The start tags of the open elements, and for each the number of containers around it. */
  readonly #tags: Tag[] = [];
  readonly #depths: number[] = [];
  /** The text since the last piece of markup, not yet decoded. */
  #text = '';
  #isUnusual = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#coercion = new Coercion(settings);
    this.#shape = settings.preserveOrder ? new OrderedShape(settings) : new KeyedShape(settings);
  }

  /** Gives `undefined` for a tree that needs fast-xml-parser itself, if only for its error. */
  map(root: Node): unknown {
    // A Walker would also link each node, which nothing here needs.
    const containers: ParentNode[] = [];
    const indexes: number[] = [];
    let container = [root] as unknown as ParentNode;
    for (let index = 0; !this.#isUnusual; index++) {
      if (index >= container.length) {
        // An element that was recovered, or made in code, may have no end tag.
        const depths = this.#depths;
        while (depths.length > 0 && depths[depths.length - 1] >= containers.length) this.#close();
        if (containers.length === 0) break;
        container = containers.pop()!;
        index = indexes.pop()!;
        continue;
      }
      const item: unknown = container[index];
      const node = item instanceof Leaf ? (item as LeafNode) : nodeOf(item, container);
      if (Array.isArray(node)) {
        containers.push(container);
        indexes.push(index);
        checkNoCycle(containers);
        container = node;
        index = -1;
      } else if (node !== undefined) {
        this.#leaf(node, containers.length);
      }
    }
    return this.#isUnusual ? undefined : this.#shape.result;
  }

  #leaf(leaf: LeafNode, depth: number): void {
    const { trimValues, processEntities, commentPropName } = this.#settings;
    // The margins of tags are at the ends of a text, where they would be trimmed.
    if (trimValues && leaf instanceof Tag) return this.#open(leaf, depth);
    const closes = leaf instanceof Endtag && !leaf.stray && this.#tags.length > 0;
    if (trimValues && closes) return this.#close();
    if (leaf instanceof Text) {
      const hasEntities = processEntities && leaf instanceof EntityText;
      const isSpecial = hasEntities || leaf instanceof SilentText;
      this.#text += normalizeLineEnds(isSpecial ? selfContained(leaf) : sourceOf(leaf));
      return;
    }
    if (leaf.isDoctype()) return;
    this.#text += normalizeLineEnds(leaf.leadingMargin);
    if (leaf.isTag()) this.#open(leaf, depth);
    else if (closes) this.#close();
    else if (leaf.isCDATA()) this.#cdata(leaf.text);
    else if (leaf.isInstruction()) this.#instruction(leaf);
    else if (leaf.isComment() && commentPropName) this.#wrapped(commentPropName, leaf.text, NONE);
    this.#text += normalizeLineEnds(leaf.trailingMargin);
  }

  #open(tag: Tag, depth: number): void {
    const { name, empty, mode } = tag.context;
    const tags = this.#tags;
    this.#isUnusual ||= mode === 'html' || (!empty && tags.length > this.#settings.maxNestedTags);
    // fast-xml-parser drops the text before an element at the top.
    if (tags.length === 0) this.#text = '';
    else this.#endText();
    this.#shape.open(this.#elementKeys.get(name) ?? this.#elementKey(name));
    tags.push(tag);
    this.#depths.push(depth);
    if (empty) this.#close();
  }

  #close(): void {
    const tag = this.#tags.pop()!;
    this.#depths.pop();
    this.#endText();
    this.#shape.close(this.#settings.ignoreAttributes ? NONE : this.#attributesOf(tag));
  }

  #endText(): void {
    if (this.#text === '') return;
    const raw = this.#settings.trimValues ? this.#text.trim() : this.#text;
    this.#text = '';
    if (raw !== '') this.#shape.text(this.#tagValue(this.#decode(raw)));
  }

  #tagValue(text: string): unknown {
    const settings = this.#settings;
    const isCoerced = settings.parseTagValue && (settings.trimValues || text.trim() === text);
    return isCoerced ? this.#coercion.of(text) : text;
  }

  #decode(raw: string): string {
    if (!raw.includes('&') || !this.#settings.processEntities) return raw;
    this.#isUnusual ||= this.#settings.htmlEntities && OTHER_ENTITY.test(raw);
    return decodeText(raw);
  }

  #cdata(text: string): void {
    const { cdataPropName } = this.#settings;
    if (cdataPropName) return this.#wrapped(cdataPropName, text, NONE);
    this.#endText();
    this.#shape.text(this.#tagValue(text) ?? '');
  }

  /** `<?xml version="1.0"?>` is like an element `?xml`. Other data is left to fast-xml-parser. */
  #instruction({ nodeName, text }: ProcessingInstruction): void {
    const { ignoreAttributes, ignoreDeclaration, ignorePiTags } = this.#settings;
    const isIgnored = ignorePiTags || (ignoreDeclaration && nodeName === 'xml');
    if (isIgnored) return this.#endText();
    this.#isUnusual ||= !ignoreAttributes && !USUAL_DATA.test(text);
    this.#wrapped(`?${nodeName}`, '', ignoreAttributes ? NONE : this.#attributesIn(`<x ${text}>`));
  }

  /** An entry of its own that holds one text, as it is. */
  #wrapped(key: string, text: string, attributes: KeysAndValues): void {
    this.#endText();
    this.#shape.open(key);
    this.#shape.text(text);
    this.#shape.close(attributes);
  }

  /** Where the parser has found the names, `indexOf` finds each value. */
  #attributesOf(tag: Tag): KeysAndValues {
    const names = tag.context.mode === 'xml' ? tag.context.attributeNames : undefined;
    if (names?.length === 0) return NONE;
    const source = this.#settings.processEntities ? selfContained(tag) : sourceOf(tag);
    if (names === undefined) return this.#attributesIn(source);
    const attributes: unknown[] = [];
    const isPlain = !source.includes('&') && !source.includes('\r');
    for (let index = 0, close = 0; index < names.length; index++) {
      let open = source.indexOf('=', close) + 1;
      while (source.charCodeAt(open) <= Char.Space) open++;
      close = source.indexOf(source[open], open + 1);
      const key = this.#attributeKeys.get(names[index]) ?? this.#attributeKey(names[index]);
      if (key !== '') attributes.push(key, this.#attribute(source.slice(open + 1, close), isPlain));
    }
    return attributes;
  }

  #attributesIn(tag: string): KeysAndValues {
    const attributes: unknown[] = [];
    for (const cursor = AttributeCursor.over(tag); cursor.next();) {
      const { name, plain, rawValue } = cursor;
      const key = this.#attributeKeys.get(name) ?? this.#attributeKey(name);
      const isBare = cursor.end === cursor.nameEnd;
      if (key === '' || (isBare && !this.#settings.allowBooleanAttributes)) continue;
      attributes.push(key, isBare || this.#attribute(rawValue, plain));
    }
    return attributes;
  }

  #attribute(raw: string, isPlain: boolean): unknown {
    const { trimValues, parseAttributeValue } = this.#settings;
    const trimmed = trimValues ? raw.trim() : raw;
    const value = isPlain ? trimmed : this.#decode(normalizeLineEnds(trimmed));
    return parseAttributeValue ? this.#coercion.of(value) : value;
  }

  #elementKey(name: string): string {
    const { attributesGroupName, cdataPropName, commentPropName, textNodeName } = this.#settings;
    const key = this.#settings.removeNSPrefix ? name.slice(name.indexOf(':') + 1) : name;
    const taken = [attributesGroupName, cdataPropName, commentPropName, textNodeName];
    this.#isUnusual ||= isGuarded(key) || taken.includes(key);
    this.#elementKeys.set(name, key);
    return this.#isUnusual ? 'unused' : key;
  }

  /** Empty for a declaration of a namespace, where prefixes are removed. */
  #attributeKey(name: string): string {
    const parts = this.#settings.removeNSPrefix ? name.split(':') : [];
    const local = parts[0] === 'xmlns' ? '' : parts.length === 2 ? parts[1] : name;
    const key = local && intern(this.#settings.attributeNamePrefix + local);
    this.#isUnusual ||= isGuarded(key);
    this.#attributeKeys.set(name, key);
    return this.#isUnusual ? '' : key;
  }
}
