// The model's places as the subjects of selectors: one object for each element, for one query.
import { ANY_NAME, isElement, nextElement } from '../model/children.js';
import { Group } from '../model/groups.js';
import { isImplied, Kind, placeIn, type Place } from '../model/place.js';
import { Navigator, Reading } from '../model/reading.js';
import { holdsRows } from '../model/table-outline.js';
import { Tree, type Flattened, type TreeSettings } from '../model/tree.js';
import { valueChildren } from '../model/value-children.js';
import { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { isBlank } from '../syntax/characters.js';
import { Subject, type Attributed } from './subject.js';
import { TextSearch } from './text-search.js';

type Holder = ParentNode | Group;

/** The state that the subjects of one query and one reading share. */
export class Selection {
  readonly navigator: Navigator;
  /** The node that `:scope` matches. For a document, this is the root element. */
  readonly scope: ParentNode | undefined;
  readonly #settings: TreeSettings;
  #texts: TextSearch<Holder> | undefined;

  constructor(reading: Reading, scope: ParentNode | undefined, flattened: Flattened) {
    this.navigator = new Navigator(reading, true);
    this.scope = scope;
    this.#settings = { flattened, isClosed: true };
  }

  get texts(): TextSearch<Holder> {
    return (this.#texts ??= new TextSearch(contentOf));
  }

  /**
   * The subject of a container at the top of what the query sees. If `outer` is given, it serves as
   * the parent.
   */
  topAt(node: ParentNode, outer?: TreeSubject): TreeSubject {
    return new TreeSubject(new Tree(node, this.#settings).start, this, outer);
  }
}

const NO_ATTRIBUTES: Attributed = { getAttribute: () => undefined };

/**
 * A Tag answers faster than its Element. The Tag is the first item, unless a method such as
 * `reverse` has moved it.
 */
export function tagOrElement(element: Element): Tag | Element {
  const first: unknown = element[0];
  return first instanceof Tag ? first : element;
}

/** A document or a fragment has a subject too, which has no name and is never given as a parent. */
export class TreeSubject extends Subject {
  readonly name: string;
  readonly attributes: Attributed;
  readonly place: Place;
  readonly #selection: Selection;
  /** `null` until it is asked for. */
  #parent: TreeSubject | undefined | null;
  /** The child subjects made so far, by their index among the items. */
  #inner: TreeSubject[] | undefined;

  constructor(place: Place, selection: Selection, parent: TreeSubject | undefined | null) {
    super();
    const tag = place.kind === Kind.Element ? tagOrElement(place.element) : undefined;
    this.name = tag === undefined ? '' : tag.nodeName;
    this.attributes = tag ?? NO_ATTRIBUTES;
    this.place = place;
    this.#selection = selection;
    this.#parent = parent;
    place.wrapper = this;
  }

  /** The subject of the element at an index of this container's items. */
  inside(index: number): TreeSubject {
    const { place } = this;
    return ((this.#inner ??= [])[index] ??= new TreeSubject(
      placeIn(place, Kind.Element, place.items[index], 2 * index + 1),
      this.#selection,
      null,
    ));
  }

  /** The subject of a child whose siblings are not known, as in a stream. A row still has its `tbody`. */
  insideAlone(element: Element): TreeSubject {
    const selection = this.#selection;
    const container = this.place.node as ParentNode;
    if (!(selection.navigator.reading & Reading.Tables) || !holdsRows(container)) {
      return selection.topAt(element, this.name === '' ? undefined : this);
    }
    const table = new Element(this.place.element.startTag);
    table[1] = element;
    return selection.topAt(table, this.parent).inside(1);
  }

  override get isShown(): boolean {
    const { navigator } = this.#selection;
    return !navigator.isPassedOver(this.place) || navigator.groupOf(this.place) !== undefined;
  }

  get parent(): TreeSubject | undefined {
    if (this.#parent === null)
      this.#parent = this.#at(this.#selection.navigator.parent(this.place));
    return this.#parent;
  }

  get previous(): TreeSubject | undefined {
    return this.#at(this.#selection.navigator.sibling(this.place, -1));
  }

  get next(): TreeSubject | undefined {
    return this.#at(this.#selection.navigator.sibling(this.place, 1));
  }

  get firstChild(): TreeSubject | undefined {
    return this.#at(this.#selection.navigator.child(this.place, 1));
  }

  override get writtenParent(): TreeSubject | undefined {
    const { parent } = this.place;
    if (parent === undefined || parent === this.parent?.place || isImplied(this.place))
      return undefined;
    return this.#selection.navigator.isPassedOver(parent) ? undefined : this.#at(parent);
  }

  override writtenChildren(): Subject[] {
    const { place } = this;
    const children: TreeSubject[] = [];
    if (this.#selection.navigator.groupOf(place)?.isImplied !== false) return children;
    for (
      let child = nextElement(place, -1, ANY_NAME);
      child;
      child = nextElement(place, child.index, ANY_NAME)
    ) {
      children.push(this.#at(child)!);
    }
    return children.filter((child) => child.writtenParent === this);
  }

  /**
   * In a page without `<html>`, both the implied `html` and the elements written at the top count
   * as the root.
   */
  get isRoot(): boolean {
    if (this.parent === undefined) return !isImplied(this.place) || this.name === 'html';
    return this.place.parent?.kind === Kind.Document && this.#isInImpliedPage;
  }

  get isScope(): boolean {
    const { scope } = this.#selection;
    if (scope === undefined || scope.isDocument()) return this.isRoot;
    return this.place.node === scope;
  }

  get isInScopeFragment(): boolean {
    return this.#selection.scope?.isFragment() ?? false;
  }

  /** Whitespace does not count. https://www.w3.org/TR/selectors-4/#the-empty-pseudo */
  get isEmpty(): boolean {
    if (this.firstChild !== undefined) return false;
    return contentOf(this.#holder).every((part) => typeof part !== 'string' || isBlank(part));
  }

  contains(sought: string, ignoreCase: boolean): boolean {
    return this.#selection.texts.contains(this.#holder, sought, ignoreCase);
  }

  get leadingText(): string {
    return this.#selection.texts.leadingText(this.#holder);
  }

  get #isInImpliedPage(): boolean {
    return !isImplied(this.place) && isImplied((this.parent!.parent ?? this.parent!).place);
  }

  get #holder(): Holder {
    return this.#selection.navigator.groupOf(this.place) ?? (this.place.node as ParentNode);
  }

  /** The single subject of an element, even if a step has made a new place for that element. */
  #at(place: Place | undefined): TreeSubject | undefined {
    if (place?.kind !== Kind.Element) return undefined;
    if (place.wrapper !== undefined) return place.wrapper as TreeSubject;
    if (isImplied(place)) return new TreeSubject(place, this.#selection, null);
    const holder = place.parent!.wrapper as TreeSubject | undefined;
    if (holder !== undefined) return holder.inside(place.index >> 1);
    const indexes: number[] = [];
    for (; place.wrapper === undefined; place = place.parent!) indexes.push(place.index >> 1);
    return indexes.reduceRight((outer, index) => outer.inside(index), place.wrapper as TreeSubject);
  }
}

function contentOf(holder: Holder): (string | Holder)[] {
  if (holder instanceof Group) return [...holder.content()];
  return valueChildren(holder).filter((value) => typeof value === 'string' || isElement(value));
}
