import { convertCommentOrInstruction } from '../edit/adopt/conversion.js';
import { destinationIn } from '../edit/adopt/destination.js';
import { checkFitsAncestors, ignoresRawText } from '../edit/adopt/html-ancestors.js';
import { fixBoundary } from '../edit/boundaries.js';
import { clone } from '../edit/clone.js';
import { ChildSplicer } from '../edit/layout/child-splicer.js';
import { indentElement, unitInside } from '../edit/layout/indentation.js';
import {
  isBlankText,
  isInline,
  isNonBlankText,
  preservesSpace,
} from '../edit/layout/whitespace.js';
import { checkPlacement } from '../edit/placement.js';
import { withAttribute, withoutAttribute } from '../edit/values/attributes.js';
import { flatten, nodesAmong, textOf, type Content, type Item } from '../nodes/content.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { canLink, linkBuilt, unlink } from '../nodes/links.js';
import { leadingAt, marginAfter, stripMargins } from '../nodes/margins.js';
import type { ChildNode, LeafNode, ParentNode } from '../nodes/node.js';
import { setNote } from '../nodes/notes.js';
import { scopeOf, Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import type { Mode } from '../syntax/mode.js';
import { borrow, mayStandElsewhere } from './assemble.js';
import { Blueprint } from './blueprint.js';
import { cdata, comment } from './leaves.js';

/**
 * A template tag. One root element gives that Element, and anything else a DocumentFragment. Types
 * cannot see into a template, so say when you expect the latter: xml<DocumentFragment>`<a/><b/>`.
 */
export type Template = <Result extends Element | DocumentFragment = Element>(
  strings: TemplateStringsArray,
  ...values: Content[]
) => NoInfer<Result>;

function templateTag(mode: Mode): Template {
  const blueprints = new WeakMap<TemplateStringsArray, Blueprint>();
  return (strings, ...values) => {
    if (!Array.isArray(strings) || !('raw' in strings)) {
      throw new TypeError(`${mode} is a template tag: ${mode}\`<a/>\`. For a string, use parse`);
    }
    let blueprint = blueprints.get(strings);
    if (blueprint === undefined)
      blueprints.set(strings, (blueprint = new Blueprint(strings, mode)));
    return fillIn(blueprint, values) as never;
  };
}

/**
 * Makes nodes from a template of XML. An interpolated string is escaped, and is never read as
 * markup. Between tags, you can also interpolate nodes.
 * @throws SyntaxError for an interpolation where text cannot stand, such as in a name.
 * @example
 * ```ts
 * import { xml } from 'soxtree';
 *
 * String(xml`<p>${'a < b'}</p>`); // => '<p>a &lt; b</p>'
 * ```
 */
export const xml: Template = /* @__PURE__ */ templateTag('xml');

/**
 * Makes nodes from a template of HTML, as `xml` does from XML. Nothing can be interpolated in
 * `script` or `style`.
 */
export const html: Template = /* @__PURE__ */ templateTag('html');

/** A container that is being filled, and the items for each marker among its children. */
interface Draft {
  readonly parent: ParentNode;
  readonly gaps: [index: number, items: Item[]][];
}

/** Makes a tree from a blueprint and the values of one use of its template. */
function fillIn(blueprint: Blueprint, values: Content[]): Element | DocumentFragment {
  const result = new DocumentFragment();
  result.mode = blueprint.mode;
  const drafts: Draft[] = [];
  for (const walker = new Walker(blueprint.tree); walker.next();) {
    const { node, entering } = walker;
    if (entering) {
      drafts.push({ parent: node.isElement() ? new Element(0) : result, gaps: [] });
      continue;
    }
    const { parent, gaps } = drafts[drafts.length - 1];
    if (Array.isArray(node)) {
      closeGaps(drafts.pop()!);
      // The element's content has only now got parent links that lead up to this element.
      if (parent.nodeName === 'noscript' || ignoresRawText(parent.nodeName))
        checkFitsAncestors(parent, parent.children());
      drafts.at(-1)?.parent.fillWith([parent as Element]);
    } else if (node.isTag()) {
      parent.push(fillTag(node, drafts[drafts.length - 2].parent, blueprint, values));
    } else {
      const number = blueprint.contentAt(node);
      if (number !== undefined) gaps.push([parent.length, flatten(values[number])]);
      parent.push(number === undefined ? fillLeaf(node, parent, blueprint, values) : clone(node));
    }
  }
  return rootOf(result);
}

function fillTag(model: Tag, outer: ParentNode, blueprint: Blueprint, values: Content[]): Tag {
  const source = sourceOf(model);
  let { context } = model;
  if (context.mode === 'xml') {
    // Only a template with a doctype has a DTD to keep; any other counts as made in code.
    const origin = blueprint.tree.isDocument() ? context.origin : undefined;
    const around = outer.isElement() ? scopeOf(outer.startTag) : undefined;
    context = XmlTagContext.of(source, origin, around);
  }
  let tag = new Tag(source, context);
  if (!blueprint.hasMarker(source)) return tag;
  for (const [name, pattern] of model.attributes) {
    if (!blueprint.hasMarker(pattern)) continue;
    const value = values[blueprint.soleMarker(pattern) ?? -1];
    const isAbsent =
      value === null || value === undefined || (value === false && outer.mode === 'html');
    tag =
      isAbsent && blueprint.soleMarker(pattern) !== undefined
        ? withoutAttribute(tag, name)
        : withAttribute(tag, name, fillText(pattern, blueprint, values));
  }
  return tag;
}

function fillLeaf(
  model: LeafNode,
  parent: ParentNode,
  blueprint: Blueprint,
  values: Content[],
): LeafNode {
  if (!blueprint.hasMarker(sourceOf(model))) return model.respell(sourceOf(model));
  const value = fillText(model.text, blueprint, values);
  if (model.isText()) return parent.textNode(value);
  if (model.isCDATA() && parent.mode === 'html') {
    return parent.textNode(model.leadingMargin + value + model.trailingMargin);
  }
  const leaf = model.isCDATA()
    ? cdata(value)
    : convertCommentOrInstruction(comment(value), parent.mode);
  return leaf.withMargins(model.leadingMargin, model.trailingMargin);
}

/** A text with its markers replaced, in a place that can hold no nodes. */
function fillText(pattern: string, blueprint: Blueprint, values: Content[]): string {
  return blueprint.replaceMarkers(pattern, (number) => {
    const value = values[number];
    if (value === false && blueprint.soleMarker(pattern) !== undefined) return 'false';
    const parts = flatten(value).map((item) =>
      item instanceof Text ? item.text : textOf(item, `Interpolation ${number + 1}`),
    );
    return parts.join('');
  });
}

/** Puts the values of a container in the place of their markers, last first. */
function closeGaps({ parent, gaps }: Draft): void {
  if (gaps.length === 0) return fixBoundary(parent, 1);
  const isText = (item: Item): boolean =>
    typeof item === 'string' || isNonBlankText(item) || isInline(item);
  const verbatim =
    parent.some(isNonBlankText) ||
    (parent.isElement() && preservesSpace(parent)) ||
    gaps.some(([, items]) => items.some(isText));
  const splicer = new ChildSplicer(parent, verbatim);
  for (const [index, items] of gaps.reverse()) {
    const getsLines = !verbatim && splicer.lines.startsAt(index);
    const own = items.map((item) => (wouldChange(item, getsLines) ? clone(item) : item));
    checkFitsAncestors(parent, nodesAmong(own));
    const nodes = borrow(own, destinationIn(parent));
    checkPlacement(parent, index, nodes, []);
    if (nodes.length === 0) splicer.remove(index, true);
    else splicer.replace(index, nodes);
  }
  joinTexts(parent);
  for (const node of parent) if (canLink(node)) linkBuilt(node, parent);
}

/** Whether taking an item in would change the margins of an element in another tree. */
function wouldChange(item: Item, getsLines: boolean): item is Element {
  if (!(item instanceof Element) || !mayStandElsewhere(item)) return false;
  return getsLines || leadingAt([item], 0) + marginAfter([item], 0) !== '';
}

/** Makes one leaf of each run of text, as a parser would. */
function joinTexts(parent: ParentNode): void {
  let length = 0;
  for (const item of parent) {
    const last: ChildNode | undefined = parent[length - 1];
    if (
      item.isText() &&
      last?.isText() &&
      Object.getPrototypeOf(item) === Object.getPrototypeOf(last)
    ) {
      parent[length - 1] = last.respell(sourceOf(last) + sourceOf(item));
    } else {
      parent[length++] = item;
    }
  }
  parent.length = length;
}

/**
 * If the result has a single element, returns it without the whitespace that surrounded it in the
 * template. Otherwise returns the whole fragment.
 */
function rootOf(result: DocumentFragment): Element | DocumentFragment {
  if (result.mode === 'html') for (const node of result.children('*')) setNote(node, 'built', true);
  const [root, ...others] = result.filter((node) => !isBlankText(node));
  if (!(root instanceof Element) || others.length > 0) return result;
  if (leadingAt(root, 0) !== '') {
    const unit = unitInside(root);
    if (unit !== undefined) indentElement(root, { indent: '', unit, lineEnd: '\n' }, false);
  }
  unlink(root, result);
  stripMargins([root], 0);
  return root;
}
