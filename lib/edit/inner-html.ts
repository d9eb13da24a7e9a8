// Sets `innerHTML`: parses markup in the place where it is to stand, and puts it there as it is.
import { contentEnd } from '../model/content.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { link } from '../nodes/links.js';
import {
  isUnclosed,
  putLeaf,
  setLeading,
  setTrailing,
  trailingAt,
  unclosedAtEnd,
} from '../nodes/margins.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { noteStrayIn, passNotesUp } from '../nodes/notes.js';
import { SilentText } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { parse, parseFragment } from '../parser/parse.js';
import { isBlank } from '../syntax/characters.js';
import { Is } from '../syntax/html/elements.js';
import { marginEnd } from '../syntax/margins.js';
import { checkHtmlName, checkStaysInside } from './adopt/conversion.js';
import { holdsOnlyText } from './adopt/destination.js';
import { checkFitsAncestors } from './adopt/html-ancestors.js';
import { fixBoundary } from './boundaries.js';
import { whitespaceIn } from './layout/whitespace.js';
import { checkPlacement, checkRawTextEdit } from './placement.js';
import { spliceItems } from './splice.js';
import { closedBy, isStray } from './stray-end-tags.js';
import { checkCanHold, close, completeCutOff, openUp } from './tags.js';

/** @throws ParseError if XML is malformed, and RangeError if the container cannot hold it. */
export function setInnerHTML(parent: ParentNode, markup: string): void {
  if (markup === parent.innerHTML) return;
  if (parent.isElement()) return setContent(parent, markup);
  const parsed = (parent.isDocument() ? parse : parseFragment)(markup, { mode: parent.mode });
  refill(parent, 0, parent.length, parsed);
}

function setContent(element: Element, markup: string): void {
  checkCanHold(element);
  const nodes = Array.from(parseFragment(markup.replace(/^\ufeff/, ''), { context: element }));
  checkPlacement(element, 1, nodes, []);
  checkRawTextEdit(element, 1, contentEnd(element) - 1, nodes);
  checkFitsAncestors(element, nodes);
  const { context } = element.startTag;
  for (const node of nodes) {
    const inner = node.isElement() ? node.startTag.context : undefined;
    if (context.mode === 'html' && inner?.mode === 'html') checkStaysInside(inner, context);
  }
  if (element.mode === 'html') keepInside(element, nodes);

  openUp(element);
  // Where the end tag is omitted, the line end is inside the element, and must not go with the rest.
  if (trailingAt([element], 0) !== '' || isUnclosed(nodes.at(-1))) close(element);
  refill(element, 1, contentEnd(element), nodes);
  moveWhitespaceToTags(element);
  fixBoundary(element, 1);
}

function refill(parent: ParentNode, start: number, end: number, nodes: readonly ChildNode[]): void {
  spliceItems(parent, start, end - start, nodes);
  for (const node of nodes) {
    link(node, parent);
    if (Array.isArray(node)) passNotesUp(node, parent);
    else if (isStray(node) && parent.isElement()) noteStrayIn(parent);
  }
}

/**
 * A browser parses `innerHTML` by itself, but this markup will be read as part of the page. There,
 * `</div>` would close what is around it, and `<b>` or `<!--` would run on past the end tag.
 */
function keepInside(element: Element, nodes: ChildNode[]): void {
  nodes.forEach((top, topIndex) => {
    for (const walker = new Walker(top); walker.next();) {
      const { node, ancestors, indexes } = walker;
      if (node.isElement('plaintext')) checkHtmlName(node.nodeName);
      const inert = inertForm(node as ChildNode, element);
      if (inert === node) continue;
      walker.skip();
      const [list, index] = [ancestors.at(-1) ?? nodes, indexes.at(-1) ?? topIndex];
      list[index] = inert;
      link(inert, ancestors.at(-1) ?? element);
    }
  });
  if (nodes.length === 0) return;
  completeCutOff(nodes, nodes.length - 1);
  const last = nodes[nodes.length - 1];
  if (Array.isArray(last) && !endsWith(last, element)) close(last);
}

/**
 * Returns the node, or a harmless substitute if the node would end `element` once it is read as
 * part of the page.
 */
function inertForm(node: ChildNode, element: Element): ChildNode {
  if (node.isText() && holdsOnlyText(element.startTag.context)) {
    const source = sourceOf(node).replace(new RegExp(`<(?=/${element.nodeName})`, 'gi'), '&lt;');
    return source === sourceOf(node) ? node : node.respell(source);
  }
  // The parser keeps a tag that a browser ignores, such as `<td>` outside a table, as an empty element.
  const isIgnored =
    node.isElement() &&
    node.length === 1 &&
    node.startTag.context.empty &&
    isIn(node, Is.Tabular | Is.Structural);
  const leaf = isIgnored
    ? node.startTag
    : isStray(node) && closedBy(node, element)
      ? node
      : undefined;
  return leaf ? whitespaceIn(element, leaf.leadingMargin + leaf.trailingMargin) : node;
}

function isIn(element: Element, groups: Is): boolean {
  return (element.startTag.context.groups & groups) !== 0;
}

/** Whether the end tag of `outer` ends all that is open in `element`, as `</ul>` ends an `<li>`. */
function endsWith(element: Element, outer: Element): boolean {
  const endsAlone = (open: Element) =>
    isIn(open, Is.EndTagOptional | Is.Tabular) && open.nodeName !== 'table';
  if (!unclosedAtEnd(element).every(endsAlone)) return false;
  return isIn(outer, Is.Block | Is.Tabular | Is.Structural);
}

/** Gives the element's tags the margins that they would have if the whole had been parsed. */
function moveWhitespaceToTags(element: Element): void {
  const sourceAt = (index: number): string => {
    const item = index < contentEnd(element) ? element[index] : undefined;
    return item?.isText() && !(item instanceof SilentText) ? sourceOf(item) : '';
  };
  const first = sourceAt(1);
  const before = first.slice(0, marginEnd(first, 0));
  const [head] = element.slice(1, 2);
  if (before !== '' && head.isText()) {
    if (before === first) spliceItems(element, 1, 1, []);
    else putLeaf(element, 1, head.respell(first.slice(before.length)));
  }
  const end = contentEnd(element) - 1;
  const last = element.endTag === undefined ? '' : sourceAt(end);
  const startsLine = end === 1 ? before !== '' : trailingAt(element, end - 1) !== '';
  const after = startsLine && isBlank(last) ? last : '';
  if (after !== '') spliceItems(element, end, 1, []);
  setTrailing(element, 0, before);
  if (element.endTag !== undefined) setLeading(element, element.length - 1, after);
}
