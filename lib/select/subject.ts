// What selectors are matched against: an element of the model, or of the DOM, with its neighbours.

/** What has attributes: a Tag, an Element, or an element of another kind of tree. */
export interface Attributed {
  getAttribute(name: string): string | undefined;
  /** The values of the attributes with a local name. A Tag is asked for `{*}name` instead. */
  valuesInAnyNamespace?(localName: string): string[];
}

/** An element where it stands. Subjects are made on demand and last for one query, so none goes stale. */
export abstract class Subject {
  #memo: unknown[] | undefined;

  /** In lower case in HTML. */
  abstract readonly name: string;
  abstract readonly attributes: Attributed;

  // The neighbours that are elements. Each gives the same object every time.
  abstract get parent(): Subject | undefined;
  abstract get previous(): Subject | undefined;
  abstract get next(): Subject | undefined;
  abstract get firstChild(): Subject | undefined;

  abstract get isRoot(): boolean;
  abstract get isScope(): boolean;
  /** Whether `:scope` is a fragment, which is around every element and is none itself. */
  abstract get isInScopeFragment(): boolean;
  abstract get isEmpty(): boolean;

  /** Whether the text inside holds what is sought. */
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

  /** The element that this one is written in, where a browser puts another between them. */
  get writtenParent(): Subject | undefined {
    return undefined;
  }

  /** The reverse of `writtenParent`. */
  writtenChildren(): Subject[] {
    return [];
  }

  /** What a part of a selector has found out here. Each part has a slot of its own. */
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
