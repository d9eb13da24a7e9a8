import { compile, type Options } from 'css-select';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import { COMMENT_NODE, ELEMENT_NODE, PROCESSING_INSTRUCTION_NODE } from '../nodes/node-type.js';
import type { ParentNode } from '../nodes/node.js';
import { LinkedNode } from '../query/linked-node.js';
import { nthPseudos } from './nth-pseudos.js';

const isTag = (link: LinkedNode): link is LinkedNode => link.nodeType === ELEMENT_NODE;

const adapter: Options<LinkedNode, LinkedNode>['adapter'] = {
  isTag,
  getName: (link) => link.nodeName,
  getAttributeValue: (link, name) => link.element.getAttribute(name),
  hasAttrib: (link, name) => link.element.hasAttribute(name),
  getChildren: (link) => link.children,
  getParent: (link) => link.parent,
  getSiblings: (link) => link.parent?.children ?? [link],
  getText: ({ node, nodeType }) =>
    nodeType === COMMENT_NODE || nodeType === PROCESSING_INSTRUCTION_NODE ? '' : node.text,
  // Without this, `a + a` would search the siblings from the first each time.
  prevElementSibling({ parent, index }) {
    while (--index >= 0) if (isTag(parent!.children[index])) return parent!.children[index];
    return null;
  },
  // It serves queries from several roots, and we have one.
  removeSubsets: (links) => links,
};

/**
 * The first element inside a node that matches a CSS selector.
 * @throws SyntaxError if the selector cannot be read.
 */
export function select(root: ParentNode, selector: string): Element | undefined {
  checkContainer(root, 'select');
  return matchesIn(root, selector).next().value ?? undefined;
}

/**
 * All the elements inside a node that match a CSS selector, in document order.
 * @throws SyntaxError if the selector cannot be read.
 */
export function selectAll(root: ParentNode, selector: string): Element[] {
  checkContainer(root, 'selectAll');
  return [...matchesIn(root, selector)];
}

/** css-select's own search takes time in the square of the depth, so only its test is used. */
function* matchesIn(root: ParentNode, selector: string): Generator<Element, void> {
  const scope = LinkedNode.of(root);
  const xmlMode = root.mode === 'xml';
  const context = root.isElement() ? scope : undefined;
  const testFor = (each: string): ((link: LinkedNode) => boolean) =>
    compile(each, { adapter, xmlMode, pseudos }, context);
  const pseudos = nthPseudos(testFor);
  try {
    // Without our pseudo-classes, css-select checks their arguments too.
    compile(selector, { adapter, xmlMode }, context);
  } catch (cause) {
    const message = `${JSON.stringify(selector)} is not a selector: ${(cause as Error).message}`;
    throw new SyntaxError(message, { cause });
  }
  const matches = testFor(selector);
  for (const link of scope.descendants((each) => xmlMode || each.nodeName !== 'template')) {
    if (matches(link)) yield link.element;
  }
}
