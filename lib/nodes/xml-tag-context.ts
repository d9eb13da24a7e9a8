import { AttributeCursor, tagNameEnd, type Attribute } from '../syntax/attribute-cursor.js';
import type { AttributeList } from '../syntax/dtd/attribute-list.js';
import type { Dtd } from '../syntax/dtd/dtd.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { markupStart } from '../syntax/margins.js';
import { checkName, localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../syntax/namespace-scope.js';
import { decodeAttribute } from '../syntax/references.js';
import type { TagContext } from './tag-context.js';
import { Text } from './text.js';

/** The context of a tag in XML: its DTD and its namespaces. */
export class XmlTagContext implements TagContext {
  readonly name: string;
  readonly empty: boolean;
  readonly dtd: Dtd | undefined;
  readonly attributeList: AttributeList | undefined;
  /** The scope around the element. A tag made in code has none until it is put somewhere. */
  readonly inherited: NamespaceScope | undefined;
  /** The scope with the tag's own declarations. */
  readonly scope: NamespaceScope;

  constructor(
    name: string,
    empty: boolean,
    dtd: Dtd | undefined,
    inherited: NamespaceScope | undefined,
    scope: NamespaceScope,
  ) {
    this.name = name;
    this.empty = empty;
    this.dtd = dtd;
    this.attributeList = dtd?.attributeListOf(name);
    this.inherited = inherited;
    this.scope = scope;
  }

  /** Works out the context of a tag from its source. */
  static of(source: string, dtd?: Dtd, inherited?: NamespaceScope): XmlTagContext {
    const start = markupStart(source) + 1;
    const end = tagNameEnd(source, start);
    const name = source.slice(start, end);
    const empty = source.trimEnd().endsWith('/>');
    let scope = inherited ?? NamespaceScope.INITIAL;
    const context = new XmlTagContext(name, empty, dtd, inherited, scope);
    if (!source.includes('xmlns', end) && !context.attributeList?.usesNamespaces) return context;
    for (const [attribute, uri] of context.attributes(source)) {
      const prefix = declaredPrefix(attribute);
      if (prefix !== undefined) scope = scope.bind(prefix, uri);
    }
    return new XmlTagContext(name, empty, dtd, inherited, scope);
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
    return this.scope.lookup(this.prefix);
  }

  get dropsFirstLineBreak(): boolean {
    return false;
  }

  hasName(name: string): boolean {
    return this.name === name;
  }

  attributes(source: string): Attribute[] {
    const attributes: Attribute[] = [];
    const cursor = this.#cursor(source);
    while (cursor.next()) attributes.push([cursor.name, this.#decode(cursor)]);
    return this.attributeList?.complete(attributes) ?? attributes;
  }

  attribute(source: string, name: string): string | undefined {
    const cursor = this.#cursor(source);
    while (cursor.next()) {
      if (!cursor.is(name)) continue;
      const value = this.#decode(cursor);
      return this.attributeList?.normalize(name, value) ?? value;
    }
    return this.attributeList?.defaultOf(name);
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
    return XmlTagContext.of(source, this.dtd, this.inherited);
  }

  #cursor(source: string): AttributeCursor {
    return new AttributeCursor(source, markupStart(source) + 1 + this.name.length);
  }

  #decode(cursor: AttributeCursor): string {
    return cursor.plain ? cursor.rawValue : decodeAttribute(cursor.rawValue, this.dtd);
  }
}
