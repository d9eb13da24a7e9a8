import type { AttributeList, Dtd } from '../dtd/dtd.js';
import { AttributeCursor, tagNameEnd, type Attribute } from '../syntax/attribute-cursor.js';
import { Char } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { markupStart } from '../syntax/margins.js';
import { checkName, localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../syntax/namespace-scope.js';
import { decodeAttribute, plainValueEnd } from '../syntax/references.js';
import { valueByExpandedName } from './expanded-names.js';
import type { Origin } from './origin.js';
import type { TagRules } from './tag-context.js';
import { Text } from './text.js';

/** The context of a tag in XML: its DTD and its namespaces. */
export class XmlTagContext implements TagRules {
  readonly name: string;
  readonly empty: boolean;
  readonly origin: Origin | undefined;
  readonly dtd: Dtd | undefined;
  readonly attributeList: AttributeList | undefined;
  /** The scope around the element. A tag made in code has none until it is put somewhere. */
  readonly inherited: NamespaceScope | undefined;
  /** The scope with the tag's own declarations. */
  readonly scope: NamespaceScope;
  /** The names of the attributes in order, if the tag is known to be well-formed. */
  readonly attributeNames: readonly string[] | undefined;
  /** The last result of `withAttributeName`, which is nearly always the next result too. */
  #longer: XmlTagContext | undefined;
  /**
   * The last results of `opened` and `childLike`, so that a run of edits makes one context and not
   * thousands.
   */
  #opened: XmlTagContext | undefined;
  #child: XmlTagContext | undefined;
  /** `null` until it is asked for. */
  #namespaceURI: string | undefined | null = null;

  constructor(
    name: string,
    empty: boolean,
    origin: Origin | undefined,
    inherited: NamespaceScope | undefined,
    scope: NamespaceScope,
    attributeNames?: readonly string[],
  ) {
    this.name = name;
    this.empty = empty;
    this.origin = origin;
    this.dtd = origin?.dtd;
    this.attributeList = this.dtd?.attributeListOf(name);
    this.inherited = inherited;
    this.scope = scope;
    this.attributeNames = attributeNames;
  }

  /** Works out the context of a tag from its source. */
  static of(source: string, origin?: Origin, inherited?: NamespaceScope): XmlTagContext {
    const start = markupStart(source) + 1;
    const end = tagNameEnd(source, start);
    const name = source.slice(start, end);
    const empty = source.trimEnd().endsWith('/>');
    let scope = inherited ?? NamespaceScope.INITIAL;
    const context = new XmlTagContext(name, empty, origin, inherited, scope);
    if (!source.includes('xml', end) && !context.attributeList?.usesNamespaces) return context;
    for (const [attribute, uri] of context.attributes(source)) {
      const prefix = declaredPrefix(attribute);
      if (prefix !== undefined) scope = scope.bind(prefix, uri);
      else if (attribute === 'xml:space') scope = scope.withSpace(uri);
    }
    return new XmlTagContext(name, empty, origin, inherited, scope);
  }

  get mode(): 'xml' {
    return 'xml';
  }

  get localName(): string {
    return localPartOf(this.name);
  }

  get prefix(): string | undefined {
    return prefixOf(this.name);
  }

  get namespaceURI(): string | undefined {
    if (this.#namespaceURI === null) this.#namespaceURI = this.scope.lookup(this.prefix);
    return this.#namespaceURI;
  }

  get groups(): number {
    return 0;
  }

  get dropsFirstLineBreak(): boolean {
    return false;
  }

  hasName(name: string): boolean {
    return this.name === name;
  }

  attributes(source: string): Attribute[] {
    const names = this.attributeNames;
    const attributes = names ? this.#readKnown(source, names) : this.#readUnknown(source);
    return this.attributeList?.complete(attributes) ?? attributes;
  }

  attribute(source: string, name: string): string | undefined {
    const raw = this.#rawValue(source, name);
    if (raw === undefined) {
      if (name[0] === '{') return valueByExpandedName(this, source, name);
      return this.attributeList?.defaultOf(name);
    }
    const value = decodeAttribute(raw, this.dtd);
    return this.attributeList?.normalize(name, value) ?? value;
  }

  isAt(cursor: AttributeCursor, name: string): boolean {
    return cursor.is(name);
  }

  checkAttributeName(name: string): void {
    checkName(name, 'attribute');
  }

  escapeAttribute(value: string, quote: '"' | "'"): string {
    return escapeAttribute(value, quote);
  }

  textNode(value: string): Text {
    return new Text(escapeText(value));
  }

  edited(source: string): XmlTagContext {
    return XmlTagContext.of(source, this.origin, this.inherited);
  }

  /** The context once the tag has lost its `/`. */
  get opened(): XmlTagContext {
    const { name, origin, inherited, scope, attributeNames } = this;
    return (this.#opened ??= new XmlTagContext(
      name,
      false,
      origin,
      inherited,
      scope,
      attributeNames,
    ));
  }

  /** The context that a tag which declares nothing has as a child of this one. */
  childLike({ name, empty, attributeNames }: XmlTagContext): XmlTagContext {
    const last = this.#child;
    if (last?.name === name && last.empty === empty && last.attributeNames === attributeNames)
      return last;
    const { origin, scope } = this;
    return (this.#child = new XmlTagContext(name, empty, origin, scope, scope, attributeNames));
  }

  /** The context once an attribute is added to the known ones, if its name is plain and declares nothing. */
  withAttributeName(added: string): XmlTagContext | undefined {
    const names = this.attributeNames!;
    if (this.#longer && this.#longer.attributeNames![names.length] === added) return this.#longer;
    if (typeof added !== 'string' || !/^(?!xmlns$)[A-Za-z_][\w.-]*$/.test(added)) return undefined;
    const { name, empty, origin, inherited, scope } = this;
    // Each context has a list of its own, which would make adding thousands of names quadratic.
    if (names.length >= 32) return new XmlTagContext(name, empty, origin, inherited, scope);
    const longer = [...names, added];
    return (this.#longer = new XmlTagContext(name, empty, origin, inherited, scope, longer));
  }

  /** With the names known, `indexOf` finds each value, and no other character is looked at. */
  #readKnown(source: string, names: readonly string[]): Attribute[] {
    if (names.length === 0) return [];
    const attributes = new Array<Attribute>(names.length);
    let plainEnd = 0;
    for (let i = 0, close = 0; i < names.length; i++) {
      const open = nextQuote(source, close);
      close = source.indexOf(source[open], open + 1);
      if (plainEnd < close) plainEnd = plainValueEnd(source, open);
      const raw = source.slice(open + 1, close);
      attributes[i] = [names[i], plainEnd < close ? decodeAttribute(raw, this.dtd) : raw];
    }
    return attributes;
  }

  #readUnknown(source: string): Attribute[] {
    const attributes: Attribute[] = [];
    for (const cursor = AttributeCursor.over(source); cursor.next();) {
      attributes.push([cursor.name, decodeAttribute(cursor.rawValue, this.dtd)]);
    }
    return attributes;
  }

  #rawValue(source: string, name: string): string | undefined {
    if (this.attributeNames === undefined) {
      const cursor = AttributeCursor.over(source);
      while (cursor.next()) if (cursor.is(name)) return cursor.rawValue;
      return undefined;
    }
    const position = this.attributeNames.indexOf(name);
    if (position === -1) return undefined;
    const open = openingQuote(source, position);
    return source.slice(open + 1, source.indexOf(source[open], open + 1));
  }
}

/** The quote that opens the value of the attribute at a position, from 0, in a well-formed tag. */
export function openingQuote(source: string, position: number): number {
  let open = nextQuote(source, 0);
  for (; position > 0; position--) open = nextQuote(source, source.indexOf(source[open], open + 1));
  return open;
}

/** The quote that opens the next value of a well-formed tag. */
function nextQuote(source: string, index: number): number {
  index = source.indexOf('=', index) + 1;
  while (source.charCodeAt(index) <= Char.Space) index++;
  return index;
}
