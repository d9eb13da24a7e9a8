// The trees of one transformation. Each has its own `/`, and a rank that orders it among the others.
import { isImplied, isInTag, Kind, parentPlace, type Place } from '../../model/place.js';
import { Tree, type TreeSettings } from '../../model/tree.js';
import { Document } from '../../nodes/document.js';
import type { Node } from '../../nodes/node.js';
import { resolveUrl } from '../../resources/resolve-url.js';
import {
  baseOf,
  requestResource,
  type Resource,
  type ResourceResolver,
} from '../../resources/resource.js';
import { PlaceFinder } from '../../xpath/tree/place-finder.js';
import { withEntitiesExpanded } from '../sheet/entities.js';

/** The one object that a node has, however many places stand for it. */
export interface NodeIdentity {
  /** What `generate-id` gives, once it has been asked. */
  id: string | undefined;
  children: Map<number | string, NodeIdentity> | undefined;
}

export class Documents {
  /** The root of the source. For a node that is no document, it is a document that holds only that. */
  readonly root: Place;
  readonly resolve: ResourceResolver | undefined;
  readonly #settings: TreeSettings;
  readonly #trees = new Map<Node, Tree>();
  readonly #bases = new Map<Tree, string | undefined>();
  readonly #loaded = new Map<string, Place | undefined>();
  readonly #finder: PlaceFinder;
  #ranks = 0;
  #ids = 0;

  constructor(source: Node, settings: TreeSettings, resolve: ResourceResolver | undefined) {
    this.resolve = resolve;
    this.#settings = settings;
    const tree = this.#treeOf(source);
    const base = this.#bases.get(tree);
    this.root = tree.root;
    this.#finder = new PlaceFinder(tree, (top) => this.#treeOf(top));
    if (base !== undefined) this.#loaded.set(resolveUrl(base, undefined), tree.root);
  }

  /** The place of a node that the caller gave as a parameter, or from a function. */
  placeOf(node: Node): Place {
    const place = this.#finder.placeOf(node);
    return place === this.root.tree.start ? place.tree.closedStart : place;
  }

  /** The root of a tree that the transformation has made. No whitespace is stripped from it. */
  temporaryRoot(node: Node): Place {
    return new Tree(node, { flattened: undefined }, this.#ranks++).root;
  }

  rootOf({ document, base }: Resource): Place {
    return this.#treeOf(document, base).root;
  }

  /** The root of the document at a location, which is asked for only once. */
  load(url: string): Place | undefined {
    if (!this.#loaded.has(url)) {
      const resource = requestResource(this.resolve, { url, namespace: undefined });
      const tree = resource && this.#treeOf(withEntitiesExpanded(resource.document), resource.base);
      this.#loaded.set(url, tree?.root);
    }
    return this.#loaded.get(url);
  }

  /** The location of a node's document, if that is known. */
  baseAt({ tree }: Place): string | undefined {
    return this.#bases.get(tree);
  }

  /** The IDs count up in the order in which they are asked for, so that every run gives the same. */
  idOf(place: Place): string {
    return (this.identityOf(place).id ??= `id${++this.#ids}`);
  }

  /** A place keeps its identity, so that one is found from its parent's in constant time. */
  identityOf(start: Place): NodeIdentity {
    const unknown: Place[] = [];
    let place: Place | undefined = start;
    for (; place !== undefined && place.wrapper === undefined; place = holderOf(place)) {
      unknown.push(place);
    }
    let identity = place?.wrapper as NodeIdentity | undefined;
    for (place of unknown.reverse()) {
      const siblings = identity && (identity.children ??= new Map<number | string, NodeIdentity>());
      const key = keyAmongSiblings(place);
      identity = siblings?.get(key) ?? { id: undefined, children: undefined };
      siblings?.set(key, identity);
      place.wrapper = identity;
    }
    return identity!;
  }

  #treeOf(node: Node, base = node instanceof Document ? baseOf(node) : undefined): Tree {
    let tree = this.#trees.get(node);
    if (tree === undefined) {
      this.#trees.set(node, (tree = new Tree(node, this.#settings, this.#ranks++)));
      this.#bases.set(tree, base);
    }
    return tree;
  }
}

/** The start of a tree is the same node whether it is reached from `/` or given by the caller. */
function holderOf(place: Place): Place | undefined {
  return place === place.tree.start && place.kind !== Kind.Document
    ? place.tree.root
    : parentPlace(place);
}

/** What tells a node from the others that have its parent. */
export function keyAmongSiblings(place: Place): number | string {
  if (isInTag(place)) return `${place.kind} ${place.name}`;
  return isImplied(place) ? `${place.element.nodeName} ${place.index}` : place.index;
}
