// https://dom.spec.whatwg.org/#traversal
import { DOMException } from './exception.js';
import { nodeFor, viewIn, type Node } from './node.js';
import { pathOf } from './view/compare.js';
import { after, following, lastOf, parentOf, previousOf } from './view/read.js';
import { isParent, type NodeView, type RemovalWatcher } from './view/view.js';

/** Says whether a walk shows a node, by returning one of the `FILTER_` constants. */
export type NodeFilter =
  | ((node: Node) => number)
  | {
      /** Says whether the walk shows a node, by returning one of the `FILTER_` constants. */
      acceptNode(node: Node): number;
    };

/** What a filter can answer, and the bits of `whatToShow`. */
export const NodeFilter = Object.freeze({
  /** A filter returns this to show the node. */
  FILTER_ACCEPT: 1,
  /** A filter returns this to hide the node. A TreeWalker then hides its descendants too. */
  FILTER_REJECT: 2,
  /** A filter returns this to hide the node, but not its descendants. */
  FILTER_SKIP: 3,
  /** Shows nodes of every kind. */
  SHOW_ALL: 0xffffffff,
  /** Shows elements. */
  SHOW_ELEMENT: 0x1,
  /** Shows an attribute, which a walk meets only as its root. */
  SHOW_ATTRIBUTE: 0x2,
  /** Shows Text nodes. */
  SHOW_TEXT: 0x4,
  /** Shows CDATA sections. */
  SHOW_CDATA_SECTION: 0x8,
  /** Shows nothing, because no node is an entity reference. */
  SHOW_ENTITY_REFERENCE: 0x10,
  /** Shows nothing, because no node is an entity. */
  SHOW_ENTITY: 0x20,
  /** Shows processing instructions. */
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  /** Shows comments. */
  SHOW_COMMENT: 0x80,
  /** Shows a Document. */
  SHOW_DOCUMENT: 0x100,
  /** Shows the doctype. */
  SHOW_DOCUMENT_TYPE: 0x200,
  /** Shows a DocumentFragment. */
  SHOW_DOCUMENT_FRAGMENT: 0x400,
  /** Shows nothing, because no node is a notation. */
  SHOW_NOTATION: 0x800,
} as const);

const { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP } = NodeFilter;

/** What a `TreeWalker` and a `NodeIterator` have in common. */
export abstract class Traversal {
  /** The node inside which it stays. */
  readonly root: Node;
  /** The kinds of node that it shows, as a sum of the `SHOW_` constants. */
  readonly whatToShow: number;
  /** The filter that was given, or `null`. */
  readonly filter: NodeFilter | null;
  #isFiltering = false;

  /** @internal */
  constructor(
    root: Node,
    whatToShow: number = NodeFilter.SHOW_ALL,
    filter: NodeFilter | null = null,
  ) {
    this.root = nodeFor<Node>(viewIn(root));
    this.whatToShow = whatToShow >>> 0;
    this.filter = filter;
  }

  /** @internal https://dom.spec.whatwg.org/#concept-node-filter */
  judge(node: Node): number {
    const { filter } = this;
    if (this.#isFiltering) {
      throw new DOMException('A filter cannot move the walk that calls it', 'InvalidStateError');
    }
    if (!(this.whatToShow & (1 << (node.nodeType - 1)))) return FILTER_SKIP;
    if (filter === null) return FILTER_ACCEPT;
    this.#isFiltering = true;
    try {
      return Number(typeof filter === 'function' ? filter(node) : filter.acceptNode(node));
    } finally {
      this.#isFiltering = false;
    }
  }
}

const FORWARDS = { child: 'firstChild', sibling: 'nextSibling' } as const;
const BACKWARDS = { child: 'lastChild', sibling: 'previousSibling' } as const;
type Direction = typeof FORWARDS | typeof BACKWARDS;

/** Moves through the nodes that pass a filter. A method that finds none gives `null`, and stays. */
export class TreeWalker extends Traversal {
  #current = this.root;

  /** The node at which the walker stands. Set it to go on from another node. */
  get currentNode(): Node {
    return this.#current;
  }

  set currentNode(node: Node) {
    this.#current = nodeFor<Node>(viewIn(node));
  }

  /** Moves to the nearest ancestor that is shown, and returns it. */
  parentNode(): Node | null {
    for (let node: Node | null = this.#current; node !== this.root && (node = node.parentNode);) {
      if (this.judge(node) === FILTER_ACCEPT) return (this.#current = node);
    }
    return null;
  }

  /** Moves to the first child that is shown, and returns it. */
  firstChild(): Node | null {
    return this.#child(FORWARDS);
  }

  /** Moves to the last child that is shown, and returns it. */
  lastChild(): Node | null {
    return this.#child(BACKWARDS);
  }

  /** Moves to the next sibling that is shown, and returns it. */
  nextSibling(): Node | null {
    return this.#sibling(FORWARDS);
  }

  /** Moves to the previous sibling that is shown, and returns it. */
  previousSibling(): Node | null {
    return this.#sibling(BACKWARDS);
  }

  /** Moves to the next node in document order that is shown, and returns it. */
  nextNode(): Node | null {
    const root = viewIn(this.root);
    let view = following(viewIn(this.#current), root);
    while (view !== undefined) {
      const verdict = this.judge(nodeFor(view));
      if (verdict === FILTER_ACCEPT) return (this.#current = nodeFor(view));
      view = (verdict === FILTER_REJECT ? after : following)(view, root);
    }
    return null;
  }

  /** Moves to the previous node in document order that is shown, and returns it. */
  previousNode(): Node | null {
    for (let node = this.#current; node !== this.root;) {
      const next: Node | null = node.previousSibling ?? node.parentNode;
      if (next === null) return null;
      const goesDown = next !== node.parentNode;
      let verdict = this.judge((node = next));
      while (goesDown && verdict !== FILTER_REJECT && node.lastChild !== null) {
        verdict = this.judge((node = node.lastChild));
      }
      if (verdict === FILTER_ACCEPT) return (this.#current = node);
    }
    return null;
  }

  /** https://dom.spec.whatwg.org/#concept-traverse-children */
  #child({ child, sibling }: Direction): Node | null {
    for (let node: Node | null = this.#current[child]; node !== null;) {
      const verdict = this.judge(node);
      if (verdict === FILTER_ACCEPT) return (this.#current = node);
      if (verdict === FILTER_SKIP && node[child] !== null) {
        node = node[child];
        continue;
      }
      while (node[sibling] === null) {
        node = node.parentNode;
        if (node === null || node === this.root || node === this.#current) return null;
      }
      node = node[sibling];
    }
    return null;
  }

  /** https://dom.spec.whatwg.org/#concept-traverse-siblings */
  #sibling({ child, sibling }: Direction): Node | null {
    for (let node: Node | null = this.#current; node !== this.root;) {
      for (let next: Node | null = node[sibling]; next !== null;) {
        const verdict = this.judge((node = next));
        if (verdict === FILTER_ACCEPT) return (this.#current = node);
        next = (verdict === FILTER_REJECT ? null : node[child]) ?? node[sibling];
      }
      node = node.parentNode;
      if (node === null || node === this.root || this.judge(node) === FILTER_ACCEPT) break;
    }
    return null;
  }
}

/** The view before this one in document order, within a root. */
function preceding(view: NodeView, root: NodeView): NodeView | undefined {
  if (view === root) return undefined;
  let previous = previousOf(view);
  if (previous === undefined) return parentOf(view);
  for (let last; isParent(previous) && (last = lastOf(previous));) previous = last;
  return previous;
}

/** Steps through the nodes that pass a filter, in document order. A loop may remove them as it goes. */
export class NodeIterator extends Traversal {
  #reference = viewIn(this.root);
  #isBefore = true;
  /** The document holds this weakly, so it lasts as long as the iterator does. */
  readonly #watcher: RemovalWatcher = (view) => this.#stepOutOf(view);

  /** @internal */
  constructor(root: Node, whatToShow?: number, filter?: NodeFilter | null) {
    super(root, whatToShow, filter);
    (this.#reference.document.watchers ??= new Set()).add(new WeakRef(this.#watcher));
  }

  /** The node beside which the iterator stands. */
  get referenceNode(): Node {
    return nodeFor(this.#reference);
  }

  /** Whether the iterator stands before `referenceNode`, and not after it. */
  get pointerBeforeReferenceNode(): boolean {
    return this.#isBefore;
  }

  /** Steps over the next node that is shown and returns it, or returns `null` at the end. */
  nextNode(): Node | null {
    return this.#step(following, false);
  }

  /**
   * Steps back over the previous node that is shown and returns it, or returns `null` at the start.
   */
  previousNode(): Node | null {
    return this.#step(preceding, true);
  }

  /** Does nothing, as the standard has it. */
  detach(): void {}

  #step(move: typeof following, endsBefore: boolean): Node | null {
    const root = viewIn(this.root);
    let view = this.#isBefore === endsBefore ? move(this.#reference, root) : this.#reference;
    while (view && this.judge(nodeFor(view)) !== FILTER_ACCEPT) view = move(view, root);
    if (view === undefined) return null;
    [this.#reference, this.#isBefore] = [view, endsBefore];
    return nodeFor(view);
  }

  /** https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps */
  #stepOutOf(removed: NodeView): void {
    const root = viewIn(this.root);
    const path = pathOf(this.#reference);
    if (!path.slice(0, path.indexOf(root)).includes(removed)) return;
    const next = this.#isBefore ? after(removed, root) : undefined;
    this.#isBefore = next !== undefined;
    this.#reference = next ?? preceding(removed, root)!;
  }
}
