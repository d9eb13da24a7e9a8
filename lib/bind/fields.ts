// What a shape is made of, and the types that follow from one.
import type { Pattern } from '../nodes/pattern.js';

/** A path such as `'a/b[@c="d"]/@e'`, or patterns that search the descendants, such as `css('h1')`. */
export type FieldSource = Pattern | readonly Pattern[];

/** How many values a field has. */
export type FieldKind = 'one' | 'optional' | 'many';

/** What `one`, `optional` and `many` give. It is checked when its shape is first used. */
export interface BindField<Kind extends FieldKind = FieldKind, Type = unknown> {
  /** The function that made the field. */
  readonly kind: Kind;
  /** Where the value is. */
  readonly source: FieldSource;
  /** A shape, a codec or a Standard Schema; `undefined` for the exact text. */
  readonly type: Type;
  /** The options of `many`. */
  readonly options?: {
    /** The field by which `update` pairs the items of a list with their elements. */
    readonly key?: string;
  };
}

/** A plain object of fields. It may hold itself through a getter. */
export type BindShape = { readonly [name: string]: BindField };

type OptionalNames<S> = { [K in keyof S]: S[K] extends { kind: 'optional' } ? K : never }[keyof S];
type Flat<T> = { [K in keyof T]: T[K] } & {};

type ValueOfType<Type, Otherwise> = Type extends undefined
  ? string
  : Type extends { '~standard': { types?: { output: infer Output } | undefined } }
    ? Output
    : Type extends { read: (text: string) => infer Value }
      ? Value
      : Otherwise;

type Read<F> =
  F extends BindField<infer Kind, infer Type>
    ? Kind extends 'many'
      ? ValueOfType<Type, Infer<Type>>[]
      : ValueOfType<Type, Infer<Type>>
    : never;

type Written<F> =
  F extends BindField<infer Kind, infer Type>
    ? Kind extends 'many'
      ? readonly ValueOfType<Type, BindInput<Type>>[]
      : ValueOfType<Type, BindInput<Type>>
    : never;

/** The type of what `read` gives for a shape: `type Pom = Infer<typeof pom>`. */
export type Infer<S> = Flat<
  { -readonly [K in Exclude<keyof S, OptionalNames<S>>]: Read<S[K]> } & {
    -readonly [K in OptionalNames<S>]?: Read<S[K]>;
  }
>;

/** What `update` and `build` take: as `Infer`, but it may be read-only, and hold `undefined`. */
export type BindInput<S> = Flat<
  { readonly [K in Exclude<keyof S, OptionalNames<S>>]: Written<S[K]> } & {
    readonly [K in OptionalNames<S>]?: Written<S[K]> | undefined;
  }
>;

// To check a type against more than `object`, TypeScript would have to resolve a recursive shape's
// getter while it is still inferring that getter.

/** Makes a field for the exact text of the first match, which must exist: `one('version')`. */
export function one(source: FieldSource, type?: undefined): BindField<'one', undefined>;
/**
 * Makes a field for the first match, which must exist. The type is a shape, a codec or a Standard
 * Schema: `one('@port', integer)`.
 */
export function one<Type extends object>(source: FieldSource, type: Type): BindField<'one', Type>;
export function one(source: FieldSource, type?: object): BindField {
  return { kind: 'one', source, type };
}

/**
 * Makes a field for the exact text of the first match, if there is a match. To remove the match,
 * update the field with `undefined`.
 */
export function optional(source: FieldSource, type?: undefined): BindField<'optional', undefined>;
/**
 * Makes a field for the first match, if there is a match, read by a shape, a codec or a Standard
 * Schema. To remove the match, update the field with `undefined`.
 */
export function optional<Type extends object>(
  source: FieldSource,
  type: Type,
): BindField<'optional', Type>;
export function optional(source: FieldSource, type?: object): BindField {
  return { kind: 'optional', source, type };
}

/** Makes a field for the exact texts of all matches, as a list: `many('modules/module')`. */
export function many(source: FieldSource, type?: undefined): BindField<'many', undefined>;
/**
 * Makes a field for all matches, as a list. `update` pairs the items with the elements by the field
 * that `key` names, or else by position: `many('dependency', { id: one('artifactId') }, { key: 'id'
 * })`.
 */
export function many<Type extends object>(
  source: FieldSource,
  type: Type,
  options?: {
    /** The field by which `update` pairs the items of the list with their elements. */
    readonly key?: keyof Type & string;
  },
): BindField<'many', Type>;
export function many(
  source: FieldSource,
  type?: object,
  options?: BindField['options'],
): BindField {
  return { kind: 'many', source, type, options };
}
