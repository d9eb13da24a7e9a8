// Makes or closes a gap among the items of a container. A container is a real Array, so the items
// have to be moved.
import { memoOf } from '../../nodes/memo.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';

/** With fewer items than this behind a gap, a loop moves them the quickest. */
const LONG = 512;
/** Array's `shift` closes a gap by one item at a time, so it suits only a narrow gap. */
const NARROW = 4;
/** A gap this near the front is closed by moving the items ahead of it. */
const NEAR_FRONT = 64;
/**
 * `resizeNatively` leaves a container with a hidden class of its own, and a few such classes slow
 * every walk in the program by as much as half. It is therefore used only after loops have moved
 * this many of the container's items.
 */
const MOVES_BEFORE_NATIVE_SHIFT = 20_000_000;

/**
 * Makes room for `count` items at `index`, or takes out `-count` there. Array's `splice` takes a slow
 * path on a subclass, and cannot spread a long list. The caller fills the new room.
 */
export function resize(items: ParentNode, index: number, count: number): void {
  const { length } = items;
  if (count === 0) return;
  const suitsShift = length - index > LONG && Math.abs(count) <= NARROW && !items.isProxy();
  if (suitsShift && (memoOf(items).moved += length - index) > MOVES_BEFORE_NATIVE_SHIFT) {
    resizeNatively(items, index, count);
  } else if (count > 0) {
    for (let i = 0; i < count; i++) items[length + i] = items[0];
    for (let i = length - 1; i >= index; i--) items[i + count] = items[i];
  } else {
    for (let i = index - count; i < length; i++) items[i + count] = items[i];
    items.length = length + count;
  }
}

/**
 * V8 moves items as one block of memory only for a plain Array, so this briefly sets the
 * container's prototype to `Array.prototype`. No other code runs meanwhile. An item then costs 0.15
 * ns, against 3 ns in a loop and 50 ns in `splice` on a subclass. Without this, emptying a list of
 * 50,000 from the front takes seconds.
 */
function resizeNatively(items: ChildNode[], index: number, count: number): void {
  const prototype = Object.getPrototypeOf(items) as object;
  Object.setPrototypeOf(items, Array.prototype);
  if (count > 0) items.splice(index, 0, ...items.slice(index, index + count));
  else if (index > NEAR_FRONT) items.splice(index, -count);
  else {
    // `shift` can drop the first item without moving the rest.
    for (let i = index - 1; i >= 0; i--) items[i - count] = items[i];
    for (let i = count; i < 0; i++) items.shift();
  }
  Object.setPrototypeOf(items, prototype);
}
