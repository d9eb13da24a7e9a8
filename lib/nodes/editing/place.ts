// A place is the context of the tag that a node is put under. It holds the rules for that node.
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import type { Element } from '../element.js';
import type { ParentNode } from '../node.js';
import type { TagContext } from '../tag-context.js';
import { XmlTagContext } from '../xml-tag-context.js';

/** The top of an XML tree that belongs to no document. */
export const NOWHERE = XmlTagContext.of('<top>');

/** The place of a container's children. */
export function placeIn(parent: ParentNode): TagContext {
  if (parent.isElement()) return parent.startTag.context;
  if (parent.isFragment()) return NOWHERE;
  const context = parent.find((item) => Array.isArray(item))?.startTag.context;
  if (!(context instanceof XmlTagContext)) return NOWHERE;
  const { INITIAL } = NamespaceScope;
  return new XmlTagContext('top', false, context.dtd, INITIAL, INITIAL);
}

/** The context of a start tag in a place in HTML. */
export function htmlContextIn(markup: string, place: TagContext): TagContext {
  return place.edited(markup);
}

/** Whether a place holds text and no markup, as HTML's `script` and `title` do. */
export function holdsOnlyText(place: TagContext): boolean {
  return place.mode === 'html' && /^(?:script|style|title|textarea)$/.test(place.name);
}

/** The place in which an element stands, as far as its own tag can tell. */
export function placeAround(element: Element): TagContext {
  const { context } = element.startTag;
  if (!(context instanceof XmlTagContext)) return context;
  const scope = context.inherited ?? NamespaceScope.INITIAL;
  return new XmlTagContext('top', false, context.dtd, scope, scope);
}
