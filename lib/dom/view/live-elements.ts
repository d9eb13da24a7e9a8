// Live lists of descendants. While a list is among its document's `lists`, it is told of each element
// that comes, goes or changes, and updates itself in place. That is paid for from a credit, which is
// what gathering the list costs and is renewed at each read. A list that nobody reads runs out of
// credit and leaves the document, to be gathered anew if it is ever read again.
import { following, refresh } from './read.js';
import { Sequence } from './sequence.js';
import { knownAfter, knownBefore } from './siblings.js';
import { readTag } from './tag.js';
import {
  isElement,
  type DocumentView,
  type ElementView,
  type NodeView,
  type ParentView,
} from './view.js';

/** The elements inside a root, in document order. */
export function* descendantsOf(root: ParentView): Generator<ElementView, void> {
  for (let view = following(root, root); view !== undefined; view = following(view, root)) {
    if (isElement(view)) yield readTag(view);
  }
}

/** What it costs to set up even an empty list, counted in nodes visited. */
const LEAST_COST = 32;

/** The elements inside a root that pass a test, which may depend on names and attributes. */
export class LiveElements {
  readonly #root: ParentView;
  readonly #test: (element: ElementView) => boolean;
  /** The document that keeps the list up to date, if any document does. */
  #document: DocumentView | undefined;
  #members: Sequence<ElementView> | undefined;
  /**
   * The views to check when the list is next read. The value says whether to check their
   * descendants too.
   */
  readonly #pending = new Map<ParentView, boolean>();
  #cost = 0;
  #credit = 0;

  constructor(root: ParentView, test: (element: ElementView) => boolean) {
    this.#root = root;
    this.#test = test;
  }

  get elements(): Sequence<ElementView> {
    refresh(this.#root);
    if (this.#pending.size > 0) this.#lookAtPending();
    if (this.#members === undefined) this.#gather();
    this.#credit = this.#cost;
    return this.#members!;
  }

  /**
   * Notes that a view has changed. With `isNew`, the view and its descendants have just been
   * inserted.
   */
  note(view: ParentView, isNew: boolean): void {
    if (this.#spend() && (isNew || !this.#pending.has(view))) this.#pending.set(view, isNew);
  }

  /** Forgets a view that is leaving its place, and all its descendants. */
  forget(top: ParentView): void {
    for (let view: NodeView | undefined = top; view; view = knownAfter(view, top)) {
      if (view === this.#root) return this.drop();
      if (!this.#spend()) return;
      this.#pending.delete(view as ParentView);
      if (isElement(view)) this.leave(view, this.#members!);
    }
  }

  /** Leaves the document, and lets go of all the elements. */
  drop(): void {
    this.#document?.lists.delete(this);
    this.#document = this.#members = undefined;
    this.#pending.clear();
  }

  /** Takes an element out of the list, if it is there. */
  protected leave(element: ElementView, members: Sequence<ElementView>): void {
    members.delete(element);
  }

  /**
   * Adds an element inside the root to the list if it passes the test, and removes the element
   * otherwise.
   */
  protected judge(element: ElementView, members: Sequence<ElementView>): void {
    if (!this.#test(element)) return this.leave(element, members);
    if (members.has(element)) return;
    // The search goes in both directions, so that it is short whichever way the caller's loop runs.
    let before: NodeView | undefined = element;
    let after: NodeView | undefined = element;
    while (members.length > 0) {
      before = knownBefore(before, this.#root);
      after = knownAfter(after, this.#root);
      if (before === undefined) return members.insert(element, members.at(0), 'before');
      if (after === undefined) break;
      if (isElement(before) && members.has(before)) return members.insert(element, before, 'after');
      if (isElement(after) && members.has(after)) return members.insert(element, after, 'before');
    }
    members.insert(element, undefined, 'after');
  }

  #spend(): boolean {
    if (--this.#credit < 0) this.drop();
    return this.#members !== undefined;
  }

  #gather(): void {
    const root = this.#root;
    const found: ElementView[] = [];
    this.#cost = LEAST_COST;
    for (let view = following(root, root); view !== undefined; view = following(view, root)) {
      this.#cost++;
      if (isElement(view) && this.#test(readTag(view))) found.push(view);
    }
    this.#members = new Sequence(found);
    this.#document = root.document;
    root.document.lists.add(this);
  }

  /** Reading a changed view may add more pending views, or use up the credit. */
  #lookAtPending(): void {
    for (const [top, isNew] of this.#pending) {
      this.#pending.delete(top);
      if (!this.#holds(top)) continue;
      let view: NodeView | undefined = refresh(top);
      // In HTML the parent is read along with an implied element, which may then be gone.
      if (top.parent === undefined) continue;
      for (; view && this.#members; view = isNew ? following(view, top) : undefined) {
        if (isNew) this.#cost++;
        if (isNew) this.#pending.delete(view as ParentView);
        if (isElement(view)) this.judge(readTag(view), this.#members);
      }
    }
  }

  #holds({ parent: above }: NodeView): boolean {
    for (; above !== undefined && this.#spend(); above = above.parent) {
      if (above === this.#root || this.#members!.has(above as ElementView)) return true;
    }
    return false;
  }
}
