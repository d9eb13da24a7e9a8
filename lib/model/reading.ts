// Steps from a place to its parent, children and siblings as a browser has them. The places are
// those of the written tree, so a node has the same identity and order whichever way a query
// reached it.
import { Element } from '../nodes/element.js';
import type { Node, ParentNode } from '../nodes/node.js';
import { Is } from '../syntax/html/elements.js';
import {
  ANY_NAME,
  childBefore,
  childFrom,
  endIndexOf,
  nextChild,
  nextElement,
  previousChild,
  previousElement,
} from './children.js';
import { Group, pageOutlineAround, tableOutlineOf, type Range } from './groups.js';
import { isIgnored, isPageElement } from './outline.js';
import { isContainer, isInTag, Kind, parentPlace, type Place } from './place.js';

/**
 * Which outlines a step follows, as bits. They change how siblings count: after a `caption`, the first
 * row is the table's second child as it is written, and the first child of its `tbody` in a browser.
 */
export const enum Reading {
  Written = 0,
  /** `html`, `head` and `body`. */
  Page = 1,
  /** `tbody`, `tr` and `colgroup`. */
  Tables = 2,
  Both = 3,
}

/** The outline that a query asks for by naming an element. */
export function readingFor(name: string): Reading {
  if (/^(?:html|head|body)$/i.test(name)) return Reading.Page;
  return /^(?:tbody|colgroup)$/i.test(name) ? Reading.Tables : Reading.Written;
}

/** Whether a place is a start tag that a browser passes over. */
export function isIgnoredAt(place: Place): boolean {
  const holder = place.kind === Kind.Element ? (place.parent ?? place).node : undefined;
  return holder !== undefined && isIgnored(place.element, holder as ParentNode);
}

function mayHaveOutline(node: Node | undefined): boolean {
  const context = node instanceof Element ? node.startTag.context : undefined;
  return context?.mode === 'html' && (context.type.groups & (Is.Structural | Is.Tabular)) !== 0;
}

function isPageElementAt(place: Place): boolean {
  return place.kind === Kind.Element && isPageElement(place.element);
}

/** The steps of one reading, over all nodes or over elements alone. */
export class Navigator {
  readonly reading: Reading;
  readonly #elementsOnly: boolean;

  constructor(reading: Reading, elementsOnly: boolean) {
    this.reading = reading;
    this.#elementsOnly = elementsOnly;
  }

  /**
   * The group that lists the children of a place, or `undefined` if the children are simply its
   * items.
   */
  groupOf(place: Place): Group | undefined {
    if (place.group !== undefined || this.reading === Reading.Written) return place.group;
    const table = this.reading & Reading.Tables ? tableOutlineOf(place) : undefined;
    if (table !== undefined || !(this.reading & Reading.Page)) return table?.root;
    const isPart = place.kind === Kind.Document || isPageElementAt(place);
    return isPart ? pageOutlineAround(place, Infinity)?.groupAt(place) : undefined;
  }

  /** Whether a written element is skipped in this reading. Its children then stand in its place. */
  isPassedOver(place: Place): boolean {
    if (this.reading === Reading.Written || place.group !== undefined) return false;
    if (!isPageElementAt(place)) return isIgnoredAt(place);
    const outline = this.reading & Reading.Page ? pageOutlineAround(place, Infinity) : undefined;
    if (outline === undefined) return false;
    return outline.groupAt(place)?.isHoisted ?? true;
  }

  parent(start: Place): Place | undefined {
    if (this.#isWritten(start)) return parentPlace(start);
    for (let place = start; ;) {
      const member = isInTag(place) ? undefined : this.#memberOf(place, place === start);
      if (member !== undefined) return member.owner!.place;
      const parent = parentPlace(place);
      if (parent === undefined || isInTag(place) || !this.isPassedOver(parent)) return parent;
      place = parent;
    }
  }

  /** The first child (1) or the last (-1). */
  child(place: Place, direction: 1 | -1): Place | undefined {
    const group = this.groupOf(place);
    if (group !== undefined) {
      return this.#settle(
        this.#enter(group, direction > 0 ? -1 : group.members.length, direction),
        direction,
      );
    }
    if (place.kind === Kind.StandIn) {
      const only = place.tree.closedStart;
      return this.#elementsOnly && only.kind !== Kind.Element ? undefined : only;
    }
    return isContainer(place) ? this.#settle(this.#edge(place, direction), direction) : undefined;
  }

  /** The next sibling (1) or the one before (-1). */
  sibling(place: Place, direction: 1 | -1): Place | undefined {
    return isInTag(place)
      ? undefined
      : this.#settle(this.#beside(place, direction, true), direction);
  }

  /** A quick test that no outline can change a place's parent. Most places pass it. */
  #isWritten({ group, parent, node }: Place): boolean {
    if (group !== undefined || this.reading === Reading.Written) return group === undefined;
    return parent?.kind === Kind.Element && !mayHaveOutline(parent.node) && !mayHaveOutline(node);
  }

  /** Goes on from a candidate, into or past whatever is passed over. */
  #settle(place: Place | undefined, direction: 1 | -1): Place | undefined {
    while (place !== undefined && this.isPassedOver(place)) {
      place = this.#edge(place, direction) ?? this.#beside(place, direction, false);
    }
    return place;
  }

  /**
   * The next candidate beside a place. If `asPart` is false, a written part counts at the position
   * where it is written.
   */
  #beside(place: Place, direction: 1 | -1, asPart: boolean): Place | undefined {
    for (; ; asPart = false) {
      const member = this.#memberOf(place, asPart);
      if (member instanceof Group) return this.#enter(member.owner!, member.position, direction);
      const holder = parentPlace(place);
      if (holder === undefined || !isContainer(holder)) return undefined;
      const next = this.#step(holder, place.index, direction);
      if (member !== undefined) {
        return holds(member, next) ? next : this.#enter(member.owner, member.position, direction);
      }
      if (next !== undefined || !this.isPassedOver(holder)) return next;
      place = holder;
    }
  }

  /** The first candidate in the members of a group that lie beyond a position. */
  #enter({ members }: Group, position: number, direction: 1 | -1): Place | undefined {
    while ((position += direction) >= 0 && position < members.length) {
      const member = members[position];
      if (member instanceof Group) return member.place;
      const { holder, start } = member;
      const end = Math.min(member.end, endIndexOf(holder));
      if (start >= end) continue;
      let place: Place | undefined;
      if (this.#elementsOnly)
        place = this.#step(holder, direction > 0 ? start - 1 : end, direction);
      else place = direction > 0 ? childFrom(holder, start) : childBefore(holder, end);
      if (holds(member, place)) return place;
    }
    return undefined;
  }

  /**
   * The group or range that gives a place its position in an outline, if the place is in an
   * outline.
   */
  #memberOf(place: Place, asPart: boolean): Group | Range | undefined {
    const group =
      place.group ?? (asPart && isPageElementAt(place) ? this.groupOf(place) : undefined);
    if (group?.owner !== undefined) return group;
    const holder = this.reading === Reading.Written ? undefined : parentPlace(place);
    if (holder === undefined) return undefined;
    const table = this.reading & Reading.Tables ? tableOutlineOf(holder) : undefined;
    if (table !== undefined) return table.rangeAt(place);
    const mayBePart = holder.kind === Kind.Document || isPageElementAt(holder);
    const page =
      this.reading & Reading.Page && mayBePart ? pageOutlineAround(holder, 1) : undefined;
    return page?.rangeAt(place);
  }

  #edge(holder: Place, direction: 1 | -1): Place | undefined {
    return this.#step(holder, direction > 0 ? -1 : endIndexOf(holder), direction);
  }

  #step(holder: Place, index: number, direction: 1 | -1): Place | undefined {
    if (!this.#elementsOnly) return (direction > 0 ? nextChild : previousChild)(holder, index);
    return (direction > 0 ? nextElement : previousElement)(holder, index, ANY_NAME);
  }
}

function holds({ start, end }: Range, place: Place | undefined): boolean {
  return place !== undefined && place.index >= start && place.index < end;
}
