// Where a query starts, what its `/` is, and how it gets to the nodes above and beside that start.
import { indexIn } from '../../nodes/child-positions.js';
import { parentOf } from '../../nodes/links.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import { checkNoCycle } from '../../nodes/walker.js';
import { ANY_NODE, WALKS } from './axes.js';
import { indexOfItem, textAt } from './children.js';
import { Kind, kindOfNode, parentPlace, Place, placeIn } from './place.js';
import type { View } from './view.js';

/** What all the trees of one query share. */
export interface TreeSettings {
  readonly view: View | undefined;
  /** Whether attributes are in the order of their local names, as fontoxpath has them. */
  readonly sortsAttributes: boolean;
}

/** A tree, for as long as one query lasts. */
export class Tree implements TreeSettings {
  readonly view: View | undefined;
  readonly sortsAttributes: boolean;
  /** Its order among the trees of the query. */
  readonly rank: number;
  /** The place that all others are reached from. */
  readonly start: Place;
  /** What `/` selects. */
  root: Place;
  /** Down to this depth, no element was found inside itself. */
  checkedDepth = 1024;
  #climbed: Node[] | undefined;

  constructor(node: Node, { view, sortsAttributes }: TreeSettings, rank: number) {
    this.view = view;
    this.sortsAttributes = sortsAttributes;
    this.rank = rank;
    this.start = new Place(kindOfNode(node), node, undefined, 0, 0, this);
    if (this.start.kind === Kind.Text) this.start.value = node.text;
    const isDocument = this.start.kind === Kind.Document;
    this.root = isDocument ? this.start : new Place(Kind.StandIn, node, undefined, 0, -1, this);
  }

  /** Gives the topmost place so far its parent, by its node's link. */
  climbFrom(top: Place): Place | undefined {
    if (top.kind === Kind.StandIn || top.kind === Kind.Document) return undefined;
    const parent = parentOf(top.node as ChildNode);
    if (parent === undefined) return undefined;
    (this.#climbed ??= []).push(parent);
    checkNoCycle(this.#climbed);
    let place = top;
    for (const [container, position] of this.#routeTo(parent, top.node as ChildNode).reverse()) {
      place.parent = new Place(
        kindOfNode(container),
        container,
        undefined,
        0,
        place.depth - 1,
        this,
      );
      place.index = indexOfItem(place.parent.items, position);
      place = place.parent;
    }
    return top.parent;
  }

  /** The place of a node that is a child of this one in the tree. */
  descendTo(parent: Place, child: ChildNode): Place {
    let place = parent;
    for (const [, position] of this.#routeTo(parent.node as ParentNode, child)) {
      const { items } = place;
      const index = indexOfItem(items, position);
      const node = items[position] as ChildNode;
      const kind = kindOfNode(node);
      const text = kind === Kind.Text ? textAt(place, index) : undefined;
      place = text ?? placeIn(place, kind, node, index);
      if (kind === Kind.Text && text === undefined) place.value = node.text;
    }
    return place;
  }

  #routeTo(parent: ParentNode, child: ChildNode): [ParentNode, number][] {
    const position = indexIn(parent, child);
    const { view } = this;
    if (view === undefined || view.itemsOf(parent) === parent) return [[parent, position]];
    return view.routeTo(parent, parent[position])!;
  }
}

/** Finds the places of the nodes that a query is given beside the one that it starts from. */
export class Locator {
  readonly #main: Tree;
  readonly #known = new Map<Node, Place>();
  #trees = 1;
  #hasSearched = false;

  constructor(main: Tree) {
    this.#main = main;
    this.#known.set(main.start.node!, main.start);
  }

  /** A node in another tree has the top of that as its `/`. */
  placeOf(node: Node): Place {
    let place = this.#byLinks(node);
    if (place === undefined && !this.#hasSearched) {
      this.#search();
      place = this.#byLinks(node);
    }
    if (place !== undefined) return place;
    const top = this.#chainFrom(node).at(-1)!;
    this.#known.set(top, new Tree(top, this.#main, this.#trees++).start);
    return this.#byLinks(node)!;
  }

  /** The node and its ancestors, innermost first, up to the first whose place is known. */
  #chainFrom(node: Node): Node[] {
    const chain: Node[] = [];
    for (
      let each: Node | undefined = node;
      each !== undefined;
      each = parentOf(each as ChildNode)
    ) {
      chain.push(each);
      checkNoCycle(chain);
      if (this.#known.has(each)) break;
    }
    return chain;
  }

  #byLinks(node: Node): Place | undefined {
    const chain = this.#chainFrom(node);
    let place = this.#known.get(chain.pop()!);
    while (place !== undefined && chain.length > 0) {
      const child = chain.pop() as ChildNode;
      place = place.tree.descendTo(place, child);
      this.#known.set(child, place);
    }
    return place;
  }

  /** A node inside the start may have no link, or one to another parent. The rest are reached from above. */
  #search(): void {
    this.#hasSearched = true;
    const note = (place: Place): boolean => {
      if (place.node !== undefined && !this.#known.has(place.node))
        this.#known.set(place.node, place);
      return false;
    };
    const { start } = this.#main;
    WALKS.descendant(start, ANY_NODE, note);
    for (let place = parentPlace(start); place !== undefined; place = parentPlace(place))
      note(place);
  }
}
