// The way between the nodes of the tree and those of the DOM.
import { checkNode } from '../nodes/arguments.js';
import type { CDATASection as TreeCDATASection } from '../nodes/cdata-section.js';
import type { Comment as TreeComment } from '../nodes/comment.js';
import type { DocumentFragment as TreeFragment } from '../nodes/document-fragment.js';
import type { DocumentType as TreeDocumentType } from '../nodes/document-type.js';
import type { Document as TreeDocument } from '../nodes/document.js';
import type { Element as TreeElement } from '../nodes/element.js';
import * as types from '../nodes/node-type.js';
import type { Node as TreeNode } from '../nodes/node.js';
import type { ProcessingInstruction as TreeInstruction } from '../nodes/processing-instruction.js';
import type { Text as TreeText } from '../nodes/text.js';
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { Attr } from './attr.js';
import { CDATASection, Comment, ProcessingInstruction, Text } from './character-data.js';
import { Document, DocumentFragment, DocumentType } from './document.js';
import { Element } from './element.js';
import { htmlClassFor } from './html-element.js';
import { nodeFor, viewIn, type Node } from './node.js';
import { respellAlone } from './view/edit.js';
import { setNodeMaker } from './view/new-view.js';
import { parentOf, viewOf } from './view/read.js';
import { isVisibleText, share } from './view/registry.js';
import { ATTRIBUTE_NODE, elementOf, isElement, isText, type NodeView } from './view/view.js';

const CLASSES: Readonly<Record<number, new (view: NodeView) => Node>> = {
  [ATTRIBUTE_NODE]: Attr,
  [types.TEXT_NODE]: Text,
  [types.CDATA_SECTION_NODE]: CDATASection,
  [types.PROCESSING_INSTRUCTION_NODE]: ProcessingInstruction,
  [types.COMMENT_NODE]: Comment,
  [types.DOCUMENT_NODE]: Document,
  [types.DOCUMENT_TYPE_NODE]: DocumentType,
  [types.DOCUMENT_FRAGMENT_NODE]: DocumentFragment,
};

setNodeMaker((view) => {
  if (!isElement(view)) return new CLASSES[view.type](view);
  const { namespace, localName } = view.name;
  return new (namespace === XHTML_NAMESPACE ? htmlClassFor(localName) : Element)(view);
});

/**
 * Returns the DOM's node for a node of the tree. It is the same node at each call, and it shows
 * every later edit.
 * @throws RangeError for what the DOM has no node for: a tag, an end tag, or the XML declaration.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { toDOM } from 'soxtree/dom';
 *
 * const tree = parse("<a id='1'/>");
 * toDOM(tree).documentElement!.setAttribute('id', '2');
 * String(tree); // => "<a id='2'/>"
 * ```
 */
export function toDOM(node: TreeDocument): Document;
/** Returns the DOM's live Element for an Element of the tree. */
export function toDOM(node: TreeElement): Element;
/** Returns the DOM's live DocumentFragment for a fragment of the tree. */
export function toDOM(node: TreeFragment): DocumentFragment;
/** Returns the DOM's live Text for a Text of the tree. */
export function toDOM(node: TreeText): Text;
/** Returns the DOM's live CDATASection for a CDATA section of the tree. */
export function toDOM(node: TreeCDATASection): CDATASection;
/** Returns the DOM's live Comment for a Comment of the tree. */
export function toDOM(node: TreeComment): Comment;
/**
 * Returns the DOM's live node for a processing instruction. The XML declaration has none, and
 * throws a RangeError.
 */
export function toDOM(node: TreeInstruction): ProcessingInstruction;
/** Returns the DOM's live DocumentType for a doctype of the tree. */
export function toDOM(node: TreeDocumentType): DocumentType;
/**
 * Returns the DOM's live node for any node of the tree. A tag, an end tag and the XML declaration
 * have none, and throw a RangeError.
 */
export function toDOM(node: TreeNode): Node;
export function toDOM(node: TreeNode): Node {
  checkNode(node, 'toDOM');
  const view = node.isTag() ? undefined : viewOf(node);
  if (view !== undefined) return nodeFor<Node>(view);
  throw new RangeError(
    `The DOM has no node for ${JSON.stringify(String(node).trim().slice(0, 60))}`,
  );
}

/** Returns the tree's Document behind a Document of the DOM. */
export function fromDOM(node: Document): TreeDocument;
/**
 * Returns the tree's Element behind an Element of the DOM, or `undefined` for an element that HTML
 * only implies.
 */
export function fromDOM(node: Element): TreeElement | undefined;
/**
 * Returns the tree's node behind a node of the DOM. The result is `undefined` for an attribute, a
 * Text that is only margins, and an element that HTML only implies.
 */
export function fromDOM(node: Node): TreeNode | undefined;
export function fromDOM(node: Node): TreeNode | undefined {
  const view = viewIn(node);
  share(view.document);
  const parent = parentOf(view);
  if (isElement(view)) return elementOf(view);
  if (!isText(view)) return view.item;
  if (parent === undefined) respellAlone(view);
  if (view.holder === undefined || view.extent <= 1)
    return isVisibleText(view.item) ? view.item : undefined;
  return view.holder.slice(view.index, view.index + view.extent).find(isVisibleText);
}
