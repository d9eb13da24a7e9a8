// The axes of a step that follows the outline of HTML, as the steps of `//body/p` and `tbody/tr`
// do. Where the outline makes no difference, they leave the work to the quicker walks of the
// written tree.
import {
  isImplied,
  isInTag,
  Kind,
  parentPlace,
  type Place,
  type Visit,
} from '../../model/place.js';
import { isIgnoredAt, Navigator, Reading, readingFor } from '../../model/reading.js';
import { WALKS, type NodeTest, type TreeAxis } from './axes.js';

type Search = (from: Place, visit: Visit) => boolean;
export type Move = (place: Place) => Place | undefined;

export class OutlineAxes {
  readonly #navigator: Navigator;
  readonly #test: NodeTest;
  /** The name that the step asks for, in lower case. */
  readonly #name: string | undefined;
  /** Whether the test asks for implied elements on an axis that passes many levels. `*` does not. */
  readonly #seeksImplied: boolean;

  constructor(reading: Reading, test: NodeTest, seeksImplied: boolean) {
    this.#navigator = new Navigator(reading, test.elements !== undefined);
    this.#test = test;
    this.#name = test.elements?.local?.toLowerCase();
    this.#seeksImplied = seeksImplied || this.#names(reading);
  }

  readonly toParent: Move = (place) => this.#navigator.parent(place);
  readonly toNext: Move = (place) => this.#navigator.sibling(place, 1);
  readonly toPrevious: Move = (place) => this.#navigator.sibling(place, -1);

  /** The node test, for an axis that passes many levels. */
  readonly passes: Visit = (place) =>
    (this.#seeksImplied || !isImplied(place)) && this.#test.passes(place);

  /**
   * Whether the written axis has the same nodes, apart from the elements that a browser ignores.
   */
  isAsWritten(axis: TreeAxis, from: Place): boolean {
    const navigator = this.#navigator;
    if (from.group !== undefined && axis !== 'child' && !axis.endsWith('sibling')) return false;
    if (axis === 'self') return true;
    if (/^(?:following|preceding)$/.test(axis)) return !this.#seeksImplied;
    if (axis.startsWith('ancestor')) return this.#name !== undefined && !this.#seeksImplied;
    if (axis.startsWith('descendant')) return this.#holdsNoOutline(from);
    // `html/p` and `body/following-sibling::p` find what is written after `</body>`.
    const group = navigator.groupOf(from);
    if (group === undefined || group.isImplied || this.#names(Reading.Page)) return false;
    if (axis !== 'child') return axis !== 'parent' && this.#name !== undefined && !!group.owner;
    return from.kind === Kind.Document ? this.#name !== undefined : from.node!.nodeName === 'html';
  }

  /** The search along an axis, in the order of that axis. */
  along(axis: TreeAxis): Search {
    switch (axis) {
      case 'child':
        return this.#children;
      case 'parent':
        return this.#parent;
      case 'descendant':
        return this.#descendants;
      case 'descendant-or-self':
        return (from, visit) =>
          (this.#test.passes(from) && visit(from)) || this.#descendants(from, visit);
      case 'following':
        return this.#following;
      case 'preceding':
        return this.#preceding;
      default:
        return (from, visit) => this.#test.passes(from) && visit(from);
    }
  }

  /**
   * Wraps a visitor for a walk of the written tree. It leaves out the elements that a browser
   * ignores, although `div//body` still finds a body.
   */
  shown(visit: Visit): Visit {
    if (this.#name === 'body') return (place) => !isIgnoredAt(place) && visit(place);
    return (place) => !this.#navigator.isPassedOver(place) && visit(place);
  }

  /** Whether the step names an element that one of these outlines can imply. */
  #names(reading: Reading): boolean {
    const name = this.#name ?? '';
    return (
      ((name === 'tr' ? Reading.Tables : readingFor(name)) & reading & this.#navigator.reading) !==
      0
    );
  }

  #holdsNoOutline(place: Place): boolean {
    const navigator = this.#navigator;
    if (place.kind === Kind.StandIn || (this.#seeksImplied && navigator.reading & Reading.Tables)) {
      return false;
    }
    return navigator.groupOf(place) === undefined;
  }

  /** A name is also looked for in the implied children of a written element, as in `table/tr`. */
  readonly #children: Search = (from, visit) => {
    const goesThrough = this.#name !== undefined && !isImplied(from);
    const search = (parent: Place): boolean => {
      for (let child = this.#navigator.child(parent, 1); child; child = this.toNext(child)) {
        if (
          this.#test.passes(child) ? visit(child) : goesThrough && isImplied(child) && search(child)
        )
          return true;
      }
      return false;
    };
    return search(from);
  };

  /** A name also matches the written parent, as in `tr/parent::table`. */
  readonly #parent: Search = (from, visit) => {
    let place = this.toParent(from);
    while (place !== undefined && !this.#test.passes(place) && isImplied(place))
      place = this.toParent(place);
    if (place !== undefined && this.#test.passes(place)) return visit(place);
    return (
      !isImplied(from) &&
      WALKS.parent(
        from,
        this.#test,
        (parent) => !this.#navigator.isPassedOver(parent) && visit(parent),
      )
    );
  };

  readonly #descendants: Search = (from, visit) => {
    const navigator = this.#navigator;
    const shown: Visit = (place) => !navigator.isPassedOver(place) && visit(place);
    const open: Place[] = [];
    for (let place = navigator.child(from, 1); place !== undefined || open.length > 0;) {
      if (place === undefined) {
        place = this.toNext(open.pop()!);
      } else if (this.passes(place) && visit(place)) {
        return true;
      } else if (this.#holdsNoOutline(place)) {
        if (WALKS.descendant(place, this.#test, shown)) return true;
        place = this.toNext(place);
      } else {
        open.push(place);
        place = navigator.child(place, 1);
      }
    }
    return false;
  };

  readonly #following: Search = (from, visit) => {
    if (isInTag(from) && this.#descendants(parentPlace(from)!, visit)) return true;
    for (let level: Place | undefined = from; level; level = this.toParent(level)) {
      for (let place = this.toNext(level); place; place = this.toNext(place)) {
        if ((this.passes(place) && visit(place)) || this.#descendants(place, visit)) return true;
      }
    }
    return false;
  };

  readonly #preceding: Search = (from, visit) => {
    for (let level: Place | undefined = from; level; level = this.toParent(level)) {
      for (let place = this.toPrevious(level); place; place = this.toPrevious(place)) {
        const found = this.passes(place) ? [place] : [];
        this.#descendants(place, (inner) => found.push(inner) < 0);
        if (found.reverse().some(visit)) return true;
      }
    }
    return false;
  };
}
