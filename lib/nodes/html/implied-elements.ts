// The elements that a browser adds where a page leaves out their tags. The tree has none of them,
// so these functions say which runs of a container's items they would hold. Nothing is cached.
// https://html.spec.whatwg.org/multipage/syntax.html#optional-tags
import { isBlank } from '../../syntax/characters.js';
import { groupsOf, Is, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import type { Element } from '../element.js';
import type { ParentNode } from '../node.js';
import { nodeOf } from '../walker.js';

/** The elements whose start tag a page may leave out. */
export type ImpliedName = 'html' | 'head' | 'body' | 'tbody' | 'tr' | 'colgroup';

/** An element that a browser puts around a run of a container's items. The run may be empty. */
export interface ImpliedElement {
  readonly name: ImpliedName;
  /** The index of the first item. */
  readonly start: number;
  /** The index after the last item. */
  readonly end: number;
  /** The implied elements inside, as `head` and `body` in `html`. Their indexes are the container's too. */
  readonly inner: readonly ImpliedElement[];
}

const NONE: readonly ImpliedElement[] = Object.freeze([]);

/**
 * The implied elements that are children of a container, in order. `<table><tr>` gives a `tbody`
 * for the table, and `<p>` an `html`, with an empty `head` and a `body`, for the document. One that is
 * written is not implied, even if a browser would add to it what stands outside its tags.
 */
export function impliedElements(container: ParentNode): readonly ImpliedElement[] {
  if (container.isDocument()) return container.mode === 'html' ? inDocument(container) : NONE;
  if (!container.isElement() || container.mode !== 'html') return NONE;
  const find = FINDERS.get(container.nodeName);
  if (find === undefined || !isOpened(container)) return NONE;
  return find(container, 1, container.length - (container.endTag === undefined ? 0 : 1));
}

/** The implied elements around the item at an index, outermost first, of those that a container has. */
export function impliedAround(implied: readonly ImpliedElement[], index: number): ImpliedElement[] {
  let low = 0;
  let high = implied.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (implied[middle].end <= index) low = middle + 1;
    else high = middle;
  }
  const around = implied.at(low);
  if (around === undefined || around.start > index) return [];
  return [around, ...impliedAround(around.inner, index)];
}

type Finder = (container: ParentNode, start: number, end: number) => ImpliedElement[];

const FINDERS = new Map<string, Finder>([
  ['html', inHtml],
  ['table', inTable],
  ['tbody', inTableSection],
  ['thead', inTableSection],
  ['tfoot', inTableSection],
]);

/** False for a start tag that a browser ignores, such as a second `<body>`, and for SVG's names. */
function isOpened(element: Element): boolean {
  return element.namespaceURI === XHTML_NAMESPACE && !element.startTag.context.empty;
}

/**
 * An item as the tree construction sees it: `p` for that element, `/p` for an end tag that closes
 * nothing, `#text` for more than whitespace, and `''` for what starts and ends no element.
 */
function tokenAt(container: ParentNode, index: number): string {
  const node = nodeOf(container[index], container);
  if (node === undefined) return '';
  if (node.isElement()) {
    const isIgnored = groupsOf(node.nodeName, XHTML_NAMESPACE) & Is.Structural && !isOpened(node);
    return isIgnored ? '' : node.nodeName;
  }
  if (node.isEndtag()) return `/${node.nodeName}`;
  return (node.isText() || node.isCDATA()) && !isBlank(node.text) ? '#text' : '';
}

/** The first index from `start` whose token passes the test, or `end`. */
function search(
  container: ParentNode,
  start: number,
  end: number,
  test: (token: string) => boolean,
): number {
  while (start < end && !test(tokenAt(container, start))) start++;
  return start;
}

/** Before the body, a browser ignores all end tags but these. */
function startsPage(token: string): boolean {
  return token.startsWith('/') ? /^\/(?:head|body|html|br)$/.test(token) : token !== '';
}

function inDocument(document: ParentNode): readonly ImpliedElement[] {
  const end = document.length;
  if (search(document, 0, end, (token) => token === 'html') < end) return NONE;
  const start = search(document, 0, end, startsPage);
  return [{ name: 'html', start, end, inner: inHtml(document, start, end) }];
}

/**
 * The index of the first item in a range that a browser puts in the body, or `end`. The search also
 * ends at a written `html`, `body` or `frameset`.
 * https://html.spec.whatwg.org/multipage/parsing.html#the-before-head-insertion-mode
 */
export function bodyStart(container: ParentNode, start: number, end: number): number {
  let isAfterHead = false;
  return search(container, start, end, (token) => {
    if (token === 'head' || token === '/head') {
      isAfterHead = true;
      return false;
    }
    if (token === 'noscript') return isAfterHead;
    return startsPage(token) && !(groupsOf(token, XHTML_NAMESPACE) & Is.HeadContent);
  });
}

function inHtml(container: ParentNode, start: number, end: number): ImpliedElement[] {
  const head = search(container, start, end, startsPage);
  const body = bodyStart(container, head, end);
  const implied: ImpliedElement[] = [];
  if (search(container, head, body, (token) => token === 'head') === body) {
    implied.push({ name: 'head', start: head, end: body, inner: NONE });
  }
  if (search(container, body, end, (token) => token === 'body' || token === 'frameset') === end) {
    implied.push({ name: 'body', start: body, end, inner: NONE });
  }
  return implied;
}

const isCell = (token: string): boolean => token === 'td' || token === 'th';

function endsSection(token: string): boolean {
  return /^(?:caption|col|colgroup|\/?tbody|tfoot|thead)$/.test(token);
}

function endsColumnGroup(token: string): boolean {
  return !/^(?:\/?col|template|)$/.test(token);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
function inTable(table: ParentNode, index: number, limit: number): ImpliedElement[] {
  const implied: ImpliedElement[] = [];
  while (index < limit) {
    const start = index++;
    const token = tokenAt(table, start);
    if (token === 'col') {
      index = search(table, index, limit, endsColumnGroup);
      implied.push({ name: 'colgroup', start, end: index, inner: NONE });
    } else if (token === 'tr' || isCell(token)) {
      index = search(table, index, limit, endsSection);
      const inner = inTableSection(table, start, index);
      implied.push({ name: 'tbody', start, end: index, inner });
    }
  }
  return implied;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody */
function inTableSection(container: ParentNode, index: number, limit: number): ImpliedElement[] {
  const implied: ImpliedElement[] = [];
  for (;;) {
    const start = search(container, index, limit, isCell);
    if (start === limit) return implied;
    index = search(container, start, limit, (token) => token === 'tr' || token === '/tr');
    implied.push({ name: 'tr', start, end: index, inner: NONE });
  }
}
