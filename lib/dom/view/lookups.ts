// Answers two frequent questions about a document from live lists: which element has an ID, and
// what the base URL is.
import { LiveElements } from './live-elements.js';
import type { Sequence } from './sequence.js';
import { valueOf } from './tag.js';
import {
  isHtmlElement,
  kept,
  type DocumentView,
  type ElementView,
  type ParentView,
} from './view.js';

/** The elements inside a root that have an `id`, indexed by that `id`. */
class IdIndex extends LiveElements {
  /** The elements with each `id`, in document order. */
  readonly #byId = new Map<string, ElementView[]>();
  readonly #ids = new Map<ElementView, string>();

  constructor(root: ParentView) {
    super(root, (element) => Boolean(valueOf(element, 'id')));
  }

  find(id: string): ElementView | undefined {
    const { elements } = this;
    // A list that has just been gathered is not indexed yet.
    while (this.#ids.size < elements.length) this.#enter(elements.at(this.#ids.size)!, elements);
    return this.#byId.get(id)?.[0];
  }

  override drop(): void {
    super.drop();
    this.#byId.clear();
    this.#ids.clear();
  }

  protected override leave(element: ElementView, members: Sequence<ElementView>): void {
    const id = this.#ids.get(element);
    if (id === undefined) return;
    const namesakes = this.#byId.get(id)!;
    if (namesakes.length === 1) this.#byId.delete(id);
    else namesakes.splice(indexAmong(namesakes, element, members), 1);
    this.#ids.delete(element);
    super.leave(element, members);
  }

  protected override judge(element: ElementView, members: Sequence<ElementView>): void {
    if (this.#ids.get(element) === valueOf(element, 'id')) return;
    this.leave(element, members);
    super.judge(element, members);
    if (members.has(element)) this.#enter(element, members);
  }

  #enter(element: ElementView, members: Sequence<ElementView>): void {
    const id = valueOf(element, 'id')!;
    const namesakes = this.#byId.get(id);
    if (namesakes === undefined) this.#byId.set(id, [element]);
    else namesakes.splice(indexAmong(namesakes, element, members), 0, element);
    this.#ids.set(element, id);
  }
}

/**
 * The index that an element has, or would have, in `some`, which holds members of a list in the
 * list's order.
 */
function indexAmong<T>(some: readonly T[], element: T, members: Sequence<T>): number {
  const rank = members.indexOf(element);
  let [low, high] = [0, some.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (members.indexOf(some[middle]) < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first element inside a root that has this `id`. */
export function elementWithId(root: ParentView, id: string): ElementView | undefined {
  return kept(root, 'ids', () => new IdIndex(root)).find(id);
}

/** The absolute form of a URL, if it has one. */
export function resolveUrl(url: string, base: string): string | undefined {
  if (URL.canParse(url, base)) return new URL(url, base).href;
  return URL.canParse(url) ? new URL(url).href : undefined;
}

/** The URL in the first `<base href>`, or else the document's own URL. */
export function baseUrlOf(document: DocumentView): string {
  const isBase = (element: ElementView): boolean =>
    isHtmlElement(element, 'base') && valueOf(element, 'href') !== undefined;
  const base = kept(document, 'bases', () => new LiveElements(document, isBase)).elements.at(0);
  return (base && resolveUrl(valueOf(base, 'href')!, document.url)) ?? document.url;
}
