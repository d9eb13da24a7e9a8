import type { Element } from '../nodes/element.js';
import { DOCUMENT_NODE, TEXT_NODE } from '../nodes/node-type.js';
import type { Node } from '../nodes/node.js';
import { checkNoCycle } from '../nodes/walker.js';
import { TextRun, valueChildren } from './value-children.js';

/**
 * A node with its parent and its index, as selector and XPath engines need it. There is one for each
 * place, so a node may stand twice. They are made on demand and last for one query, so none goes stale.
 */
export class LinkedNode {
  readonly node: Node | TextRun;
  readonly parent: LinkedNode | null;
  readonly index: number;
  readonly nodeType: number;
  #children: LinkedNode[] | undefined;

  private constructor(node: Node | TextRun, parent: LinkedNode | null, index: number) {
    this.node = node;
    this.parent = parent;
    this.index = index;
    if (node instanceof TextRun || node.isCDATA()) this.nodeType = TEXT_NODE;
    else this.nodeType = parent === null ? DOCUMENT_NODE : node.nodeType;
  }

  /** The link for a root. Any node but a document or a fragment gets a document to stand in. */
  static of(root: Node): LinkedNode {
    const top = new LinkedNode(root, null, 0);
    if (root.isDocument() || root.isFragment()) return top;
    top.#children = [new LinkedNode(root, top, 0)];
    return top.#children[0];
  }

  get children(): LinkedNode[] {
    if (this.#children !== undefined) return this.#children;
    const values = Array.isArray(this.node) ? valueChildren(this.node) : [];
    return (this.#children = values
      .filter((value) => value instanceof TextRun || !value.isDoctype())
      .map((value, index) => new LinkedNode(value, this, index)));
  }

  /** The node of a link whose `nodeType` says that it is an element. */
  get element(): Element {
    return this.node as Element;
  }

  get nodeName(): string {
    return this.node instanceof TextRun ? '#text' : this.node.nodeName;
  }

  /** An instruction's. */
  get target(): string {
    return this.nodeName;
  }

  // An HTML element is given no namespace, so that `//p` and `//svg` find it.

  get localName(): string {
    return this.element.localName;
  }

  get prefix(): string | null {
    return this.element.prefix ?? null;
  }

  get namespaceURI(): string | null {
    return this.element.mode === 'html' ? null : (this.element.namespaceURI ?? null);
  }

  /** The links below this one, in document order. `enters` says whose children to go into. */
  *descendants(enters: (link: LinkedNode) => boolean = () => true): Generator<LinkedNode, void> {
    const ancestors: unknown[] = [this.node];
    const pending = [this.children.values()];
    while (pending.length > 0) {
      const link = pending[pending.length - 1].next().value;
      if (link === undefined) {
        pending.pop();
        ancestors.pop();
        continue;
      }
      yield link;
      if (!Array.isArray(link.node) || !enters(link)) continue;
      pending.push(link.children.values());
      ancestors.push(link.node);
      checkNoCycle(ancestors);
    }
  }
}
