// Makes children of the model's outline of a page or a table, so that the elements which a browser
// implies are nodes here. The model says where each item belongs; this sorts the whitespace between.
import { tidy } from '../../../edit/splice.js';
import { textAfter, textBefore, textInside } from '../../../model/content.js';
import type { OutlineHandler, PartName, WrittenPart } from '../../../model/outline.js';
import { readPage } from '../../../model/page-outline.js';
import { readTable } from '../../../model/table-outline.js';
import type { Element } from '../../../nodes/element.js';
import type { Node, ParentNode } from '../../../nodes/node.js';
import { ChildList, isHidden } from '../child-list.js';
import { knownView } from '../registry.js';
import {
  isDocument,
  isElement,
  isHtmlElement,
  isImplied,
  type ElementView,
  type NodeView,
  type ParentView,
} from '../view.js';

/** The first child of a view that is this element of HTML. The children must have been read. */
export function childNamed(parent: NodeView | undefined, name: string): ElementView | undefined {
  let child = (parent as ElementView | undefined)?.first;
  while (child !== undefined && !isHtmlElement(child, name)) child = child.next;
  return child;
}

/** Reads the children of a document of HTML, a table or a section, and those of its parts. */
export function readOutline(root: ParentView): void {
  new OutlineReader(root).read();
}

/** A part gets its list when its first item comes, whose margin may still belong to the part before. */
interface Part {
  list?: ChildList;
}

class OutlineReader implements OutlineHandler<Part> {
  readonly #root: ParentView;
  /** The views that stood for `html`, `head` and `body` before. */
  readonly #old: Partial<Record<PartName, ElementView>> = {};
  readonly #lists = new Map<ParentView, ChildList>();
  readonly #opening: [Part, name: PartName, parent: Part, written: WrittenPart | undefined][] = [];
  /** The part that takes whitespace where the reader stands. */
  #space: Part | undefined;
  /** Whether that whitespace is written apart from the part's children, as it is after `</body>`. */
  #isLoose = false;

  constructor(root: ParentView) {
    this.#root = root;
    const html = isDocument(root) ? childNamed(root, 'html') : undefined;
    if (html) this.#old = { html, head: childNamed(html, 'head'), body: childNamed(html, 'body') };
  }

  read(): void {
    const root = this.#root;
    const holder = root.content!;
    const top = { list: this.#listFor(root) };
    if (isDocument(root)) {
      root.nestedBody = undefined;
      readPage(holder, top, this);
      this.#begin();
    } else {
      this.#startSpace(top, holder, textInside((holder as Element).startTag), false);
      readTable(holder, top, this);
      this.#endInside(holder as Element);
    }
    for (const list of this.#lists.values()) list.finish();
  }

  itemsOf(container: ParentNode): ParentNode {
    if (!this.#root.document.isPrivate) tidy(container);
    return container;
  }

  isPlaced(node: Node): boolean {
    const view = knownView(node);
    return isElement(view) && view.placed;
  }

  open(name: PartName, parent: Part, written: WrittenPart | undefined): Part {
    const part = {};
    this.#opening.push([part, name, parent, written]);
    return part;
  }

  add(part: Part | undefined, holder: ParentNode, start: number, end: number, space?: Part): void {
    const item = holder[start];
    const goesOn = space !== undefined && space === this.#space && !this.#isLoose;
    const endsBody = isDocument(this.#root) && (item.isEndtag('body') || item.isEndtag('html'));
    if (goesOn && part === space) {
      for (let index = start; index < end; index++) space.list!.add(holder, index);
    } else if (goesOn && part === undefined && !endsBody) {
      space.list!.addHidden(holder, start);
    } else if (item.isText()) {
      // A part starts at the first character that is no whitespace.
      const blank = /^[\t\n\f\r ]*/.exec(item.text)![0];
      const skipped = part === this.#space && blank !== item.text ? '' : blank;
      this.#endSpace(holder, '');
      this.#space?.list!.addLooseSpace(skipped);
      if (skipped === item.text) return;
      this.#begin(item);
      this.#startSpace(part, holder, '', false);
      part!.list!.addText(holder, start, skipped.length);
    } else {
      this.#endSpace(holder, textBefore(item));
      this.#begin(item);
      const isNode = part !== undefined && (item.isDoctype() || !isHidden(item, holder));
      if (isNode) part.list!.addMarkup(holder, start);
      this.#startSpace(space, holder, textAfter(item), !isNode || part !== space);
      // In a table, only the margin of a stray end tag is written apart.
      if (!isDocument(this.#root)) this.#isLoose = false;
    }
  }

  enter(holder: ParentNode, index: number, space?: Part): void {
    const element = holder[index] as Element;
    this.#endSpace(holder, textBefore(element));
    this.#begin();
    const isLoose = this.#isLoose && space?.list!.parent.item !== element;
    this.#startSpace(space, element, textInside(element.startTag), isLoose);
  }

  leave(holder: ParentNode, index: number, space?: Part): void {
    const element = holder[index] as Element;
    this.#endInside(element);
    this.#begin();
    this.#startSpace(space, holder, textAfter(element), space?.list!.parent.last?.item !== element);
  }

  #endInside(element: Element): void {
    this.#endSpace(element, element.endTag?.leadingMargin ?? '');
  }

  #startSpace(space: Part | undefined, holder: ParentNode, margin: string, isLoose: boolean): void {
    this.#space = space;
    this.#isLoose = isLoose;
    if (isLoose) space?.list!.addLooseSpace(margin);
    else space?.list!.startText(holder, margin);
  }

  #endSpace(holder: ParentNode | undefined, margin: string): void {
    if (this.#isLoose) this.#space?.list!.addLooseSpace(margin);
    else this.#space?.list!.endText(holder, margin);
  }

  /** Gives the parts that have been opened their views. `first` is the item that opened them. */
  #begin(first?: Node): void {
    const root = this.#root;
    const opening = this.#opening.splice(0);
    if (opening.length > 0) this.#endSpace(undefined, '');
    const row = isDocument(root) || opening.length === 0 ? undefined : knownView(first!);
    opening.forEach(([part, name, parent, written], depth) => {
      const old = this.#old[name] ?? impliedAbove(row, opening.length - depth);
      const view = written
        ? (parent.list!.addMarkup(written.holder, written.way.at(-1)!) as ElementView)
        : parent.list!.addImplied(name, old && !this.#lists.has(old) ? old : undefined);
      const around = written?.holder;
      if (around?.isElement() && around.nodeName !== 'html') root.document.nestedBody = view;
      view.region = root;
      part.list = this.#listFor(view);
    });
  }

  #listFor(view: ParentView): ChildList {
    return this.#lists.set(view, new ChildList(view)).get(view)!;
  }
}

/** The implied element that stood so many levels above a view. */
function impliedAbove(view: NodeView | undefined, levels: number): ElementView | undefined {
  do view = view?.parent;
  while (--levels > 0 && isImplied(view));
  return isImplied(view) ? view : undefined;
}
