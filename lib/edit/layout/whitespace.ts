// Where whitespace is text, and where it is only layout.
import type { Element } from '../../nodes/element.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import type { ChildNode } from '../../nodes/node.js';
import { SilentText, Text } from '../../nodes/text.js';
import { isBlank } from '../../syntax/characters.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../../syntax/html/elements.js';

/** For XHTML. `code` and its like are here because they may stand in a `pre`, which they cannot see. */
const PREFORMATTED = new Set(
  'pre listing textarea xmp plaintext script style title code samp kbd'.split(' '),
);

/** The elements of HTML between which whitespace does not show. */
const BLOCKS = new Set(
  (
    'address article aside base blockquote body caption col colgroup dd details dialog div dl dt ' +
    'fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend ' +
    'li link main menu meta nav ol optgroup option p pre script search section source style ' +
    'summary table tbody td tfoot th thead title tr track ul'
  ).split(' '),
);

/** Whether all whitespace in an element counts, as far as its own tag can tell. */
export function preservesSpace(element: Element): boolean {
  const tag = element.startTag;
  const { context } = tag;
  const { namespaceURI } = context;
  if (namespaceURI === SVG_NAMESPACE && /^(?:text|tspan)/.test(context.localName)) return true;
  if (context.mode === 'html') {
    const isAsked = tag.getAttribute('xml:space') === 'preserve';
    return context.preformatted || context.holdsOnlyText || isAsked;
  }
  if (context.scope.preservesSpace || context.name === 'pre') return true;
  return namespaceURI === XHTML_NAMESPACE && PREFORMATTED.has(context.localName);
}

/** Whether a reader would see whitespace that was put next to the node. */
export function isInline(node: ChildNode): boolean {
  if (!node.isElement()) return false;
  const { context } = node.startTag;
  // In HTML, a picture or a formula stands in the line as a word does.
  if (context.mode === 'html' && /^(?:svg|math)$/.test(context.name)) return true;
  return context.namespaceURI === XHTML_NAMESPACE && !BLOCKS.has(context.localName);
}

/** Whether an item of a container is text that holds only whitespace. */
export function isBlankText(item: unknown): boolean {
  return item instanceof Text ? isBlank(sourceOf(item)) : typeof item === 'string' && isBlank(item);
}

/** Whether an item of a container is text that makes its content mixed. */
export function isNonBlankText(item: unknown): boolean {
  if (item instanceof Leaf) {
    return item.isCDATA() || (item.isText() && !(item instanceof SilentText) && !isBlankText(item));
  }
  return typeof item === 'number' || (typeof item === 'string' && !isBlank(item));
}
