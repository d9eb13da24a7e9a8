import { Leaf } from './leaf.js';
import { linkIfMissing, linkStandIn } from './links.js';
import type { ChildNode, Node, ParentNode } from './node.js';

/**
 * Throws if a container is among its own ancestors, which `push` cannot prevent. It looks only at
 * depths that are large powers of two, so a walk pays next to nothing for it.
 */
export function checkNoCycle(ancestors: readonly unknown[]): void {
  const depth = ancestors.length;
  if (depth < 1024 || (depth & (depth - 1)) !== 0 || lastChecked.get(ancestors) === depth) return;
  if (new Set(ancestors).size < depth) throw new RangeError('An element contains itself');
  lastChecked.set(ancestors, depth);
}
const lastChecked = new WeakMap<object, number>();

/**
 * The node for an item of a container. A plain string is text, and gets a Text that stands in for
 * it. `null`, `undefined`, `false` and holes give nothing.
 */
export function nodeOf(item: unknown, parent: ParentNode): Node | undefined {
  if (Array.isArray(item) ? 'nodeType' in item : item instanceof Leaf) return item as Node;
  return standIn(item, parent);
}

/** As `nodeOf`, for a query or a visitor: a node that has no parent gets this one. */
export function reach(parent: ParentNode, index: number): Node | undefined {
  const item: unknown = parent[index];
  if (Array.isArray(item) && 'nodeType' in item) {
    if ((item as ChildNode).parentHint !== parent) linkIfMissing(item as ChildNode, parent);
    return item as Node;
  }
  if (item instanceof Leaf) {
    if (item.isContent) linkIfMissing(item as ChildNode, parent);
    return item as Node;
  }
  const text = standIn(item, parent);
  if (text !== undefined) linkStandIn(text, parent, index);
  return text;
}

function standIn(item: unknown, parent: ParentNode): ChildNode | undefined {
  if (item === undefined || item === null || item === false) return undefined;
  if (typeof item === 'string' || typeof item === 'number' || item instanceof String) {
    return parent.textNode(String(item));
  }
  const kind = Array.isArray(item) ? 'a plain array' : `a value of type ${typeof item}`;
  throw new TypeError(`${parent.nodeName} holds ${kind}, which is neither a node nor text`);
}

/** Steps through a tree in document order without recursion. It stops twice at each container. */
export class Walker {
  /** The containers around `node`, outermost first. */
  readonly ancestors: ParentNode[] = [];
  /** For each ancestor, the index of the item that the walk is in. */
  readonly indexes: number[] = [];
  node: Node;
  /** True at a container's first stop, before its items. */
  entering = false;
  #started = false;

  constructor(root: Node) {
    this.node = root;
  }

  /** Moves on, and returns false after the root's last stop. */
  next(): boolean {
    const { ancestors, indexes } = this;
    if (!this.#started) {
      this.#started = true;
      this.entering = Array.isArray(this.node);
      return true;
    }
    if (this.entering) {
      ancestors.push(this.node as ParentNode);
      indexes.push(-1);
      checkNoCycle(ancestors);
    }
    const top = ancestors.length - 1;
    if (top < 0) return false;
    const parent = ancestors[top];
    while (++indexes[top] < parent.length) {
      const node = reach(parent, indexes[top]);
      if (node === undefined) continue;
      this.node = node;
      this.entering = Array.isArray(node);
      return true;
    }
    ancestors.pop();
    indexes.pop();
    this.node = parent;
    this.entering = false;
    return true;
  }

  /** At a container's first stop: passes over its items and its second stop. */
  skip(): void {
    this.entering = false;
  }
}
