// Gives what fast-xml-parser would for a tree's markup, without writing that and parsing it again.
// So values are cut, trimmed and decoded in that package's order: `&#32;a` keeps its space, a line
// break in an attribute stays, and a DTD's defaults are not seen.
import { withoutEntities } from '../edit/adopt/xml-adoption.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import type { ProcessingInstruction } from '../nodes/processing-instruction.js';
import { Tag } from '../nodes/tag.js';
import { Endtag } from '../nodes/endtag.js';
import { EntityText, SilentText, Text } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { escapeText } from '../syntax/escape.js';
import { decodeText } from '../syntax/references.js';
import { Coercion } from './coercion.js';
import type { Settings } from './settings.js';
import { KeyedShape, OrderedShape, type AttributeList, type Shape } from './shapes.js';

/** A leaf's markup, with the entities of its DTD written out, and nothing for the doctype. */
export function selfContained(leaf: LeafNode): string {
  if (leaf instanceof Tag) {
    const dtd = leaf.context.mode === 'xml' ? leaf.context.dtd : undefined;
    return dtd?.values.size ? withoutEntities(sourceOf(leaf), dtd) : sourceOf(leaf);
  }
  if (leaf instanceof EntityText) return escapeText(leaf.text);
  return leaf instanceof SilentText || leaf.isDoctype() ? '' : sourceOf(leaf);
}

/** Names that fast-xml-parser refuses or respells, to protect Object's prototype. */
const GUARDED_NAME = /^(?:__\w+__|constructor|prototype|hasOwnProperty|toString|valueOf)$/;
const OTHER_ENTITY = /&(?!#|(?:lt|gt|amp|quot|apos);)/;
const PSEUDO_ATTRIBUTES = /^(?:\s*[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*$/;
const NONE: AttributeList = [];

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
    const depths = this.#depths;
    for (const walker = new Walker(root); walker.next() && !this.#isUnusual;) {
      const { node, ancestors } = walker;
      if (!Array.isArray(node)) {
        this.#leaf(node, ancestors.length);
      } else if (!walker.entering) {
        // An element that was recovered, or made in code, may have no end tag.
        while (depths.length > 0 && depths[depths.length - 1] > ancestors.length) this.#close();
      }
    }
    while (depths.length > 0) this.#close();
    return this.#isUnusual ? undefined : this.#shape.result;
  }

  #leaf(leaf: LeafNode, depth: number): void {
    const { trimValues, commentPropName } = this.#settings;
    if (leaf instanceof Text) {
      const isPlain = !this.#settings.processEntities && !(leaf instanceof SilentText);
      this.#text += normalizeLineEnds(isPlain ? sourceOf(leaf) : selfContained(leaf));
      return;
    }
    const isTag = leaf instanceof Tag;
    const closes = leaf instanceof Endtag && !leaf.stray && this.#tags.length > 0;
    const keepsMargins = !trimValues || !(isTag || closes);
    if (keepsMargins && !leaf.isDoctype()) this.#text += normalizeLineEnds(leaf.leadingMargin);
    if (isTag) this.#open(leaf, depth);
    else if (closes) this.#close();
    else if (leaf.isCDATA()) this.#cdata(leaf.text);
    else if (leaf.isInstruction()) this.#instruction(leaf);
    else if (leaf.isComment() && commentPropName) this.#wrapped(commentPropName, leaf.text, NONE);
    if (keepsMargins && !leaf.isDoctype()) this.#text += normalizeLineEnds(leaf.trailingMargin);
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
    const { ignoreAttributes, processEntities } = this.#settings;
    const tag = this.#tags.pop()!;
    this.#depths.pop();
    this.#endText();
    if (ignoreAttributes) this.#shape.close(NONE);
    else this.#shape.close(this.#attributes(processEntities ? selfContained(tag) : sourceOf(tag)));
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
    this.#isUnusual ||= !ignoreAttributes && !PSEUDO_ATTRIBUTES.test(text);
    this.#wrapped(`?${nodeName}`, '', ignoreAttributes ? NONE : this.#attributes(`<x ${text}>`));
  }

  /** An entry of its own that holds one text, as it is. */
  #wrapped(key: string, text: string, attributes: AttributeList): void {
    this.#endText();
    this.#shape.open(key);
    this.#shape.text(text);
    this.#shape.close(attributes);
  }

  #attributes(tag: string): AttributeList {
    const settings = this.#settings;
    let attributes: unknown[] | undefined;
    for (const cursor = AttributeCursor.over(tag); cursor.next();) {
      const { name, plain, rawValue } = cursor;
      const key = this.#attributeKeys.get(name) ?? this.#attributeKey(name);
      const isBare = cursor.end === cursor.nameEnd;
      if (key === '' || (isBare && !settings.allowBooleanAttributes)) continue;
      let value = settings.trimValues ? rawValue.trim() : rawValue;
      if (!plain) value = this.#decode(normalizeLineEnds(value));
      (attributes ??= []).push(
        key,
        isBare || (settings.parseAttributeValue ? this.#coercion.of(value) : value),
      );
    }
    return attributes ?? NONE;
  }

  #elementKey(name: string): string {
    const { attributesGroupName, cdataPropName, commentPropName, textNodeName } = this.#settings;
    const key = this.#settings.removeNSPrefix ? name.slice(name.indexOf(':') + 1) : name;
    const taken = [attributesGroupName, cdataPropName, commentPropName, textNodeName];
    this.#isUnusual ||= GUARDED_NAME.test(key) || taken.includes(key);
    this.#elementKeys.set(name, key);
    return this.#isUnusual ? 'unused' : key;
  }

  /** Empty for a declaration of a namespace, where prefixes are removed. */
  #attributeKey(name: string): string {
    const parts = this.#settings.removeNSPrefix ? name.split(':') : [];
    const local = parts[0] === 'xmlns' ? '' : parts.length === 2 ? parts[1] : name;
    const key = local && this.#settings.attributeNamePrefix + local;
    this.#isUnusual ||= GUARDED_NAME.test(key);
    this.#attributeKeys.set(name, key);
    return this.#isUnusual ? '' : key;
  }
}
