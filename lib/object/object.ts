import Builder, { type XmlBuilderOptions } from 'fast-xml-builder';
import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import { withoutEntities } from '../edit/adopt/xml-adoption.js';
import { checkNode } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import { EntityText, SilentText } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { parse, parseFragment } from '../parser/parse.js';
import { scan } from '../parser/scan.js';
import { hasDocumentShape } from '../query/value-children.js';
import { markupByValue } from '../serialize/renormalize.js';
import { escapeText } from '../syntax/escape.js';

/**
 * A node as the plain object that fast-xml-parser gives for it, with that package's options. Entities
 * are written out first, so that a twig or a lone element has its values too.
 */
export function toObject<Shape = Record<string, unknown>>(node: Node, options?: X2jOptions): Shape {
  checkNode(node, 'toObject');
  let markup = '';
  if (Array.isArray(node) && node.mode === 'html') {
    markup = markupByValue(node, false);
  } else if (options?.processEntities === false) {
    markup = String(node);
  } else {
    for (const walker = new Walker(node); walker.next();) {
      if (!Array.isArray(walker.node)) markup += selfContained(walker.node);
    }
  }
  return new XMLParser(options).parse(markup) as Shape;
}

function selfContained(leaf: LeafNode): string {
  if (leaf.isDoctype() || leaf instanceof SilentText) return '';
  if (leaf instanceof EntityText) return escapeText(leaf.text);
  const dtd = leaf.isTag() && leaf.context.mode === 'xml' ? leaf.context.dtd : undefined;
  return dtd?.values.size ? withoutEntities(sourceOf(leaf), dtd) : sourceOf(leaf);
}

/**
 * The tree for a plain object, as fast-xml-builder writes it with those options: a Document if that
 * has one root, else a DocumentFragment.
 * @throws ParseError if the result is not well-formed, as for a key that is no name.
 */
export function fromObject(
  value: unknown,
  options?: XmlBuilderOptions,
): Document | DocumentFragment {
  // By default the builder writes `a="true"` as a bare `a`, which is not XML.
  const built = new Builder({ suppressBooleanAttributes: false, ...options }).build(value);
  const settings = { namespaces: false, base: 'fromObject' };
  let markup = '';
  for (const leaf of scan(built, settings)) markup += keepingWhitespace(leaf);
  const fragment = parseFragment(markup, settings);
  return hasDocumentShape(fragment) ? parse(markup, settings) : fragment;
}

/** The builder leaves whitespace in values as it is, where a parser would normalise it. */
function keepingWhitespace(leaf: LeafNode): string {
  const reference = (space: string): string => `&#${space.charCodeAt(0)};`;
  if (leaf.isText()) return sourceOf(leaf).replace(/\r/g, reference);
  if (!leaf.isTag()) return sourceOf(leaf);
  return leaf.leadingMargin + leaf.markup.replace(/[\t\n\r]/g, reference) + leaf.trailingMargin;
}
