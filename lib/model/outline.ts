// The outline of HTML: the elements that a browser makes whether or not their tags are written, and
// which items each of them holds. The arrays have what is written, so `<table><tr>` has no `tbody`,
// and a `p` after `</body>` stands beside the body. The readers of the outline change nothing and
// keep nothing. https://html.spec.whatwg.org/multipage/syntax.html#optional-tags
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import { groupsOf, Is, XHTML_NAMESPACE } from '../syntax/html/elements.js';

/** The elements of an outline. Only a `frameset` is never implied. */
export type PartName = 'html' | 'head' | 'body' | 'frameset' | 'tbody' | 'tr' | 'colgroup';

/** Where a part is written. */
export interface WrittenPart {
  readonly element: Element;
  readonly holder: ParentNode;
  /** The index at each level, from the container whose outline is read down to the element. */
  readonly way: readonly number[];
}

/**
 * Receives an outline in source order. `Part` is whatever the handler makes of a part. Each call has
 * a `space`: the part that takes the whitespace from there on, or `undefined` if a browser drops it.
 */
export interface OutlineHandler<Part> {
  /** A part begins as the next child of `parent`. Its start tag may come later in the source. */
  open(name: PartName, parent: Part, written: WrittenPart | undefined): Part;
  /**
   * The items from `start` up to `end` are the next children of `part`. If `part` is undefined, the
   * items do not count as nodes; a stray `</body>` is an example. Several items come in one call
   * only if `part` is the same as `space`.
   */
  add(part: Part | undefined, holder: ParentNode, start: number, end: number, space?: Part): void;
  /** The start tag of the written part at `holder[index]`. Its content comes next. */
  enter(holder: ParentNode, index: number, space?: Part): void;
  /** The end of the written part at `holder[index]`, which may have no end tag. */
  leave(holder: ParentNode, index: number, space?: Part): void;
  /** The array to read for a container, if it differs from the container itself. */
  itemsOf?(container: ParentNode): ParentNode;
  /**
   * Whether a row or a cell stays where it is, with no implied element around it. A DOM allows
   * this.
   */
  isPlaced?(element: Element): boolean;
}

/**
 * The name of an HTML element that a browser opens, or `''` for a void, ignored or foreign element.
 */
export function openedName(element: Element): string {
  const { context } = element.startTag;
  const isOpened = context.mode === 'html' && !context.empty;
  return isOpened && context.namespaceURI === XHTML_NAMESPACE ? context.name : '';
}

/** Whether a browser passes over an element's start tag, as over a second `<body>` or a lone `<td>`. */
export function isIgnored(element: Element, holder: ParentNode): boolean {
  const { context } = element.startTag;
  if (!context.empty || context.mode !== 'html' || context.type.groups & (Is.Void | Is.Foreign)) {
    return false;
  }
  // Between the rows of a table, a browser makes a form and leaves it empty.
  return context.name !== 'form' || !/^t(?:able|body|foot|head|r)$/.test(holder.nodeName);
}

/**
 * Whether an element is an opened `html`, `head` or `body`. Where such an element stands among the
 * content of a page, as in `<center><body>`, a browser puts its children in its place.
 */
export function isPageElement(element: Element): boolean {
  const { context } = element.startTag;
  const isStructural = context.mode === 'html' && (context.type.groups & Is.Structural) !== 0;
  return isStructural && !context.empty && context.name !== 'frameset';
}

/** Whether an element of this name stays in the head when it comes before the body. */
export function isHeadContent(name: string): boolean {
  return Boolean(groupsOf(name, XHTML_NAMESPACE) & Is.HeadContent);
}
