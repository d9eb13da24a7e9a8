// Presents the tree to fontoxpath with one object for each node, since fontoxpath compares nodes by
// identity.
import type { IDomFacade } from 'fontoxpath';
import { DOCUMENT_NODE } from '../../nodes/node-type.js';
import { prefixOf } from '../../syntax/names.js';
import { attributesOf } from '../tree/attributes.js';
import { endIndexOf, nextChild, previousChild, stringValueOf } from '../../model/children.js';
import { comparePlaces } from '../tree/document-order.js';
import { localNameOf, nameOf, namespaceOf, NameTest } from '../tree/names.js';
import { isContainer, Kind, parentPlace, Place } from '../../model/place.js';

/** A node with the members that fontoxpath reads. It is made on demand, and lasts for one query. */
export class FacadeNode {
  readonly place: Place;
  readonly parent: FacadeNode | null;
  readonly nodeType: number;
  #byIndex: Map<number, FacadeNode> | undefined;
  #children: FacadeNode[] | undefined;
  /** The parts of an outline that begin among the children. */
  #parts: Part[] | undefined;
  #attributes: FacadeNode[] | undefined;

  constructor(place: Place, parent: FacadeNode | null, kind = place.kind) {
    this.place = place;
    this.parent = parent;
    this.nodeType = kind === Kind.StandIn ? DOCUMENT_NODE : kind;
  }

  get nodeName(): string {
    return nameOf(this.place);
  }

  get name(): string {
    return this.nodeName;
  }

  get target(): string {
    return this.nodeName;
  }

  get localName(): string {
    return localNameOf(this.place);
  }

  get prefix(): string | null {
    const { nodeName } = this;
    return nodeName === this.localName ? null : prefixOf(nodeName)!;
  }

  get namespaceURI(): string | null {
    return namespaceOf(this.place) || null;
  }

  get value(): string {
    return stringValueOf(this.place);
  }

  get attributes(): FacadeNode[] {
    return (this.#attributes ??= attributesOf(this.place, NameTest.ANY).map(
      (place) => new FacadeNode(place, this),
    ));
  }

  get children(): FacadeNode[] {
    if (this.#children !== undefined) return this.#children;
    const children: FacadeNode[] = [];
    for (let child = this.after(-1); child !== null; child = this.after(child.place.index))
      children.push(child);
    return (this.#children = children);
  }

  /**
   * The children that fontoxpath reads in order to sort nodes and to join text. It does not use
   * this list for steps.
   */
  get listed(): FacadeNode[] {
    if (this.#parts === undefined) return this.children;
    const anchors = this.#parts.map(({ parent }) => parent!);
    return [...this.children, ...anchors].sort((a, b) => comparePlaces(a.place, b.place));
  }

  /** The node for a part of an outline that is implied here, or holds more than its own items. */
  partAt(place: Place): FacadeNode {
    const parts = (this.#parts ??= []);
    const known = parts.findLast((part) => comparePlaces(part.place, place) <= 0);
    if (known !== undefined && comparePlaces(known.place, place) === 0) return known;
    const part = new Part(place, this);
    parts.splice(parts.lastIndexOf(known!) + 1, 0, part);
    return part;
  }

  /** The child after the child at `index`. An index of -1 gives the first child. */
  after(index: number): FacadeNode | null {
    const place = isContainer(this.place) ? nextChild(this.place, index) : undefined;
    return place === undefined ? null : this.childAt(place);
  }

  /** The child before the child at `index`, or the last child if no index is given. */
  before(index?: number): FacadeNode | null {
    if (!isContainer(this.place)) return null;
    const place = previousChild(this.place, index ?? endIndexOf(this.place));
    return place === undefined ? null : this.childAt(place);
  }

  childAt(place: Place): FacadeNode {
    if (place.group?.holdsOthers) return this.partAt(place);
    const byIndex = (this.#byIndex ??= new Map<number, FacadeNode>());
    let child = byIndex.get(place.index);
    if (child === undefined) byIndex.set(place.index, (child = new FacadeNode(place, this)));
    return child;
  }

  /** Makes this node a document with the given node as its only child. */
  hold(child: FacadeNode): void {
    this.#children = [child];
  }
}

/**
 * The child of a stand-in document, where the node also has its real siblings. fontoxpath lists children
 * by `getNextSibling`, and must find none here.
 */
export class Double extends FacadeNode {
  readonly real: FacadeNode;

  constructor(real: FacadeNode) {
    super(real.place, real.parent);
    this.real = real;
  }

  override get attributes(): FacadeNode[] {
    return this.real.attributes;
  }

  override childAt(place: Place): FacadeNode {
    return this.real.childAt(place);
  }
}

/**
 * An element whose children are also those of another, as the rows of an implied `tbody` are the
 * table's. So that their text counts once, that other lists only an empty anchor, which holds this.
 */
class Part extends FacadeNode {
  constructor(place: Place, holder: FacadeNode) {
    super(place, new FacadeNode(place, holder, Kind.Comment));
  }

  override get listed(): FacadeNode[] {
    const text = new Place(
      Kind.Text,
      undefined,
      this.place,
      0,
      this.place.depth + 1,
      this.place.tree,
    );
    text.value = stringValueOf(this.place);
    return [new FacadeNode(text, this)];
  }
}

/** The nodes of one query. */
export class FacadeNodes {
  readonly #nodes = new Map<Place, FacadeNode>();

  /** With `isSealed`, the parent of the query's start is its stand-in document, and nothing is outside. */
  constructor(context: Place, isSealed: boolean) {
    const { root, start, closedStart } = context.tree;
    if (isSealed && root.kind === Kind.StandIn) {
      const document = new FacadeNode(root, null);
      document.hold(new FacadeNode(closedStart, document));
      this.#nodes.set(root, document).set(start, document.children[0]);
    }
    this.#nodes.set(closedStart, this.for(start));
  }

  for(place: Place): FacadeNode {
    const chain: Place[] = [];
    let above: Place | undefined = place;
    for (; above !== undefined && !this.#nodes.has(above); above = parentPlace(above))
      chain.push(above);
    let node = above && this.#nodes.get(above);
    for (const each of chain.reverse()) {
      node = node?.childAt(each) ?? new FacadeNode(each, null);
      this.#nodes.set(each, node);
      if (each.kind === Kind.StandIn) node.hold(new Double(this.for(each.tree.start)));
    }
    return node!;
  }
}

const isStandIn = (node: FacadeNode): boolean => node.place.kind === Kind.StandIn;
const holderOf = (node: FacadeNode): FacadeNode | null =>
  node.place.kind === Kind.Attribute ? null : node.parent;

const facade = {
  getAllAttributes: (node: FacadeNode) => node.attributes,
  getAttribute: ({ place }: FacadeNode, name: string) =>
    (place.kind === Kind.Element ? place.element.getAttribute(name) : null) ?? null,
  getData: (node: FacadeNode) => node.value,
  getChildNodes: (node: FacadeNode) => node.listed,
  getFirstChild: (node: FacadeNode) => (isStandIn(node) ? node.children[0] : node.after(-1)),
  getLastChild: (node: FacadeNode) => (isStandIn(node) ? node.children[0] : node.before()),
  getNextSibling: (node: FacadeNode) =>
    node instanceof Double ? null : (holderOf(node)?.after(node.place.index) ?? null),
  getPreviousSibling: (node: FacadeNode) => holderOf(node)?.before(node.place.index) ?? null,
  getParentNode: (node: FacadeNode) => node.parent,
};

/** How fontoxpath moves through those nodes. */
export const domFacade = facade as unknown as IDomFacade;
