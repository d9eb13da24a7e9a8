import type { Item } from '../nodes/content.js';
import { identityOf, indexOfChild } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { prepareReplacement, replaceAt } from './child-edits.js';
import { editAlong } from './edit-along.js';
import { ChildSplicer } from './layout/child-splicer.js';
import { isNonBlankText } from './layout/whitespace.js';

/** A child, where it stood when it was visited, and what takes its place. */
export interface Replacement {
  readonly index: number;
  readonly old: ChildNode;
  readonly items: readonly Item[];
}

/** Makes many replacements in one container in linear time. */
export function replaceChildren(
  parent: ParentNode,
  replacements: readonly Replacement[],
  preservesSpace: boolean,
): void {
  const edits = replacements
    .map((edit) => ({ ...edit, index: indexNow(parent, edit) }))
    .filter(({ index }) => index !== -1)
    .sort((a, b) => a.index - b.index);
  const splicer = new ChildSplicer(parent, preservesSpace || parent.some(isNonBlankText));
  const indexes = edits.map(({ index }) => index);
  editAlong(parent, indexes, (at, number) => {
    const nodes = prepareReplacement(parent, at, edits[number].items).commit();
    replaceAt(parent, at, nodes, splicer, indexes[number + 1] === indexes[number] + 1);
  });
}

/** A visitor may have edited the container itself in the meantime. */
function indexNow(parent: ParentNode, { index, old }: Replacement): number {
  const item: unknown = parent[index];
  const isThere =
    typeof item === 'object' && item !== null
      ? identityOf(item as ChildNode) === identityOf(old)
      : old.isText() && String(item) === old.text;
  return isThere ? index : indexOfChild(parent, old);
}
