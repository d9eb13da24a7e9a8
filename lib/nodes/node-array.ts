import { noteChange } from './changes.js';
import { indexIn } from './child-positions.js';
import { editor } from './editor.js';
import { canLink, linkBuilt, linkInserted, unlink } from './links.js';
import type { ChildNode, ParentNode } from './node.js';

/** Array, typed without its static methods, so that each container can have an `of` of its own. */
const PlainArray = Array as new (length?: number) => ChildNode[];

/** Array's methods as containers have them: they do just what Array's do, and keep the links. */
export abstract class NodeArray extends PlainArray {
  /** `map`, `filter`, `slice` and the like give plain arrays. */
  static get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** As `Array`'s. A plain string is text. */
  override push(...items: (ChildNode | string)[]): number {
    // Array's own `push` takes a slow path on a subclass.
    for (const item of items) this[this.length] = item as ChildNode;
    added(this, items);
    return this.length;
  }

  /** As `Array`'s. A plain string is text. */
  override unshift(...items: (ChildNode | string)[]): number {
    const length = super.unshift(...(items as ChildNode[]));
    added(this, items);
    return length;
  }

  /** As `Array`'s. A plain string is text. */
  override splice(
    start: number,
    deleteCount?: number,
    ...items: (ChildNode | string)[]
  ): ChildNode[];
  override splice(...parameters: [number, number?, ...(ChildNode | string)[]]): ChildNode[] {
    const old = super.splice(...(parameters as [number, number, ...ChildNode[]]));
    for (const item of old) removed(this, item);
    added(this, parameters.slice(2));
    return old;
  }

  /** @internal */
  override pop(): ChildNode | undefined {
    return removed(this, super.pop());
  }

  /** @internal */
  override shift(): ChildNode | undefined {
    return removed(this, super.shift());
  }

  /** @internal */
  override fill(item: ChildNode, start?: number, end?: number): this {
    super.fill(item, start, end);
    added(this, [item]);
    return this;
  }

  /** @internal */
  override reverse(): ChildNode[] {
    noteChange(asParent(this));
    return super.reverse();
  }

  /** @internal */
  override sort(compare?: (a: ChildNode, b: ChildNode) => number): this {
    super.sort(compare);
    noteChange(asParent(this));
    return this;
  }

  /** @internal */
  override copyWithin(target: number, start: number, end?: number): this {
    noteChange(asParent(this));
    return super.copyWithin(target, start, end);
  }

  /** @internal An element that has left a copy here is still found, as `removeChild` finds it. */
  override indexOf(node: ChildNode, from?: number): number {
    const index = super.indexOf(node, from);
    return index === -1 && from === undefined && canLink(node)
      ? indexIn(asParent(this), node)
      : index;
  }

  /** @internal */
  override includes(node: ChildNode, from?: number): boolean {
    return canLink(node) ? this.indexOf(node, from) !== -1 : super.includes(node, from);
  }

  /** @internal Adds items as a builder does: those that have a parent keep it. */
  fillWith(items: Iterable<ChildNode | string>): this {
    for (const item of items) {
      this[this.length] = item as ChildNode;
      if (canLink(item)) linkBuilt(item, asParent(this));
    }
    return this;
  }
}

function asParent(array: NodeArray): ParentNode {
  return array as ParentNode;
}

/** The nodes that a container may hold twice, as after the `push` of a move. Taking one out keeps the link. */
const repeated = new WeakSet<ChildNode>();

function added(array: NodeArray, items: readonly unknown[]): void {
  const parent = asParent(array);
  for (const item of items) {
    if (canLink(item)) {
      if (item.parentHint === parent) repeated.add(item);
      linkInserted(item, parent);
    }
    editor.noteChild(parent, item);
  }
  noteChange(parent);
}

function removed<Item>(array: NodeArray, item: Item): Item {
  if (canLink(item) && !repeated.has(item)) unlink(item, asParent(array));
  noteChange(asParent(array));
  return item;
}
