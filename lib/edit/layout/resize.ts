// Makes or closes a gap among the items of a container, which is a real Array and so has to move them.
import type { ChildNode } from '../../nodes/node.js';

/** With fewer items than this behind a gap, a loop moves them the quickest. */
const LONG = 512;
/** Array's `shift` closes a gap by one item at a time, so it suits only a narrow one. */
const NARROW = 4;
/**
 * `resizeAtFront` leaves a container with a hidden class of its own, and a few of those slow every
 * walk in the program by as much as half. So it waits until loops have moved this many of its items.
 */
const MUCH = 20_000_000;

const moved = new WeakMap<ChildNode[], number>();

function hasMovedMuch(items: ChildNode[]): boolean {
  const total = moved.get(items) ?? 0;
  if (total < MUCH) moved.set(items, total + items.length);
  return total >= MUCH;
}

/**
 * Makes room for `count` items at `index`, or takes out `-count` there. Array's `splice` takes a slow
 * path on a subclass, and cannot spread a long list. The caller fills the new room.
 */
export function resize(items: ChildNode[], index: number, count: number): void {
  const { length } = items;
  if (count === 0) return;
  if (length - index > LONG + 2 * index && Math.abs(count) <= NARROW && hasMovedMuch(items)) {
    resizeAtFront(items, index, count);
  } else if (count > 0) {
    for (let i = 0; i < count; i++) items[length + i] = items[0];
    for (let i = length - 1; i >= index; i--) items[i + count] = items[i];
  } else {
    for (let i = index - count; i < length; i++) items[i + count] = items[i];
    items.length = length + count;
  }
}

/**
 * Moves the few items ahead of the gap, and leaves the many behind it to `shift` and `unshift`. V8 does
 * that in constant time or as one block of memory, ten times as fast as a loop, but only for a plain
 * Array. So the container is one for that moment, in which no other code runs.
 */
function resizeAtFront(items: ChildNode[], index: number, count: number): void {
  const prototype = Object.getPrototypeOf(items) as object;
  for (let i = index - 1; count < 0 && i >= 0; i--) items[i - count] = items[i];
  Object.setPrototypeOf(items, Array.prototype);
  if (count > 0) items.unshift(...items.slice(0, count));
  for (let i = count; i < 0; i++) items.shift();
  Object.setPrototypeOf(items, prototype);
  for (let i = 0; count > 0 && i < index; i++) items[i] = items[i + count];
}
