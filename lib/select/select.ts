import { isQuirky } from '../dtd/html/doctype.js';
import { isElement } from '../model/children.js';
import { Reading } from '../model/reading.js';
import { flatten, withFragments, type Flattened } from '../model/tree.js';
import { checkContainer } from '../nodes/arguments.js';
import { indexIn } from '../nodes/child-positions.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import type { ParentNode } from '../nodes/node.js';
import { documentOf } from '../nodes/placed.js';
import { nodeOf } from '../nodes/walker.js';
import { isBlank } from '../syntax/characters.js';
import { compileSelectors, type ComplexSelector } from './compile.js';
import { search, type Region } from './search.js';

/**
 * Returns the first element inside a node that matches a CSS selector.
 * @throws SyntaxError if the selector cannot be read.
 */
export function select(root: ParentNode, selector: string): Element | undefined {
  checkContainer(root, 'select');
  return withFragments((flattened) => matchesIn(root, selector, 1, flattened)).at(0);
}

/**
 * Returns all the elements inside a node that match a CSS selector, in document order.
 * @throws SyntaxError if the selector cannot be read.
 * @example
 * ```ts
 * import { parseHTML } from 'soxtree';
 * import { selectAll } from 'soxtree/select';
 *
 * const page = parseHTML('<ul><li class=new>a<li>b</ul>');
 * selectAll(page, 'li.new').map((item) => item.text); // => ['a']
 * ```
 */
export function selectAll(root: ParentNode, selector: string): Element[] {
  checkContainer(root, 'selectAll');
  return withFragments((flattened) => matchesIn(root, selector, Infinity, flattened));
}

function matchesIn(
  scope: ParentNode,
  selector: string,
  limit: number,
  flattened: Flattened,
): Element[] {
  const list = selectorsFor(selector, scope.mode === 'xml', scope);
  const found: Element[] = [];
  const leaves = ({ reach }: ComplexSelector): boolean => reach.siblings > 0 && scope.isElement();
  const inner = list.filter((one) => !leaves(one));
  if (inner.length > 0) {
    // The `:scope` of a document is its root, which is a level down.
    const levels = levelsOf(inner) + (scope.isDocument() ? 1 : 0);
    const end = (flattened ? flatten(scope) : scope).length;
    search({ top: scope, scope, flattened, start: 0, end, levels }, inner, found, limit);
  }
  if (inner.length < list.length && found.length < limit) {
    const outer = list.filter(leaves);
    const region = nextSiblings(scope as Element, outer, flattened);
    if (region !== undefined) search(region, outer, found, limit);
  }
  return found;
}

function levelsOf(selectors: readonly ComplexSelector[]): number {
  return selectors.reduce((most, { reach }) => Math.max(most, reach.levels), 0);
}

/** Where selectors that start with `+` or `~` can match. */
function nextSiblings(
  scope: Element,
  selectors: readonly ComplexSelector[],
  flattened: Flattened,
): Region | undefined {
  const top = parentOf(scope);
  if (top === undefined) return undefined;
  // One implied sibling may stand for any number of written ones.
  let siblings = selectors.reduce(
    (most, { reach, reading }) =>
      Math.max(most, reading === Reading.Written ? reach.siblings : Infinity),
    0,
  );
  const items = flattened ? flatten(top) : top;
  const start = indexIn(items, scope) + 1;
  let end = siblings === Infinity ? items.length : start;
  for (; siblings > 0 && end < items.length; end++) if (isElement(items[end])) siblings--;
  return { top, scope, flattened, start, end, levels: levelsOf(selectors) + 1 };
}

/**
 * Compiles a selector list for the tree that a node is in. The node's ancestors are visited only if
 * the list has a class or an ID.
 */
export function selectorsFor(
  selector: string,
  xmlMode: boolean,
  node: ParentNode,
): readonly ComplexSelector[] {
  const document = !xmlMode && /[.#]/.test(selector) ? pageOf(node) : undefined;
  const quirksMode = document !== undefined && isQuirksDocument(document);
  return compileSelectors(selector, { xmlMode, quirksMode });
}

/**
 * The page that a node belongs to. The children of the fragment that `body` returns still belong to
 * the page.
 */
function pageOf(node: ParentNode): Document | undefined {
  return documentOf((node.isFragment() && node.child('*')) || node);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode */
export function isQuirksDocument(document: Document): boolean {
  if (document.mode !== 'html') return false;
  for (const item of document) {
    const node = nodeOf(item, document);
    if (node?.isDoctype()) return isQuirky(node.data);
    if (node !== undefined && !node.isComment() && !(node.isText() && isBlank(node.text))) break;
  }
  return true;
}
