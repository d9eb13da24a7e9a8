import { clone } from '../edit/clone.js';
import { close } from '../edit/tags.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import { leadingAt, marginAfter, setLeading, setTrailing } from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';

/** What children are sorted by. Those without a key, or with `NaN` or an invalid date, come last. */
export type SortKey = string | number | bigint | Date | undefined;

/**
 * A copy whose child elements are in order: by a key, by default their name, or by a function of two
 * parameters that compares them. The sort is stable. Text, comments and the layout stay where they are.
 */
export function sortChildren<N extends ParentNode>(parent: N, key?: (child: Element) => SortKey): N;
export function sortChildren<N extends ParentNode>(
  parent: N,
  compare: (a: Element, b: Element) => number,
): N;
export function sortChildren(
  parent: ParentNode,
  order: (a: Element, b: Element) => SortKey = (child) => child.nodeName,
): ParentNode {
  checkContainer(parent, 'sortChildren');
  const copy = clone(parent);
  const slots = [...copy.keys()].filter((index) => copy[index].isElement());
  const elements = slots.map((index) => copy[index] as Element);
  // An omitted end tag is only right where it stands.
  elements.forEach(close);
  const margins = slots.map((index) => [leadingAt(copy, index), marginAfter(copy, index)]);
  const sorted =
    order.length === 2
      ? elements.sort(order as (a: Element, b: Element) => number)
      : elements
          .map((element) => ({ element, key: (order as (child: Element) => SortKey)(element) }))
          .sort((a, b) => compareKeys(a.key, b.key))
          .map(({ element }) => element);
  slots.forEach((index, rank) => {
    copy[index] = sorted[rank];
    setLeading(copy, index, margins[rank][0]);
    setTrailing(copy, index, margins[rank][1]);
  });
  return copy;
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (!isKey(a) || !isKey(b)) return Number(isKey(b)) - Number(isKey(a));
  return a < b ? -1 : a > b ? 1 : 0;
}

function isKey(key: SortKey): key is NonNullable<SortKey> {
  return key !== undefined && key !== null && !Number.isNaN(key.valueOf());
}
