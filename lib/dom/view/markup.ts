// Writes the markup of a node. Whatever was not edited is written as it was read.
import { standaloneMarkup } from '../../copy/standalone.js';
import { markupOf } from '../../nodes/concatenate.js';
import type { Leaf } from '../../nodes/leaf.js';
import { leadingAt, marginAfter } from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { DOMException } from '../exception.js';
import { adopt, copyOf } from './copy.js';
import { createFragment } from './create.js';
import { insert } from './edit.js';
import { dataOf, following, newDocument, refresh } from './read.js';
import { attributesOf, readTag } from './tag.js';
import {
  elementOf,
  isAttribute,
  isCaseless,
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

/** As `serialize`, but an element of SVG or MathML in a page is written as XML, to stand alone. */
export function serializeAsXml(view: NodeView): string {
  const isForeign = isElement(view) && view.document.isHtml && !isCaseless(readTag(view));
  if (!isForeign) return serialize(view);
  const copy = copyOf(view, true);
  adopt(copy, newDocument('xml'));
  return serialize(copy);
}

/** Works like `serialize`, for the content between the tags of an XML element. */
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
