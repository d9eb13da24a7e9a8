import type { Attribute } from '../syntax/attribute-cursor.js';
import { collapseSpaces, type EntityValues } from '../syntax/references.js';
import type { AttributeDefinition, EntityDeclaration } from './declarations.js';
import type { EntityOptions } from './entities.js';
import type { Expansion } from './expansion.js';

/** What the DTD says about the attributes of one element type. */
export class AttributeList {
  readonly #definitions = new Map<string, AttributeDefinition>();
  /** The attributes that have a default. */
  readonly defaults: Readonly<Attribute>[] = [];
  /** How many characters the defaults add to an element that specifies none of these attributes. */
  size = 0;
  /** Whether a default declares a namespace or has a prefix. */
  usesNamespaces = false;
  /** Whether some attribute has a type other than CDATA. */
  hasTokens = false;

  /** The first definition of an attribute is the one that counts. */
  define(definition: AttributeDefinition): void {
    const { name, type, value } = definition;
    if (this.#definitions.has(name)) return;
    this.#definitions.set(name, definition);
    if (type !== 'CDATA') this.hasTokens = true;
    if (value === undefined) return;
    this.defaults.push([name, value]);
    this.size += name.length + value.length;
    if (name === 'xmlns' || name.includes(':')) this.usesNamespaces = true;
  }

  typeOf(name: string): string | undefined {
    return this.#definitions.get(name)?.type;
  }

  defaultOf(name: string): string | undefined {
    return this.#definitions.get(name)?.value;
  }

  /** A decoded value, normalised for the attribute's type. */
  normalize(name: string, value: string): string {
    return this.hasTokens && (this.typeOf(name) ?? 'CDATA') !== 'CDATA'
      ? collapseSpaces(value)
      : value;
  }

  /** Normalises the written attributes and adds the defaults of the others, in place. */
  complete(attributes: Attribute[]): Attribute[] {
    if (this.hasTokens) {
      for (const attribute of attributes) attribute[1] = this.normalize(attribute[0], attribute[1]);
    }
    // A set pays only for many attributes, where a search for each default would be quadratic.
    const count = attributes.length;
    const written = count > 8 ? new Set(attributes.map(([name]) => name)) : undefined;
    for (const [name, value] of this.defaults) {
      let isWritten = written?.has(name) ?? false;
      for (let i = 0; !written && i < count; i++) isWritten ||= attributes[i][0] === name;
      if (!isWritten) attributes.push([name, value]);
    }
    return attributes;
  }
}

/** A declaration, with where it was found. */
export interface Entity {
  readonly declaration: EntityDeclaration;
  readonly base: string | undefined;
  /** Whether it is declared in the external subset or a parameter entity. */
  readonly indirect: boolean;
}

/**
 * The parts of a DTD that the document's nodes need in order to decode themselves, and that are
 * needed to parse more content for the document.
 */
export class Dtd implements EntityValues {
  /** The entities that the document refers to, filled in as the parser meets them. */
  readonly values = new Map<string, Expansion>();
  /** The general entities that it declares. */
  readonly entities = new Map<string, Entity>();
  /** The entities that the `entities` option gave. */
  given: EntityOptions['entities'];
  standalone = false;
  /** Whether the DTD has an external subset or a parameter entity reference. */
  hasIndirection = false;
  readonly attributeLists = new Map<string, AttributeList>();

  /** Copies another DTD's declarations, and the external entities that were read for that DTD. */
  inherit(other: Dtd): void {
    for (const [name, list] of other.attributeLists) this.attributeLists.set(name, list);
    for (const [name, entity] of other.entities) this.entities.set(name, entity);
    for (const [name, value] of other.values) {
      if (value.external && value.size > 0) this.values.set(name, value);
    }
    this.given = other.given;
    this.standalone = other.standalone;
    this.hasIndirection = other.hasIndirection;
  }

  attributeListOf(element: string): AttributeList | undefined {
    return this.attributeLists.size === 0 ? undefined : this.attributeLists.get(element);
  }

  inText(name: string): string | undefined {
    return this.values.get(name)?.text;
  }

  inAttribute(name: string): string | undefined {
    return this.values.get(name)?.attribute;
  }
}
