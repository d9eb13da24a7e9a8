import { parentPlace, type Place } from '../../model/place.js';
import { descendTo, Tree } from '../../model/tree.js';
import { parentOf } from '../../nodes/links.js';
import type { ChildNode, Node } from '../../nodes/node.js';
import { checkNoCycle } from '../../nodes/walker.js';
import { ANY_NODE, WALKS } from './axes.js';

/** Finds the places of the nodes that a query is given in addition to its starting node. */
export class PlaceFinder {
  readonly #main: Tree;
  readonly #known = new Map<Node, Place>();
  readonly #treeOf: (top: Node) => Tree;
  #trees = 1;
  #hasSearched = false;

  /**
   * `treeOf` gives the tree for a node outside the main tree, if the caller keeps trees of its own.
   */
  constructor(main: Tree, treeOf?: (top: Node) => Tree) {
    this.#treeOf = treeOf ?? ((top) => new Tree(top, main, this.#trees++));
    this.#main = main;
    this.#known.set(main.start.node!, main.start);
  }

  /** For a node in another tree, `/` is the top of that tree. */
  placeOf(node: Node): Place {
    let place = this.#byLinks(node);
    if (place === undefined && !this.#hasSearched) {
      this.#search();
      place = this.#byLinks(node);
    }
    if (place !== undefined) return place;
    const top = this.#chainFrom(node).at(-1)!;
    this.#known.set(top, this.#treeOf(top).start);
    return this.#byLinks(node)!;
  }

  /** The node and its ancestors, innermost first, up to the first whose place is known. */
  #chainFrom(node: Node): Node[] {
    const chain: Node[] = [];
    for (let each: Node | undefined = node; each !== undefined; each = parentOf(each)) {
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
      place = descendTo(place, child);
      this.#known.set(child, place);
    }
    return place;
  }

  /**
   * A node inside the starting node may have no parent link, or a link to another parent. Other
   * nodes are reached from above.
   */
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
