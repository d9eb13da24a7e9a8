import { Element } from '../nodes/element.js';
import { impliedElements, type ImpliedElement } from '../nodes/html/implied-elements.js';
import type { ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';
import { TextRun, valueChildren } from '../query/value-children.js';
import { isBlank } from '../syntax/characters.js';
import { Place, type Attributed } from './place.js';
import { View, viewShowing } from './steps.js';
import { TextSearch } from './text-search.js';

/** An implied element, as an array of the items that it holds. */
class ImpliedRun extends Array<unknown> {
  name = '';
  container!: ParentNode;
}

type Holder = ParentNode | ImpliedRun;

/** What the places of one query and one view share. */
export class Surroundings {
  readonly view: View;
  /** The node that `:scope` is. For a document, that is its root. */
  readonly scope: ParentNode | undefined;
  /** The greatest depth at which the way down is known to hold no cycle. */
  checkedDepth = 512;
  #texts: TextSearch<Holder> | undefined;

  constructor(view: View, scope: ParentNode | undefined) {
    this.view = view;
    this.scope = scope;
  }

  get texts(): TextSearch<Holder> {
    return (this.#texts ??= new TextSearch(contentOf));
  }
}

const NO_ATTRIBUTES: Attributed = { getAttribute: () => undefined };

/** The Tag is quicker to ask than its Element, and is first unless `reverse` or the like moved it. */
export function tagOrElement(element: Element): Tag | Element {
  const first: unknown = element[0];
  return first instanceof Tag ? first : element;
}

/**
 * The place of an element in a tree. A document or a fragment has one too, with no name: it holds
 * places but is no one's parent, so the items of a fragment inside an element are that element's.
 */
export class TreePlace extends Place {
  readonly name: string;
  readonly attributes: Attributed;
  readonly node: Holder;
  readonly #surroundings: Surroundings;
  readonly #holder: TreePlace | undefined;
  /** Among the holder's items; -1 for a start tag in a stream, whose siblings are not known. */
  readonly #index: number;
  readonly #depth: number;
  #items: readonly unknown[] | undefined;
  /** Those made so far, by their index in `#items`. */
  #places: TreePlace[] | undefined;
  /** Where implied elements make `#items` differ from the node: the places by the node's indexes. */
  #regrouped: TreePlace[] | undefined;

  constructor(node: Holder, surroundings: Surroundings, holder?: TreePlace, index = -1) {
    super();
    if (node instanceof ImpliedRun) {
      this.name = node.name;
      this.attributes = NO_ATTRIBUTES;
    } else if (node.isElement()) {
      const tag = tagOrElement(node);
      this.name = tag.nodeName;
      this.attributes = tag;
    } else {
      this.name = '';
      this.attributes = NO_ATTRIBUTES;
    }
    this.node = node;
    this.#surroundings = surroundings;
    this.#holder = holder;
    this.#index = index;
    this.#depth = holder === undefined ? 1 : holder.#depth + 1;
    if (this.#depth === 2 * surroundings.checkedDepth) this.#checkNoCycle();
  }

  /** The place of the container that is this node's item at an index, or of one that it lacks. */
  inside(index: number, node: ParentNode): TreePlace {
    if (index === -1) return this.#insideAlone(node);
    this.#listItems();
    return this.#regrouped?.[index] ?? this.#placeAt(index);
  }

  get parent(): TreePlace | undefined {
    let holder = this.#holder;
    while (holder?.name === '') holder = holder.#holder;
    return holder;
  }

  get previous(): TreePlace | undefined {
    return this.#index === -1 ? undefined : TreePlace.#step(this.#holder!, this.#index, -1);
  }

  get next(): TreePlace | undefined {
    return this.#index === -1 ? undefined : TreePlace.#step(this.#holder!, this.#index, 1);
  }

  get firstChild(): TreePlace | undefined {
    return TreePlace.#step(this, -1, 1);
  }

  get holdsRows(): boolean {
    return /^t(?:able|body|head|foot)$/.test(this.name);
  }

  get isImplied(): boolean {
    return this.node instanceof ImpliedRun;
  }

  /** In a page without `<html>`, both the implied one and what is written at the top. */
  get isRoot(): boolean {
    let { parent } = this;
    while (parent?.isImplied) parent = parent.parent;
    return parent === undefined && (!this.isImplied || this.name === 'html');
  }

  get isScope(): boolean {
    const { scope } = this.#surroundings;
    if (scope === undefined || scope.isDocument()) return this.isRoot;
    return this.node === scope;
  }

  get isInScopeFragment(): boolean {
    return this.#surroundings.scope?.isFragment() ?? false;
  }

  /** Whitespace does not count. https://www.w3.org/TR/selectors-4/#the-empty-pseudo */
  get isEmpty(): boolean {
    if (this.firstChild !== undefined) return false;
    return contentOf(this.node).every((part) => typeof part === 'string' && isBlank(part));
  }

  contains(sought: string, ignoreCase: boolean): boolean {
    return this.#surroundings.texts.contains(this.node, sought, ignoreCase);
  }

  /** The nearest element from an index in a holder, forwards (1) or backwards (-1). */
  static #step(holder: TreePlace, index: number, direction: 1 | -1): TreePlace | undefined {
    for (let items = holder.#listItems(); ;) {
      index += direction;
      if (index < 0 || index >= items.length) {
        if (holder.name !== '' || holder.#index === -1) return undefined;
        index = holder.#index;
        holder = holder.#holder!;
        items = holder.#listItems();
      } else if (Array.isArray(items[index])) {
        holder = holder.#placeAt(index);
        if (holder.name !== '') return holder;
        items = holder.#listItems();
        index = direction === 1 ? -1 : items.length;
      }
    }
  }

  /** Without its siblings, a row still tells that its table has a `tbody`. */
  #insideAlone(node: ParentNode): TreePlace {
    const surroundings = this.#surroundings;
    const isInTable = surroundings.view === View.All && this.holdsRows;
    const tag: unknown = this.node[0];
    if (!isInTable || !(tag instanceof Tag)) return new TreePlace(node, surroundings, this);
    const alone = new Element(tag);
    alone[1] = node as Element;
    return new TreePlace(alone, surroundings, this.#holder, this.#index).inside(1, node);
  }

  #placeAt(index: number): TreePlace {
    const node = this.#items![index] as Holder;
    return ((this.#places ??= [])[index] ??= new TreePlace(node, this.#surroundings, this, index));
  }

  #listItems(): readonly unknown[] {
    if (this.#items !== undefined) return this.#items;
    const { node } = this;
    const { view } = this.#surroundings;
    this.#items = node;
    if (view === View.Written || node instanceof ImpliedRun) return node;
    const implied = impliedElements(node);
    if (implied.length > 0 && view >= viewShowing(implied[0].name)) {
      this.#regroup(
        node,
        { start: 0, end: node.length, inner: implied },
        [],
        (this.#regrouped = []),
      );
    }
    return this.#items;
  }

  /** Fills `items` with a range of a container, in which each implied element is one item. */
  #regroup(
    container: ParentNode,
    { start, end, inner }: Omit<ImpliedElement, 'name'>,
    items: unknown[],
    places: TreePlace[],
  ): void {
    this.#items = items;
    let index = start;
    const takeUpTo = (limit: number): void => {
      for (; index < limit; index++) {
        items.push(container[index]);
        if (Array.isArray(container[index])) places[index] = this.#placeAt(items.length - 1);
      }
    };
    for (const implied of inner) {
      takeUpTo(implied.start);
      const run = Object.assign(new ImpliedRun(), { name: implied.name, container });
      this.#placeAt(items.push(run) - 1).#regroup(container, implied, run, places);
      index = implied.end;
    }
    takeUpTo(end);
  }

  #checkNoCycle(): void {
    const nodes = [this.node];
    for (let place = this.#holder; place !== undefined; place = place.#holder)
      nodes.push(place.node);
    checkNoCycle(nodes);
    this.#surroundings.checkedDepth = this.#depth;
  }
}

function contentOf(holder: Holder): (string | Holder)[] {
  if (holder instanceof ImpliedRun) {
    return Array.from(holder, (item) => {
      if (Array.isArray(item)) return item as Holder;
      const leaf = nodeOf(item, holder.container);
      return leaf?.isText() || leaf?.isCDATA() ? leaf.text : '';
    });
  }
  return valueChildren(holder).map((value) =>
    value instanceof TextRun ? value.text : value.isElement() ? value : '',
  );
}
