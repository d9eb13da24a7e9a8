import { indexIn } from './child-positions.js';
import { Leaf } from './leaf.js';
import { canLink, linkIfMissing, linkStandIn } from './links.js';
import { isNode, type ChildNode, type Node, type ParentNode } from './node.js';

/**
 * Throws if a container is among its own ancestors, which `push` cannot prevent. Call it at each
 * step down. A walk that has fallen into a cycle repeats itself, so it is enough to compare the
 * innermost container with the container at the last power of two, as Brent's algorithm does.
 */
export function checkNoCycle(ancestors: readonly unknown[]): void {
  const last = ancestors.length - 1;
  if (last > 64 && ancestors[last] === ancestors[1 << (31 - Math.clz32(last - 1))]) {
    throw new RangeError('An element contains itself');
  }
}

/**
 * The node for an item of a container. A plain string is text, and gets a Text that stands in for
 * it. `null`, `undefined`, `false` and holes give nothing.
 */
export function nodeOf(item: unknown, parent: ParentNode): Node | undefined {
  if (Array.isArray(item) ? 'nodeType' in item : item instanceof Leaf) return item as Node;
  return standIn(item, parent);
}

/**
 * Works like `nodeOf`, for a query or a visitor. A node that has no parent is linked to `parent`.
 */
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

/**
 * The position of a walk in a container, with the data that lets the walk continue if a visitor
 * edits the container.
 */
export interface Bookmark {
  index: number;
  item: unknown;
  next: unknown;
  length: number;
}

/** Notes that the walk has come to `parent[index]`. */
export function mark(bookmark: Bookmark, parent: ParentNode, index: number): void {
  bookmark.index = index;
  bookmark.item = parent[index];
  bookmark.next = index + 1 < parent.length ? parent[index + 1] : undefined;
  bookmark.length = parent.length;
}

/**
 * The index after which a walk continues. If the walk's item has gone, the nodes that replaced it
 * are skipped.
 */
export function resumeAt(parent: ParentNode, { index, item, next, length }: Bookmark): number {
  // A tag that was edited is in the same place.
  if (parent[index] === item || !isNode(item) || item.isTag()) return index;
  if (item.isEndtag() && !item.stray) return parent.length - 1;
  const own = indexIn(parent, item as ChildNode);
  if (own !== -1) return own;
  const following = canLink(next) ? indexIn(parent, next) : -1;
  if (following !== -1) return following - 1;
  const wasLast = next === undefined || (isNode(next) && next.isEndtag() && !next.stray);
  if (wasLast) return parent.length - (parent.isElement() && parent.endTag ? 2 : 1);
  return parent.length < length ? index - 1 : index;
}

/** A Walker that keeps its place when a visitor removes or replaces the node that it is at. */
export class VisitorWalker extends Walker {
  readonly #bookmarks: Bookmark[] = [];

  override next(): boolean {
    const { ancestors, indexes } = this;
    const depth = ancestors.length;
    const wasEntering = this.entering;
    if (depth > 0 && !wasEntering)
      indexes[depth - 1] = resumeAt(ancestors[depth - 1], this.#bookmarks[depth - 1]);
    if (!super.next()) return false;
    const top = ancestors.length - 1;
    if (top >= 0 && ancestors.length === depth + Number(wasEntering)) {
      const bookmark = (this.#bookmarks[top] ??= {
        index: 0,
        item: undefined,
        next: undefined,
        length: 0,
      });
      mark(bookmark, ancestors[top], indexes[top]);
    }
    return true;
  }
}
