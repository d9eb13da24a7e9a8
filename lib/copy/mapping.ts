import { fragment } from '../build/element.js';
import { clone } from '../edit/clone.js';
import { REMOVE, SKIP } from '../edit/edit-result.js';
import { sortInPlace, type SortOrder } from '../edit/reorder.js';
import { checkContainer, checkNode } from '../nodes/arguments.js';
import type { Content } from '../nodes/content.js';
import type { Ancestors } from '../nodes/node-visitor.js';
import { isNode, type ChildNode, type Node, type ParentNode } from '../nodes/node.js';
import { compilePattern, type Matched, type Pattern } from '../nodes/pattern.js';
import { transform } from '../visit/transform.js';

/**
 * Gives what is to stand for a node: nodes or text; `null`, `false` or `REMOVE` for nothing; or
 * `undefined` for the node itself. It gets a copy, which it may change.
 */
export type Mapper<N = ChildNode> = (node: N) => Content | typeof REMOVE | void;

/** Returns a copy in which each child is replaced with what `map` gives for it. */
export function mapChildren<N extends ParentNode>(parent: N, map: Mapper): N;
/** Returns a copy in which each child that matches is replaced with what `map` gives for it. */
export function mapChildren<N extends ParentNode, P extends Pattern>(
  parent: N,
  pattern: P,
  map: Mapper<Matched<P>>,
): N;
export function mapChildren(parent: ParentNode, first: Pattern, second?: Mapper): ParentNode {
  checkContainer(parent, 'mapChildren');
  return mapCopy(clone(parent), second ? first : '**', second ?? (first as Mapper), false);
}

/**
 * Returns a copy in which each outermost match, at any depth, is replaced with what `map` gives for
 * it. If the root itself matches, the result is the node that `map` gives for that; text, a list or
 * nothing comes as a fragment.
 * @example
 * ```ts
 * import { deepMap, parse, tags } from 'soxtree';
 *
 * const copy = deepMap(parse('<p><b>x</b></p>'), 'b', (b) => tags.em(b.text));
 * String(copy); // => '<p><em>x</em></p>'
 * ```
 */
export function deepMap<N extends Node, P extends Pattern>(
  root: N,
  pattern: P,
  map: Mapper<Matched<P>>,
): N;
export function deepMap(root: Node, pattern: Pattern, map: Mapper): unknown {
  checkNode(root, 'deepMap');
  const copy = clone(root);
  if (!copy.isDocument() && !copy.isFragment() && compilePattern(pattern)(copy, [])) {
    const result = map(copy);
    if (result === undefined) return copy;
    return isNode(result) ? result : fragment(result === REMOVE ? null : result);
  }
  return Array.isArray(copy) ? mapCopy(copy, pattern, map, true) : copy;
}

function mapCopy(copy: ParentNode, pattern: Pattern, map: Mapper, deep: boolean): ParentNode {
  const matches = compilePattern(pattern);
  const visit = (node: ChildNode, ancestors: Ancestors): unknown => {
    if (node === copy) return undefined;
    if (!matches(node, ancestors)) return deep ? undefined : SKIP;
    const result = map(node);
    if (result === undefined || result === node) return SKIP;
    return result === REMOVE || result === null || result === false ? REMOVE : [result];
  };
  return transform(copy, {
    visitElementBegin: visit,
    visitText: visit,
    visitCDATASection: visit,
    visitComment: visit,
    visitProcessingInstruction: visit,
    visitDocumentType: visit,
  });
}

/**
 * Returns a copy whose child elements are in order: by a key, by default their name, or by a
 * function of two parameters that compares them. The sort is stable. Text, comments and the layout
 * stay where they are.
 */
export function sortChildren<N extends ParentNode>(parent: N, order?: SortOrder): N {
  checkContainer(parent, 'sortChildren');
  return sortInPlace(clone(parent), order, false);
}
