import { noteChange } from './changes.js';
import { identityOf, indexIn } from './child-positions.js';
import { editor } from './editor.js';
import {
  canLink,
  isSameArray,
  linkBuilt,
  linkInserted,
  rareLinksIfAny,
  rareLinksOf,
  unlink,
} from './links.js';
import type { ChildNode, ParentNode } from './node.js';

/** Array, typed without its static methods, so that each container can have an `of` of its own. */
const PlainArray = Array as new (length?: number) => ChildNode[];

/**
 * Array's methods for containers. They do exactly what Array's methods do, and also keep the parent
 * links up to date.
 */
export abstract class NodeArray extends PlainArray {
  /** `map`, `filter`, `slice` and the like give plain arrays. */
  static get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** Adds items at the end of the array, as `Array`'s method does. A plain string is text. */
  override push(...items: (ChildNode | string)[]): number {
    // Array's own `push` takes a slow path on a subclass.
    for (const item of items) this[this.length] = item as ChildNode;
    added(this, items);
    return this.length;
  }

  /** Adds items at the start of the array, as `Array`'s method does. A plain string is text. */
  override unshift(...items: (ChildNode | string)[]): number {
    const length = super.unshift(...(items as ChildNode[]));
    added(this, items);
    return length;
  }

  /** Removes and inserts items, as `Array`'s method does. A plain string is text. */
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

  /** @internal A node that has left a copy here is still found, as `removeChild` finds it. */
  override indexOf(node: ChildNode, from?: number): number {
    const index = super.indexOf(node, from);
    return index === -1 ? indexOfCopy(this, node, from ?? 0, 1) : index;
  }

  /** @internal */
  override lastIndexOf(node: ChildNode, ...from: [number?]): number {
    const index = super.lastIndexOf(node, ...from);
    return index === -1
      ? indexOfCopy(this, node, from.length > 0 ? (from[0] ?? 0) : -1, -1)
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

export function asParent(array: NodeArray): ParentNode {
  return array as ParentNode;
}

/** Searches for a copy that stands for a node. `from` counts as it does in Array's own searches. */
function indexOfCopy(array: NodeArray, node: ChildNode, from: number, step: 1 | -1): number {
  const known = canLink(node) ? indexIn(asParent(array), node) : -1;
  if (known === -1) return -1;
  const start = (Math.trunc(from) || 0) + (from <= -1 ? array.length : 0);
  let index = step === 1 ? Math.max(start, 0) : Math.min(start, array.length - 1);
  for (; index >= 0 && index < array.length; index += step) {
    if (index === known || identityOf(array[index]) === identityOf(node)) return index;
  }
  return -1;
}

function added(array: NodeArray, items: readonly unknown[]): void {
  const parent = asParent(array);
  for (const item of items) {
    if (canLink(item)) {
      if (isSameArray(item.parentHint, parent)) rareLinksOf(item).isRepeated = true;
      linkInserted(item, parent);
    }
    editor.noteChild(parent, item);
  }
  noteChange(parent);
}

function removed<Item>(array: NodeArray, item: Item): Item {
  if (canLink(item) && !rareLinksIfAny(item)?.isRepeated) unlink(item, asParent(array));
  noteChange(asParent(array));
  return item;
}
