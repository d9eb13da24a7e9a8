// Sorts the child elements of a container. Whatever does not move with an element keeps its place.
import { checkContainer } from '../nodes/arguments.js';
import { noteChange } from '../nodes/changes.js';
import type { Element } from '../nodes/element.js';
import { canLink, linkIfMissing, parentOf } from '../nodes/links.js';
import {
  isUnclosed,
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
  trailingAt,
} from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';
import { lineCount, Lines } from './layout/lines.js';
import { isBlankText } from './layout/whitespace.js';
import { unshare } from './sharing.js';
import { close, completeCutOff } from './tags.js';

/** What children are sorted by. Those without a key, or with `NaN` or an invalid date, come last. */
export type SortKey = string | number | bigint | Date | undefined;

/** A function of one parameter gives a child's key; one of two compares children, as for `sort`. */
export type SortOrder = (a: Element, b: Element) => SortKey;

/** An element with the comments that move with it: the items from `start` up to `end`. */
interface Group {
  readonly index: number;
  readonly start: number;
  readonly end: number;
}

/**
 * Puts the child elements in order, in place: by a key, by default their name, or by a function of
 * two parameters that compares them. The sort is stable. The comments directly above an element, and
 * those at the end of its line, go with it. Text and the layout stay where they are.
 * @example
 * ```ts
 * import { parse, reorder } from 'soxtree';
 *
 * const list = parse('<list><i>b</i><i>a</i></list>').root!;
 * reorder(list, (item) => item.text);
 * String(list); // => '<list><i>a</i><i>b</i></list>'
 * ```
 */
export function reorder<N extends ParentNode>(parent: N, order?: SortOrder): N {
  checkContainer(parent, 'reorder');
  if (!parent.refill) return sortInPlace(parent, order, true);
  const shown = new Set(parent.children('*'));
  for (const real of new Set([...shown].map((element) => parentOf(element)))) {
    if (real !== undefined) sortInPlace(real, order, true, shown);
  }
  parent.refill();
  return parent;
}

/** Sorts the child elements, or `only` some of them. */
export function sortInPlace<N extends ParentNode>(
  parent: N,
  order: SortOrder = (child) => child.nodeName,
  withComments: boolean,
  only?: ReadonlySet<Element>,
): N {
  const groups: Group[] = [];
  parent.forEach((item, index) => {
    if (!canLink(item) || !item.isElement() || only?.has(item) === false) return;
    linkIfMissing(item, parent);
    const floor = groups.at(-1)?.end ?? 0;
    groups.push(
      withComments ? groupAround(parent, index, floor) : { index, start: index, end: index + 1 },
    );
  });
  const sorted = inOrder(groups, ({ index }) => parent[index] as Element, order);
  if (withComments && sorted.every((group, rank) => group === groups[rank])) return parent;

  for (const { index, end } of groups) {
    completeCutOff(parent, end - 1);
    // An omitted end tag is only right where it stands.
    if (isUnclosed(parent[index])) unshare(parent, index);
    close(parent[index] as Element);
  }
  const lines = new Lines(parent);
  const old = Array.from(parent);
  const startLines = groups.map(({ start }) => lines.startsAt(start));
  const margins = groups.map(({ index, start, end }) => ({
    indent: leadingAt(old, lines.startsAt(index) ? index : start),
    trailing: marginAfter(old, end - 1),
  }));
  const hasCommentLines = new Set(
    groups.filter(
      ({ index, start }, rank) => startLines[rank] && index > start && lines.startsAt(index),
    ),
  );
  let length = 0;
  let copied = 0;
  const slots = groups.map(({ start, end }, rank) => {
    while (copied < start) parent[length++] = old[copied++];
    const first = length;
    for (let index = sorted[rank].start; index < sorted[rank].end; index++)
      parent[length++] = old[index];
    copied = end;
    return [first, length - 1];
  });
  slots.forEach(([first, last], rank) => {
    // A comment on a line of its own, such as a comment in the first column, keeps its indentation.
    const keepsComments = startLines[rank] && hasCommentLines.has(sorted[rank]);
    const { index, start } = sorted[rank];
    setLeading(parent, keepsComments ? first + index - start : first, margins[rank].indent);
    setTrailing(parent, last, margins[rank].trailing);
  });
  noteChange(parent);
  return parent;
}

/** The element at `index` with its comments, none of which stands before `floor`. */
export function groupAround(parent: ParentNode, index: number, floor: number): Group {
  const isComment = (at: number): boolean => canLink(parent[at]) && parent[at].isComment();
  const endsLine = (at: number): boolean => at < 0 || trailingAt(parent, at) !== '';
  const isSpace = (at: number): boolean => isBlankText(parent[at]) && !endsLine(at);

  let start = index;
  for (;;) {
    const at = start - (isSpace(start - 1) ? 2 : 1);
    if (at < floor || !isComment(at) || lineCount(trailingAt(parent, at)) > 1) break;
    // A comment at the end of another item's line is about that item.
    let first = at;
    while (
      endsLine(at) &&
      first > floor &&
      !endsLine(first - 1) &&
      (isSpace(first - 1) || isComment(first - 1))
    )
      first--;
    if (endsLine(at) && !endsLine(first - 1)) break;
    start = first;
  }

  let last = index;
  while (!endsLine(last) && (isSpace(last + 1) || isComment(last + 1))) last++;
  return { index, start, end: (endsLine(last) && isComment(last) ? last : index) + 1 };
}

function inOrder<T>(items: readonly T[], elementOf: (item: T) => Element, order: SortOrder): T[] {
  if (order.length === 2)
    return items.toSorted((a, b) => order(elementOf(a), elementOf(b)) as number);
  return items
    .map((item) => ({ item, key: (order as (child: Element) => SortKey)(elementOf(item)) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (!isKey(a) || !isKey(b)) return Number(isKey(b)) - Number(isKey(a));
  return a < b ? -1 : a > b ? 1 : 0;
}

function isKey(key: SortKey): key is NonNullable<SortKey> {
  return key !== undefined && key !== null && !Number.isNaN(key.valueOf());
}
