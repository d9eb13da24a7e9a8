// What a document is asked again and again, and answers from a live list: an ID, and its base URL.
import { LiveElements } from './journal.js';
import { valueOf } from './tag.js';
import { isHtmlElement, type DocumentView, type ElementView, type ParentView } from './view.js';

interface Ids {
  readonly live: LiveElements;
  /** The list that `byId` was made from. */
  elements?: readonly ElementView[];
  byId?: Map<string | undefined, ElementView>;
}
const ids = new WeakMap<ParentView, Ids>();

/** The first element inside a root that has this `id`. */
export function elementWithId(root: ParentView, id: string): ElementView | undefined {
  let known = ids.get(root);
  if (known === undefined) {
    known = { live: new LiveElements(root, (element) => Boolean(valueOf(element, 'id'))) };
    ids.set(root, known);
  }
  const { elements } = known.live;
  const found = known.byId?.get(id);
  if (known.elements === elements && (found === undefined || known.live.has(found))) return found;
  known.elements = elements;
  known.byId = new Map(elements.toReversed().map((element) => [valueOf(element, 'id'), element]));
  return known.byId.get(id);
}

const bases = new WeakMap<DocumentView, LiveElements>();

/** The absolute form of a URL, if it has one. */
export function resolveUrl(url: string, base: string): string | undefined {
  if (URL.canParse(url, base)) return new URL(url, base).href;
  return URL.canParse(url) ? new URL(url).href : undefined;
}

/** What the first `<base href>` says, or else the document's own URL. */
export function baseUrlOf(document: DocumentView): string {
  if (!bases.has(document)) {
    bases.set(document, new LiveElements(document, (element) => isHtmlElement(element, 'base')));
  }
  for (const base of bases.get(document)!.elements) {
    const href = valueOf(base, 'href');
    if (href !== undefined) return resolveUrl(href, document.url) ?? document.url;
  }
  return document.url;
}
