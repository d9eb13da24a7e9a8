import { optionsOf } from '../errors/kind-of.js';
import { valueChildren } from '../model/value-children.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { isNode, type Node, type ParentNode } from '../nodes/node.js';
import { checkNoCycle } from '../nodes/walker.js';
import type { ParseOptions } from '../parser/options.js';
import { parseFragment } from '../parser/parse.js';
import type { Source } from '../scanner/options.js';
import { isBlank } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { escapeHtmlAttribute, escapeHtmlText } from '../syntax/html/escape.js';

/**
 * Returns the markup of a node, or of a source with any number of roots, in one fixed spelling of
 * XML: sorted attributes in double quotes, `<a/>` for what is empty, line feeds, no CDATA and no
 * needless references. Entities and defaults are written out, and the XML declaration and doctype
 * left out.
 */
export function renormalize(source: Source | Node, options?: ParseOptions): string {
  options = optionsOf(options, 'renormalize');
  if (isNode(source)) return markupByValue(source, true);
  const fragment = parseFragment(source, { ...options, expandEntities: true });
  const isDocument = fragment.mode === 'xml' && hasDocumentShape(fragment);
  return markupByValue(isDocument ? new Document().fillWith(fragment) : fragment, true);
}

/** Whether a parsed fragment has one element, and no text beside it. */
export function hasDocumentShape(fragment: DocumentFragment): boolean {
  const content = fragment.filter(
    (node) => node.isElement() || node.isCDATA() || (node.isText() && !isBlank(node.text)),
  );
  return content.length === 1 && content[0].isElement();
}

/** The values of a node, written in XML's syntax. */
export function markupByValue(root: Node, sorted: boolean): string {
  // HTML holds characters that XML's escaping would refuse.
  const isHtml = Array.isArray(root) && root.mode === 'html';
  // HTML also takes a stray quote for part of a name, where XML would start a value.
  const nameOf = (name: string): string => (isHtml ? name.replace(/["']/g, '_') : name);
  const textOf = isHtml ? escapeHtmlText : escapeText;
  const startTag = (element: Element): string => {
    const { attributes } = element;
    if (sorted) attributes.sort(([a], [b]) => (a < b ? -1 : 1));
    const escape = isHtml ? escapeHtmlAttribute : escapeAttribute;
    const pairs = attributes.map(([name, value]) => ` ${nameOf(name)}="${escape(value)}"`);
    return `<${nameOf(element.nodeName)}${pairs.join('')}`;
  };

  const ancestors: ParentNode[] = [];
  /**
   * The nodes that are still to be written, in reverse order. A string is the markup of a text or
   * an end tag.
   */
  const pending: (Node | string)[] = [root];
  let markup = '';
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === 'string') {
      markup += item;
      if (item === '' || item.startsWith('</')) ancestors.pop();
    } else if (item.isText() || item.isCDATA()) {
      markup += textOf(item.text);
    } else if (Array.isArray(item)) {
      const children = valueChildren(item);
      if (item.isElement()) markup += startTag(item) + (children.length > 0 ? '>' : '/>');
      ancestors.push(item);
      checkNoCycle(ancestors);
      pending.push(item.isElement() && children.length > 0 ? `</${nameOf(item.nodeName)}>` : '');
      for (const child of children.reverse()) {
        pending.push(typeof child === 'string' ? textOf(child) : child);
      }
    } else if (item.isComment()) {
      markup += `<!--${item.text}-->`;
    } else if (item.isInstruction()) {
      markup += `<?${item.nodeName}${item.text && ' '}${item.text}?>`;
    } else if (!item.isDoctype()) {
      markup += item.markup;
    }
  }
  return markup;
}
