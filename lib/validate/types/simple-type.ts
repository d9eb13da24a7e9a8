// Simple type definitions and their facets. https://www.w3.org/TR/xmlschema-2/#datatype-components
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { Derivation } from '../components.js';

/** A lexical space. */
export interface LexicalRule {
  /** What a text has to be, for a message: `a date such as 2025-01-31`. */
  readonly words: string;
  readonly test: (text: string, scope: NamespaceScope) => boolean;
}

/** A primitive datatype. Apart from `test`, its functions take only texts that have passed it. */
export interface Primitive extends LexicalRule {
  readonly name: string;
  /** A string that two texts share just if their values are equal. */
  readonly canonical: (text: string, scope: NamespaceScope) => string;
  /** Negative, zero or positive, and NaN if the values have no order. Only ordered types have it. */
  readonly compare?: (a: string, b: string) => number;
  /** Only the types that take the facets of length have it. NaN satisfies them all. */
  readonly length?: (text: string) => number;
}

export type WhiteSpace = 'preserve' | 'replace' | 'collapse';
export type CountFacet = 'length' | 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits';
export type BoundFacet = 'minInclusive' | 'minExclusive' | 'maxInclusive' | 'maxExclusive';

export interface PatternFacet {
  /** The patterns of one step of derivation, of which a value has to match one. */
  readonly sources: readonly string[];
  readonly test: (text: string) => boolean;
}

/** The facets in force, with those of the base types. */
export interface Facets {
  readonly counts: readonly (readonly [CountFacet, number])[];
  readonly bounds: readonly (readonly [BoundFacet, string])[];
  readonly patterns: readonly PatternFacet[];
  /** Each allowed value as it is written, by its key. */
  readonly enumeration: ReadonlyMap<string, string> | undefined;
  /** The names of the facets that a restriction may not change. */
  readonly fixed: ReadonlySet<string>;
}

/** An atomic type has a `primitive`, a list an `item` and a union `members`. `anySimpleType` has none. */
export interface SimpleType {
  readonly kind: 'simple';
  /** The name for messages. An anonymous type has none. */
  readonly label: string | undefined;
  readonly base: SimpleType | undefined;
  readonly final: Derivation;
  readonly primitive: Primitive | undefined;
  /** That of the nearest built-in type. Any text suits a type that has none. */
  readonly lexical: LexicalRule | undefined;
  readonly item: SimpleType | undefined;
  /** The members of a union, and after each that is a union itself, its members. */
  readonly members: readonly SimpleType[] | undefined;
  /** The members as they are written, in the order in which they are tried. */
  readonly alternatives: readonly SimpleType[] | undefined;
  readonly whiteSpace: WhiteSpace;
  readonly facets: Facets | undefined;
  /** What the value of an atomic type means for the rest of the document. */
  readonly role: 'ID' | 'IDREF' | 'ENTITY' | undefined;
  /** Whether it has a role, or an item or a member that has one. */
  readonly hasRoles: boolean;
}

export const NO_FACETS: Facets = {
  counts: [],
  bounds: [],
  patterns: [],
  enumeration: undefined,
  fixed: new Set(),
};

export const ANY_SIMPLE_TYPE: SimpleType = {
  kind: 'simple',
  label: 'xs:anySimpleType',
  base: undefined,
  final: Derivation.None,
  primitive: undefined,
  lexical: undefined,
  item: undefined,
  members: undefined,
  alternatives: undefined,
  whiteSpace: 'preserve',
  facets: undefined,
  role: undefined,
  hasRoles: false,
};

/** A type that is like its base but for some changes. */
export function derive(base: SimpleType, changes: Partial<SimpleType>): SimpleType {
  const type = { ...base, label: undefined, final: Derivation.None, base, ...changes };
  // One literal gives all types one hidden class, which keeps the checking of values monomorphic.
  return {
    kind: 'simple',
    label: type.label,
    base,
    final: type.final,
    primitive: type.primitive,
    lexical: type.lexical,
    item: type.item,
    members: type.members,
    alternatives: type.alternatives,
    whiteSpace: type.whiteSpace,
    facets: type.facets,
    role: type.role,
    hasRoles: type.role !== undefined || type.hasRoles,
  };
}

export function listOf(item: SimpleType, changes: Partial<SimpleType> = {}): SimpleType {
  return derive(ANY_SIMPLE_TYPE, {
    item,
    whiteSpace: 'collapse',
    hasRoles: item.hasRoles,
    ...changes,
  });
}

export function unionOf(
  alternatives: readonly SimpleType[],
  changes: Partial<SimpleType>,
): SimpleType {
  const members = [...new Set(alternatives.flatMap((each) => [each, ...(each.members ?? [])]))];
  const hasRoles = members.some((member) => member.hasRoles);
  return derive(ANY_SIMPLE_TYPE, { members, alternatives, hasRoles, ...changes });
}
