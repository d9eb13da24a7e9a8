// Selectors on a tree of any kind of object, for `soxtree/dom`.
import type { Mode } from '../syntax/mode.js';
import { compileSelectors } from './compile.js';
import { Subject, type Attributed } from './subject.js';
import { TextSearch } from './text-search.js';

/** How to read a tree. The neighbours are elements, and other nodes are passed over. */
export interface ElementAdapter<N extends object> {
  /** In lower case in HTML. */
  name(element: N): string;
  attribute(element: N, name: string): string | undefined;
  valuesInAnyNamespace(element: N, localName: string): string[];
  isChecked(element: N): boolean;
  parent(element: N): N | undefined;
  previous(element: N): N | undefined;
  next(element: N): N | undefined;
  firstChild(element: N): N | undefined;
  /** The text and the child elements, in order. */
  content(element: N): (string | N)[];
}

export interface MatchOptions<N> {
  readonly mode: Mode;
  /** Whether classes and IDs match in any case. */
  readonly quirks: boolean;
  /** What `:scope` is. By default, the root. */
  readonly scope?: N;
}

/**
 * A test of elements for one query. It remembers what it has seen, so the tree must not change.
 * @throws SyntaxError if the selector cannot be read, or starts with a combinator.
 */
export function matcherFor<N extends object>(
  selector: string,
  adapter: ElementAdapter<N>,
  { mode, quirks, scope }: MatchOptions<N>,
): (element: N) => boolean {
  const list = compileSelectors(selector, { xmlMode: mode === 'xml', quirksMode: quirks });
  if (list.length === 0 || list.some(({ isRelative }) => isRelative)) {
    const reason = list.length === 0 ? 'it is empty' : 'it starts with a combinator';
    throw new SyntaxError(`${JSON.stringify(selector)} is not a selector: ${reason}`);
  }
  const tree = new AdaptedTree(adapter, scope);
  return (element) =>
    list.some(
      ({ name, test }) =>
        (name === undefined || name === adapter.name(element)) && test(tree.subjectOf(element)!),
    );
}

class AdaptedTree<N extends object> {
  readonly adapter: ElementAdapter<N>;
  readonly scope: N | undefined;
  readonly texts: TextSearch<N>;
  readonly #subjects = new Map<N, Subject>();

  constructor(adapter: ElementAdapter<N>, scope: N | undefined) {
    this.adapter = adapter;
    this.scope = scope;
    this.texts = new TextSearch((element) => adapter.content(element));
  }

  subjectOf(element: N | undefined): Subject | undefined {
    if (element === undefined) return undefined;
    let subject = this.#subjects.get(element);
    if (subject === undefined)
      this.#subjects.set(element, (subject = new AdaptedSubject(element, this)));
    return subject;
  }
}

class AdaptedSubject<N extends object> extends Subject implements Attributed {
  readonly name: string;
  readonly attributes = this;
  readonly #element: N;
  readonly #tree: AdaptedTree<N>;

  constructor(element: N, tree: AdaptedTree<N>) {
    super();
    this.name = tree.adapter.name(element);
    this.#element = element;
    this.#tree = tree;
  }

  getAttribute(name: string): string | undefined {
    return this.#tree.adapter.attribute(this.#element, name);
  }

  valuesInAnyNamespace(localName: string): string[] {
    return this.#tree.adapter.valuesInAnyNamespace(this.#element, localName);
  }

  override get isChecked(): boolean {
    return this.#tree.adapter.isChecked(this.#element);
  }

  get leadingText(): string {
    return this.#tree.texts.leadingText(this.#element);
  }

  get parent(): Subject | undefined {
    return this.#neighbour('parent');
  }

  get previous(): Subject | undefined {
    return this.#neighbour('previous');
  }

  get next(): Subject | undefined {
    return this.#neighbour('next');
  }

  get firstChild(): Subject | undefined {
    return this.#neighbour('firstChild');
  }

  get isRoot(): boolean {
    return this.parent === undefined;
  }

  get isScope(): boolean {
    const { scope } = this.#tree;
    return scope === undefined ? this.isRoot : scope === this.#element;
  }

  get isInScopeFragment(): boolean {
    return false;
  }

  /** As in browsers, whitespace counts. */
  get isEmpty(): boolean {
    return this.#tree.adapter.content(this.#element).every((part) => part === '');
  }

  contains(sought: string, ignoreCase: boolean): boolean {
    return this.#tree.texts.contains(this.#element, sought, ignoreCase);
  }

  #neighbour(direction: 'parent' | 'previous' | 'next' | 'firstChild'): Subject | undefined {
    return this.#tree.subjectOf(this.#tree.adapter[direction](this.#element));
  }
}
