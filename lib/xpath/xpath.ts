import fontoxpath from 'fontoxpath';
import { checkNode } from '../nodes/arguments.js';
import { recordReplacement } from '../nodes/child-positions.js';
import { isNode, type Node, type ParentNode } from '../nodes/node.js';
import { LinkedNode } from '../query/linked-node.js';
import { TextRun } from '../query/value-children.js';
import { domFacade, LinkedAttribute } from './dom-facade.js';
import { withAliases, withoutAlias } from './reserved-prefixes.js';

/** An item of XPath: a node, an atomic value, an array or a map. An attribute is its value. */
export type XPathItem =
  Node | string | number | boolean | Date | null | XPathItem[] | { [key: string]: XPathItem };

/** What an expression can refer to. */
export interface XPathOptions {
  /** The values of `$name`. A list is a sequence. */
  readonly variables?: Readonly<Record<string, XPathItem>>;
  /**
   * Prefixes, beside those that are declared on the root element. `''` gives the namespace of the
   * element names that have no prefix; by default that is none.
   */
  readonly namespaces?: Readonly<Record<string, string>>;
}

/**
 * Evaluates an XPath 3.1 expression. Elements, comments and instructions in the result are the tree's
 * own. So is a Text that is a whole run of text; any other run comes as a new Text with its value.
 */
export function xpath(root: Node, expression: string, options: XPathOptions = {}): XPathItem[] {
  checkNode(root, 'xpath');
  const context = LinkedNode.of(root);
  const { namespaces = {} } = options;
  const top = Array.isArray(root) && !root.isElement() ? root.child('*') : root;
  const tag = top?.isElement() ? top.startTag.context : undefined;
  const declared = (prefix: string): string | undefined =>
    prefix !== '' && tag?.mode === 'xml' ? tag.scope.lookup(prefix) : undefined;
  const resolve = (prefix: string): string | null =>
    (Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : declared(prefix)) || null;

  const { evaluateXPath } = fontoxpath;
  const results: unknown[] = evaluateXPath(
    withAliases(expression, (prefix) => resolve(prefix) !== null),
    context,
    domFacade,
    variablesFor(options.variables ?? {}, context),
    evaluateXPath.ALL_RESULTS_TYPE,
    {
      language: evaluateXPath.XPATH_3_1_LANGUAGE,
      namespaceResolver: (prefix) => resolve(withoutAlias(prefix)),
    },
  );
  return results.map((result) => convert(result, unlink) as XPathItem);
}

function variablesFor(
  variables: Readonly<Record<string, XPathItem>>,
  context: LinkedNode,
): Record<string, unknown> {
  let links: Map<unknown, LinkedNode> | undefined;
  const link = (value: unknown): unknown => {
    if (!isNode(value)) return value;
    links ??= new Map(
      [context, ...context.descendants()].map((each) => [
        each.node instanceof TextRun ? each.node.leaf : each.node,
        each,
      ]),
    );
    return links.get(value) ?? LinkedNode.of(value);
  };
  const sequence = fontoxpath.createTypedValueFactory('item()*');
  // A double, which is what any number would be, is refused by `to`, `remove` and their like.
  // Only 32 bits of an integer would arrive, so a larger one stays a double.
  const integer = fontoxpath.createTypedValueFactory('xs:integer');
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => {
      if (typeof value === 'number' && value === (value | 0))
        return [name, integer(value, domFacade)];
      const linked = convert(value, link);
      return [name, Array.isArray(linked) ? sequence(linked, domFacade) : linked];
    }),
  );
}

/** Changes each item in the arrays and maps of a value, which nest only as deep as an expression. */
function convert(value: unknown, change: (item: unknown) => unknown): unknown {
  const changed = change(value);
  if (changed !== value || typeof value !== 'object' || value === null) return changed;
  if (Array.isArray(value)) return value.map((item) => convert(item, change));
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, convert(v, change)]));
}

function unlink(item: unknown): unknown {
  if (item instanceof LinkedAttribute) return item.value;
  if (!(item instanceof LinkedNode)) return item;
  const { node, parent } = item;
  if (!(node instanceof TextRun)) return node;
  if (node.leaf?.text === node.text) return node.leaf;
  const whole = (parent!.node as ParentNode).textNode(node.text);
  return node.leaf === undefined ? whole : recordReplacement(node.leaf, whole);
}
