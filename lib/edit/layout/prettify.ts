import { checkNode } from '../../nodes/arguments.js';
import { noteChange } from '../../nodes/changes.js';
import { Comment } from '../../nodes/comment.js';
import type { Element } from '../../nodes/element.js';
import { completed, HtmlComment } from '../../nodes/html/leaves.js';
import { sourceOf } from '../../nodes/leaf.js';
import { canLink } from '../../nodes/links.js';
import {
  isUnclosed,
  lastSlot,
  leadingAt,
  setLeading,
  setTrailing,
  trailingAt,
} from '../../nodes/margins.js';
import type { Node, ParentNode } from '../../nodes/node.js';
import { compilePattern, type Pattern } from '../../nodes/pattern.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, Text } from '../../nodes/text.js';
import { checkNoCycle, Walker } from '../../nodes/walker.js';
import { lineEndIn } from '../../syntax/margins.js';
import { unshare } from '../sharing.js';
import { close } from '../tags.js';
import { WIDEST_INDENT } from './indentation.js';
import { isBlankText, isInline, isNonBlankText, preservesSpace } from './whitespace.js';

/** How `prettify` lays out a tree. */
export interface PrettifyOptions {
  /** What each level adds: a number of spaces, or a string of spaces or tabs. Default 2. */
  readonly indent?: number | string;
  /** Elements whose content is to stay as it is. */
  readonly except?: Pattern;
}

/**
 * Gives each child an indented line of its own, in place. Mixed content and preserved space stay as
 * they are. New lines get the same line end as the first line of the tree.
 */
export function prettify<N extends Node>(root: N, { indent = 2, except }: PrettifyOptions = {}): N {
  checkNode(root, 'prettify');
  const unit =
    typeof indent === 'number' && Number.isInteger(indent) && indent >= 0
      ? ' '.repeat(indent)
      : String(indent);
  if (/[^ \t]/.test(unit)) {
    throw new RangeError(
      `The indent must be a number of spaces, or a string of spaces or tabs, not ${JSON.stringify(unit)}`,
    );
  }
  return layOut(root, unit, firstLineEnd(root), except);
}

/** Takes out the whitespace that `prettify` would be free to change, in place. */
export function unprettify<N extends Node>(
  root: N,
  { except }: Pick<PrettifyOptions, 'except'> = {},
): N {
  checkNode(root, 'unprettify');
  return layOut(root, '', '', except);
}

function layOut<N extends Node>(root: N, unit: string, lineEnd: string, except?: Pattern): N {
  const isExcepted = except === undefined ? undefined : compilePattern(except);
  const cutOff = cutOffPath(root);
  const ancestors: ParentNode[] = [];
  const pending: [parent: ParentNode, depth: number][] = Array.isArray(root) ? [[root, 0]] : [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [parent, depth] = next;
    while (ancestors.length > depth) ancestors.pop();
    if (!hasFreeLayout(parent) || (parent.isElement() && isExcepted?.(parent, ancestors))) continue;
    // A view such as `body` gives has no lines of its own.
    if (!parent.refill) giveLines(parent, unit, lineEnd, cutOff);
    ancestors.push(parent);
    checkNoCycle(ancestors);
    for (let index = parent.length - 1; index >= 0; index--) {
      const child = parent[index];
      // Nothing is laid out in `<a/>` or `<a>text</a>`.
      if (!Array.isArray(child) || child.length === 1) continue;
      if (child.length === 3 && child[1] instanceof Text) continue;
      if (!parent.refill) unshare(parent, index);
      pending.push([parent[index] as Element, depth + 1]);
    }
  }
  return root;
}

function giveLines(parent: ParentNode, unit: string, lineEnd: string, cutOff: Set<unknown>): void {
  const isElement = parent.isElement();
  const outer = isElement && lineEnd !== '' ? leadingAt(parent, 0) : '';
  const inner = isElement && outer.length < WIDEST_INDENT ? outer + unit : outer;
  const continuing = dropBlankText(parent, lineEnd !== '');
  const endTag = isElement ? parent.endTag : undefined;
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (item instanceof SilentText) continue;
    const hasEnd = cutOff.size === 0 || !cutOff.has(item);
    if (hasEnd && isUnclosed(item)) {
      unshare(parent, index);
      close(parent[index] as Element);
    }
    if (item !== endTag && hasEnd && !continuing?.has(index + 1))
      setTrailing(parent, index, lineEnd);
    const startsLine = !continuing?.has(index) && !(item instanceof Tag);
    if (startsLine) setLeading(parent, index, item === endTag ? outer : inner);
  }
}

/**
 * Takes out the whitespace between the children. With `keepsComments`, a comment that ends the line
 * of something else stays on that line, as in `<b/> <!-- on b -->`.
 * @returns the indexes of the items that so continue a line
 */
function dropBlankText(parent: ParentNode, keepsComments: boolean): Set<number> | undefined {
  let continuing: Set<number> | undefined;
  let kept = 0;
  /**
   * The index after the last run of comments and spaces that was examined, and whether that run
   * stays.
   */
  let runEnd = 0;
  let stays = false;
  const { length } = parent;
  for (let index = 0; index < length; index++) {
    const item = parent[index];
    if (keepsComments && index >= runEnd && kept > 0 && isCommentOrSpace(item)) {
      runEnd = index;
      while (trailingAt(parent, runEnd - 1) === '' && isCommentOrSpace(parent[runEnd])) runEnd++;
      const last = parent[runEnd - 1];
      stays = runEnd > index && !isBlankText(last) && trailingAt(parent, runEnd - 1) !== '';
      stays &&= !(parent[kept - 1] instanceof SilentText);
    }
    if (index < runEnd && stays) (continuing ??= new Set()).add(kept);
    else if (!item || (!Array.isArray(item) && isBlankText(item))) continue;
    parent[kept++] = item;
  }
  if (kept < length) {
    parent.length = kept;
    noteChange(parent);
  }
  return continuing;
}

function isCommentOrSpace(item: unknown): boolean {
  return !Array.isArray(item) && (item instanceof Comment || isBlankText(item));
}

/** Whether whitespace among the children is only layout. */
function hasFreeLayout(parent: ParentNode): boolean {
  let hasMarkup = false;
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (Array.isArray(item) ? isInline(item) : isNonBlankText(item)) return false;
    if (!Array.isArray(item) && separatesWords(parent, index)) return false;
    hasMarkup ||= canLink(item) && !item.isText();
  }
  return hasMarkup && !(parent.isElement() && showsSpace(parent));
}

/** A space between two elements that have content, on one line, keeps their words apart. */
function separatesWords(parent: ParentNode, index: number): boolean {
  if (!isBlankText(parent[index])) return false;
  const hasContent = (item: unknown): boolean => Array.isArray(item) && item.length > 1;
  if (!hasContent(parent[index - 1]) || !hasContent(parent[index + 1])) return false;
  return lineEndIn(String(parent[index])) === undefined;
}

/** Whether whitespace directly inside an element may show. */
function showsSpace(element: Element): boolean {
  if (preservesSpace(element) || isInline(element)) return true;
  const style = element.mode === 'html' ? element.getAttribute('style') : undefined;
  return /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces)/i.test(style ?? '');
}

/**
 * The comment or tag that a page ends in the middle of, and its ancestors. Nothing can be put after
 * these nodes.
 */
function cutOffPath(root: Node): Set<unknown> {
  const path = new Set<unknown>();
  if (!Array.isArray(root) || root.mode !== 'html') return path;
  const [list, index] = lastSlot(root, root.length - 1);
  const leaf = list[index];
  const isCutOff =
    leaf instanceof HtmlComment
      ? completed(leaf) !== leaf
      : leaf instanceof SilentText && /<\/?[a-z]/i.test(sourceOf(leaf));
  for (let item: unknown = root; isCutOff && Array.isArray(item); item = item.at(-1))
    path.add(item.at(-1));
  return path;
}

function firstLineEnd(root: Node): string {
  for (const walker = new Walker(root); walker.next();) {
    const lineEnd = Array.isArray(walker.node) ? undefined : lineEndIn(sourceOf(walker.node));
    if (lineEnd !== undefined) return lineEnd;
  }
  return '\n';
}
