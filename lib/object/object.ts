import Builder, { type XmlBuilderOptions } from 'fast-xml-builder';
import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import { optionsOf } from '../errors/kind-of.js';
import { Locator } from '../errors/locator.js';
import { checkNode } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, Node } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import { parse, parseFragment } from '../parser/parse.js';
import { scan } from '../parser/scan.js';
import { hasDocumentShape, markupByValue } from '../serialize/renormalize.js';
import { isName } from '../syntax/names.js';
import { settingsOf } from './settings.js';
import { selfContained, TreeMapper } from './tree-mapper.js';

/**
 * Returns a node as the plain object that fast-xml-parser gives for it, with that package's
 * options. Entities are written out first, so that a twig or a lone element has its values too, and
 * character references are decoded.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { toObject } from 'soxtree/object';
 *
 * toObject(parse('<a><b>x</b><b>y</b></a>')); // => { a: { b: ['x', 'y'] } }
 * ```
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
 * Builds the tree for a plain object, as fast-xml-builder writes it with those options. The result
 * is a Document if it has one root, and otherwise a DocumentFragment.
 * @throws ParseError if a key is no name, or the result is not well-formed.
 */
export function fromObject(
  value: unknown,
  options?: XmlBuilderOptions,
): Document | DocumentFragment {
  options = optionsOf(options, 'fromObject');
  // By default the builder writes `a="true"` as a bare `a`, which is not XML.
  const built = new Builder({ suppressBooleanAttributes: false, ...options }).build(value);
  if (!options.sanitizeName) checkKeys(value, options);
  const settings = { namespaces: false, base: 'fromObject' };
  let markup = '';
  for (const leaf of scan(built, settings)) markup += keepingWhitespace(leaf);
  const fragment = parseFragment(markup, settings);
  if (!hasDocumentShape(fragment)) return fragment;
  const document = parse(markup, settings);
  // One element takes on the default namespace of the place where it is put, just as several do.
  (document.root!.startTag.context as XmlTagContext).origin!.isFragment = true;
  return document;
}

/** The builder writes a key as it is, so one such as `a><b/` would become markup. */
function checkKeys(root: unknown, options: XmlBuilderOptions): void {
  const { textNodeName = '#text', attributeNamePrefix = '@_', attributesGroupName } = options;
  const reserved = [
    textNodeName,
    attributesGroupName,
    options.cdataPropName,
    options.commentPropName,
  ];
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    for (const [key, inner] of Object.entries(value)) {
      if (key !== textNodeName || Array.isArray(inner)) pending.push(inner);
      if (Array.isArray(value) || inner === undefined || reserved.includes(key)) continue;
      const marks = ['', '?', attributeNamePrefix];
      if (
        key === ':@' ||
        marks.some((mark) => key.startsWith(mark) && isName(key.slice(mark.length)))
      )
        continue;
      const reason = `the key ${JSON.stringify(key)} is not a name that XML allows`;
      throw new Locator(key).error(
        { code: 'invalid-qualified-name', reason, offset: 0 },
        'fromObject',
      );
    }
  }
}

/** The builder leaves whitespace in values as it is, where a parser would normalise it. */
function keepingWhitespace(leaf: LeafNode): string {
  const reference = (space: string): string => `&#${space.charCodeAt(0)};`;
  if (leaf.isText()) return sourceOf(leaf).replace(/\r/g, reference);
  if (!leaf.isTag()) return sourceOf(leaf);
  return leaf.leadingMargin + leaf.markup.replace(/[\t\n\r]/g, reference) + leaf.trailingMargin;
}
