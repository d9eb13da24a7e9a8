import type { ParentNode } from '../nodes/node.js';
import { NEARBY } from './layout/lines.js';

/**
 * Edits a container at many indexes, which must ascend, in linear time. The container is filled
 * afresh, and each edit is made while only a few items stand behind it. `edit` is told where the
 * item now is, and must leave alone the items that later edits are for.
 */
export function editAlong(
  parent: ParentNode,
  indexes: readonly number[],
  edit: (at: number, number: number) => void,
): void {
  const all = Array.from(parent);
  // The rules for an XML document's top level concern all of it.
  const lookahead = parent.isDocument() && parent.mode === 'xml' ? all.length : NEARBY;
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < Math.min(end, all.length)) parent.push(all[copied++]);
  };
  parent.length = 0;
  try {
    indexes.forEach((index, number) => {
      copyUpTo(index + 1 + lookahead);
      edit(parent.length - (copied - index), number);
    });
  } finally {
    copyUpTo(all.length);
  }
}
