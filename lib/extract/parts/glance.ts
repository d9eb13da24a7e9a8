// Looking into an element at a bounded cost, so that asking of every element takes linear time.
import { readContent } from '../../model/read-content.js';
import type { Element } from '../../nodes/element.js';

/** More elements than a mark, a line number or the wrapping of a picture has. */
const MOST_ELEMENTS = 12;

/** What a small element holds. */
export interface Glance {
  /** Trimmed. */
  readonly text: string;
  /** The element itself, and those inside it. */
  readonly elements: readonly Element[];
}

/** `undefined` if the element holds more than a few others. */
export function glanceAt(root: Element): Glance | undefined {
  const elements: Element[] = [];
  let text = '';
  readContent(root, {
    open: (element) => (elements.push(element) > MOST_ELEMENTS ? undefined : element),
    text: (value) => void (text += value),
    close() {},
    strayEndTag() {},
  });
  return elements.length > MOST_ELEMENTS ? undefined : { text: text.trim(), elements };
}

/** The first element of a name among the children, then the grandchildren, down to `levels`. */
export function findNear(root: Element, name: string, levels: number): Element | undefined {
  let level = [root];
  for (let depth = 0; depth < levels; depth++) {
    level = level.flatMap((element) => element.children('*'));
    const found = level.find(({ localName }) => localName === name);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The next element, if nothing but whitespace and comments stands before it. */
export function elementRightAfter(element: Element): Element | undefined {
  for (let node = element.nextSibling; node !== undefined; node = node.nextSibling) {
    if (node.isElement()) return node;
    if (node.isText() && node.text.trim() !== '') break;
  }
  return undefined;
}

export function classOf(element: Element): string {
  return element.getAttribute('class') ?? '';
}
