// One call's node and options, as both engines need them.
import { XLINK_NAMESPACE } from '../nodes/expanded-names.js';
import { parentOf } from '../nodes/links.js';
import type { Node, ParentNode } from '../nodes/node.js';
import type { TagContext } from '../nodes/tag-context.js';
import { XML_NAMESPACE } from '../syntax/namespace-scope.js';
import type { XPathItem } from './items.js';
import type { Place } from '../model/place.js';
import { Tree, type Flattened } from '../model/tree.js';
import { PlaceFinder } from './tree/place-finder.js';

/** How an expression is read, and what it can refer to. */
export interface XPathOptions {
  /** The values of `$name`. A list is a sequence, or in XPath 1.0 a node-set. */
  readonly variables?: Readonly<Record<string, XPathItem>>;
  /**
   * Prefixes, beside those that are in scope at the node, or at a document's root element. `''` gives
   * the namespace of the element names that have no prefix; by default that is none.
   */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** The node that `/` is. By default that is a document which holds only the node of the query. */
  readonly root?: Node;
  /** The version of XPath; by default `'3.1'`. */
  readonly version?: '1.0' | '3.1';
}

const NO_VARIABLES = {};

export class Request {
  readonly context: Place;
  readonly variables: Readonly<Record<string, XPathItem>>;
  readonly hasRoot: boolean;
  readonly isHtml: boolean;
  readonly #node: Node;
  readonly #options: XPathOptions;
  readonly #tree: Tree;
  #finder: PlaceFinder | undefined;

  constructor(node: Node, options: XPathOptions, flattened: Flattened) {
    const { root, variables } = options;
    this.variables = variables ?? NO_VARIABLES;
    this.hasRoot = root !== undefined;
    this.isHtml = containerOf(root ?? node)?.mode === 'html';
    this.#node = node;
    this.#options = options;

    this.#tree = new Tree(root ?? node, { flattened }, 0);
    const { start } = this.#tree;
    this.context = root === undefined || root === node ? start : this.placeOf(node);
    if (root !== undefined) this.#tree.root = this.context.tree.root = this.#tree.closedStart;
  }

  placeOf(node: Node): Place {
    return (this.#finder ??= new PlaceFinder(this.#tree)).placeOf(node);
  }

  /** The namespace that a prefix in the expression stands for. `''` is for element names without one. */
  namespaceOf(prefix: string): string | undefined {
    if (prefix === 'xml') return XML_NAMESPACE;
    const { namespaces, root } = this.#options;
    if (namespaces !== undefined && Object.hasOwn(namespaces, prefix))
      return namespaces[prefix] || undefined;
    if (prefix === '') return undefined;
    return declaredAt(this.#node, prefix) ?? (root && declaredAt(root, prefix));
  }
}

function containerOf(node: Node): ParentNode | undefined {
  return Array.isArray(node) ? node : parentOf(node);
}

function declaredAt(node: Node, prefix: string): string | undefined {
  const container = containerOf(node);
  const element = container?.isElement() ? container : container?.child('*');
  const context: TagContext | undefined = element?.startTag.context;
  if (context?.mode === 'xml') return context.scope.lookup(prefix);
  return container?.mode === 'html' && prefix === 'xlink' ? XLINK_NAMESPACE : undefined;
}
