import { identityOf } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isNonBlankText } from './layout/whitespace.js';

/** Up to this many items, a container is simply searched. */
const SHORT = 64;

const indexes = new WeakMap<ParentNode, ChildIndex>();

/**
 * What an edit must know about all of a container's children. For a long container it is carried
 * from one edit to the next, which keeps a run of appends linear. It is dropped if an Array method
 * has changed the length or the last child in between.
 */
export class ChildIndex {
  readonly #parent: ParentNode;
  readonly #members: Set<object> | undefined;
  #texts = 0;
  #length = 0;
  #last: unknown;

  private constructor(parent: ParentNode) {
    this.#parent = parent;
    this.#members = parent.length > SHORT ? new Set() : undefined;
    for (const item of parent) this.add(item);
  }

  static of(parent: ParentNode): ChildIndex {
    const known = parent.length > SHORT ? indexes.get(parent) : undefined;
    if (known === undefined) return new ChildIndex(parent);
    indexes.delete(parent);
    const isCurrent = known.#length === parent.length && known.#last === parent.at(-2);
    return isCurrent ? known : new ChildIndex(parent);
  }

  /** Whether text stands among the children. */
  get mixed(): boolean {
    return this.#texts > 0;
  }

  /** False only if the node is no child. */
  mayHave(node: ChildNode): boolean {
    return this.#members?.has(identityOf(node)) ?? true;
  }

  add(node: ChildNode): void {
    if (isNonBlankText(node)) this.#texts++;
    this.#members?.add(identityOf(node));
  }

  delete(node: ChildNode): void {
    if (isNonBlankText(node)) this.#texts--;
    this.#members?.delete(identityOf(node));
  }

  /** Keeps the index for the next edit. */
  keep(): void {
    if (this.#members === undefined) return;
    this.#length = this.#parent.length;
    this.#last = this.#parent.at(-2);
    indexes.set(this.#parent, this);
  }
}
