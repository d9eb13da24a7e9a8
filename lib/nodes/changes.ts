// Tells what keeps results about a tree, such as `locateRange` and the DOM's live lists, that they
// may be out of date. Index assignment and `length =` cannot be seen.
import type { ParentNode } from './node.js';

type Watcher = (container: ParentNode | undefined) => void;

let count = 0;
const watchers: Watcher[] = [];

/** A number that differs after any change to any tree. */
export function revision(): number {
  return count;
}

/** Says that a container's own items change; without one, that any may. */
export function noteChange(container?: ParentNode): void {
  count++;
  for (let index = 0; index < watchers.length; index++) watchers[index](container);
}

/** Adds a function that is told of every change from now on. */
export function watchChanges(listener: Watcher): void {
  watchers.push(listener);
}
