// xmldom's lists. They have `filter` and `indexOf`, and a list of elements catches up with the
// document only when it is asked for its length or for an `item`.
import type { ChildNode } from '../dom/child-node.js';
import type { Element } from '../dom/element.js';
import { listMaker, NodeList as StandardNodeList } from '../dom/lists.js';
import { CHILDREN, nodeOrNull, type Node } from '../dom/node.js';
import { Sequence } from '../dom/view/sequence.js';
import type { NodeView, ParentView } from '../dom/view/view.js';

/** A list of nodes, such as `childNodes`. */
export class NodeList<T = Node> extends StandardNodeList<T> {
  /** Returns the node at an index, or `null` if there is none. */
  override item(index: number): T | null {
    return index >= 0 && index < this.length ? this[index] : null;
  }

  /** Returns the nodes that pass a test, as an array. */
  filter(test: (node: T, index: number) => unknown): T[] {
    return [...this].filter(test);
  }

  /** Returns the index of a node, or -1. */
  indexOf(node: T): number {
    return Array.prototype.indexOf.call(this, node);
  }
}

/**
 * What `getElementsByTagName` gives. `list[i]` shows the elements as they were when `length` was last
 * read, so a loop that reads the length once can remove them all.
 */
export class LiveNodeList<T = Element> extends NodeList<T> {
  /** Iterates over the elements. */
  override *values(): IterableIterator<T> {
    for (let index = 0; index < this.length; index++) yield this[index];
  }
}

interface Snapshots {
  readonly current: () => readonly NodeView[] | Sequence<NodeView>;
  shown?: Pick<readonly NodeView[], 'length' | 'at'>;
}

function catchUp(snapshots: Snapshots): number {
  const views = snapshots.current();
  snapshots.shown = views instanceof Sequence ? views.snapshot() : views;
  return views.length;
}

const listOfSnapshots = listMaker<Snapshots, LiveNodeList>(LiveNodeList, {
  lengthOf: catchUp,
  itemAt: ({ shown }, index) => nodeOrNull(shown!.at(index)) ?? undefined,
});

/** @internal A list of the views that a function gives. An array of them must never change. */
export function liveNodeList(current: Snapshots['current']): LiveNodeList {
  const snapshots = { current };
  catchUp(snapshots);
  return listOfSnapshots(snapshots);
}

/** @internal Makes the `childNodes` of a parent. */
export const childList = listMaker<ParentView, NodeList<ChildNode>>(NodeList, CHILDREN);
