// The markup of a node, as it was read wherever it was not edited.
import { withoutEntities } from '../../edit/adopt/xml-adoption.js';
import { markupOf } from '../../nodes/concatenate.js';
import { sourceOf, type Leaf } from '../../nodes/leaf.js';
import { leadingAt, marginAfter } from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { EntityText } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { escapeAttribute, escapeText } from '../../syntax/escape.js';
import { prefixOf } from '../../syntax/names.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import { DOMException } from '../exception.js';
import { copyOf } from './copy.js';
import { createFragment } from './create.js';
import { insert } from './edit.js';
import { dataOf, following, refresh } from './read.js';
import { attributesOf } from './tag.js';
import {
  elementOf,
  isAttribute,
  isDocument,
  isElement,
  isLeaf,
  isText,
  type ElementView,
  type LeafView,
  type ParentView,
  type NodeView,
} from './view.js';

/**
 * The markup of a node that can be read alone: it has the declarations that it needs, and no
 * reference to an entity of a DTD that it leaves behind.
 * @throws DOMException if a value in it cannot be written.
 */
export function serialize(view: NodeView): string {
  if (isAttribute(view)) return '';
  if (isText(view)) {
    const fragment = createFragment(view.document);
    insert(fragment, [copyOf(view, false)]);
    return serialize(fragment);
  }
  checkWritable(view);
  if (isLeaf(view)) return (view.item as Leaf).markup;
  if (isDocument(view)) return markupOf(view.content!);
  const isWhole = refresh(view as ParentView).region === undefined && Array.isArray(view.item);
  const source = (isWhole ? view : copyOf(view, true)).item as ParentNode;
  const markup = source.mode === 'html' ? markupOf(source) : standaloneMarkup(source, false);
  if (!source.isElement()) return markup;
  const around: ChildNode[] = [source];
  return markup.slice(leadingAt(around, 0).length, markup.length - marginAfter(around, 0).length);
}

/** As `serialize`, for what stands between the tags of an element of XML. */
export function serializeContent(view: ElementView): string {
  checkWritable(view);
  return standaloneMarkup(elementOf(view)!, true);
}

function checkWritable(root: NodeView): void {
  if (isLeaf(root)) dataOf(root);
  if (!root.document.hadUnwritable) return;
  for (let view: NodeView | undefined = root; view !== undefined; view = following(view, root)) {
    const holders = isElement(view) ? attributesOf(view) : [view as LeafView];
    const unwritable = holders.find((each) => each.unwritable)?.unwritable;
    if (unwritable === undefined) continue;
    const element = isElement(view) ? view : view.parent;
    const place = isElement(element) ? `In <${element.name.qualified}>: ` : '';
    const value = JSON.stringify(unwritable.value.slice(0, 60));
    throw new DOMException(`${place}${unwritable.reason}: ${value}`, 'InvalidStateError');
  }
}

function standaloneMarkup(root: ParentNode, contentOnly: boolean): string {
  /** For each open container, what the markup written so far declares. */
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
    return ` xmlns${prefix && ':'}${prefix}="${escapeAttribute(uri ?? '')}"`;
  };
  // As in xmldom, an attribute's declaration goes before it, and the element's after them all.
  const cursor = AttributeCursor.over(source);
  let markup = source.slice(0, cursor.end);
  while (cursor.next()) {
    const prefix = prefixOf(cursor.name);
    markup += (prefix ? declarationOf(prefix) : '') + source.slice(cursor.start, cursor.end);
  }
  return [markup + declarationOf(context.prefix ?? '') + source.slice(cursor.end), scope];
}
