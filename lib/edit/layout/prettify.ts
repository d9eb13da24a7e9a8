import { checkNode } from '../../nodes/arguments.js';
import type { Element } from '../../nodes/element.js';
import { completed, HtmlComment } from '../../nodes/html/leaves.js';
import { sourceOf } from '../../nodes/leaf.js';
import { lastSlot, leadingAt, setLeading, setTrailing } from '../../nodes/margins.js';
import type { ChildNode, Node, ParentNode } from '../../nodes/node.js';
import { compilePattern, type Pattern } from '../../nodes/pattern.js';
import { SilentText } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { lineEndIn } from '../../syntax/margins.js';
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
 * Gives each child a line of its own, indented, in place. Mixed content and preserved space stay as
 * they are. Lines end as the tree's first does.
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
  const walker = new Walker(root);
  while (walker.next()) {
    if (!walker.entering) continue;
    const parent = walker.node as ParentNode;
    const isElement = parent.isElement();
    if (!hasFreeLayout(parent) || (isElement && isExcepted?.(parent, walker.ancestors))) {
      walker.skip();
      continue;
    }
    const outer = isElement && lineEnd !== '' ? leadingAt(parent, 0) : '';
    const inner = isElement && outer.length < WIDEST_INDENT ? outer + unit : outer;
    let kept = 0;
    for (const item of parent) if (item && !isBlankText(item)) parent[kept++] = item;
    parent.length = kept;
    const endTag = isElement ? parent.endTag : undefined;
    parent.forEach((item, index) => {
      if (item instanceof SilentText) return;
      const hasEnd = !cutOff.has(item);
      if (item.isElement() && hasEnd) close(item);
      if (!item.isTag()) setLeading(parent, index, item === endTag ? outer : inner);
      if (item !== endTag && hasEnd) setTrailing(parent, index, lineEnd);
    });
  }
  return root;
}

/** Whether whitespace among the children is only layout. */
function hasFreeLayout(parent: ParentNode): boolean {
  if (parent.some(isNonBlankText) || (parent.isElement() && showsSpace(parent))) return false;
  const children = parent.children();
  // A space between two elements that have content, on one line, keeps their words apart.
  const separatesWords = (child: ChildNode, index: number): boolean =>
    child.isText() &&
    lineEndIn(sourceOf(child)) === undefined &&
    [children[index - 1], children[index + 1]].every((n) => n?.isElement() && n.length > 1);
  return (
    children.some((child) => !child.isText()) &&
    !children.some(isInline) &&
    !children.some(separatesWords)
  );
}

/** Whether whitespace directly inside an element may show. */
function showsSpace(element: Element): boolean {
  if (preservesSpace(element) || isInline(element)) return true;
  const style = element.mode === 'html' ? element.getAttribute('style') : undefined;
  return /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces)/i.test(style ?? '');
}

/** A comment or tag that a page ends in the middle of, and its ancestors: nothing can follow them. */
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
