// Decides where whitespace is text, and where it is only layout.
import { CDATASection } from '../../nodes/cdata-section.js';
import { Comment } from '../../nodes/comment.js';
import { Element } from '../../nodes/element.js';
import { Endtag } from '../../nodes/endtag.js';
import { sourceOf } from '../../nodes/leaf.js';
import { parentElementOf } from '../../nodes/links.js';
import { leadingAt, trailingAt } from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import type { TagContext } from '../../nodes/tag-context.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, Text } from '../../nodes/text.js';
import { isBlank } from '../../syntax/characters.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { LAYOUT_BLOCKS, SPACE_PRESERVING } from '../../syntax/html/name-lists.js';

/** Whether all whitespace in an element counts, as far as its own tag can tell. */
export function preservesSpace(element: Element): boolean {
  const tag = element.startTag;
  const { context } = tag;
  if (isPreformatted(context)) return true;
  if (context.mode === 'xml') return context.scope.preservesSpace;
  return (
    context.preformatted || context.holdsOnlyText || tag.getAttribute('xml:space') === 'preserve'
  );
}

/** Whether an element's name says that its whitespace counts, other than by HTML's own rules. */
function isPreformatted(context: TagContext): boolean {
  const { namespaceURI } = context;
  if (namespaceURI === SVG_NAMESPACE) return /^(?:text|tspan)/.test(context.localName);
  if (context.mode === 'html') return false;
  if (context.name === 'pre') return true;
  return namespaceURI === XHTML_NAMESPACE && SPACE_PRESERVING.has(context.localName);
}

/** How far up an edit looks for XML's `pre`. Looking all the way at each edit would be quadratic. */
const NEAR_ANCESTORS = 16;

/**
 * Whether all whitespace in a container counts, according to its own tag or the tag of a near
 * ancestor.
 */
export function keepsSpaceIn(parent: ParentNode): boolean {
  if (!parent.isElement()) return false;
  if (preservesSpace(parent)) return true;
  // HTML's contexts and `xml:space` are handed down, which leaves only XML's `pre` and SVG's `text`.
  let inner = parent;
  for (let depth = 0; depth < NEAR_ANCESTORS; depth++) {
    const outer = inner.parentHint;
    if (!(outer instanceof Element)) break;
    if (isPreformatted(outer.startTag.context)) return isReallyInside(parent, outer);
    inner = outer;
  }
  return false;
}

function isReallyInside(element: Element, ancestor: Element): boolean {
  for (let each: Element | undefined = element; each !== undefined; each = parentElementOf(each)) {
    if (each === ancestor) return true;
    if (each.getAttribute('xml:space') === 'default') break;
  }
  return false;
}

/** Whether the whitespace directly inside an element is text to a reader. */
export function holdsSpaceAsText(element: Element): boolean {
  const showsSpace = (item: ChildNode): boolean =>
    Array.isArray(item) ? isInline(item) : isNonBlankText(item);
  return isInline(element) || element.some(showsSpace) || preservesSpace(element);
}

/** A Text of whitespace for a container, spelled as it is given. */
export function whitespaceIn(parent: ParentNode, source: string): Text {
  return parent.textNode(' ').respell(source);
}

/** Whether a reader would see whitespace that was put next to the node. */
export function isInline(node: ChildNode): boolean {
  if (!node.isElement()) return false;
  const { context } = node.startTag;
  // In HTML, a picture or a formula stands in the line as a word does.
  if (context.mode === 'html' && /^(?:svg|math)$/.test(context.name)) return true;
  return context.namespaceURI === XHTML_NAMESPACE && !LAYOUT_BLOCKS.has(context.localName);
}

/** Whether an item of a container is text that holds only whitespace. */
export function isBlankText(item: unknown): boolean {
  return item instanceof Text ? isBlank(sourceOf(item)) : typeof item === 'string' && isBlank(item);
}

/** Whether an item of a container is text that makes its content mixed. */
export function isNonBlankText(item: unknown): boolean {
  if (item instanceof Tag || item instanceof Endtag) return false;
  if (item instanceof Text) return !isBlank(sourceOf(item)) && !(item instanceof SilentText);
  if (typeof item === 'object') return item instanceof CDATASection;
  return typeof item === 'number' || (typeof item === 'string' && !isBlank(item));
}

/**
 * The indexes of the comments that stand beside the node before them, and of the space between the two,
 * as in `<b/> <!-- on b -->`. Nodes that were only listed together have no margins that would say so.
 */
export function continuedLines(nodes: ChildNode[]): Set<number> {
  const continued = new Set<number>();
  for (let index = 1; index < nodes.length; index++) {
    if (!(nodes[index] instanceof Comment) || leadingAt(nodes, index) !== '') continue;
    const isSpaced = isBlankText(nodes[index - 1]) && !/[\r\n]/.test(String(nodes[index - 1]));
    const before = index - (isSpaced ? 2 : 1);
    if (
      before < 0 ||
      isBlankText(nodes[before]) ||
      nodes[before] instanceof Tag ||
      trailingAt(nodes, before) !== ''
    )
      continue;
    if (isSpaced) continued.add(index - 1).add(index);
    else if (leadingAt(nodes, before) !== '' && trailingAt(nodes, index) !== '')
      continued.add(index);
  }
  return continued;
}
