// All of a container's children by their values, for comparing and rewriting whole trees.
import type { ParentNode } from '../nodes/node.js';
import { endsText, isNoText, valueBetween } from './children.js';
import type { Markup } from './content.js';
import { flatten } from './tree.js';

/** A run of text is one string. Unlike a query's children, these include the doctype. */
export function valueChildren(parent: ParentNode): (string | Markup)[] {
  const items = flatten(parent);
  const values: (string | Markup)[] = [];
  for (let start = 0, end = 0; end <= items.length; end++) {
    if (end < items.length && !endsText(items[end])) continue;
    const text = valueBetween(items, start, end);
    if (!isNoText(text, items)) values.push(text);
    if (end < items.length) values.push(items[end]);
    start = end + 1;
  }
  return values;
}
