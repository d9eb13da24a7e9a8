// The components of a schema. https://www.w3.org/TR/xmlschema-1/#components
import type { NamespaceScope } from '../syntax/namespace-scope.js';
import type { ContentModel } from './content/content-model.js';
import type { ComponentName, ComponentNames } from './names.js';
import type { SimpleType } from './types/simple-type.js';

/** The members of a `block` or a `final` attribute, as bits. */
export const enum Derivation {
  None = 0,
  Extension = 1,
  Restriction = 2,
  Substitution = 4,
  List = 8,
  Union = 16,
}

export type TypeDefinition = SimpleType | ComplexType;

export interface ComplexType {
  readonly kind: 'complex';
  /** The name for messages. An anonymous type has none. */
  readonly label: string | undefined;
  readonly isAbstract: boolean;
  readonly final: Derivation;
  readonly block: Derivation;
  /** Only `anyType` has no base. */
  base: TypeDefinition | undefined;
  method: Derivation;
  attributeUses: ReadonlyMap<ComponentName, AttributeUse>;
  requiredAttributes: number;
  /** Whether an attribute has a default that refers to an ID or an entity. */
  hasDefaultReferences: boolean;
  attributeWildcard: Wildcard | undefined;
  /** A type has simple content, or a particle, or else is empty. */
  simpleContent: SimpleType | undefined;
  particle: Particle | undefined;
  isMixed: boolean;
  /** The automaton of the particle. */
  model: ContentModel | undefined;
}

/** A default or a fixed value, with the namespaces in which it is written. */
export interface ValueConstraint {
  readonly text: string;
  readonly isFixed: boolean;
  readonly scope: NamespaceScope;
}

export interface SchemaElement {
  readonly kind: 'element';
  readonly name: ComponentName;
  readonly type: TypeDefinition;
  readonly value: ValueConstraint | undefined;
  readonly isNillable: boolean;
  readonly isAbstract: boolean;
  readonly block: Derivation;
  readonly final: Derivation;
  readonly head: SchemaElement | undefined;
  /** The other declarations that may stand in this one's place. */
  readonly substitutes: SchemaElement[];
  readonly constraints: readonly IdentityConstraint[];
}

export interface SchemaAttribute {
  readonly name: ComponentName;
  readonly type: SimpleType;
  readonly value: ValueConstraint | undefined;
}

/** Its `value` is the use's own constraint, or else the declaration's. */
export interface AttributeUse extends SchemaAttribute {
  readonly isRequired: boolean;
}

export interface Wildcard {
  readonly kind: 'wildcard';
  /** The namespaces that it allows, or with `isNegated` the only ones that it does not. */
  readonly namespaces: ReadonlySet<string>;
  readonly isNegated: boolean;
  readonly process: 'strict' | 'lax' | 'skip';
}

export interface ModelGroup {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
}

/** A term that matches one element. */
export type LeafTerm = SchemaElement | Wildcard;

export interface Particle {
  readonly min: number;
  readonly max: number;
  readonly term: LeafTerm | ModelGroup;
}

/** A name, or with `undefined` any namespace or any local name. */
export interface PathTest {
  readonly namespace: string | undefined;
  readonly local: string | undefined;
}

/** One alternative of a selector or a field. */
export interface ConstraintPath {
  /** Whether it starts with `.//`. */
  readonly isDeep: boolean;
  readonly steps: readonly PathTest[];
  readonly attribute: PathTest | undefined;
}

export interface ConstraintXPath {
  readonly source: string;
  readonly paths: readonly ConstraintPath[];
}

export interface IdentityConstraint {
  readonly kind: 'unique' | 'key' | 'keyref';
  readonly label: string;
  readonly selector: ConstraintXPath;
  readonly fields: readonly ConstraintXPath[];
  /** The key that a keyref refers to. */
  refers: IdentityConstraint | undefined;
}

/** All that validating takes of a schema. */
export interface SchemaComponents {
  readonly names: ComponentNames;
  readonly anyType: ComplexType;
  readonly elements: ReadonlyMap<ComponentName, SchemaElement>;
  readonly attributes: ReadonlyMap<ComponentName, SchemaAttribute>;
  readonly types: ReadonlyMap<ComponentName, TypeDefinition>;
  /** The locations of the imports and includes that could not be read. */
  readonly unread: readonly string[];
}

/** A local declaration that has nothing but a name and a type. */
export function plainElement(name: ComponentName, type: TypeDefinition): SchemaElement {
  return {
    kind: 'element',
    name,
    type,
    value: undefined,
    isNillable: false,
    isAbstract: false,
    block: Derivation.None,
    final: Derivation.None,
    head: undefined,
    substitutes: [],
    constraints: [],
  };
}

export function isGroup(term: Particle['term']): term is ModelGroup {
  return term.kind !== 'element' && term.kind !== 'wildcard';
}

/** The simple type that the text of an element of this type must have, if there is one. */
export function simpleContentOf(type: TypeDefinition): SimpleType | undefined {
  return type.kind === 'simple' ? type : type.simpleContent;
}
