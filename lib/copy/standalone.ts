// Turns a part of a document into a copy, or into markup, that can be read by itself.
import { Adoption } from '../edit/adopt/adoption.js';
import { NO_DOCUMENT } from '../edit/adopt/destination.js';
import { withoutEntities } from '../edit/adopt/xml-adoption.js';
import { clone } from '../edit/clone.js';
import { withAttribute } from '../edit/values/attributes.js';
import { declarationFor } from '../edit/values/prefixes.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { stripMargins } from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { EntityText } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { prefixOf } from '../syntax/names.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';

/**
 * Returns a copy of an element that can be printed alone. The copy declares the namespaces that the
 * element inherits, and spells out what it had from the DTD. It has no outer margins, and the text
 * inside is unchanged.
 * @example
 * ```ts
 * import { parse, standalone } from 'soxtree';
 *
 * const b = parse('<a xmlns="urn:x"><b/></a>').descendant('b')!;
 * String(standalone(b)); // => '<b xmlns="urn:x"/>'
 * ```
 */
export function standalone(element: Element): Element {
  checkContainer(element, 'standalone');
  const copy = clone(element);
  const { context } = copy.startTag;
  if (context.mode === 'xml') {
    // All the prefixes in scope are declared, since text may use a prefix in ways that only its
    // reader knows.
    for (const [prefix, uri] of context.scope.entries()) {
      copy.startTag = withAttribute(copy.startTag, declarationFor(prefix), uri);
    }
    Adoption.plan([copy], NO_DOCUMENT).commit();
  }
  stripMargins([copy], 0);
  return copy;
}

/**
 * Works like `standalone`, but the copy declares only the namespaces that its names and values use.
 */
export function withNeededDeclarations(element: Element): Element {
  const copy = clone(element);
  if (copy.mode === 'xml') Adoption.plan([copy], NO_DOCUMENT).commit();
  return copy;
}

/**
 * The markup of a container, or only of what stands between its tags. Unlike `standalone`, it declares
 * a prefix only on the tags that use it, and leaves out the DTD's defaults, as a DOM's serializer does.
 */
export function standaloneMarkup(root: ParentNode, contentOnly: boolean): string {
  /** For each open container, the namespaces that the markup written so far declares. */
  const scopes = [NamespaceScope.INITIAL];
  let markup = '';
  for (const walker = new Walker(root); walker.next();) {
    const { node, ancestors } = walker;
    const depth = ancestors.length;
    if (Array.isArray(node)) {
      if (walker.entering) scopes[depth + 1] = scopes[depth];
    } else if (contentOnly && depth === 1 && (node.isTag() || node.isEndtag())) {
      if (node.isEndtag()) markup += node.leadingMargin;
      else if (!node.context.empty) markup += node.trailingMargin;
    } else if (node instanceof Tag) {
      const [source, scope] = standaloneTag(node, scopes[depth]);
      scopes[depth] = scope;
      markup += source;
    } else {
      markup += node instanceof EntityText ? escapeText(node.text) : sourceOf(node);
    }
  }
  return markup;
}

function standaloneTag(tag: Tag, outer: NamespaceScope): [source: string, scope: NamespaceScope] {
  const { context } = tag;
  if (!(context instanceof XmlTagContext)) return [sourceOf(tag), outer];
  const source = context.dtd ? withoutEntities(sourceOf(tag), context.dtd) : sourceOf(tag);
  if ((context.inherited ?? NamespaceScope.INITIAL) === outer && !context.attributeList) {
    return [source, context.scope];
  }
  let { scope } = XmlTagContext.of(source, undefined, outer);
  const declarationOf = (prefix: string): string => {
    const uri = context.scope.lookup(prefix);
    if (uri === scope.lookup(prefix) || (uri === undefined && prefix !== '')) return '';
    scope = scope.bind(prefix, uri ?? '');
    return ` ${declarationFor(prefix)}="${escapeAttribute(uri ?? '')}"`;
  };
  // As in xmldom, a declaration for an attribute goes before that attribute, and the element's own
  // declaration goes after all the attributes.
  const cursor = AttributeCursor.over(source);
  let markup = source.slice(0, cursor.end);
  while (cursor.next()) {
    const prefix = prefixOf(cursor.name);
    markup += (prefix ? declarationOf(prefix) : '') + source.slice(cursor.start, cursor.end);
  }
  return [markup + declarationOf(context.prefix ?? '') + source.slice(cursor.end), scope];
}
