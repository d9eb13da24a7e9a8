import type { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import type { ParentNode } from '../../nodes/node.js';
import type { Origin } from '../../nodes/origin.js';
import { Text } from '../../nodes/text.js';
import { escapeText } from '../../syntax/escape.js';
import { Is, SVG_NAMESPACE, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';

/**
 * The settings that decide how a node is read at a position in XML. The context of the parent's tag
 * is such a destination.
 */
export interface XmlDestination {
  readonly mode: 'xml';
  readonly origin: Origin | undefined;
  readonly scope: NamespaceScope;
}

/**
 * The rules that hold where a node is put. In HTML, they are the rules of the surrounding element.
 */
export type Destination = XmlDestination | HtmlTagContext;

/** The top of an XML tree that belongs to no document. */
export const NO_DOCUMENT: XmlDestination = {
  mode: 'xml',
  origin: undefined,
  scope: NamespaceScope.INITIAL,
};

/**
 * The destination at the top of a page or of a page fragment, which is read as if it were in the
 * body.
 */
export function inBody(): HtmlTagContext {
  return HtmlTagContext.of('<body>');
}

/** The destination of a container's children. */
export function destinationIn(parent: ParentNode): Destination {
  if (parent.isElement()) return parent.startTag.context;
  if (parent.mode === 'html') return inBody();
  const context = parent.isDocument() ? parent.root?.startTag.context : undefined;
  return context?.mode === 'xml' ? { ...NO_DOCUMENT, origin: context.origin } : NO_DOCUMENT;
}

/** The rules where an element stands, as far as its own tag can tell. */
export function destinationAround(element: Element): Destination {
  const { context } = element.startTag;
  if (context.mode === 'html') return htmlAround(context);
  return {
    mode: 'xml',
    origin: context.origin,
    scope: context.inherited ?? NamespaceScope.INITIAL,
  };
}

/** As `destinationAround`, for an element of HTML. */
export function htmlAround(context: HtmlTagContext): HtmlTagContext {
  const { namespaceURI, name, preformatted, dropsFirstLineBreak } = context;
  const outer = preformatted && !dropsFirstLineBreak ? HtmlTagContext.of('<pre>') : inBody();
  if (namespaceURI === XHTML_NAMESPACE || name === 'svg' || name === 'math') return outer;
  return HtmlTagContext.of(namespaceURI === SVG_NAMESPACE ? '<svg>' : '<math>', outer);
}

/** Whether a destination holds text and no markup, as HTML's `script` and `title` do. */
export function holdsOnlyText(destination: Destination): boolean {
  return destination.mode === 'html' && destination.holdsOnlyText;
}

/** Whether a destination holds text that has no escapes, as HTML's `script` does. */
export function holdsRawText(destination: Destination): boolean {
  return destination.mode === 'html' && Boolean(destination.groups & Is.RawText);
}

/**
 * A leaf that holds the value as text at a destination.
 * @throws RangeError if nothing can, as for `</script>` in a script.
 */
export function textFor(destination: Destination, value: string): Text {
  return destination.mode === 'html' ? destination.textNode(value) : new Text(escapeText(value));
}
