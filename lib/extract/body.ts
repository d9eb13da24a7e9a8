import { readContent } from '../model/read-content.js';
import { checkContainer } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isBlank } from '../syntax/characters.js';
import { setOf } from '../syntax/html/elements.js';
import { BodyFragment } from './body-fragment.js';
import { layoutOf } from './body-layout.js';
import { isUnseen } from './rendering.js';

/** These show without any text. */
const REPLACED = /* @__PURE__ */ setOf(
  'audio button canvas embed hr iframe img input meter object progress select svg textarea video',
);

/**
 * Returns all that a browser shows in the body of a page. That is the `body` element if the element
 * holds all of it. Otherwise it is a fragment of the page's own nodes, whose editing methods act on
 * the page.
 */
export function body(page: ParentNode): Element | DocumentFragment {
  checkContainer(page, 'body');
  if (page.isElement('body')) return page;
  const layout = layoutOf(page);
  const { html, element, before } = layout;
  if (element !== undefined) {
    const top = page.children().flatMap((node) => (node === html ? html.children() : [node]));
    const holdsAll =
      page.mode === 'xml' || top.every((node) => before.has(node) || !shows(node, element));
    if (holdsAll) return element;
  }
  return new BodyFragment(layout);
}

/** Whether a node has anything for a reader outside `body`. A script after `</body>` has not. */
function shows(node: ChildNode, body: Element): boolean {
  let found = false;
  readContent(node, {
    open(element) {
      found ||= REPLACED.has(element.localName);
      return found || element === body || isUnseen(element) ? undefined : element;
    },
    text: (value) => (found ||= !isBlank(value)),
    close() {},
    strayEndTag() {},
  });
  return found;
}
