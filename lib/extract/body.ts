import { checkContainer } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import { bodyStart } from '../nodes/html/implied-elements.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { isBlank } from '../syntax/characters.js';
import { setOf } from '../syntax/html/elements.js';
import { BodyFragment } from './body-fragment.js';
import { readContent } from './read-content.js';
import { isUnseen } from './rendering.js';

/** These show without any text. */
const REPLACED = /* @__PURE__ */ setOf(
  'audio button canvas embed hr iframe img input meter object progress select svg textarea video',
);

/**
 * All that a browser shows in the body of a page. That is the `body` element where it holds it all.
 * Otherwise it is a fragment of the page's own nodes, whose editing methods act on the page.
 */
export function body(page: ParentNode): Element | DocumentFragment {
  checkContainer(page, 'body');
  if (page.isElement('body')) return page;
  const html = page.children().find((node): node is Element => isOpened(node, 'html'));
  const top = page.children().flatMap((node) => (node === html ? html.children() : [node]));
  const isBody = (node: ChildNode): node is Element => isOpened(node, 'body');
  const outermost = top.find(isBody);
  const written = outermost ?? page.descendant(isBody);
  if (written !== undefined && page.mode === 'xml') return written;

  const isFrameset = top.some((node) => node.isElement('frameset') && node.length > 1);
  const head = new Set(isFrameset ? top : headOf(page, html));
  if (written !== undefined && !top.some((node) => !head.has(node) && shows(node, written))) {
    return written;
  }
  return new BodyFragment({ page, html, body: outermost, head });
}

/** False for a start tag that a browser ignores, such as a second `<body>`. */
function isOpened(node: ChildNode, name: string): boolean {
  if (!node.isElement() || node.localName !== name) return false;
  return node.mode === 'xml' || !node.startTag.context.empty;
}

/** The items of the page and of its `html` that come before the body. */
function headOf(page: ParentNode, html: Element | undefined): ChildNode[] {
  const start = bodyStart(page, 0, page.length);
  const before = page.slice(0, start);
  if (html === undefined || page[start] !== html) return before;
  return [...before, ...html.slice(0, bodyStart(html, 0, html.length))];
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
