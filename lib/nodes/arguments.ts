// The errors that a function throws when it is given markup, or the result of a failed search, in
// place of a node.
import { kindOf } from '../errors/kind-of.js';
import type { NodeVisitor } from './node-visitor.js';
import { isNode, type Node } from './node.js';

/**
 * Every public function takes its node through this, which brings the fragment that `body` gives up to date.
 * @throws TypeError unless the value is a node. `taker` is the function that needs one.
 */
export function checkNode(value: unknown, taker: string): asserts value is Node {
  if (isNode(value)) return Array.isArray(value) ? value.refill?.() : undefined;
  const found =
    typeof value === 'string' ? 'a string; parse it first' : kindOf(value).toLowerCase();
  throw new TypeError(`${taker} takes a node, but got ${found}`);
}

/** @throws TypeError unless the value is a container. */
export function checkContainer(value: unknown, taker: string): void {
  checkNode(value, taker);
  if (Array.isArray(value)) return;
  throw new TypeError(`${taker} takes a Document, a DocumentFragment or an Element`);
}

/** @throws TypeError for a function or the like, on which no method would ever be found. */
export function checkVisitor(visitor: NodeVisitor, taker: string): void {
  if (typeof visitor === 'object' && visitor !== null) return;
  const example = taker === 'walkin' ? 'visit(node)' : 'visitElement(element)';
  throw new TypeError(`${taker} takes a visitor, such as { ${example} {} }`);
}
