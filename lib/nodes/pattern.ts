import { asciiLowerCase } from '../syntax/characters.js';
import type { Element } from './element.js';
import { expandedName } from './expanded-names.js';
import type { Ancestors } from './node-visitor.js';
import { isNodeClass, type ChildNode, type Node, type NodeClass } from './node.js';
import type { Tag } from './tag.js';
import { textMatcher } from './text-search.js';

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
  | Predicate<ChildNode>;

export type Predicate<N> = (node: N, ancestors: Ancestors) => unknown;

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
  const tests = Object.entries(pattern).map(([name, wanted]) => compileAttribute(name, wanted));
  return (node) => {
    if (!isNamed(node)) return false;
    for (const test of tests) if (!test(node)) return false;
    return true;
  };
}

/** A predicate may have a method of this name, which gives a matcher as `compileForSearch` does. */
export const FOR_SEARCH: unique symbol = /* @__PURE__ */ Symbol('for search');

/**
 * Works like `compilePattern`, for one search of a tree that does not change, so the matcher may
 * cache results.
 */
export function compileForSearch(pattern: Pattern): Matcher {
  if (typeof pattern === 'function' && FOR_SEARCH in pattern)
    return (pattern[FOR_SEARCH] as () => Matcher)();
  return typeof pattern === 'object' && isRegExp(pattern)
    ? textMatcher(pattern)
    : compilePattern(pattern);
}

/** Whether a pattern is a name or a record of attributes, which no other child than an element can match. */
export function matchesOnlyElements(pattern: Pattern): boolean {
  return typeof pattern === 'string'
    ? pattern !== '**'
    : typeof pattern === 'object' && !isRegExp(pattern);
}

function compileName(pattern: string): Matcher {
  if (pattern === '**') return () => true;
  if (pattern === '*') return isNamed;
  const expanded = expandedName(pattern);
  if (expanded === undefined) {
    const lower = asciiLowerCase(pattern);
    return (node) => {
      const name = node.nodeName;
      return (name === pattern || (name === lower && node.hasName(pattern))) && isNamed(node);
    };
  }
  const { uri, local } = expanded;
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

function compileAttribute(
  name: string,
  wanted: AttributePattern,
): (node: Element | Tag) => boolean {
  if (typeof wanted === 'boolean')
    return (node) => wanted === (node.getAttribute(name) !== undefined);
  // `search` ignores `lastIndex`, so a global RegExp gives the same answer each time.
  if (isRegExp(wanted)) return (node) => (node.getAttribute(name)?.search(wanted) ?? -1) !== -1;
  const value = String(wanted);
  return (node) => node.getAttribute(name) === value;
}
