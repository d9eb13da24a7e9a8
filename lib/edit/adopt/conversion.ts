// Writes the tags and leaves of one mode by the rules of the other.
import { identityOf } from '../../nodes/child-positions.js';
import { Comment } from '../../nodes/comment.js';
import type { Element } from '../../nodes/element.js';
import { XLINK_NAMESPACE } from '../../nodes/expanded-names.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { completed, HtmlComment, HtmlText, RawText } from '../../nodes/html/leaves.js';
import { sourceOf, type Leaf } from '../../nodes/leaf.js';
import type { ChildNode, LeafNode } from '../../nodes/node.js';
import { Origin } from '../../nodes/origin.js';
import { scopeOf, Tag } from '../../nodes/tag.js';
import { EntityText, type Text } from '../../nodes/text.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { asciiLowerCase, checkCharacters, normalizeLineEnds } from '../../syntax/characters.js';
import { commentMarkup } from '../../syntax/delimited.js';
import { escapeAttribute } from '../../syntax/escape.js';
import { ElementType } from '../../syntax/html/element-type.js';
import {
  Is,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
} from '../../syntax/html/elements.js';
import { escapeHtmlAttribute } from '../../syntax/html/escape.js';
import { lineEndIn } from '../../syntax/margins.js';
import type { Mode } from '../../syntax/mode.js';
import { checkName, prefixOf } from '../../syntax/names.js';
import { instructionFault } from '../../syntax/piece-faults.js';
import { withAttribute } from '../values/attributes.js';
import { holdsOnlyText, textFor, type Destination, type XmlDestination } from './destination.js';
import { takesOnNamespaces, type AdoptedTag } from './xml-adoption.js';

/**
 * HTML recognises the elements of these namespaces by their names alone, and allows no prefix on
 * them.
 */
const BUILT_INTO_HTML = [XHTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE];

/** The start tag of any element in a place in HTML, without margins. */
export function toHtmlTag(
  element: Element,
  destination: HtmlTagContext,
  added: readonly Attribute[],
): Tag {
  const old = element.startTag;
  const isKnown = BUILT_INTO_HTML.includes(old.namespaceURI ?? '');
  const name = isKnown ? old.localName : old.nodeName;
  checkHtmlName(name);
  const seen = new Set<string>();
  let markup = `<${name}`;
  for (const [attribute, value] of old.attributes) {
    if (added.some(([declared]) => declared === attribute)) continue;
    if (seen.size === seen.add(asciiLowerCase(attribute)).size) {
      throw new RangeError(`<${name}> has ${attribute} twice in HTML, where names have no case`);
    }
    markup += ` ${attribute}="${escapeHtmlAttribute(value)}"`;
  }
  const context = HtmlTagContext.of(`${markup}>`, destination);
  checkStaysInside(context, destination);
  if (context.empty && (element.children().length > 0 || element.text !== '')) {
    throw new RangeError(`<${name}> is a void element of HTML and can hold nothing`);
  }
  const selfClosed =
    old.context.empty && !context.empty && HtmlTagContext.of(`${markup}/>`, destination);
  return selfClosed && selfClosed.empty
    ? new Tag(`${markup}/>`, selfClosed)
    : new Tag(`${markup}>`, context);
}

/**
 * The context of a tag at a destination in HTML. A `noscript` that was read as raw text stays raw
 * text.
 */
export function contextIn(
  tag: Tag,
  destination: HtmlTagContext,
  markup = tag.markup,
): HtmlTagContext {
  const context = HtmlTagContext.of(markup, destination);
  const wasRaw = tag.context.mode === 'html' && tag.context.type === ElementType.rawNoscript;
  if (!wasRaw || context.name !== 'noscript' || context.namespaceURI !== XHTML_NAMESPACE)
    return context;
  return HtmlTagContext.ofType(ElementType.rawNoscript, markup, destination.preformatted);
}

/** @throws RangeError if HTML would not read a tag of this name as one, or not what follows it. */
export function checkHtmlName(name: string): void {
  if (!/^[A-Za-z]/.test(name) || asciiLowerCase(name) === 'plaintext') {
    throw new RangeError(`HTML cannot hold an element <${name}> with markup after it`);
  }
}

/** @throws RangeError if such a tag ends the SVG or MathML that it is put in, as `<b>` does in `<text>`. */
export function checkStaysInside(context: HtmlTagContext, destination: HtmlTagContext): void {
  if (destination.holdsHtml || context.namespaceURI !== XHTML_NAMESPACE) return;
  const remedy = destination.namespaceURI === SVG_NAMESPACE ? 'foreignObject' : 'mtext';
  throw new RangeError(
    `<${context.name}> would end the <${destination.localName}> that it is put in, and what is around ` +
      `that; put it in a <${remedy}>`,
  );
}

/**
 * Whether a tag that a browser ignored, such as a second `<body>` or a `<form>` in a form, is best left as it
 * is. The end tag that it would otherwise get, `</form>`, would end the element that is really open.
 */
export function staysIgnored(
  from: HtmlTagContext,
  to: HtmlTagContext,
  destination: HtmlTagContext,
): boolean {
  const isHtml = from.namespaceURI === XHTML_NAMESPACE && to.namespaceURI === XHTML_NAMESPACE;
  const opens = destination.groups & from.groups & Is.Tabular;
  return isHtml && from.empty && !to.empty && !opens;
}

/** The start tag of an HTML element in a place in XML, without margins. */
export function toXmlTag(element: Element, destination: XmlDestination): AdoptedTag {
  const old = element.startTag;
  const uri = old.namespaceURI ?? XHTML_NAMESPACE;
  const isHtml = uri === XHTML_NAMESPACE;
  const { localName: name, attributes } = old;
  checkName(name, 'element');
  let markup = `<${name}`;
  for (const [attribute, value] of attributes) {
    checkName(attribute, 'attribute');
    markup += ` ${attribute}="${escapeAttribute(value)}"`;
  }
  markup += old.context.empty ? '/>' : '>';
  const origin = takesOnNamespaces(destination) ? Origin.LOST : destination.origin;
  let tag = new Tag(markup, XmlTagContext.of(markup, origin, destination.scope));

  const added: Attribute[] = [];
  const declare = (attribute: string, value: string): void => {
    tag = withAttribute(tag, attribute, value);
    added.push([attribute, value]);
  };
  // In a tree made in code, HTML's elements need say no more than their neighbours do.
  const isAnonymous = isHtml && takesOnNamespaces(destination) && tag.namespaceURI === undefined;
  const saysWhere = tag.prefix !== undefined || old.hasAttribute('xmlns');
  if (tag.namespaceURI !== uri && !isAnonymous && !saysWhere) declare('xmlns', uri);
  for (const used of [name, ...attributes.map(([attribute]) => attribute)]) {
    const prefix = prefixOf(used) ?? 'xmlns';
    if (prefix === 'xmlns' || scopeOf(tag).lookup(prefix)) continue;
    if (prefix === 'xlink') declare('xmlns:xlink', XLINK_NAMESPACE);
    else if (!takesOnNamespaces(destination))
      throw new RangeError(`XML needs the prefix of ${used} declared`);
  }
  return { tag, added };
}

/**
 * Writes a comment or an instruction by the rules of a mode. The same leaf is returned if it
 * already fits.
 */
export function convertCommentOrInstruction(leaf: LeafNode, mode: Mode): LeafNode {
  const { markup } = leaf;
  if (leaf.isComment()) {
    if (mode === 'html' && leaf instanceof HtmlComment) return completed(leaf);
    if (mode === 'html' && /^-?>/.test(leaf.text)) {
      throw new RangeError('A comment in HTML cannot start with ">" or "->"');
    }
    const converted = commentMarkup(leaf.text);
    if (converted === normalizeLineEnds(markup)) return leaf;
    return new Comment(leaf.leadingMargin + converted + leaf.trailingMargin);
  }
  if (!leaf.isInstruction() || leaf.nodeName === 'xml') return leaf;
  if (mode === 'html') {
    if (markup.indexOf('>') === markup.length - 1) return new HtmlComment(sourceOf(leaf));
    throw new RangeError('HTML would end this instruction at the ">" inside it');
  }
  checkCharacters(markup, 'The instruction');
  if (markup.endsWith('?>') && instructionFault(markup, false) === undefined) return leaf;
  throw new RangeError(`${markup} is not an instruction that XML can hold`);
}

/** A leaf with the same value in a destination: the leaf itself, if it reads the same there. */
export function adoptLeaf(leaf: LeafNode, destination: Destination): LeafNode {
  if (!leaf.isContent) return leaf;
  if (leaf.isCDATA() && destination.mode === 'html') return textLike(leaf, destination);
  if (!leaf.isText()) return convertCommentOrInstruction(leaf, destination.mode);
  const withEntities = destination.mode === 'xml' ? entityTextOf(leaf) : undefined;
  if (destination.mode === 'xml' && withEntities?.readsBy(destination.origin?.dtd)) {
    return leaf instanceof EntityText ? leaf : withEntities.respell(sourceOf(withEntities));
  }
  const isHtml = leaf instanceof HtmlText;
  const isXml = !(isHtml || leaf instanceof EntityText || leaf instanceof RawText);
  const fits = destination.mode === 'xml' ? isXml : isHtml && !holdsOnlyText(destination);
  return fits && !/\0/.test(sourceOf(leaf)) ? leaf : textLike(leaf, destination);
}

/** The characters of a leaf as text in a destination, with the line ends that it had. */
function textLike(leaf: Leaf, destination: Destination): Text {
  const text = textFor(destination, leaf.characterData);
  const isCrLf = lineEndIn(sourceOf(leaf)) === '\r\n';
  return isCrLf ? text.respell(sourceOf(text).replaceAll('\n', '\r\n')) : text;
}

/**
 * The spelling of a text with its entity references, if it has or had such a spelling. The
 * references are expanded in a built element, and are restored when the element goes into their
 * document, as in `tags.strong(old.children())`.
 */
export function entityTextOf(leaf: ChildNode): EntityText | undefined {
  if (leaf instanceof EntityText) return leaf;
  const first = identityOf(leaf);
  return first instanceof EntityText && first.text === leaf.text ? first : undefined;
}
