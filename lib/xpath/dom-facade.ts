import type { IDomFacade } from 'fontoxpath';
import { ELEMENT_NODE } from '../nodes/node-type.js';
import { LinkedNode } from '../query/linked-node.js';
import { attributeNamespace } from '../query/value-children.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';

/** An attribute as a node of XPath. */
export class LinkedAttribute {
  readonly nodeType = 2;
  readonly parent: LinkedNode;
  readonly name: string;
  readonly nodeName: string;
  readonly value: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;

  constructor(parent: LinkedNode, name: string, value: string) {
    this.parent = parent;
    this.name = this.nodeName = name;
    this.value = value;
    this.namespaceURI = attributeNamespace(parent.element.startTag, name) ?? null;
    this.localName = this.namespaceURI === null ? name : localPartOf(name);
    this.prefix = this.namespaceURI === null ? null : prefixOf(name)!;
  }
}

type Linked = LinkedNode | LinkedAttribute;

const NO_CHILDREN: LinkedNode[] = [];
const attributes = new WeakMap<LinkedNode, LinkedAttribute[]>();

const childrenOf = (link: Linked): LinkedNode[] =>
  link instanceof LinkedNode ? link.children : NO_CHILDREN;
const siblingOf = (link: Linked, step: number): LinkedNode | null =>
  (link instanceof LinkedNode ? link.parent?.children[link.index + step] : null) ?? null;

const facade = {
  getAllAttributes(link: Linked): LinkedAttribute[] {
    if (!(link instanceof LinkedNode) || link.nodeType !== ELEMENT_NODE) return [];
    if (!attributes.has(link)) {
      const pairs = link.element.attributes.filter(([name]) => declaredPrefix(name) === undefined);
      attributes.set(
        link,
        pairs.map(([name, value]) => new LinkedAttribute(link, name, value)),
      );
    }
    return attributes.get(link)!;
  },
  getAttribute: (link: LinkedNode, name: string) =>
    (link.nodeType === ELEMENT_NODE ? link.element.getAttribute(name) : null) ?? null,
  getData: (link: Linked) => (link instanceof LinkedNode ? link.node.text : link.value),
  getChildNodes: childrenOf,
  getFirstChild: (link: Linked) => childrenOf(link)[0] ?? null,
  getLastChild: (link: Linked) => childrenOf(link).at(-1) ?? null,
  getNextSibling: (link: Linked) => siblingOf(link, 1),
  getPreviousSibling: (link: Linked) => siblingOf(link, -1),
  getParentNode: (link: Linked) => link.parent,
};

/** How fontoxpath moves through linked nodes. */
export const domFacade = facade as unknown as IDomFacade;
