// A place is the context of the tag that a node is put under. It holds the rules for that node.
import type { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import type { ParentNode } from '../../nodes/node.js';
import type { TagContext } from '../../nodes/tag-context.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';

/** The top of an XML tree that belongs to no document. */
export const NO_DOCUMENT = XmlTagContext.of('<top>');

/** The place of a container's children. */
export function destinationIn(parent: ParentNode): TagContext {
  if (parent.isElement()) return parent.startTag.context;
  if (parent.mode === 'html') return HtmlTagContext.of('<body>');
  const context = parent.isDocument() ? parent.root?.startTag.context : undefined;
  if (!(context instanceof XmlTagContext)) return NO_DOCUMENT;
  const { INITIAL } = NamespaceScope;
  return new XmlTagContext('top', false, context.dtd, INITIAL, INITIAL);
}

/** The place in which an element stands, as far as its own tag can tell. */
export function destinationAround(element: Element): TagContext {
  const { context } = element.startTag;
  if (context instanceof XmlTagContext) {
    const scope = context.inherited ?? NamespaceScope.INITIAL;
    return new XmlTagContext('top', false, context.dtd, scope, scope);
  }
  const { namespaceURI, name, preformatted, dropsFirstLineBreak } = context as HtmlTagContext;
  const outer = HtmlTagContext.of(preformatted && !dropsFirstLineBreak ? '<pre>' : '<body>');
  if (namespaceURI === XHTML_NAMESPACE || name === 'svg' || name === 'math') return outer;
  return HtmlTagContext.of(namespaceURI === SVG_NAMESPACE ? '<svg>' : '<math>', outer);
}

/** Whether a place holds text and no markup, as HTML's `script` and `title` do. */
export function holdsOnlyText(place: TagContext): boolean {
  return place instanceof HtmlTagContext && place.holdsOnlyText;
}
