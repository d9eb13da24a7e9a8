// Converts XPath's values to the values that the caller receives.
import { recordReplacement } from '../nodes/child-positions.js';
import type { Element } from '../nodes/element.js';
import { isNode, type LeafNode, type Node, type ParentNode } from '../nodes/node.js';
import { stringValueOf } from '../model/children.js';
import { isImplied, isInTag, Kind, linkUpFrom, Place } from '../model/place.js';

/** An item of XPath: a node, an atomic value, an array or a map. An attribute is its value. */
export type XPathItem =
  Node | string | number | boolean | Date | null | XPathItem[] | { [key: string]: XPathItem };

/** An attribute in the result of `xpathWithOwners`. */
export class AttributeMatch {
  readonly owner: Element;
  readonly name: string;
  readonly value: string;

  constructor({ element, name, value }: Place) {
    this.owner = element;
    this.name = name;
    this.value = value!;
  }
}

/** Whether a variable's value is an `xs:integer`: a whole number within 32 bits. */
export function isInteger(value: unknown): boolean {
  return typeof value === 'number' && value === (value | 0);
}

/** Changes each item in the arrays and maps of a value, which nest only as deep as an expression. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null || isNode(value)) return change(value);
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  const prototype: unknown = Object.getPrototypeOf(value);
  const isMap = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!isMap) return change(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapLeaves(item, change)]),
  );
}

/**
 * Converts an item of a result, replacing places with the tree's own nodes. An implied element
 * gives `undefined`.
 */
export function resultOf(item: unknown): XPathItem | undefined {
  if (item instanceof Place) {
    if (isInTag(item)) return item.value;
    return isImplied(item) ? undefined : nodeAt(item);
  }
  if (typeof item !== 'object') return item as XPathItem;
  return mapLeaves(item, (leaf) =>
    leaf instanceof Place ? (resultOf(leaf) ?? null) : leaf,
  ) as XPathItem;
}

function nodeAt(place: Place): Node {
  linkUpFrom(place);
  const { kind, node } = place;
  if (kind !== Kind.Text) return node!;
  const value = stringValueOf(place);
  if (node?.text === value) return node;
  const whole = (place.parent!.node as ParentNode).textNode(value);
  return node === undefined ? whole : recordReplacement(node as LeafNode, whole);
}
