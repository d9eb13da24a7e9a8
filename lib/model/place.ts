// The nodes of the standards. A node of the tree may stand twice, a text may be several leaves or
// only margins, an attribute is part of a Tag, and an implied element has no node at all. So a
// query handles places: a node with the path that led to it. A query makes places only for the
// nodes that it selects or enters, and no place outlives the query.
import type { Element } from '../nodes/element.js';
import { linkIfMissing } from '../nodes/links.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import type { Group, Outline } from './groups.js';
import type { Tree } from './tree.js';

/** The kinds of place. A kind that the DOM also has uses the DOM's number. */
export const enum Kind {
  Element = 1,
  Attribute = 2,
  Text = 3,
  Instruction = 7,
  Comment = 8,
  /** A Document or a DocumentFragment. */
  Document = 9,
  Namespace = 13,
  /**
   * The document that `/` stands for when a query starts from a node that is not a document. The
   * starting node is its only child.
   */
  StandIn = 14,
  /** A Tag, an Endtag or a doctype that a query starts from. */
  Other = 15,
}

/** The places below a place, collected while a list is put in document order. */
export interface Branch {
  isListed: boolean;
  children: Place[] | undefined;
}

/** A node at one position in a tree. Several Place objects can stand for the same position. */
export class Place {
  // Declared fields would each be set twice, and queries spend much of their time in this constructor.
  declare readonly kind: Kind;
  /**
   * For an attribute, this is its element. For a text, it is the leaf that holds the whole text
   * apart from margins, if there is such a leaf.
   */
  declare readonly node: Node | undefined;
  /**
   * Above the node that the query starts from, this is `undefined` until `parentPlace` fills it in.
   */
  declare parent: Place | undefined;
  /**
   * The order among siblings: `2i + 1` for item `i` of the parent, `2i` for the text that ends before
   * that item, and a negative number for an attribute or a namespace. An implied element has the
   * number of the text before its first item.
   */
  declare index: number;
  /**
   * The depth is counted from the node that the query starts from, so it is negative above that
   * node.
   */
  declare readonly depth: number;
  declare readonly tree: Tree;
  /** Of an attribute, or the prefix of a namespace. */
  declare name: string;
  /**
   * The value of an attribute or a namespace. A text has a value once `stringValueOf` has computed
   * it.
   */
  declare value: string | undefined;
  /** Set only while a list is put in order. */
  declare branch: Branch | undefined;
  /** Whether the nodes from here up have been given the links that they lacked. */
  declare isLinked: boolean;
  /**
   * Whether the place is the top of what a query sees, so that no step leads to its real parent.
   */
  declare isTop: boolean;
  /** Set if the place was reached as a part of an outline. Its children are then the group's. */
  declare group: Group | undefined;
  /** The outline of a page or a table, once a step has asked for it. */
  declare outline: Outline | undefined;
  /** The object that stands for this node in an engine that needs objects of its own. */
  declare wrapper: object | undefined;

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
    this.isLinked = this.isTop = false;
    this.group = this.outline = this.wrapper = undefined;
  }

  /** The node of a place whose kind is an element, an attribute or a namespace. */
  get element(): Element {
    return this.node as Element;
  }

  /** The array of an element or a document. */
  get items(): ParentNode {
    const { tree, node } = this;
    return tree.flattened === undefined ? (node as ParentNode) : tree.itemsOf(node as ParentNode);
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

/** The parent as it is written. */
export function parentPlace(place: Place): Place | undefined {
  const { tree } = place;
  if (place.isTop) return tree.root.kind === Kind.StandIn ? tree.root : undefined;
  return place.parent ?? tree.climbFrom(place);
}

/**
 * Sets the parent links of a result and its ancestors. A node that was put in by index assignment
 * has no link until then.
 */
export function linkUpFrom(result: Place): void {
  for (let place = result, parent; !place.isLinked && (parent = place.parent); place = parent) {
    place.isLinked = true;
    if (place.node !== undefined) linkIfMissing(place.node as ChildNode, parent.node as ParentNode);
  }
}

/** Whether the place has an array of its own. */
export function isContainer({ kind }: Place): boolean {
  return kind === Kind.Element || kind === Kind.Document;
}

/** Whether the place is an attribute or a namespace, which has a parent but is not a child. */
export function isInTag({ kind }: Place): boolean {
  return kind === Kind.Attribute || kind === Kind.Namespace;
}

/** Whether the place is an element that HTML implies. The tree has no node for it. */
export function isImplied({ group }: Place): boolean {
  return group !== undefined && group.isImplied;
}

/** The kind of place that a node has. */
export function kindOfNode(node: Node): Kind {
  if (Array.isArray(node)) return node.isElement() ? Kind.Element : Kind.Document;
  if (node.isText() || node.isCDATA()) return Kind.Text;
  if (node.isComment()) return Kind.Comment;
  return node.isInstruction() ? Kind.Instruction : Kind.Other;
}
