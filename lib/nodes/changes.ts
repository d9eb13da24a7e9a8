// This is the only way in which a tree reports that it has changed. Code that changes a container's
// items calls `noteChange`, and code that caches a result about a container keeps the result in a
// `WatchedTable`. Index assignment and `length =` cannot be detected.
import type { ParentNode } from './node.js';

let count = 0;
/** There is one listener for each table in use, so a program that uses no table pays nothing. */
const listeners = new Set<(container: ParentNode) => void>();

/** A number that differs after any change to any tree. */
export function revision(): number {
  return count;
}

/** Says that a container's own items have changed. */
export function noteChange(container: ParentNode): void {
  count++;
  if (listeners.size > 0) for (const listener of listeners) listener(container);
}

/** A weak table of results about nodes, which calls `onChange` when the node of a result changes. */
export class WatchedTable<Result> {
  readonly #results = new WeakMap<object, Result>();
  readonly #listener: (container: ParentNode) => void;

  constructor(onChange: (result: Result) => void) {
    this.#listener = (container) => {
      const result = this.#results.get(container);
      if (result !== undefined) onChange(result);
    };
  }

  get(node: object): Result | undefined {
    return this.#results.get(node);
  }

  set(node: object, result: Result): Result {
    listeners.add(this.#listener);
    this.#results.set(node, result);
    return result;
  }
}
