// Live lists of descendants. A document notes the elements that come, go or change, so that a list
// is only gathered anew when it gains one: `while (list.length) list[0].remove()` stays linear.
import { ELEMENT_NODE } from '../../nodes/node-type.js';
import { following, refresh } from './read.js';
import { JOURNAL_LENGTH, noteElement, readTag } from './tag.js';
import { takeFrom } from './siblings.js';
import {
  epochOf,
  NEVER,
  type DocumentView,
  type ElementView,
  type ParentView,
  type NodeView,
} from './view.js';

/** Notes that a node and all in it has come or gone. */
export function noteSubtree(root: NodeView): void {
  const { journal } = root.document;
  if (journal === undefined || root.type !== ELEMENT_NODE) return;
  let count = 0;
  for (let view: NodeView | undefined = root; view !== undefined; view = following(view, root)) {
    if (view.type === ELEMENT_NODE) noteElement(view as ElementView);
    if (++count < JOURNAL_LENGTH) continue;
    // Too many to list: no reader can catch up past the gap.
    journal.start += journal.elements.length + 1;
    journal.elements = [];
    return;
  }
}

/** The elements inside a root that pass a test, in document order. */
export function* descendantsOf(root: ParentView): Generator<ElementView, void> {
  for (let view = following(root, root); view !== undefined; view = following(view, root)) {
    if (view.type === ELEMENT_NODE) yield readTag(view as ElementView);
  }
}

/** The test may depend on an element's name, its `id` and its `class`. */
export class LiveElements {
  readonly #root: ParentView;
  readonly #test: (element: ElementView) => boolean;
  #elements: ElementView[] = [];
  #members: Set<NodeView> | undefined;
  #document: DocumentView | undefined;
  #epoch = NEVER;
  #position = 0;

  constructor(root: ParentView, test: (element: ElementView) => boolean) {
    this.#root = root;
    this.#test = test;
  }

  /** The same array for as long as no element joins it. */
  get elements(): readonly ElementView[] {
    const { document } = refresh(this.#root);
    const journal = (document.journal ??= { start: 0, elements: [] });
    const isSameTree = this.#epoch === epochOf(document) && this.#document === document;
    if (!isSameTree || !this.#follow(journal)) {
      this.#elements = [];
      for (const each of descendantsOf(this.#root)) if (this.#test(each)) this.#elements.push(each);
      this.#members = undefined;
      this.#document = document;
      this.#epoch = epochOf(document);
    }
    this.#position = journal.start + journal.elements.length;
    return this.#elements;
  }

  /** Whether an element was in the list when that was last read. */
  has(element: NodeView): boolean {
    return (this.#members ??= new Set(this.#elements)).has(element);
  }

  #follow({ start, elements }: NonNullable<DocumentView['journal']>): boolean {
    if (this.#position < start) return false;
    for (let index = this.#position - start; index < elements.length; index++) {
      const element = elements[index];
      if (this.#test(element) && this.#holds(element)) return false;
      if (!this.has(element)) continue;
      this.#members!.delete(element);
      takeFrom(this.#elements, element);
    }
    return true;
  }

  #holds(element: ElementView): boolean {
    let above = element.parent;
    while (above !== undefined && above !== this.#root) above = above.parent;
    return above !== undefined;
  }
}
