// Lets the fragment that `body` gives follow edits that are made on the page, as by a child's own
// `remove()`. It catches up when it is next read, so a run of such edits stays linear.
import { revision, WatchedTable } from '../nodes/changes.js';
import type { Node, ParentNode } from '../nodes/node.js';

/** For each container that a fragment shows, the `revision` of its last change. */
const changes = /* @__PURE__ */ new WatchedTable<{ at: number }>((last) => (last.at = revision()));

interface Following {
  readonly holders: readonly ParentNode[];
  /** The `revision` at which the fragment was filled. */
  readonly filled: number;
}

const followings = new WeakMap<ParentNode, Following>();

/** Notes that a fragment has just been filled from these containers. */
export function noteFilled(fragment: ParentNode, holders: readonly ParentNode[]): void {
  for (const holder of holders) if (!changes.get(holder)) changes.set(holder, { at: 0 });
  followings.set(fragment, { holders, filled: revision() });
}

/** Fills a body fragment again if its page has changed. Any other node is left alone. */
export function catchUp(node: Node): void {
  if (!Array.isArray(node) || node.refill === undefined) return;
  const { holders, filled } = followings.get(node)!;
  if (holders.some((holder) => changes.get(holder)!.at > filled)) node.refill();
}

/** Makes the methods that a class inherits catch up before they read. */
export function catchUpBefore(prototype: ParentNode, names: readonly PropertyKey[]): void {
  const parent = Object.getPrototypeOf(prototype) as Record<PropertyKey, () => unknown>;
  for (const name of names) {
    function value(this: ParentNode, ...values: unknown[]): unknown {
      catchUp(this);
      return Reflect.apply(parent[name], this, values);
    }
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
