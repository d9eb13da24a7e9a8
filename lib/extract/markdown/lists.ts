// What the attributes and children of a list say of how it is written.
import type { Element } from '../../nodes/element.js';

export interface ListStyle {
  /** The number of the first item, if the list is ordered. */
  readonly start: number | undefined;
  /** What is added for each further item. */
  readonly step: 1 | -1;
  /** Markdown puts the text of all items in paragraphs, or of none. */
  readonly tight: boolean;
}

export function styleOfList(list: Element): ListStyle {
  const tight = list.child('li', 'p') === undefined;
  if (list.localName !== 'ol') return { start: undefined, step: 1, tight };
  const step = list.hasAttribute('reversed') ? -1 : 1;
  const start = integerOf(list, 'start') ?? (step === 1 ? 1 : list.children('li').length);
  return { start, step, tight };
}

export function integerOf(element: Element, name: string): number | undefined {
  const integer = Number.parseInt(element.getAttribute(name) ?? '', 10);
  return Number.isNaN(integer) ? undefined : integer;
}
