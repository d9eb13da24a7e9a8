// Defines the subjects that selectors are matched against. A subject is an element of the model or
// of the DOM, with its neighbours.

/** Anything that has attributes: a Tag, an Element, or an element of another kind of tree. */
export interface Attributed {
  getAttribute(name: string): string | undefined;
  /** The values of the attributes with a local name. A Tag is asked for `{*}name` instead. */
  valuesInAnyNamespace?(localName: string): string[];
}

/**
 * An element at one position in a tree. Subjects are made on demand and last for one query, so they
 * never go stale.
 */
export abstract class Subject {
  #memo: unknown[] | undefined;

  /** In lower case in HTML. */
  abstract readonly name: string;
  abstract readonly attributes: Attributed;

  // The neighbouring elements. Each getter returns the same object every time.
  abstract get parent(): Subject | undefined;
  abstract get previous(): Subject | undefined;
  abstract get next(): Subject | undefined;
  abstract get firstChild(): Subject | undefined;

  abstract get isRoot(): boolean;
  abstract get isScope(): boolean;
  /** Whether `:scope` is a fragment, which contains every element but is not an element itself. */
  abstract get isInScopeFragment(): boolean;
  abstract get isEmpty(): boolean;

  /** Whether the text inside the element contains the sought string. */
  abstract contains(sought: string, ignoreCase: boolean): boolean;

  /** Whether `:checked` matches, where the tree knows better than the attributes do. */
  get isChecked(): boolean | undefined {
    return undefined;
  }

  /** The text inside, as far as is needed to find its first letter. */
  abstract get leadingText(): string;

  /** False for a start tag that a browser passes over. */
  get isShown(): boolean {
    return true;
  }

  /**
   * The element that this element is written in, if a browser puts an implied element between the
   * two.
   */
  get writtenParent(): Subject | undefined {
    return undefined;
  }

  /** The reverse of `writtenParent`. */
  writtenChildren(): Subject[] {
    return [];
  }

  /**
   * The answer that a part of a selector has stored on this subject. Each part has its own slot.
   */
  recall<T>(slot: number): T | undefined {
    return this.#memo?.[slot] as T | undefined;
  }

  remember<T>(slot: number, value: T): T {
    return ((this.#memo ??= [])[slot] = value);
  }

  children(): Subject[] {
    const children = [];
    for (let child = this.firstChild; child !== undefined; child = child.next) children.push(child);
    return children;
  }

  /** This subject and its siblings, in order. */
  siblings(): Subject[] {
    const siblings: Subject[] = [this];
    for (let one = this.previous; one !== undefined; one = one.previous) siblings.push(one);
    siblings.reverse();
    for (let one = this.next; one !== undefined; one = one.next) siblings.push(one);
    return siblings;
  }
}

export type Test = (subject: Subject) => boolean;
