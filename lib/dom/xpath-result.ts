// https://dom.spec.whatwg.org/#xpath
import { DOMException } from './exception.js';
import { nodeOrNull, viewIn, withConstants, type Node } from './node.js';
import type { NodeView } from './view/view.js';
import { ViewQuery, type PathValue } from './view/xpath.js';

/** Gives the namespace of a prefix in an expression. Any node is one. */
export type XPathNSResolver =
  | ((prefix: string) => string | null | undefined)
  | {
      /** Returns the namespace of a prefix, or nothing if the prefix is unknown. */
      lookupNamespaceURI(prefix: string): string | null | undefined;
    };

const TYPES = {
  /** Asks for the type that the expression has by itself. Nodes come as an iterator. */
  ANY_TYPE: 0,
  /** The result is in `numberValue`. */
  NUMBER_TYPE: 1,
  /** The result is in `stringValue`. */
  STRING_TYPE: 2,
  /** The result is in `booleanValue`. */
  BOOLEAN_TYPE: 3,
  /** `iterateNext` gives the nodes. They are in document order here too. */
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  /** `iterateNext` gives the nodes in document order. */
  ORDERED_NODE_ITERATOR_TYPE: 5,
  /** `snapshotItem` gives the nodes. They are in document order here too. */
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  /** `snapshotItem` gives the nodes in document order. */
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  /** `singleNodeValue` is one of the nodes, which here is the first. */
  ANY_UNORDERED_NODE_TYPE: 8,
  /** `singleNodeValue` is the first node in document order. */
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;

/** For each type of result, the function of XPath that converts a value to it. */
const CONVERSIONS = [undefined, 'number', 'string', 'boolean'] as const;

/** What `evaluate` gives. A member that is for another `resultType` throws a TypeError. */
export class XPathResult extends withConstants(TYPES) {
  /** One of the `_TYPE` constants. */
  readonly resultType: number;
  readonly #value: PathValue;
  #position = 0;

  /** @internal */
  constructor(value: PathValue, type: number) {
    super();
    const own = Array.isArray(value)
      ? TYPES.UNORDERED_NODE_ITERATOR_TYPE
      : CONVERSIONS.indexOf(typeof value as 'number');
    if (type >= TYPES.UNORDERED_NODE_ITERATOR_TYPE && !Array.isArray(value)) {
      throw new TypeError(`The expression gives a ${typeof value}, and no nodes`);
    }
    this.resultType = type === TYPES.ANY_TYPE ? own : type;
    this.#value = value;
  }

  /** The value of a result whose type is `NUMBER_TYPE`. */
  get numberValue(): number {
    return this.#valueAs('a number', TYPES.NUMBER_TYPE);
  }

  /** The value of a result whose type is `STRING_TYPE`. */
  get stringValue(): string {
    return this.#valueAs('a string', TYPES.STRING_TYPE);
  }

  /** The value of a result whose type is `BOOLEAN_TYPE`. */
  get booleanValue(): boolean {
    return this.#valueAs('a boolean', TYPES.BOOLEAN_TYPE);
  }

  /** The first node in document order. */
  get singleNodeValue(): Node | null {
    const { ANY_UNORDERED_NODE_TYPE, FIRST_ORDERED_NODE_TYPE } = TYPES;
    const views = this.#valueAs<NodeView[]>(
      'a single node',
      ANY_UNORDERED_NODE_TYPE,
      FIRST_ORDERED_NODE_TYPE,
    );
    return nodeOrNull<Node>(views.at(0));
  }

  /** The number of nodes in a result whose type is a snapshot. */
  get snapshotLength(): number {
    return this.#snapshot.length;
  }

  /** Always false: an iterator goes on through the nodes that were found, whatever is edited. */
  get invalidIteratorState(): boolean {
    return false;
  }

  /** Returns the node at an index, in document order. */
  snapshotItem(index: number): Node | null {
    return nodeOrNull<Node>(this.#snapshot.at(index >>> 0));
  }

  /** Returns the next node in document order, or `null` after the last. */
  iterateNext(): Node | null {
    const { UNORDERED_NODE_ITERATOR_TYPE, ORDERED_NODE_ITERATOR_TYPE } = TYPES;
    const views = this.#valueAs<NodeView[]>(
      'an iterator',
      UNORDERED_NODE_ITERATOR_TYPE,
      ORDERED_NODE_ITERATOR_TYPE,
    );
    return nodeOrNull<Node>(views.at(this.#position++));
  }

  get #snapshot(): NodeView[] {
    return this.#valueAs(
      'a snapshot',
      TYPES.UNORDERED_NODE_SNAPSHOT_TYPE,
      TYPES.ORDERED_NODE_SNAPSHOT_TYPE,
    );
  }

  #valueAs<T>(what: string, ...types: number[]): T {
    if (types.includes(this.resultType)) return this.#value as T;
    throw new TypeError(
      `The result is not ${what}: its type is ${Object.keys(TYPES)[this.resultType]}`,
    );
  }
}

/** An expression of XPath 1.0 that has been read, and can be evaluated many times. */
export class XPathExpression {
  readonly #query: ViewQuery;

  /** @internal */
  constructor(expression: string, resolver: XPathNSResolver | null | undefined) {
    this.#query = new ViewQuery(String(expression), (prefix) =>
      typeof resolver === 'function' ? resolver(prefix) : resolver?.lookupNamespaceURI(prefix),
    );
  }

  /** Returns the value at a node, as the type that one of `XPathResult`'s constants names. */
  evaluate(contextNode: Node, type?: number, result?: XPathResult | null): XPathResult;
  evaluate(contextNode: Node, given?: number): XPathResult {
    const type = given! >>> 0;
    if (type > TYPES.FIRST_ORDERED_NODE_TYPE) {
      throw new DOMException(`${type} is no type of XPathResult`, 'NotSupportedError');
    }
    return new XPathResult(this.#query.run(viewIn(contextNode), CONVERSIONS[type]), type);
  }
}
