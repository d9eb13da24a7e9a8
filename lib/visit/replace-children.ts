import { prepareReplacement, replaceAt } from '../nodes/editing/child-edits.js';
import type { Item } from '../nodes/editing/content.js';
import { identityOf, indexOfChild } from '../nodes/editing/identity.js';
import { NEARBY } from '../nodes/editing/lines.js';
import { Siblings } from '../nodes/editing/siblings.js';
import { isProse } from '../nodes/editing/whitespace.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';

/** A child, where it stood when it was visited, and what takes its place. */
export interface Replacement {
  readonly index: number;
  readonly old: ChildNode;
  readonly items: readonly Item[];
}

/**
 * Makes many replacements in one container in linear time. The container is filled afresh, and each
 * is made while only a few items stand behind it.
 */
export function replaceChildren(
  parent: ParentNode,
  replacements: readonly Replacement[],
  preservesSpace: boolean,
): void {
  const edits = replacements
    .map((edit) => ({ ...edit, index: indexNow(parent, edit) }))
    .filter(({ index }) => index !== -1)
    .sort((a, b) => a.index - b.index);
  const siblings = new Siblings(parent, preservesSpace || parent.some(isProse));
  const all = Array.from(parent);
  // The rules for an XML document's top level concern all of it.
  const lookahead = parent.isDocument() && parent.mode === 'xml' ? all.length : NEARBY;
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < Math.min(end, all.length)) parent.push(all[copied++]);
  };
  parent.length = 0;
  try {
    edits.forEach(({ index, items }, number) => {
      copyUpTo(index + 1 + lookahead);
      const at = parent.length - (copied - index);
      const nodes = prepareReplacement(parent, at, items).commit();
      replaceAt(parent, at, nodes, siblings, edits[number + 1]?.index === index + 1);
    });
  } finally {
    copyUpTo(all.length);
  }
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
