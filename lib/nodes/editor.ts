import type { Content } from './content.js';
import type { Element } from './element.js';
import type { ChildNode, ParentNode } from './node.js';

/** Where `insert` puts content: at one end of the container, or on one side of a child. */
export type Where = 'start' | 'end' | 'before' | 'after';

/** Text to put in the place of the characters of a value from `start` up to `end`. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The functions of `edit/` that stand behind the editing methods. */
export interface Editor {
  insert(parent: ParentNode, content: Content, where: Where, ref?: ChildNode): void;
  replace(parent: ParentNode, content: Content, old: ChildNode): void;
  replaceAll(parent: ParentNode, content: Content): void;
  setInnerHTML(parent: ParentNode, markup: string): void;
  rename(element: Element, name: string): void;
  unwrap(parent: ParentNode, element: Element): void;
  /** Makes sure that changing `list[index]` changes no other tree. It may put a copy there. */
  unshare(list: ChildNode[], index: number): void;
  wrap(parent: ParentNode | undefined, node: ChildNode, wrapper: Element): void;
  /** Tells the engine of an item that an Array method has added. */
  noteChild(parent: ParentNode, item: unknown): void;
  setChildText(parent: ParentNode, name: string, value: string): void;
  setText(element: Element, value: string): void;
  setAttribute(element: Element, name: string, value: string): void;
  changeAttribute(element: Element, name: string, changes: readonly Change[]): void;
  renameAttribute(element: Element, name: string, newName: string): void;
  removeAttribute(element: Element, name: string): void;
}

/**
 * `edit/install.ts` fills this in, since `edit/` imports the node classes and so they cannot import
 * `edit/`.
 */
export const editor = {} as Editor;
