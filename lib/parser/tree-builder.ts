import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import type { ChildNode, LeafNode, Node } from '../nodes/node.js';
import { setNote } from '../nodes/notes.js';
import type { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';

/**
 * Puts leaves together into elements. The items of all open elements wait on one stack, so that
 * each Element is made once, at its exact size: an array that grows by `push` keeps spare room.
 */
export class TreeBuilder {
  #items: ChildNode[] = [];
  #top = 0;
  /** Where each open element's Tag is in `#items`. */
  readonly #starts: number[] = [];
  /** How many of the open elements, from the outermost on, hold a stray end tag. */
  #withStray = 0;
  readonly #onNode: ((node: Node) => void) | undefined;

  constructor(onNode?: (node: Node) => void) {
    this.#onNode = onNode;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.#starts.length;
  }

  /** Starts an element that has content. */
  open(tag: Tag): void {
    this.begin();
    this.add(tag);
  }

  /** As `open`, with the Tag still to be added. */
  begin(): void {
    this.#starts.push(this.#top);
  }

  /** Adds a leaf other than an Endtag to the innermost open element. */
  add(node: LeafNode | Element): void {
    this.#items[this.#top++] = node;
    this.#onNode?.(node);
  }

  /** Adds an end tag that closes nothing. */
  addStray(endtag: Endtag): void {
    this.#items[this.#top++] = endtag;
    this.#withStray = this.depth;
  }

  /** Adds an element that is only a tag. */
  addEmpty(tag: Tag): void {
    this.add(new Element(tag));
  }

  /** Ends the innermost open element, with an end tag if one is written. */
  close(endtag?: Endtag): void {
    this.add(this.end(endtag));
  }

  /** As `close`, but gives the element, which is still to be added. */
  end(endtag?: Endtag): Element {
    const items = this.#items;
    const start = this.#starts.pop()!;
    const count = this.#top - start;
    const element = new Element(endtag === undefined ? count : count + 1);
    element[0] = items[start];
    for (let i = 1; i < count; i++) {
      const item = items[start + i];
      element[i] = item;
      // There are three separate stores, so that V8 sees few classes at each store and can inline
      // it.
      if (Array.isArray(item)) item.parentHint = element;
      else if (item instanceof Text) item.parentHint = element;
      else item.parentHint = element;
    }
    if (endtag !== undefined) element[count] = endtag;
    this.#top = start;
    if (this.#withStray !== 0) this.#noteStray(element);
    return element;
  }

  #noteStray(element: Element): void {
    if (this.#withStray <= this.depth) return;
    this.#withStray = this.depth;
    setNote(element, 'holdsStrayEndTag', true);
  }

  /** Moves the top-level nodes into a container and starts afresh. No element may be open. */
  finish<Parent extends Document | DocumentFragment>(parent: Parent): Parent {
    for (let i = 0; i < this.#top; i++) {
      parent[i] = this.#items[i];
      parent[i].parentHint = parent;
    }
    this.#items = [];
    this.#top = 0;
    return parent;
  }
}
