// The two ways of joining a tree into a string. Each has a loop of its own rather than a Walker or
// a callback, which would cost as much again as the work.
import { sourceOf } from './leaf.js';
import type { Node, ParentNode } from './node.js';
import { checkNoCycle, nodeOf } from './walker.js';

/**
 * `+=` is quickest, but leaves the garbage collector an object for each piece. That cost shows once
 * there are this many pieces, so further pieces are joined in batches.
 */
const DIRECT = 16_384;
const BATCH = 1024;

/** The markup of a container. */
export function markupOf(root: ParentNode): string {
  const ancestors: ParentNode[] = [];
  const indexes: number[] = [];
  const pieces: string[] = [];
  let count = -DIRECT;
  let markup = '';
  let parent = root;
  let index = 0;
  for (;;) {
    while (index < parent.length) {
      const node = nodeOf(parent[index++], parent);
      if (Array.isArray(node)) {
        ancestors.push(parent);
        indexes.push(index);
        checkNoCycle(ancestors);
        parent = node;
        index = 0;
      } else if (node !== undefined) {
        if (count < 0) markup += sourceOf(node);
        else pieces[count] = sourceOf(node);
        if (++count < BATCH) continue;
        markup += pieces.join('');
        count = 0;
      }
    }
    if (ancestors.length === 0) {
      return count > 0 ? markup + pieces.slice(0, count).join('') : markup;
    }
    parent = ancestors.pop()!;
    index = indexes.pop()!;
  }
}

/** The character data of a container's items from `start` up to `end`, margins included. */
export function characterDataOf(root: ParentNode, start: number, end: number): string {
  const ancestors: ParentNode[] = [];
  const indexes: number[] = [];
  let text = '';
  let parent = root;
  let index = start;
  for (;;) {
    while (index < (ancestors.length === 0 ? end : parent.length)) {
      const item: unknown = parent[index++];
      if (typeof item === 'string') {
        text += item;
        continue;
      }
      const node: Node | undefined = nodeOf(item, parent);
      if (Array.isArray(node)) {
        ancestors.push(parent);
        indexes.push(index);
        checkNoCycle(ancestors);
        parent = node;
        index = 0;
      } else if (node !== undefined) {
        text += node.characterData;
      }
    }
    if (ancestors.length === 0) return text;
    parent = ancestors.pop()!;
    index = indexes.pop()!;
  }
}
