import { WIDEST_INDENT } from '../nodes/editing/indentation.js';
import { leadingAt, setLeading, setTrailing } from '../nodes/editing/outer-margins.js';
import { close } from '../nodes/editing/seams.js';
import { isBlankText, isInline, isProse, preservesSpace } from '../nodes/editing/whitespace.js';
import { sourceOf } from '../nodes/leaf.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import { compilePattern, type Pattern } from '../nodes/pattern.js';
import { SilentText } from '../nodes/text.js';
import { Walker } from '../nodes/walker.js';
import { lineEndIn } from '../syntax/margins.js';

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
  const unit = typeof indent === 'number' ? ' '.repeat(indent) : indent;
  if (/[^ \t]/.test(unit)) throw new RangeError('The indent must be spaces or tabs');
  return layOut(root, unit, firstLineEnd(root), except);
}

/** Takes out the whitespace that `prettify` would be free to change, in place. */
export function unprettify<N extends Node>(
  root: N,
  { except }: Pick<PrettifyOptions, 'except'> = {},
): N {
  return layOut(root, '', '', except);
}

function layOut<N extends Node>(root: N, unit: string, lineEnd: string, except?: Pattern): N {
  const isExcepted = except === undefined ? undefined : compilePattern(except);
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
      if (item.isElement()) close(item);
      if (!item.isTag()) setLeading(parent, index, item === endTag ? outer : inner);
      if (item !== endTag) setTrailing(parent, index, lineEnd);
    });
  }
  return root;
}

/** Whether whitespace among the children is only layout. */
function hasFreeLayout(parent: ParentNode): boolean {
  if (parent.some(isProse) || (parent.isElement() && preservesSpace(parent))) return false;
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

function firstLineEnd(root: Node): string {
  for (const walker = new Walker(root); walker.next();) {
    const lineEnd = Array.isArray(walker.node) ? undefined : lineEndIn(sourceOf(walker.node));
    if (lineEnd !== undefined) return lineEnd;
  }
  return '\n';
}
