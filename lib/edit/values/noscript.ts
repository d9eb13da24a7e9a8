// A browser that runs scripts reads the content of `noscript` as text, up to the first `</noscript`.
// So that string, which is harmless in a comment or a `style` elsewhere, makes markup of what follows.
import { sourceOf } from '../../nodes/leaf.js';
import { parentOf } from '../../nodes/links.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import { Walker } from '../../nodes/walker.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { Is, groupsOf, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { holdsRawText } from '../adopt/destination.js';

const END_TAG = /<\/noscript/i;

/**
 * Checks nodes that are about to be put in `parent`, or have just been. It does nothing in XML.
 * A `noscript` among them is checked only if it is still XML: one of HTML has been, or was parsed.
 * @throws RangeError if one of their values would end a `noscript` around it.
 */
export function checkNoscript(parent: ParentNode, nodes: readonly ChildNode[]): void {
  if (parent.mode !== 'html') return;
  // The ancestors and the nodes are searched in step, so the shorter search decides the cost.
  let ancestor: ParentNode | undefined = parent;
  const climb = (): void => {
    if (ancestor !== undefined && !isNoscript(ancestor)) ancestor = parentOf(ancestor);
  };
  for (const root of nodes) {
    let inside = 0;
    for (const walker = new Walker(root); walker.next();) {
      const { node, entering, ancestors } = walker;
      climb();
      if (
        entering &&
        ancestor === undefined &&
        inside === 0 &&
        (node as ParentNode).mode === 'html'
      ) {
        walker.skip();
      } else if (isNoscript(node)) {
        inside += entering ? 1 : -1;
      } else if (END_TAG.test(unescapedIn(node, entering, ancestors.at(-1) ?? parent))) {
        while (ancestor !== undefined && !isNoscript(ancestor)) climb();
        if (inside > 0 || ancestor !== undefined) throw refusal(node);
      }
    }
  }
}

function isNoscript(node: Node): boolean {
  return (
    node.isElement() && node.nodeName.length === 8 && asciiLowerCase(node.nodeName) === 'noscript'
  );
}

/**
 * The part of a node that a page will contain unescaped. A node from XML has yet to be written by
 * HTML's rules.
 */
function unescapedIn(node: Node, entering: boolean, parent: ParentNode): string {
  if (Array.isArray(node)) return entering && willHoldRawText(node) ? node.text : '';
  if (node.isEndtag()) return '';
  return node.isText() && willHoldRawText(parent) ? node.text : sourceOf(node);
}

/** Whether an element's text will have no escapes in a page. The element may still be XML. */
export function willHoldRawText(parent: ParentNode): boolean {
  if (!parent.isElement()) return false;
  const { context } = parent.startTag;
  if (context.mode === 'html') return holdsRawText(context);
  return Boolean(groupsOf(asciiLowerCase(context.localName), XHTML_NAMESPACE) & Is.RawText);
}

function refusal(node: Node): RangeError {
  const what =
    node.isElement() || node.isTag()
      ? `<${node.nodeName}>`
      : node.isText() || node.isCDATA()
        ? 'text'
        : 'a comment';
  return new RangeError(
    `Inside <noscript>, ${what} cannot have "</noscript", where a browser that runs scripts would end that element`,
  );
}
