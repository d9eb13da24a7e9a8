// CSS selectors on the DOM's own tree, in which an implied `tbody` is as real as a written one.
import { matcherFor as adaptedMatcher, type ElementAdapter } from '../../select/adapted-subject.js';
import { isQuirksDocument } from '../../select/select.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { DOMException } from '../exception.js';
import { matchesChecked } from '../html/forms.js';
import { descendantsOf } from './live-elements.js';
import { childrenOf, documentOf, firstOf, nextOf, parentOf, previousOf } from './read.js';
import { attributesOf, readTag, valueOf } from './tag.js';
import {
  holdsText,
  isCaseless,
  isElement,
  type DocumentView,
  type ElementView,
  type LeafView,
  type ParentView,
  type NodeView,
} from './view.js';

/** The first element from a view on, by these steps. */
export function elementFrom(
  view: NodeView | undefined,
  step: (view: NodeView) => NodeView | undefined,
): ElementView | undefined {
  while (view !== undefined && !isElement(view)) view = step(view);
  return view;
}

const adapter: ElementAdapter<ElementView> = {
  name(element) {
    const { name, document } = readTag(element);
    return document.isHtml ? asciiLowerCase(name.localName) : name.localName;
  },
  attribute(element, name) {
    if (isCaseless(element) || !element.document.isHtml) return valueOf(element, name);
    // The selector has been lower-cased, and SVG's `viewBox` has not.
    return attributesOf(element).find((each) => asciiLowerCase(each.name.qualified) === name)
      ?.value;
  },
  valuesInAnyNamespace: (element, localName) =>
    attributesOf(element)
      .filter(
        ({ name }) =>
          (element.document.isHtml ? asciiLowerCase(name.localName) : name.localName) === localName,
      )
      .map(({ value }) => value),
  isChecked: (element) => matchesChecked(element),
  parent: (element) => elementFrom(parentOf(element), () => undefined),
  previous: (element) => elementFrom(previousOf(element), previousOf),
  next: (element) => elementFrom(nextOf(element), nextOf),
  firstChild: (element) => elementFrom(firstOf(element), nextOf),
  content: (element) =>
    childrenOf(element)
      .filter((child) => isElement(child) || holdsText(child))
      .map((child) => (isElement(child) ? child : (child as LeafView).data)),
};

export function isQuirksMode({ content }: DocumentView): boolean {
  return content!.isDocument() && isQuirksDocument(content);
}

/**
 * A test of elements for one query, which starts at `scope`.
 * @throws DOMException if the selector cannot be read.
 */
export function matcherFor(scope: ParentView, selector: string): (element: ElementView) => boolean {
  const document = documentOf(scope);
  try {
    return adaptedMatcher(selector, adapter, {
      mode: document.isHtml ? 'html' : 'xml',
      quirks: isQuirksMode(document),
      scope: isElement(scope) ? scope : undefined,
    });
  } catch (error) {
    throw error instanceof SyntaxError ? new DOMException(error.message, 'SyntaxError') : error;
  }
}

/** The elements inside a root that match, in document order. */
export function* matchesIn(root: ParentView, selector: string): Generator<ElementView, void> {
  const matches = matcherFor(root, selector);
  for (const element of descendantsOf(root)) if (matches(element)) yield element;
}
