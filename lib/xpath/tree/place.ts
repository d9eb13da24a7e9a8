// XPath's nodes. A node of the tree may stand twice, a text of XPath may be several leaves or only
// margins, and an attribute is part of a Tag. So a query handles places: a node with the path that
// led to it. It makes them only for what it selects and what it goes into, and none outlives it.
import type { Element } from '../../nodes/element.js';
import type { Node, ParentNode } from '../../nodes/node.js';
import type { Branch } from './document-order.js';
import type { Tree } from './tree.js';

/** The numbers are the DOM's, where it has one. */
export const enum Kind {
  Element = 1,
  Attribute = 2,
  Text = 3,
  Instruction = 7,
  Comment = 8,
  /** A Document or a DocumentFragment. */
  Document = 9,
  Namespace = 13,
  /** The document that `/` is for a query on any other node. That node is its only child. */
  StandIn = 14,
  /** A Tag, an Endtag or a doctype that a query starts from. */
  Other = 15,
}

/** A node of XPath. Several objects can stand for the same one: compare them by `comparePlaces`. */
export class Place {
  // Declared fields would each be set twice, and queries spend much of their time in this constructor.
  declare readonly kind: Kind;
  /** For an attribute, its element. For a text, the leaf that has all of it but margins, if one does. */
  declare readonly node: Node | undefined;
  /** `undefined` also above the node that the query starts from, until `parentPlace` has been there. */
  declare parent: Place | undefined;
  /**
   * The order among siblings: `2i + 1` for item `i` of the parent, `2i` for the text that ends before
   * that item, and a negative number for an attribute or a namespace.
   */
  declare index: number;
  /** Counted from where the query starts, so it is negative above that. */
  declare readonly depth: number;
  declare readonly tree: Tree;
  /** Of an attribute, or the prefix of a namespace. */
  declare name: string;
  /** Of an attribute or a namespace, and of a text once `stringValueOf` has put it together. */
  declare value: string | undefined;
  /** Set only while a list is put in order. */
  declare branch: Branch | undefined;
  /** Whether the nodes from here up have been given the links that they lacked. */
  declare isLinked: boolean;

  constructor(
    kind: Kind,
    node: Node | undefined,
    parent: Place | undefined,
    index: number,
    depth: number,
    tree: Tree,
  ) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.index = index;
    this.depth = depth;
    this.tree = tree;
    this.name = '';
    this.value = undefined;
    this.branch = undefined;
    this.isLinked = false;
  }

  /** The node of a place whose kind is an element, an attribute or a namespace. */
  get element(): Element {
    return this.node as Element;
  }

  /** What XPath sees as the array of an element or a document. */
  get items(): readonly unknown[] {
    const { view } = this.tree;
    return view === undefined ? (this.node as ParentNode) : view.itemsOf(this.node as ParentNode);
  }
}

/** Takes each place that a search finds, and returns true to end the search. */
export type Visit = (place: Place) => boolean;

/** A place one level down. */
export function placeIn(parent: Place, kind: Kind, node: Node | undefined, index: number): Place {
  const { tree, depth } = parent;
  if (depth > tree.checkedDepth) checkNoCycle(parent);
  return new Place(kind, node, parent, index, depth + 1, tree);
}

/** `push` cannot keep an element out of itself. The depth doubles between two looks. */
function checkNoCycle(innermost: Place): void {
  const seen = new Set<unknown>();
  for (let place: Place | undefined = innermost; place !== undefined; place = place.parent) {
    if (seen.has(place.node)) throw new RangeError('An element contains itself');
    seen.add(place.node);
  }
  innermost.tree.checkedDepth = innermost.depth * 2;
}

/** The parent in the real tree. */
export function parentPlace(place: Place): Place | undefined {
  return place.parent ?? place.tree.climbFrom(place);
}

/** Whether the place has an array of its own. */
export function isContainer({ kind }: Place): boolean {
  return kind === Kind.Element || kind === Kind.Document;
}

/** Whether the place is an attribute or a namespace: it has a parent, but is no child. */
export function isInTag({ kind }: Place): boolean {
  return kind === Kind.Attribute || kind === Kind.Namespace;
}

/** Whether the place is an element that HTML implies. The tree has no node for it. */
export function isImplied({ tree, node }: Place): boolean {
  return tree.view !== undefined && tree.view.isImplied(node);
}

/** The kind of place that a node has. */
export function kindOfNode(node: Node): Kind {
  if (Array.isArray(node)) return node.isElement() ? Kind.Element : Kind.Document;
  if (node.isText() || node.isCDATA()) return Kind.Text;
  if (node.isComment()) return Kind.Comment;
  return node.isInstruction() ? Kind.Instruction : Kind.Other;
}
