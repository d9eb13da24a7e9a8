import { kindOf, optionsOf } from '../errors/kind-of.js';
import { checkNode } from '../nodes/arguments.js';
import { isNode, type Node } from '../nodes/node.js';
import { parseDouble } from './evaluator/atomic-values.js';
import { truthOf } from './evaluator/compiled.js';
import { formatNumber, parseNumber } from './evaluator/version-1.js';
import { AttributeMatch, resultOf, type XPathItem } from './items.js';
import { Query, type Convert, type Extent } from './query.js';
import type { XPathOptions } from './request.js';
import { stringValueOf } from '../model/children.js';
import { Kind, Place } from '../model/place.js';

export { AttributeMatch, type XPathItem, type XPathOptions };

/**
 * Evaluates an XPath expression, by default of version 3.1. Elements, comments and instructions in the
 * result are the tree's own. So is a Text that is a whole run of text; any other run comes as a new
 * Text with its value. An attribute comes as its value.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { xpath } from 'soxtree/xpath';
 *
 * const order = parse('<order><line price="2"/><line price="5"/></order>');
 * xpath(order, '//line[@price > $least]/@price', { variables: { least: 3 } }); // => ['5']
 * ```
 */
export function xpath(node: Node, expression: string, options?: XPathOptions): XPathItem[] {
  return evaluate('xpath', node, expression, options, 'all', resultOf);
}

/**
 * Evaluates an XPath expression that selects nodes, and returns them.
 * @throws TypeError if the result has anything else, such as an attribute or a number.
 */
export function xpathNodes(node: Node, expression: string, options?: XPathOptions): Node[] {
  return evaluate('xpathNodes', node, expression, options, 'all', (item) => {
    const result = resultOf(item);
    if (result === undefined || isNode(result)) return result;
    const found =
      item instanceof Place ? 'an attribute or a namespace' : kindOf(result).toLowerCase();
    throw new TypeError(
      `xpathNodes gives only nodes, but ${expression} selects ${found}; use xpath for values`,
    );
  });
}

/**
 * Returns the first item of the result as XPath's `string()` gives it, or `''` if there is none.
 */
export function xpathString(node: Node, expression: string, options?: XPathOptions): string {
  const value = firstValue('xpathString', node, expression, options) ?? '';
  return typeof value === 'number' ? formatNumber(value) : String(value);
}

/**
 * Returns the first item of the result as XPath's `number()` gives it, or `NaN` if there is none.
 */
export function xpathNumber(node: Node, expression: string, options?: XPathOptions): number {
  const value = firstValue('xpathNumber', node, expression, options);
  if (typeof value !== 'string') return Number(value);
  return options?.version === '1.0' ? parseNumber(value) : parseDouble(value);
}

/**
 * Returns the result as XPath's `boolean()` gives it: whether there is a node, or a value other
 * than `''`, 0, `NaN` and false.
 * @throws TypeError for several values, a date, an array or a map, which are neither true nor false.
 */
export function xpathBoolean(node: Node, expression: string, options?: XPathOptions): boolean {
  const truth = truthOf(evaluate('xpathBoolean', node, expression, options, 'any', asItIs));
  if (truth !== undefined) return truth;
  throw new TypeError(
    `FORG0006: the result of ${expression} is neither true nor false; use exists()`,
  );
}

/** @internal As `xpath`, but an attribute comes with its element and its name. */
export function xpathWithOwners(
  node: Node,
  expression: string,
  options?: XPathOptions,
): (XPathItem | AttributeMatch)[] {
  return evaluate('xpath', node, expression, options, 'all', (item) =>
    item instanceof Place && item.kind === Kind.Attribute
      ? new AttributeMatch(item)
      : resultOf(item),
  );
}

const asItIs: Convert<unknown> = (item) => item;

function evaluate<T>(
  taker: string,
  node: Node,
  expression: string,
  given: XPathOptions | undefined,
  extent: Extent,
  convert: Convert<T>,
): T[] {
  checkNode(node, taker);
  // A Text is a String object.
  if (!(Object(expression) instanceof String)) {
    throw new TypeError(
      `${taker} takes its expression as a string, but got ${kindOf(expression).toLowerCase()}`,
    );
  }
  const options = optionsOf(given, taker);
  const { root, version = '3.1' } = options;
  if (root !== undefined) checkNode(root, 'The option root');
  if (version !== '3.1' && version !== '1.0') {
    throw new RangeError(
      `The version of XPath must be '1.0' or '3.1', but is ${JSON.stringify(version)}`,
    );
  }
  return Query.for(String(expression), version).run({ node, options, extent, convert });
}

function firstValue(
  taker: string,
  node: Node,
  expression: string,
  options: XPathOptions | undefined,
): string | number | boolean | undefined {
  const item = evaluate(taker, node, expression, options, 'first', asItIs).at(0);
  if (item instanceof Place) return stringValueOf(item);
  // A Date does not say whether the XPath value was a date, a time or both.
  if (item instanceof Date) return firstValue(taker, node, `string((${expression})[1])`, options);
  if (typeof item !== 'object') return item as string | number | boolean | undefined;
  throw new TypeError(`${taker} needs a value, but ${expression} gives an array or a map`);
}
