// Describes where a query starts, which node `/` stands for, and how the query reaches the nodes
// above and beside its start.
import { indexIn } from '../nodes/child-positions.js';
import { Document } from '../nodes/document.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import { checkNoCycle, Walker } from '../nodes/walker.js';
import { indexOfItem, NestedContainer, textAt } from './children.js';
import { Kind, kindOfNode, parentPlace, Place, placeIn } from './place.js';

/**
 * Maps a container to a copy in which each nested fragment is replaced by its items; see
 * `withFragments`.
 */
export type Flattened = Map<ParentNode, ParentNode> | undefined;

/** The settings that all the trees of one query share. */
export interface TreeSettings {
  readonly flattened: Flattened;
  /** Whether nothing above the start is seen. */
  readonly isClosed?: boolean;
  /** Whether an element's whitespace-only texts are left out, as `xsl:strip-space` asks. */
  readonly stripsSpace?: (element: Element) => boolean;
}

/**
 * Runs a query, which must pass `flattened` to its trees. A fragment that was pushed into a
 * container counts as its items. Searching for such fragments in advance would slow every query, so
 * a query that meets a fragment starts again.
 */
export function withFragments<T>(query: (flattened: Flattened) => T): T {
  try {
    return query(undefined);
  } catch (error) {
    if (!(error instanceof NestedContainer)) throw error;
    return query(new Map());
  }
}

/** A tree, for as long as one query lasts. */
export class Tree implements TreeSettings {
  readonly flattened: Flattened;
  readonly stripsSpace: TreeSettings['stripsSpace'];
  /** Its order among the trees of the query. */
  readonly rank: number;
  /** The place that all others are reached from. */
  readonly start: Place;
  /** A document that holds only the start. */
  readonly above: Place;
  /** What `/` selects. */
  root: Place;
  /** Down to this depth, no element was found inside itself. */
  checkedDepth = 1024;
  #climbed: Node[] | undefined;
  #closedStart: Place | undefined;

  constructor(node: Node, settings: TreeSettings, rank = 0) {
    const { flattened, isClosed, stripsSpace } = settings;
    this.stripsSpace = stripsSpace;
    this.flattened = flattened;
    this.rank = rank;
    this.start = new Place(kindOfNode(node), node, undefined, 0, 0, this);
    this.start.isTop = isClosed ?? false;
    if (this.start.kind === Kind.Text) this.start.value = node.text;
    this.above = new Place(Kind.StandIn, node, undefined, 0, -1, this);
    const isRoot = isClosed || this.start.kind === Kind.Document;
    this.root = isRoot ? this.start : this.above;
  }

  /** The start as it is reached from `/`: the same node, but no step leads from it to its real parent. */
  get closedStart(): Place {
    const { start } = this;
    if (start.kind === Kind.Document) return start;
    if (this.#closedStart !== undefined) return this.#closedStart;
    const parent = parentPlace(start);
    const twin = new Place(start.kind, start.node, parent, start.index, 0, this);
    twin.value = start.value;
    twin.isTop = true;
    return (this.#closedStart = twin);
  }

  /** The array in which a container's children are looked for. */
  itemsOf(container: ParentNode): ParentNode {
    const { flattened } = this;
    if (flattened === undefined) return container;
    if (!flattened.has(container)) flattened.set(container, flatten(container));
    return flattened.get(container)!;
  }

  /** Gives the topmost place so far its parent, by its node's link. */
  climbFrom(top: Place): Place | undefined {
    if (top.kind === Kind.StandIn || top.kind === Kind.Document) return undefined;
    const parent = parentOf(top.node as ChildNode);
    if (parent === undefined) return undefined;
    (this.#climbed ??= []).push(parent);
    checkNoCycle(this.#climbed);
    top.parent = new Place(kindOfNode(parent), parent, undefined, 0, top.depth - 1, this);
    top.index = indexOfItem(top.parent.items, positionIn(top.parent, top.node as ChildNode));
    return top.parent;
  }
}

/** The place of a node that is a child of this one in the tree. */
export function descendTo(parent: Place, child: ChildNode): Place {
  const { items } = parent;
  const position = positionIn(parent, child);
  const index = indexOfItem(items, position);
  const kind = kindOfNode(child);
  const text = kind === Kind.Text ? textAt(parent, index) : undefined;
  const place = text ?? placeIn(parent, kind, kind === Kind.Text ? child : items[position], index);
  if (kind === Kind.Text && text === undefined) place.value = child.text;
  return place;
}

function positionIn({ node, items }: Place, child: ChildNode): number {
  const holder = node as ParentNode;
  const position = indexIn(holder, child);
  return items === holder ? position : indexIn(items, holder[position] ?? child);
}

/** A copy of a container in which each fragment has given up its items. It sets no link. */
export function flatten(container: ParentNode): ParentNode {
  if (!container.some((item) => Array.isArray(item) && !(item instanceof Element)))
    return container;
  const Top = container.isDocument() ? Document : DocumentFragment;
  const copy = container.isElement() ? new Element(0) : new Top();
  if (!copy.isElement()) copy.mode = container.mode;
  const walker = new Walker(container);
  for (walker.next(); walker.next();) {
    const { node } = walker;
    if (Array.isArray(node) && (!node.isElement() || node === container)) continue;
    copy[copy.length] = node;
    walker.skip();
  }
  return copy;
}
