// Sets the text of an element or of one leaf. What the old and the new text have in common keeps its
// spelling.
import type { CDATASection } from '../../nodes/cdata-section.js';
import { noteChange } from '../../nodes/changes.js';
import { recordReplacement } from '../../nodes/child-positions.js';
import type { Item } from '../../nodes/content.js';
import type { Element } from '../../nodes/element.js';
import { completed, HtmlComment } from '../../nodes/html/leaves.js';
import { sourceOf } from '../../nodes/leaf.js';
import { canLink, link, unlink } from '../../nodes/links.js';
import { spareLineBreak, trailingAt } from '../../nodes/margins.js';
import type { ChildNode, LeafNode, ParentNode } from '../../nodes/node.js';
import { SilentText, Text } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { isBlank } from '../../syntax/characters.js';
import { marginEnd, marginStart } from '../../syntax/margins.js';
import { noteChild } from '../child-index.js';
import { spliceItems } from '../splice.js';
import { checkCanHold, endtagFor, openUp } from '../tags.js';
import { lineEndNear, OldText } from './old-text.js';
import { valueOf, type Span } from './spans.js';

/** `element.text = value`: the value is then all that the element holds. */
export function setText(element: Element, value: string): void {
  replaceContent(element, value, false);
}

/**
 * Works like `setText`, but the comments and instructions among the children stay where they are.
 */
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
  return old.leavesFor(value, { keepsEmpty: value !== '' });
}

/**
 * Stands for the nodes among the parts of a value. It is a private-use character, so no text should
 * contain it.
 */
const GAP = '\ue000';

/**
 * The items that replace a Text, with their strings spelled as it spelled them: `&eacute; a` that is
 * split into `['é ', b('a')]` keeps its reference.
 */
export function spelledLike(
  old: Text,
  items: readonly Item[],
  parent: ParentNode,
): readonly Item[] {
  const values = items.map((item) => (typeof item === 'string' ? item : ''));
  const all = values.join('');
  if (all === '' || !/[&<>]/.test(sourceOf(old)) || (old.text + all).includes(GAP)) return items;
  const sources = leavesWithValue(old, values.join(GAP), parent).join('').split(GAP);
  return items.map((item, index) => (values[index] === '' ? item : old.respell(sources[index])));
}

function replaceContent(element: Element, value: string, keepsComments: boolean): void {
  if (setPlainText(element, value)) return;
  const old = new OldText(element);
  const losesNodes = readContent(element, old, keepsComments);
  if (!losesNodes && old.value === value) return;
  checkCanHold(element);
  old.spans = withoutLayoutAroundSection(old.spans, value);
  const leaves = old.leavesFor(value, { keepsEmpty: keepsComments });
  openUp(element);
  putContent(element, leaves, value);
}

/** The fast path: one line for `<a>text</a>` or `<a></a>`, where the old text has nothing to keep. */
function setPlainText(element: Element, value: string): boolean {
  const { length, startTag, endTag } = element;
  if (endTag === undefined || length > 3 || value === '' || /[\n<]/.test(value)) return false;
  if (!sourceOf(startTag).endsWith('>') || !sourceOf(endTag).startsWith('<')) return false;
  const old: unknown = element[1];
  if (length === 3) {
    if (!(old instanceof Text) || old instanceof SilentText) return false;
    if (/[\0\r&<>]/.test(sourceOf(old))) return false;
    if (sourceOf(old) === value) return true;
  }
  spliceItems(element, 1, length - 2, [element.textNode(value)]);
  return true;
}

/**
 * Reads all the text of an element, and returns whether the element has nodes that new text would
 * remove.
 */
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

/**
 * Around a CDATA section that has all the text, whitespace stays whole or goes whole. Otherwise a
 * space in the new value could be mistaken for that whitespace, and leave words outside the
 * section.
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
function putContent(element: Element, content: readonly LeafNode[], value: string): void {
  const { startTag } = element;
  const endtag = element.endTag ?? missingEndtag(element, value);
  const hadMargin = startTag.trailingMargin !== spareLineBreak(startTag);
  const { before, leaves, after } = takeMargins(content, hadMargin, Boolean(endtag?.leadingMargin));
  const tag = withMargins(
    startTag,
    startTag.leadingMargin,
    spareLineBreakFor(element, content) + before,
  );
  putItems(
    element,
    endtag ? [tag, ...leaves, withMargins(endtag, after, endtag.trailingMargin)] : [tag, ...leaves],
  );
}

/**
 * Makes these the items of a container. The items that are new to the container must stand nowhere
 * else.
 */
export function putItems(parent: ParentNode, items: readonly ChildNode[]): void {
  const stays = new Set(parent.filter(canLink).filter((item) => item.parentHint !== parent));
  for (const item of parent) if (canLink(item) && !stays.has(item)) unlink(item, parent);
  items.forEach((item, index) => {
    parent[index] = item;
    if (canLink(item) && !stays.has(item)) link(item, parent);
    noteChild(parent, item);
  });
  parent.length = items.length;
  noteChange(parent);
}

/**
 * The line break that must follow the start tag of an element such as `pre`, so that none of this
 * content is dropped.
 */
export function spareLineBreakFor(element: Element, content: readonly LeafNode[]): string {
  const { startTag } = element;
  if (!startTag.context.dropsFirstLineBreak) return '';
  const first = content.at(0);
  if (!first?.isText() || !first.text.startsWith('\n')) return spareLineBreak(startTag);
  const spare = spareLineBreak(startTag) || lineEndNear(element);
  return spare === '\r' && sourceOf(first).startsWith('\n') ? '\r\n' : spare;
}

/**
 * Without its end tag, `<li>a\n` holds its own line end. The line end must not be removed with the
 * text, and new spaces at the end must not become the indentation of the next `<li>`.
 */
function missingEndtag(element: Element, value: string): LeafNode | undefined {
  const { startTag } = element;
  if (startTag.context.mode === 'html' && startTag.nodeName === 'plaintext') return undefined;
  const lineEnd = trailingAt([element], 0);
  const isNeeded = lineEnd === '' ? /\n[ \t]+$/.test(value) : !value.endsWith('\n');
  return isNeeded ? endtagFor(startTag, lineEnd) : undefined;
}

/**
 * Gives the comments and CDATA sections in a list the whitespace next to them as their margins, as
 * a parser would. The markup `before` and `after` the list gets its margins too, if the caller asks
 * for that.
 */
export function takeMargins(
  content: readonly LeafNode[],
  atStart: boolean,
  atEnd: boolean,
): { before: string; leaves: LeafNode[]; after: string } {
  const leaves: LeafNode[] = [];
  let before = '';
  let leading = '';
  for (let index = -1; index < content.length; index++) {
    const markup = index === -1 ? undefined : content[index];
    const next = content.at(index + 1);
    const text = next?.isText() && !(next instanceof SilentText) ? next : undefined;
    const source = text === undefined ? '' : sourceOf(text);
    const following = content.at(index + 2);
    const start = (markup ? !markup.isText() : atStart) ? marginEnd(source, 0) : 0;
    const isIndent = following ? !following.isText() : atEnd;
    const end = isIndent ? marginStart(source, source.length, start, -1) : source.length;
    if (markup === undefined) {
      before = source.slice(0, start);
    } else {
      // The end of a page may have cut a comment off, which would swallow the text after it.
      const whole =
        markup instanceof HtmlComment && next
          ? recordReplacement(markup, completed(markup))
          : markup;
      leaves.push(withMargins(whole, leading, source.slice(0, start)));
    }
    leading = source.slice(end);
    if (text === undefined) continue;
    index++;
    if (start < end)
      leaves.push(end - start === source.length ? text : text.respell(source.slice(start, end)));
  }
  return { before, leaves, after: leading };
}

function withMargins(leaf: LeafNode, leading: string, trailing: string): LeafNode {
  if (leaf.leadingMargin === leading && leaf.trailingMargin === trailing) return leaf;
  return recordReplacement(leaf, leaf.withMargins(leading, trailing));
}
