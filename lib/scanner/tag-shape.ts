import type { Name } from './name-table.js';

/**
 * An element name with the names of a tag's attributes, in order. Documents repeat a few shapes over
 * and over, so what is worked out for one tag can serve all the others of its shape.
 */
export class TagShape {
  readonly attributes: readonly string[];
  /** The reader that last had a use for the shape, by number, and where it keeps what it knows. */
  owner = 0;
  slot = 0;
  /** The last answer of `withAttribute`, which is nearly always the next one too. */
  #lastName: Name | undefined = undefined;
  #last: TagShape | undefined = undefined;
  #all: Map<Name, TagShape> | undefined = undefined;

  /** How many shapes there are. The name table watches it, and drops them all with its names. */
  static count = 0;

  constructor(attributes: readonly string[] = []) {
    this.attributes = attributes;
  }

  withAttribute(name: Name): TagShape {
    if (name === this.#lastName) return this.#last!;
    this.#all ??= new Map();
    let shape = this.#all.get(name);
    if (shape === undefined) {
      shape = new TagShape([...this.attributes, name.text]);
      this.#all.set(name, shape);
      TagShape.count++;
    }
    this.#lastName = name;
    return (this.#last = shape);
  }
}
