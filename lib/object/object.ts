import Builder, { type XmlBuilderOptions } from 'fast-xml-builder';
import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import { optionsOf } from '../errors/kind-of.js';
import { checkNode } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import { parse, parseFragment } from '../parser/parse.js';
import { scan } from '../parser/scan.js';
import { hasDocumentShape, markupByValue } from '../serialize/renormalize.js';
import { settingsOf } from './settings.js';
import { selfContained, TreeMapper } from './tree-mapper.js';

/**
 * A node as the plain object that fast-xml-parser gives for it, with that package's options. Entities
 * are written out first, so that a twig or a lone element has its values too, and character
 * references are decoded.
 */
export function toObject<Shape = Record<string, unknown>>(node: Node, options?: X2jOptions): Shape {
  checkNode(node, 'toObject');
  options = optionsOf(options, 'toObject');
  const isHtml = Array.isArray(node) && node.mode === 'html';
  const settings = isHtml ? undefined : settingsOf(options);
  const mapped = settings && new TreeMapper(settings).map(node);
  if (mapped !== undefined) return mapped as Shape;
  const parser = new XMLParser(decodingReferences(options));
  return parser.parse(isHtml ? markupByValue(node, false) : markupFor(node, options)) as Shape;
}

/** Without `htmlEntities` the parser leaves `&#233;` as it is. An empty table adds no names. */
function decodingReferences(options: { htmlEntities?: unknown }): object {
  return { ...options, htmlEntities: options.htmlEntities || {} };
}

function markupFor(node: Node, options: X2jOptions): string {
  if (options.processEntities === false) return String(node);
  let markup = '';
  for (const walker = new Walker(node); walker.next();) {
    if (!Array.isArray(walker.node)) markup += selfContained(walker.node);
  }
  return markup;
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
  options = optionsOf(options, 'fromObject');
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
