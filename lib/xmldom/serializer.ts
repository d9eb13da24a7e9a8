// xmldom's options for writing. They work on a copy of the node, which the DOM's serializer then writes.
import type { Attr } from '../dom/attr.js';
import type { Document } from '../dom/document.js';
import { Element } from '../dom/element.js';
import { DOMException } from '../dom/exception.js';
import { Node, viewIn } from '../dom/node.js';
import { copyOf } from '../dom/view/copy.js';
import { declareWithin } from '../dom/view/declarations.js';
import { serialize } from '../dom/view/markup.js';
import { editing } from '../dom/view/read.js';
import { readTag } from '../dom/view/tag.js';
import { isElement, type ElementView } from '../dom/view/view.js';

/** Gives the node to write in a node's place, or its markup as a string, or nothing to leave it out. */
export type NodeFilterFunction = (node: Node) => Node | string | null | undefined | false;

/** How a node is written. */
export interface SerializerSettings {
  /** Is asked about each node and each attribute, in document order. */
  readonly nodeFilter?: NodeFilterFunction | null;
  /** Also refuses a document without a root, and `]]>` in a CDATA section. Default false. */
  readonly requireWellFormed?: boolean;
  /** Has no effect: a section is always split around `]]>`, as it could not be read otherwise. */
  readonly splitCDATASections?: boolean;
}

/** `serializeToString` takes either an object of settings or a function that filters the nodes. */
export type SerializerOptions = SerializerSettings | NodeFilterFunction | null;

/** @internal */
export function serializeWith(node: Node, options: SerializerOptions | undefined): string {
  const settings = typeof options === 'function' ? { nodeFilter: options } : options;
  if (settings?.requireWellFormed) checkWellFormed(node);
  return settings?.nodeFilter ? filtered(node, settings.nodeFilter) : markupOf(node);
}

function markupOf(node: Node): string {
  if (node.nodeType === Node.ATTRIBUTE_NODE) return String(node);
  const view = viewIn(node);
  const borrowsNamespace =
    isElement(view) &&
    readTag(view).name.namespace === null &&
    view.tag?.namespaceURI !== undefined;
  if (!borrowsNamespace || view.document.isHtml) return serialize(view);
  // An element from `createElement` is in the default namespace only where it stands.
  const copy = copyOf(view, true) as ElementView;
  editing(copy, () => declareWithin(copy));
  return serialize(copy);
}

function checkWellFormed(root: Node): void {
  const refuse = (reason: string): never => {
    throw new DOMException(reason, 'InvalidStateError');
  };
  if (root.nodeType === Node.DOCUMENT_NODE && (root as Document).documentElement === null) {
    refuse('The document has no root element');
  }
  const nodes = [root];
  for (const node of nodes) {
    if (node.nodeType === Node.CDATA_SECTION_NODE && node.nodeValue!.includes(']]>')) {
      refuse('A CDATA section cannot hold "]]>"');
    }
    if (node.nodeType === Node.PROCESSING_INSTRUCTION_NODE && /^xml$|:/i.test(node.nodeName)) {
      refuse(`An instruction cannot have the target ${node.nodeName}`);
    }
    for (let child = node.firstChild; child !== null; child = child.nextSibling) nodes.push(child);
  }
}

/**
 * Markup that a filter gives need not be well formed. The copy gets a comment or an attribute value
 * with a mark in its place, which is exchanged for that markup once the copy has been written.
 */
function filtered(root: Node, filter: NodeFilterFunction): string {
  const shown = filter(root);
  if (!shown || typeof shown === 'string') return shown || '';
  const mark = `m${Math.random().toString(36).slice(2)}:`;
  const strings: string[] = [];
  const markFor = (markup: string): string => mark + (strings.push(markup) - 1);
  const top = shown.cloneNode(true);
  /** The nodes that the filter has yet to see, each with its copy. The next one is last. */
  const pending: [original: Node, copy: Node][] = [];

  function enter(original: Node, copy: Node): void {
    if (original instanceof Element) {
      const copies = [...(copy as Element).attributes];
      [...original.attributes].forEach((attribute, index) => {
        const result = filter(attribute) as Attr | string | undefined;
        if (result !== attribute) copies[index].value = markFor(result ? String(result) : '');
      });
    }
    let [child, twin] = [original.lastChild, copy.lastChild];
    for (; child && twin; [child, twin] = [child.previousSibling, twin.previousSibling]) {
      pending.push([child, twin]);
    }
  }

  enter(shown, top);
  for (let next; (next = pending.pop()) !== undefined;) {
    const [original, copy] = next;
    const result = filter(original);
    if (result === original) {
      enter(original, copy);
    } else if (!result || typeof result === 'string') {
      copy.parentNode!.replaceChild(copy.ownerDocument!.createComment(markFor(result || '')), copy);
    } else {
      const other = result.cloneNode(true);
      copy.parentNode!.replaceChild(other, copy);
      enter(result, other);
    }
  }
  const marks = new RegExp(`<!--${mark}(\\d+)-->|\\s[^\\s=]+\\s*=\\s*["']${mark}(\\d+)["']`, 'g');
  return markupOf(top).replace(
    marks,
    (_, node?: string, attribute?: string) => strings[Number(node ?? attribute)],
  );
}
