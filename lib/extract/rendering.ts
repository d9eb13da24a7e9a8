// How a browser shows an element, by its own style sheet and by the `style` attribute.
// https://html.spec.whatwg.org/multipage/rendering.html
import type { Element } from '../nodes/element.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../syntax/html/elements.js';
import { BLOCKS, PREFORMATTED, UNSEEN, UNSEEN_IN_SVG } from '../syntax/html/name-lists.js';

/** Whether the element starts and ends a line. */
export function isBlock(element: Element): boolean {
  const { localName, namespaceURI } = element.startTag.context;
  if (namespaceURI === SVG_NAMESPACE) return localName === 'text' || localName === 'foreignObject';
  return BLOCKS.has(localName);
}

/** Whether an element of this name shows its whitespace as it is. */
export function isPreformatted(name: string): boolean {
  return PREFORMATTED.has(name);
}

/** Whether the element is never shown, as `script`, or not as the text inside it, as `video`. */
export function isUnseen(element: Element): boolean {
  const { context } = element.startTag;
  const { localName, namespaceURI } = context;
  if (namespaceURI === SVG_NAMESPACE) return UNSEEN_IN_SVG.has(localName);
  if (namespaceURI === MATHML_NAMESPACE) return localName.startsWith('annotation');
  // Read with `scripting`, a `noscript` holds its markup as text.
  if (localName === 'noscript') return context.mode === 'html' && context.holdsOnlyText;
  return UNSEEN.has(localName);
}

/** Whether the element waits for a script to show it: it has `hidden`, or is a closed `dialog`. */
export function isHidden(element: Element): boolean {
  const { localName, namespaceURI } = element.startTag.context;
  if (namespaceURI === SVG_NAMESPACE || namespaceURI === MATHML_NAMESPACE) return false;
  return (
    element.hasAttribute('hidden') || (localName === 'dialog' && !element.hasAttribute('open'))
  );
}

/** What a `style` attribute says of whether and how its element shows. */
export interface Style {
  display?: string;
  visibility?: string;
}

const COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?/g;
const DECLARATION = /^(display|visibility) ?: ?([a-z][a-z -]*?) ?(! ?important)?$/;

/** The last declaration of each counts, unless an earlier one is `!important`. */
export function parseStyle(attribute: string): Style {
  const style: Style = {};
  if (!/display|visibility/i.test(attribute)) return style;
  const important = new Set<string>();
  const plain = attribute
    .replace(COMMENT_OR_LITERAL, (match) => (match.startsWith('/') ? ' ' : '""'))
    .replace(/\s+/g, ' ');
  for (const declaration of plain.toLowerCase().split(';')) {
    const [, property, value, priority] = DECLARATION.exec(declaration.trim()) ?? [];
    if (property === undefined || (important.has(property) && !priority)) continue;
    if (priority) important.add(property);
    style[property as keyof Style] = value;
  }
  return style;
}
