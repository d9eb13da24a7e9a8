import { localPartOf } from '../syntax/names.js';
import { affectsScope } from '../syntax/namespace-scope.js';
import type { Name } from './name.js';
import { Flag } from './token.js';

/** A tag with more attributes has no shape. */
export const MOST_ATTRIBUTES = 1024;

/**
 * An element name with the names of a tag's attributes, in order. Documents repeat a few shapes over
 * and over, so what is worked out for one tag can serve all the others of its shape.
 */
export class TagShape {
  readonly name: Name;
  /** How many attributes there are, and the last of them. */
  readonly size: number;
  readonly last: Name | undefined;
  readonly flags: Flag;
  /** The last result of `withAttribute`, which is nearly always the next result too. */
  likely: TagShape | undefined = undefined;
  /**
   * The symbol of the reader that last used the shape, and the slot in which that reader keeps its
   * data for the shape.
   */
  owner: symbol | undefined = undefined;
  slot = 0;
  readonly #shorter: TagShape | undefined;
  #longer: Map<Name, TagShape> | undefined = undefined;
  #names: readonly Name[] | undefined = undefined;
  #prefixes: readonly string[] | null | undefined = undefined;
  #texts: readonly string[] | undefined = undefined;

  /**
   * How many shapes exist. The name table watches this count, and drops all the shapes together
   * with its names.
   */
  static count = 0;

  constructor(name: Name, shorter?: TagShape, last?: Name) {
    this.name = name;
    this.size = shorter === undefined ? 0 : shorter.size + 1;
    this.last = last;
    this.flags = (shorter?.flags ?? Flag.None) | (last?.flag ?? Flag.None);
    this.#shorter = shorter;
  }

  get attributeNames(): readonly Name[] {
    return (this.#names ??= TagShape.#list(this));
  }

  get attributeTexts(): readonly string[] {
    return (this.#texts ??= this.attributeNames.map(({ text }) => text));
  }

  /**
   * The prefixes that have to be declared, if that is the only namespace check that the tag needs.
   * This is so when the tag declares nothing, its names are qualified, and no two attributes can
   * turn out to be the same.
   */
  get prefixes(): readonly string[] | null {
    if (this.#prefixes === undefined) this.#prefixes = prefixesOf(this.name, this.attributeNames);
    return this.#prefixes;
  }

  /**
   * The shape with one more attribute, or `undefined` if the attribute is a repeat or the shape has
   * too many.
   */
  withAttribute(name: Name): TagShape | undefined {
    let shape = this.#longer?.get(name);
    if (shape === undefined) {
      if (this.size === MOST_ATTRIBUTES || TagShape.#has(this, name)) return undefined;
      shape = new TagShape(this.name, this, name);
      (this.#longer ??= new Map()).set(name, shape);
      TagShape.count++;
    }
    return (this.likely = shape);
  }

  static #has(shape: TagShape, name: Name): boolean {
    while (shape.last !== name && shape.#shorter !== undefined) shape = shape.#shorter;
    return shape.last === name;
  }

  static #list(shape: TagShape): Name[] {
    const names: Name[] = [];
    for (; shape.#shorter !== undefined; shape = shape.#shorter) names.push(shape.last!);
    return names.reverse();
  }
}

function prefixesOf(element: Name, attributes: readonly Name[]): string[] | null {
  const prefixes = new Set<string>();
  const locals = new Set<string>();
  for (const name of [element, ...attributes]) {
    if (name.flag === Flag.None) continue;
    if (!name.qualified || affectsScope(name.text)) return null;
    prefixes.add(name.prefix!);
  }
  for (const { prefix, text } of attributes) {
    if (prefix !== undefined && locals.size === locals.add(localPartOf(text)).size) return null;
  }
  return [...prefixes];
}
