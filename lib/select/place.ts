// Selectors are matched against places. The same element can stand in two places, and a `tbody`
// that the source leaves out has a place but no element.

/** What has attributes: a Tag, an Element, or an element of another kind of tree. */
export interface Attributed {
  getAttribute(name: string): string | undefined;
}

/** Where an element stands. Places are made on demand and last for one query, so none goes stale. */
export abstract class Place {
  #memo: unknown[] | undefined;

  /** In lower case in HTML. */
  abstract readonly name: string;
  abstract readonly attributes: Attributed;

  // The neighbours that are elements. Each gives the same object every time.
  abstract get parent(): Place | undefined;
  abstract get previous(): Place | undefined;
  abstract get next(): Place | undefined;
  abstract get firstChild(): Place | undefined;

  /** Whether a browser would add this element, and the source leaves it out. */
  abstract get isImplied(): boolean;
  abstract get isRoot(): boolean;
  abstract get isScope(): boolean;
  /** Whether `:scope` is a fragment, which is around every element and is none itself. */
  abstract get isInScopeFragment(): boolean;
  abstract get isEmpty(): boolean;

  /** Whether the text inside holds what is sought. */
  abstract contains(sought: string, ignoreCase: boolean): boolean;

  /** What a part of a selector has found out here. Each part has a slot of its own. */
  recall<T>(slot: number): T | undefined {
    return this.#memo?.[slot] as T | undefined;
  }

  remember<T>(slot: number, value: T): T {
    return ((this.#memo ??= [])[slot] = value);
  }

  children(): Place[] {
    const children = [];
    for (let child = this.firstChild; child !== undefined; child = child.next) children.push(child);
    return children;
  }

  /** This place and its siblings, in order. */
  siblings(): Place[] {
    const siblings: Place[] = [this];
    for (let one = this.previous; one !== undefined; one = one.previous) siblings.push(one);
    siblings.reverse();
    for (let one = this.next; one !== undefined; one = one.next) siblings.push(one);
    return siblings;
  }
}

export type Test = (place: Place) => boolean;
