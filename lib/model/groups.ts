// An outline in terms of places. A group is an element, written or implied, whose children are not
// simply its items: they are other groups, and ranges of the children of written containers.
import { Element } from '../nodes/element.js';
import { HtmlTagContext } from '../nodes/html/html-tag-context.js';
import type { ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { isBlank } from '../syntax/characters.js';
import { childFrom, endIndexOf, nextChild, stringValueOf } from './children.js';
import { openedName, type OutlineHandler, type PartName, type WrittenPart } from './outline.js';
import { readPage } from './page-outline.js';
import { Kind, parentPlace, placeIn, type Place } from './place.js';
import { holdsRows, readTable } from './table-outline.js';

/** A member of a group, which has a position among the other members. */
interface Member {
  readonly owner: Group | undefined;
  readonly position: number;
}

export class Group implements Member {
  readonly owner: Group | undefined;
  readonly position: number;
  readonly place: Place;
  readonly isImplied: boolean;
  /**
   * Whether the group's element is written inside another element, as in `<center><body>`, and not
   * where the outline puts it.
   */
  isHoisted = false;
  readonly members: (Group | Range)[] = [];

  constructor(place: Place, owner: Group | undefined, isImplied: boolean) {
    this.place = place;
    this.owner = owner;
    this.isImplied = isImplied;
    this.position = owner === undefined ? 0 : owner.members.push(this) - 1;
  }

  /** Whether the group is implied, or holds anything that is not written between its own tags. */
  get holdsOthers(): boolean {
    const { node } = this.place;
    const isOwn = (member: Group | Range): boolean =>
      (member instanceof Group ? member.place.parent! : member.holder).node === node;
    return this.isImplied || !this.members.every(isOwn);
  }

  /**
   * The texts and the elements inside the group, in order. An element that is a part of the outline
   * is given as its Group.
   */
  *content(): Generator<string | Element | Group, void> {
    for (const member of this.members) {
      if (member instanceof Group) yield member;
      for (const child of member instanceof Group ? [] : childrenIn(member)) {
        if (child.kind === Kind.Text) yield stringValueOf(child);
        else if (child.kind === Kind.Element) yield child.element;
      }
    }
  }

  /** All the character data inside. Groups nest three deep at most. */
  get text(): string {
    let text = '';
    for (const each of this.content()) text += typeof each === 'string' ? each : each.text;
    return text;
  }
}

/** The children of `holder` whose `index` is from `start` up to `end`. */
export interface Range extends Member {
  readonly owner: Group;
  readonly holder: Place;
  readonly start: number;
  end: number;
}

const IMPLIED_ELEMENTS = new Map<PartName, Element>();

/**
 * The groups of one page or one table. The place of the page or table keeps the outline until the
 * query ends.
 */
export class Outline implements OutlineHandler<Group> {
  readonly root: Group;
  /** The written parts, and the root. */
  readonly #written: Group[];
  /** The ranges of each container, in order. */
  readonly #ranges = new Map<unknown, Range[]>();
  /** The places of the containers that the reader is in. */
  readonly #holders: Place[];
  #range: Range | undefined;
  /**
   * The implied parts that have begun but are still empty. They take the `index` of the next item.
   */
  readonly #waiting: Place[] = [];

  constructor(place: Place, read: typeof readPage) {
    this.#written = [(this.root = new Group(place, undefined, false))];
    this.#holders = [place];
    if (read === readTable) this.#switchTo(this.root, 0);
    read(place.node as ParentNode, this.root, this);
    this.#placeWaiting(2 * place.items.length);
    for (const group of this.#written) if (group.owner) this.#dropOuterSpace(group);
  }

  /** The group of the written element at a place, if that element is a part of the outline. */
  groupAt({ node, depth, index }: Place): Group | undefined {
    return this.#written.find(
      ({ place }) => place.node === node && place.depth === depth && place.index === index,
    );
  }

  /** The range that holds a child of one of the outline's containers. */
  rangeAt({ parent, index }: Place): Range | undefined {
    const ranges = this.#ranges.get(parent!.node) ?? [];
    let low = 0;
    for (let high = ranges.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ranges[middle].end <= index) low = middle + 1;
      else high = middle;
    }
    return low < ranges.length && ranges[low].start <= index ? ranges[low] : undefined;
  }

  itemsOf(container: ParentNode): ParentNode {
    return this.root.place.tree.itemsOf(container);
  }

  open(name: PartName, parent: Group, written: WrittenPart | undefined): Group {
    const place = written
      ? written.way.reduce(elementAt, this.root.place)
      : placeIn(this.#holders.at(-1)!, Kind.Element, impliedElement(name), 0);
    const group = (place.group = new Group(place, parent, written === undefined));
    if (written === undefined) this.#waiting.push(place);
    else this.#written.push(group);
    group.isHoisted = written !== undefined;
    return group;
  }

  add(part: Group | undefined, _: ParentNode, start: number, end: number, space?: Group): void {
    this.#placeWaiting(2 * start);
    this.#switchTo(part ?? space, 2 * start + 1);
    this.#switchTo(space, 2 * end);
  }

  enter(_: ParentNode, index: number, space?: Group): void {
    this.#placeWaiting(2 * index);
    this.#switchTo(undefined, 2 * index + 1);
    const place = elementAt(this.#holders.at(-1)!, index);
    this.groupAt(place)!.isHoisted = false;
    this.#holders.push(place);
    this.#switchTo(space, 0);
  }

  leave(_: ParentNode, index: number, space?: Group): void {
    this.#placeWaiting(2 * this.#holders.pop()!.items.length);
    this.#range = undefined;
    this.#switchTo(space, 2 * index + 2);
  }

  #placeWaiting(index: number): void {
    while (this.#waiting.length > 0) this.#waiting.pop()!.index = index;
  }

  /** Gives the children of the present container to a group, from an `index` on. */
  #switchTo(owner: Group | undefined, start: number): void {
    const last = this.#range;
    if (last !== undefined && last.owner === owner && owner.members.at(-1) === last) return;
    if (last !== undefined) last.end = start;
    this.#range = undefined;
    if (owner === undefined) return;
    const holder = this.#holders.at(-1)!;
    const range = { owner, position: owner.members.length, holder, start, end: Infinity };
    owner.members.push((this.#range = range));
    if (!this.#ranges.get(holder.node)?.push(range)) this.#ranges.set(holder.node, [range]);
  }

  /**
   * Nearly every page has line ends after `</body>`. They remain text of the container that they
   * are written in.
   */
  #dropOuterSpace({ members, place }: Group): void {
    for (
      let last;
      (last = members.at(-1)) !== undefined && !(last instanceof Group);
      members.pop()
    ) {
      if (last.holder.node === place.node || !isOnlySpace(last)) return;
      last.end = last.start;
    }
  }
}

function* childrenIn({ holder, start, end }: Range): Generator<Place, void> {
  let child = start < endIndexOf(holder) ? childFrom(holder, start) : undefined;
  for (; child !== undefined && child.index < end; child = nextChild(holder, child.index))
    yield child;
}

function isOnlySpace(range: Range): boolean {
  for (const child of childrenIn(range)) {
    if (child.kind !== Kind.Text || !isBlank(stringValueOf(child))) return false;
  }
  return true;
}

function elementAt(holder: Place, index: number): Place {
  return placeIn(holder, Kind.Element, holder.items[index], 2 * index + 1);
}

/**
 * Makes an element that only supplies the name of an implied part. The element is never handed to a
 * caller.
 */
function impliedElement(name: PartName): Element {
  let element = IMPLIED_ELEMENTS.get(name);
  if (element === undefined) {
    element = new Element(new Tag(`<${name}>`, HtmlTagContext.of(`<${name}>`)));
    IMPLIED_ELEMENTS.set(name, element);
  }
  return element;
}

/** The outline of a table or a section. */
export function tableOutlineOf(place: Place): Outline | undefined {
  if (place.kind !== Kind.Element || place.group !== undefined) return undefined;
  return holdsRows(place.element) ? (place.outline ??= new Outline(place, readTable)) : undefined;
}

/**
 * The outline of the page around a container. The container must be the page's document or `html`
 * element, or lie at most `levels` below. An `html` element outside a document counts as a page by
 * itself.
 */
export function pageOutlineAround(start: Place, levels: number): Outline | undefined {
  let page: Place | undefined;
  for (let place: Place | undefined = start; place !== undefined; place = parentPlace(place)) {
    const { kind, node } = place;
    if (kind === Kind.Document && node!.isDocument() && node.mode === 'html') page = place;
    else if (kind === Kind.Element && openedName(place.element) === 'html') page = place;
    else if (levels-- <= 0) break;
  }
  return page && (page.outline ??= new Outline(page, readPage));
}
