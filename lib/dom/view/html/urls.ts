// https://html.spec.whatwg.org/multipage/urls-and-fetching.html#document-base-urls
import { LiveElements } from '../journal.js';
import { valueOf } from '../tag.js';
import { isHtmlElement, type DocumentView } from '../view.js';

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
