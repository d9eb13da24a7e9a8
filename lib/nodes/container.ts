import type { Mode } from '../syntax/mode.js';
import { markupOf } from './concatenate.js';
import type { Element } from './element.js';
import { visitBegin, visitWhole, type NodeVisitor } from './node-visitor.js';
import {
  INSPECT,
  mixInNodeMethods,
  type ChildNode,
  type NodeMethods,
  type ParentNode,
} from './node.js';
import { followPath } from './path.js';
import { compilePattern, type Matched, type Pattern } from './pattern.js';
import type { Text } from './text.js';
import { Walker } from './walker.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- the interface declares what mixInNodeMethods adds, and what Array already does */
export interface Container extends NodeMethods {
  /** As `Array`'s. A plain string is text. */
  push(...items: (ChildNode | string)[]): number;
  /** As `Array`'s. A plain string is text. */
  unshift(...items: (ChildNode | string)[]): number;
  /** As `Array`'s. A plain string is text. */
  splice(start: number, deleteCount?: number, ...items: (ChildNode | string)[]): ChildNode[];
}

/** Array, typed without its static methods, so that each container can have an `of` of its own. */
const NodeArray = Array as new (length?: number) => ChildNode[];

/** A node that is an Array of nodes. The array is all that there is: nothing is cached beside it. */
export abstract class Container extends NodeArray {
  /** `map`, `filter`, `slice` and the like give plain arrays. */
  static get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** All the character data inside, decoded. */
  abstract get text(): string;

  /** @internal The rules by which the content is written. */
  abstract get mode(): Mode;

  /** @internal A leaf that holds the value as text in this container. */
  abstract textNode(value: string): Text;

  /** The markup. */
  override toString(): string {
    return markupOf(this as Container as ParentNode);
  }

  /** Walks the tree in document order, and calls the visitor's method for each kind of node. */
  accept(visitor: NodeVisitor): void {
    const walker = new Walker(this as Container as ParentNode);
    while (walker.next()) {
      if (walker.entering) visitBegin(visitor, walker.node as ParentNode, walker.ancestors);
      else visitWhole(visitor, walker.node, walker.ancestors);
    }
  }

  /** Calls the visitor's `visit` for every node, children first. */
  walkin(visitor: NodeVisitor): void {
    const walker = new Walker(this as Container as ParentNode);
    while (walker.next()) {
      if (!walker.entering) visitor.visit?.(walker.node, walker.ancestors);
    }
  }

  /** The children that match; with no pattern, all but tags. Several patterns make a path. */
  children<P extends Pattern>(...path: [...Pattern[], P]): Matched<P>[];
  children(...path: Pattern[]): ChildNode[];
  children(...path: Pattern[]): ChildNode[] {
    return followPath(this as Container as ParentNode, path, false, Infinity);
  }

  /** The first of `children`. */
  child<P extends Pattern>(...path: [...Pattern[], P]): Matched<P> | undefined;
  child(...path: Pattern[]): ChildNode | undefined;
  child(...path: Pattern[]): ChildNode | undefined {
    return followPath(this as Container as ParentNode, path, false, 1).at(0);
  }

  /** As `children`, but the first pattern matches at any depth. In document order, each once. */
  descendants<P extends Pattern>(...path: [...Pattern[], P]): Matched<P>[];
  descendants(...path: Pattern[]): ChildNode[];
  descendants(...path: Pattern[]): ChildNode[] {
    return followPath(this as Container as ParentNode, path, true, Infinity);
  }

  /** The first of `descendants`. */
  descendant<P extends Pattern>(...path: [...Pattern[], P]): Matched<P> | undefined;
  descendant(...path: Pattern[]): ChildNode | undefined;
  descendant(...path: Pattern[]): ChildNode | undefined {
    return followPath(this as Container as ParentNode, path, true, 1).at(0);
  }

  /** Whether this node itself matches. */
  matches(pattern: Pattern): boolean {
    return compilePattern(pattern)(this as Container as ParentNode, []);
  }

  /** The text of the first child element of that name, if there is one. */
  childText(name: string): string | undefined {
    return (this.child(name) as Element | undefined)?.text;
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
mixInNodeMethods(Container.prototype);
