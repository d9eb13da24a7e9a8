import type { Mode } from '../syntax/mode.js';
import { checkVisitor } from './arguments.js';
import { markupOf } from './concatenate.js';
import { textOf, type Content } from './content.js';
import { editor } from './editor.js';
import type { Element } from './element.js';
import { Leaf } from './leaf.js';
import { asParent, NodeArray } from './node-array.js';
import { visitBegin, visitWhole, type NodeVisitor } from './node-visitor.js';
import { INSPECT, mixIn, NodeMethods, type ChildNode, type ParentNode } from './node.js';
import { followPath } from './path.js';
import { compilePattern, type Matched, type Pattern } from './pattern.js';
import { Placed } from './placed.js';
import type { Tag } from './tag.js';
import type { Text } from './text.js';
import { VisitorWalker } from './walker.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- the interface declares what is mixed in */
export interface Container extends NodeMethods, Placed {}

/**
 * A node that is an Array of nodes. The array is the only list of its children, and its markup, its
 * text and what a query finds in it are read from there each time. Links to parents, notes on
 * elements and memos of long containers stand beside it. They decide what `parentNode` gives and how
 * an edit lays nodes out, and index assignment goes unseen by them: see docs/architecture.md.
 */
export abstract class Container extends NodeArray {
  /** All the character data inside, decoded. */
  abstract get text(): string;

  /** @internal The rules by which the content is written. */
  abstract get mode(): Mode;

  /** @internal Only the fragment that `body` gives has this. It reads the page anew if that has changed. */
  refill?(): void;

  /** @internal A leaf that holds the value as text in this container. */
  abstract textNode(value: string): Text;

  /** @internal An element of one tag. This module cannot import the class that derives from it. */
  abstract newElement(tag: Tag): Element;

  /** @internal Whether this is a Proxy of the container, which has none of its private fields. */
  abstract isProxy(): boolean;

  /** Returns the markup. For a parsed tree that has not been edited, that is exactly its source. */
  override toString(): string {
    return markupOf(upToDate(this));
  }

  /** Walks the tree in document order, and calls the visitor's method for each kind of node. */
  accept(visitor: NodeVisitor): void {
    checkVisitor(visitor, 'accept');
    const walker = new VisitorWalker(upToDate(this));
    while (walker.next()) {
      if (walker.entering) visitBegin(visitor, walker.node as ParentNode, walker.ancestors);
      else visitWhole(visitor, walker.node, walker.ancestors);
    }
  }

  /** Calls the visitor's `visit` for every node, children first. */
  walkin(visitor: NodeVisitor): void {
    checkVisitor(visitor, 'walkin');
    const walker = new VisitorWalker(upToDate(this));
    while (walker.next()) {
      if (!walker.entering) visitor.visit?.(walker.node, walker.ancestors);
    }
  }

  /**
   * Returns the children that match a pattern. Several patterns make a path, with one step for each
   * level.
   * @example
   * ```ts
   * import { parse } from 'soxtree';
   *
   * const shop = parse('<shop><list><item>a</item><item>b</item></list></shop>').root!;
   * shop.children('list', 'item').map((item) => item.text); // => ['a', 'b']
   * ```
   */
  children<P extends Pattern>(...path: [...Pattern[], P]): Matched<P>[];
  /**
   * Returns the children that a path of patterns leads to. With no pattern, it returns all children
   * but the tags.
   */
  children(...path: Pattern[]): ChildNode[];
  children(...path: Pattern[]): ChildNode[] {
    return followPath(upToDate(this), path, false, Infinity);
  }

  /** Returns the first child that matches, or `undefined`. Several patterns make a path. */
  child<P extends Pattern>(...path: [...Pattern[], P]): Matched<P> | undefined;
  /** Returns the first node that `children` would give for these patterns, or `undefined`. */
  child(...path: Pattern[]): ChildNode | undefined;
  child(...path: Pattern[]): ChildNode | undefined {
    return followPath(upToDate(this), path, false, 1).at(0);
  }

  /**
   * Returns the nodes that match at any depth, in document order and each once. Any further
   * patterns are steps to the children of those nodes.
   */
  descendants<P extends Pattern>(...path: [...Pattern[], P]): Matched<P>[];
  /** Returns what `children` does, except that the first pattern matches at any depth. */
  descendants(...path: Pattern[]): ChildNode[];
  descendants(...path: Pattern[]): ChildNode[] {
    return followPath(upToDate(this), path, true, Infinity);
  }

  /**
   * Returns the first node that matches at any depth, or `undefined`. Any further patterns are
   * steps to its children.
   */
  descendant<P extends Pattern>(...path: [...Pattern[], P]): Matched<P> | undefined;
  /** Returns the first node that `descendants` would give for these patterns, or `undefined`. */
  descendant(...path: Pattern[]): ChildNode | undefined;
  descendant(...path: Pattern[]): ChildNode | undefined {
    return followPath(upToDate(this), path, true, 1).at(0);
  }

  /** Tells whether this node itself matches a pattern. */
  matches(pattern: Pattern): boolean {
    return compilePattern(pattern)(asParent(this), []);
  }

  /**
   * Returns the text of what `child` finds, if it finds anything: `childText('parent', 'version')`.
   */
  childText(...path: Pattern[]): string | undefined {
    return this.child(...path)?.text;
  }

  /** Sets the text of the first child element of that name, which is appended if there is none. */
  setChildText(name: string, value: string | number | boolean): this {
    editor.setChildText(asParent(this), name, textOf(value, `The text of ${name}`));
    return this;
  }

  /**
   * Adds children at the end. Like the other editing methods, it follows the layout of the siblings,
   * fits the nodes to this tree's mode and namespaces, and moves a node that is a child already.
   * A node from anywhere else also stays there: `append(node.remove())` moves it. `false` is no child.
   * @throws RangeError if the result could not be written, and then changes nothing.
   */
  append(...content: Content[]): this {
    editor.insert(asParent(this), content, 'end');
    return this;
  }

  /** Adds children at the start; in a document, after the XML declaration. */
  prepend(...content: Content[]): this {
    editor.insert(asParent(this), content, 'start');
    return this;
  }

  /** Puts content before the child `ref`, and returns the content. */
  insertBefore<C extends Content>(content: C, ref: ChildNode): C {
    editor.insert(asParent(this), content, 'before', ref);
    return content;
  }

  /** Puts content after the child `ref`, and returns the content. */
  insertAfter<C extends Content>(content: C, ref: ChildNode): C {
    editor.insert(asParent(this), content, 'after', ref);
    return content;
  }

  /** Puts content in the place of the child `old`, between its margins, and returns that child. */
  replaceChild<N extends ChildNode>(content: Content, old: N): N {
    editor.replace(asParent(this), content, old);
    return old;
  }

  /** Removes a child, along with the lines that it has to itself, and returns it. */
  removeChild<N extends ChildNode>(child: N): N {
    return this.replaceChild(undefined, child);
  }

  /** Makes content all the children. They follow the layout of those that were there. */
  replaceChildren(...content: Content[]): this {
    editor.replaceAll(asParent(this), content);
    return this;
  }

  /**
   * The exact source between the tags; of a document or a fragment, all of it. Setting it parses the
   * markup in this place, in XML too, and puts it here as it is written.
   */
  get innerHTML(): string {
    const parent = upToDate(this);
    const markup = markupOf(parent);
    if (!parent.isElement()) return markup;
    const { startTag, endTag } = parent;
    if (startTag.context.empty) return '';
    const start = startTag.length - startTag.trailingMargin.length;
    return markup.slice(
      start,
      markup.length - (endTag ? endTag.length - endTag.leadingMargin.length : 0),
    );
  }

  set innerHTML(markup: string) {
    editor.setInnerHTML(asParent(this), textOf(markup, 'innerHTML'));
  }

  /** @internal */
  [INSPECT](): string {
    try {
      return this.toString();
    } catch (error) {
      return `[${this.nodeName}: ${(error as Error).message}]`;
    }
  }
}
mixIn(Container.prototype, NodeMethods.prototype);
mixIn(Container.prototype, Placed.prototype);
// The leaves get these members here, because `Placed` imports the leaf classes.
mixIn(Leaf.prototype, Placed.prototype);

function upToDate(container: Container): ParentNode {
  container.refill?.();
  return asParent(container);
}
