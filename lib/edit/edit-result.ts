import { flatten, type Content, type Item } from '../nodes/content.js';
import { isNode, type Node } from '../nodes/node.js';

/** Return this from a visitor in `transform` to remove the node. */
export const REMOVE: unique symbol = Symbol('REMOVE');
/** Return this from a visitor in `transform` to keep the node and pass over what it holds. */
export const SKIP: unique symbol = Symbol('SKIP');
/** Return this from a visitor in `transform` to keep the node and end the walk. */
export const STOP: unique symbol = Symbol('STOP');

/** What an edit can return: a replacement, a signal, or nothing to keep the node. */
export type EditResult =
  Node | string | readonly Content[] | typeof REMOVE | typeof SKIP | typeof STOP | undefined | void;

/**
 * The items that a result puts in the place of a node, or `undefined` if the node stays. A value
 * that is not an `EditResult`, such as the number from `list.push(node)`, keeps the node.
 */
export function replacementIn(result: unknown, node: Node): Item[] | undefined {
  if (result === undefined || result === node) return undefined;
  if (result === REMOVE) return [];
  // Text that comes back unchanged keeps its spelling.
  if (typeof result === 'string')
    return node.isText() && node.text === result ? undefined : [result];
  const isTag = isNode(result) && (result.isTag() || result.isEndtag());
  if (isTag && result.nodeType === node.nodeType) return [result];
  if (isNode(result) || Array.isArray(result)) {
    const items = flatten(result as Content);
    return items.length === 1 && items[0] === node ? undefined : items;
  }
  if (typeof result === 'object' && result !== null && 'then' in result) {
    throw new TypeError(`The edit of ${node.nodeName} returned a promise; it cannot be async`);
  }
  return undefined;
}
