import { checkContainer } from '../nodes/arguments.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isBlank } from '../syntax/characters.js';
import { groupsOf, Is, XHTML_NAMESPACE } from '../syntax/html/elements.js';

/**
 * The `body` element of a page. Where none is written, it is a fragment of the nodes that a browser
 * would put there: they are the page's own, but adding to the fragment does not change the page.
 */
export function body(page: ParentNode): Element | DocumentFragment {
  checkContainer(page, 'body');
  if (page.isElement('body')) return page;
  const top = page
    .children()
    .flatMap((node) => (node.isElement('html') ? node.children() : [node]));
  const isBody = (node: ChildNode): node is Element =>
    node.isElement() &&
    node.localName === 'body' &&
    (node.mode === 'xml' || !node.startTag.context.empty);
  const written = top.find(isBody) ?? page.descendant(isBody);
  if (written !== undefined) return written;

  const fragment = new DocumentFragment();
  fragment.mode = page.mode;
  if (top.some((node) => node.isElement('frameset') && node.length > 1)) return fragment;
  const headEnd = top.findIndex((node) => node.isElement('head'));
  const start = top.findIndex((node, index) => startsBody(node, headEnd !== -1 && index > headEnd));
  return fragment.fillWith(
    start === -1 ? [] : top.slice(start).filter((node) => !node.isDoctype()),
  );
}

function startsBody(node: ChildNode, afterHead: boolean): boolean {
  if (node.isText()) return !isBlank(node.text);
  if (!node.isElement() || node.isElement('head')) return false;
  if (node.isElement('noscript')) return afterHead;
  return !(groupsOf(node.localName, XHTML_NAMESPACE) & Is.HeadContent);
}
