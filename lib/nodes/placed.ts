// The members by which a node knows its place: its parent, its siblings, and the edits around it.
import { indexIn } from './child-positions.js';
import type { Content } from './content.js';
import type { Document } from './document.js';
import { editor } from './editor.js';
import type { Element } from './element.js';
import { parentElementOf, parentOf } from './links.js';
import { defineAssignable, type ChildNode, type Node, type ParentNode } from './node.js';
import { compileForSearch, matchesOnlyElements, type Matched, type Pattern } from './pattern.js';
import { checkNoCycle, reach } from './walker.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- only members that an interface declares can be overridden by a field as well as by a getter */
export interface Placed {
  /** The container that holds this node; of several, the one that an edit last put it in. */
  parentNode: ParentNode | undefined;
  /** `parentNode`, if that is an Element. */
  parentElement: Element | undefined;
  /** The Document at the top of this node's tree, if there is one. */
  ownerDocument: Document | undefined;
  /** The next of the parent's `children()`. */
  nextSibling: ChildNode | undefined;
  /** The one before this among the parent's `children()`. */
  previousSibling: ChildNode | undefined;
  /** The next sibling that is an Element. */
  nextElementSibling: Element | undefined;
  /** The nearest sibling before this node that is an Element. */
  previousElementSibling: Element | undefined;
}

/** Mixed into containers and leaves. A Tag, an Endtag, a Document and a fragment have no parent. */
export abstract class Placed {
  /** Returns the containers around this node, outermost first, as a visitor gets them. */
  ancestors(): ParentNode[] {
    return ancestorsOf(asChild(this));
  }

  /** Returns this node if it matches, or else the nearest element around it that does. */
  closest<P extends Pattern>(pattern: P): Matched<P> | undefined;
  closest(pattern: Pattern): Node | undefined {
    const matches = compileForSearch(pattern);
    // A pattern for a name or for attributes needs no ancestors, and listing the ancestors would
    // mean walking to the top.
    const ancestors = matchesOnlyElements(pattern) ? undefined : ancestorsOf(asChild(this));
    const passed: Node[] = [];
    let node: Node | undefined = asChild(this);
    while (node !== undefined) {
      if (node.isContent && matches(node, ancestors ?? [])) return node;
      passed.push(node);
      checkNoCycle(passed);
      node = ancestors === undefined ? parentOf(node) : ancestors.pop();
    }
    return undefined;
  }

  /** Takes this node out of its parent, if it has one, as `removeChild` does. Returns it. */
  remove(): this {
    const node = asChild(this);
    if (!node.isContent) parentFor(node, 'remove');
    parentOf(node)?.removeChild(node);
    return this;
  }

  /** Puts content before this node, by the rules of `insertBefore`. Returns this node. */
  before(...content: Content[]): this {
    const node = asChild(this);
    parentFor(node, 'before').insertBefore(content, node);
    return this;
  }

  /** Puts content after this node, by the rules of `insertAfter`. Returns this node. */
  after(...content: Content[]): this {
    const node = asChild(this);
    parentFor(node, 'after').insertAfter(content, node);
    return this;
  }

  /** Puts content in this node's place, by the rules of `replaceChild`. Returns this node. */
  replaceWith(...content: Content[]): this {
    const node = asChild(this);
    parentFor(node, 'replaceWith').replaceChild(content, node);
    return this;
  }

  /** Puts an element in this node's place, and this node at the end of it. Returns this node. */
  wrap(element: Element): this {
    const node = asChild(this);
    editor.wrap(node.isContent ? parentOf(node) : parentFor(node, 'wrap'), node, element);
    return this;
  }
}
defineAssignable<ChildNode>(Placed.prototype, {
  parentNode: parentOf,
  parentElement: parentElementOf,
  ownerDocument: (node) => (node.isContent ? documentOf(node) : undefined),
  nextSibling: (node) => siblingOf(node, 1, false),
  previousSibling: (node) => siblingOf(node, -1, false),
  nextElementSibling: (node) => siblingOf(node, 1, true),
  previousElementSibling: (node) => siblingOf(node, -1, true),
});

function asChild(node: Placed): ChildNode {
  return node as ChildNode;
}

/** The parent that a method needs in order to edit around a node. */
export function parentFor(node: ChildNode, method: string): ParentNode {
  const parent = parentOf(node);
  if (parent !== undefined) return parent;
  if (node.isContent) {
    throw new RangeError(
      `${method}() needs a node that has a parent, but this ${node.nodeName} has none`,
    );
  }
  const remedy = Array.isArray(node) ? 'one of its children' : 'its Element';
  throw new TypeError(
    `${method}() does not apply to a ${node.constructor.name}; call it on ${remedy}`,
  );
}

/** The containers around a node, outermost first. */
export function ancestorsOf(node: Node): ParentNode[] {
  const ancestors: ParentNode[] = [];
  for (let parent = parentOf(node); parent !== undefined; parent = parentOf(parent)) {
    ancestors.push(parent);
    checkNoCycle(ancestors);
  }
  return ancestors.reverse();
}

/** The Document at the top of a node's tree, which may be the node itself. */
export function documentOf(node: Node): Document | undefined {
  const top = ancestorsOf(node).at(0) ?? node;
  return top.isDocument() ? top : undefined;
}

/** The nearest child, or child element, on one side of a node in its parent. */
export function siblingOf(
  node: ChildNode,
  step: 1 | -1,
  elementsOnly: boolean,
): ChildNode | undefined {
  const parent = node.parentHint;
  const own = parent === undefined ? -1 : indexIn(parent, node);
  if (parent === undefined || own === -1) return undefined;
  for (let index = own + step; index >= 0 && index < parent.length; index += step) {
    if (elementsOnly && !Array.isArray(parent[index])) continue;
    const sibling = reach(parent, index);
    if (sibling?.isContent) return sibling as ChildNode;
  }
  return undefined;
}
