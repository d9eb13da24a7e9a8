// Sets the text of an element or of one leaf. What the old and the new text have in common keeps its
// spelling.
import type { CDATASection } from '../../nodes/cdata-section.js';
import { recordReplacement } from '../../nodes/child-positions.js';
import type { Element } from '../../nodes/element.js';
import { completed, HtmlComment } from '../../nodes/html/leaves.js';
import { sourceOf } from '../../nodes/leaf.js';
import { trailingAt } from '../../nodes/margins.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import type { Tag } from '../../nodes/tag.js';
import { SilentText, type Text } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { isBlank } from '../../syntax/characters.js';
import { marginEnd, marginStart } from '../../syntax/margins.js';
import { checkCanHold, endtagFor, openUp } from '../tags.js';
import { checkNoscript } from './noscript.js';
import { lineEndNear, OldText } from './old-text.js';
import { valueOf, type Span } from './spans.js';

/** `element.text = value`: the value is then all that the element holds. */
export function setText(element: Element, value: string): void {
  replaceContent(element, value, false);
}

/** As `setText`, but the comments and instructions among the children stay where they are. */
export function setTextKeepingComments(element: Element, value: string): void {
  replaceContent(element, value, true);
}

/**
 * The leaves that hold a new value for a Text or a CDATA section in `parent`, without margins: the
 * leaf itself if that is its value, and none for `''`. It changes nothing.
 * @throws RangeError if the value cannot be written there.
 */
export function leavesWithValue(
  leaf: Text | CDATASection,
  value: string,
  parent: ParentNode,
): LeafNode[] {
  if (leaf.text === value) return [leaf];
  const old = new OldText(parent);
  if (leaf.isText()) old.addText(leaf);
  else old.addSection(leaf);
  const leaves = old.leavesFor(value, { keepsEmpty: value !== '' });
  checkNoscript(parent, leaves);
  return leaves;
}

function replaceContent(element: Element, value: string, keepsComments: boolean): void {
  const old = new OldText(element);
  const losesNodes = readContent(element, old, keepsComments);
  if (!losesNodes && old.value === value) return;
  checkCanHold(element);
  old.spans = withoutLayoutAroundSection(old.spans, value);
  const leaves = old.leavesFor(value, { keepsEmpty: keepsComments });
  checkNoscript(element, leaves);
  openUp(element);
  putContent(element, leaves, value);
}

/** Reads all the text of an element, and says whether it has nodes that new text does away with. */
function readContent(element: Element, old: OldText, keepsComments: boolean): boolean {
  const { startTag, endTag } = element;
  let losesNodes = false;
  if (startTag.context.empty && element.length === 1) return false;
  for (const walker = new Walker(element); walker.next();) {
    const { node, ancestors } = walker;
    const isChild = ancestors.length === 1;
    if (Array.isArray(node)) {
      losesNodes ||= isChild;
    } else if (node.isText()) {
      if (isChild && node instanceof SilentText && sourceOf(node) === '</>') old.addOther(node);
      else old.addText(node);
    } else if (node.isTag()) {
      if (!isChild) old.addMargin(node.leadingMargin);
      old.addMargin(node.trailingMargin.slice(spareLineBreak(node).length));
    } else if (isChild && node === endTag) {
      old.addMargin(node.leadingMargin);
    } else {
      old.addMargin(node.leadingMargin);
      if (node.isCDATA()) old.addSection(node);
      else if (isChild && (keepsComments || node.isEndtag())) old.addOther(node);
      else losesNodes = true;
      old.addMargin(node.trailingMargin);
    }
  }
  return losesNodes;
}

/** The line break that HTML drops after `<pre>`, if one is written. */
function spareLineBreak(tag: Tag): string {
  return tag.context.dropsFirstLineBreak
    ? (/^(?:\r\n?|\n)/.exec(tag.trailingMargin)?.[0] ?? '')
    : '';
}

/**
 * Around a CDATA section that has all the text, whitespace stays whole or goes whole. Otherwise a
 * space in the new value could be taken for it, and leave words outside the section.
 */
function withoutLayoutAroundSection(spans: Span[], value: string): Span[] {
  const first = spans.findIndex(({ section }) => section !== undefined);
  if (first === -1) return spans;
  const end = spans.findLastIndex(({ section }) => section !== undefined) + 1;
  const [before, after] = [spans.slice(0, first), spans.slice(end)];
  if (!isBlank(valueOf(before) + valueOf(after))) return spans;
  const isEmpty = (span: Span): boolean => span.value === '';
  return [
    ...(value.startsWith(valueOf(before)) ? before : before.filter(isEmpty)),
    ...spans.slice(first, end),
    ...(value.endsWith(valueOf(after)) ? after : after.filter(isEmpty)),
  ];
}

/** Makes the leaves the content of an element, whose tags keep the margins that the text still has. */
function putContent(element: Element, content: LeafNode[], value: string): void {
  const { startTag } = element;
  const endtag = element.endTag ?? missingEndtag(element, value);
  const first = content.at(0);
  let spare = spareLineBreak(startTag);
  if (startTag.context.dropsFirstLineBreak && first?.isText() && first.text.startsWith('\n')) {
    spare ||= lineEndNear(element);
    if (spare === '\r' && sourceOf(first).startsWith('\n')) spare = '\r\n';
  }
  const tagHadMargin = startTag.trailingMargin !== spareLineBreak(startTag);
  const leaves = withMargins(
    [startTag, ...content, ...(endtag ? [endtag] : [])],
    tagHadMargin,
    spare,
  );
  element.length = 0;
  for (const leaf of leaves) element.push(leaf);
}

/**
 * Without its end tag, `<li>a\n` holds its line end. That must not go with the text, nor may new
 * spaces at the end come to indent the next `<li>`.
 */
function missingEndtag(element: Element, value: string): LeafNode | undefined {
  const { startTag } = element;
  if (startTag.context.mode === 'html' && startTag.nodeName === 'plaintext') return undefined;
  const lineEnd = trailingAt([element], 0);
  const isNeeded = lineEnd === '' ? /\n[ \t]+$/.test(value) : !value.endsWith('\n');
  return isNeeded ? endtagFor(startTag, lineEnd) : undefined;
}

/**
 * Gives the markup in a list, from a start tag on, the whitespace next to it as its margins, as a
 * parser would. The two tags take theirs only if they had one, so that other text stays one leaf.
 */
function withMargins(
  leaves: readonly LeafNode[],
  tagHadMargin: boolean,
  spare: string,
): LeafNode[] {
  const result: LeafNode[] = [];
  let leading = leaves[0].leadingMargin;
  for (let index = 0; index < leaves.length; index++) {
    const isLast = index === leaves.length - 1;
    let leaf = leaves[index];
    if (leaf instanceof HtmlComment && !isLast) leaf = completed(leaf);
    const next: LeafNode | undefined = leaves[index + 1];
    const text = next?.isText() && !(next instanceof SilentText) ? next : undefined;
    const source = text === undefined ? '' : sourceOf(text);
    const following: LeafNode | undefined = leaves[index + 2];

    const start = (index === 0 ? tagHadMargin : !leaf.isText()) ? marginEnd(source, 0) : 0;
    const takesIndent =
      following &&
      !following.isText() &&
      !(isOwnEndtag(following) && following.leadingMargin === '');
    const end = text && takesIndent ? marginStart(source, source.length, start, -1) : source.length;
    const trailing = isOwnEndtag(leaf)
      ? leaf.trailingMargin
      : (index === 0 ? spare : '') + source.slice(0, start);
    const isSame = leaf.leadingMargin === leading && leaf.trailingMargin === trailing;
    result.push(
      recordReplacement(leaves[index], isSame ? leaf : leaf.withMargins(leading, trailing)),
    );
    leading = source.slice(end);
    if (text === undefined) continue;
    index++;
    if (start < end)
      result.push(end - start === source.length ? text : text.respell(source.slice(start, end)));
  }
  return result;
}

function isOwnEndtag(leaf: LeafNode): boolean {
  return leaf.isEndtag() && !leaf.stray;
}
