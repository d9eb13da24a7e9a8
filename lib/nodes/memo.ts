import type { ParentNode } from './node.js';

/**
 * The facts that are remembered about a long container, so that a run of searches or edits is not
 * quadratic.
 */
export class Memo {
  /** Where the last search ended: the next child that is asked for is most often near. */
  cursor = 0;
  /** Where the children stood, by identity, once they have been searched for in no order. */
  positions: WeakMap<object, number> | undefined;
  /** The steps that searches have taken since the positions were noted. */
  steps = 0;
  /** Where text that is not blank was last found, or -1 if there is none. */
  textIndex = -1;
  /** How many items edits may still pass over in search of text. Unset before the first edit. */
  credit: number | undefined;
  /** How many items have been moved to make or close a gap. */
  moved = 0;
}

const memos = new WeakMap<ParentNode, Memo>();

export function memoOf(parent: ParentNode): Memo {
  let memo = memos.get(parent);
  if (memo === undefined) memos.set(parent, (memo = new Memo()));
  return memo;
}

export function memoIfAny(parent: ParentNode): Memo | undefined {
  return memos.get(parent);
}
