import type { Element } from './element.js';
import type { Ancestors } from './node-visitor.js';
import { isNodeClass, type ChildNode, type Node, type NodeClass } from './node.js';
import type { Tag } from './tag.js';

/** What an attribute must be: equal to this, matched by it, or present (`true`) or absent. */
export type AttributePattern = string | number | boolean | RegExp;

/**
 * Selects nodes: an element's name, `'{uri}local'`, `'*'` for any element, a RegExp on the text, a
 * record of attributes, a node class, or a predicate. In a path, `'**'` stands for any depth.
 */
export type Pattern =
  | string
  | RegExp
  | { readonly [attribute: string]: AttributePattern }
  | NodeClass
  | ((node: ChildNode, ancestors: Ancestors) => unknown);

/** The type of the nodes that a pattern selects. */
export type Matched<P> = P extends '**' | RegExp
  ? ChildNode
  : P extends NodeClass<infer N>
    ? N
    : P extends ((node: ChildNode, ...rest: never[]) => node is infer N extends ChildNode)
      ? N
      : P extends (...parameters: never[]) => unknown
        ? ChildNode
        : Element;

export type Matcher = (node: Node, ancestors: Ancestors) => boolean;

/** A pattern as a function. Names and attributes match a Tag as they do its Element. */
export function compilePattern(pattern: Pattern): Matcher {
  if (typeof pattern === 'string') return compileName(pattern);
  if (isNodeClass(pattern)) return (node) => node instanceof pattern;
  if (typeof pattern === 'function') {
    return (node, ancestors) => Boolean(pattern(node as ChildNode, ancestors));
  }
  if (isRegExp(pattern)) return (node) => node.text.search(pattern) !== -1;
  if (Object.prototype.toString.call(pattern) !== '[object Object]') {
    throw new TypeError(
      'A pattern is a name, a RegExp, a record of attributes, a node class or a function',
    );
  }
  const entries = Object.entries(pattern);
  return (node) =>
    isNamed(node) && entries.every(([name, wanted]) => fits(node.getAttribute(name), wanted));
}

/** Whether a pattern is a name as it is written, with no wildcard and no namespace. */
export function isPlainName(pattern: Pattern): pattern is string {
  return typeof pattern === 'string' && pattern[0] !== '*' && pattern[0] !== '{';
}

function compileName(pattern: string): Matcher {
  if (pattern === '**') return () => true;
  if (pattern === '*') return isNamed;
  const close = pattern.startsWith('{') ? pattern.lastIndexOf('}') : -1;
  if (close === -1) return (node) => isNamed(node) && node.hasName(pattern);
  const uri = pattern.slice(1, close);
  const local = pattern.slice(close + 1);
  return (node) =>
    isNamed(node) &&
    (local === '*' || node.localName === local || (!node.prefix && node.hasName(local))) &&
    (uri === '*' || (node.namespaceURI ?? '') === uri);
}

function isNamed(node: Node): node is Element | Tag {
  return node.isElement() || node.isTag();
}

/** `instanceof` would miss a RegExp from another realm. */
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function fits(value: string | undefined, wanted: AttributePattern): boolean {
  if (typeof wanted === 'boolean') return wanted === (value !== undefined);
  if (value === undefined) return false;
  // `search` ignores `lastIndex`, so a global RegExp gives the same answer each time.
  return isRegExp(wanted) ? value.search(wanted) !== -1 : value === String(wanted);
}
