// Gives a row of nodes their margins, before they are put into a container.
import type { Element } from '../../nodes/element.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import {
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
  trailingAt,
} from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { lineEndIn } from '../../syntax/margins.js';
import { lineEndNear } from '../values/old-text.js';
import {
  hasOwnIndent,
  indentElement,
  isPlainLine,
  setLineEnds,
  type LineStyle,
} from './indentation.js';
import {
  continuedLines,
  isBlankText,
  isInline,
  isNonBlankText,
  whitespaceIn,
} from './whitespace.js';

/**
 * Puts each node on its own line, except a comment that stands beside another node. `gap` follows
 * each element but the last, and `trailing` follows the last.
 */
export function onLines(
  content: ChildNode[],
  style: LineStyle,
  modelFor: (element: Element) => Element | undefined,
  spread: boolean,
  gap: string,
  trailing: string,
): ChildNode[] {
  const continued = content.length > 1 ? continuedLines(content) : undefined;
  const kept = content.some(isBlankText)
    ? [...content.keys()].filter((at) => continued?.has(at) || !isBlankText(content[at]))
    : undefined;
  const nodes = kept?.map((at) => content[at]) ?? content.slice();
  const continues = (index: number): unknown => continued?.has(kept?.[index] ?? index);
  let endsElement = false;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    setLineEnds(nodes, index, style.lineEnd);
    if (!continues(index)) {
      endsElement = node.isElement();
      if (node instanceof Leaf || isPlainLine(node)) setLeading(nodes, index, style.indent);
      else indentElement(node, style, spread && !hasOwnIndent(node), modelFor(node));
    }
    if (index === nodes.length - 1) setTrailing(nodes, index, trailing);
    else if (!continues(index + 1)) setTrailing(nodes, index, endsElement ? gap : style.lineEnd);
  }
  return nodes;
}

/** The nodes between two margins, without the layout that they had where they came from. */
export function inLine(
  parent: ParentNode,
  keepsSpace: boolean,
  nodes: ChildNode[],
  leading: string,
  trailing: string,
  old?: ChildNode,
): ChildNode[] {
  const last = nodes.length - 1;
  // Among text, margins are text too.
  const keepsOuter = last > 0 && nodes.some(isNonBlankText);
  const keepsInner = keepsOuter || keepsSpace || nodes.some(isInline);
  const lineEnd =
    lineEndIn(old instanceof Leaf ? sourceOf(old) : '') ??
    lineEndIn(
      trailing ||
        trailingAt(parent, 0) ||
        (parent.isElement() && parent.endTag?.trailingMargin) ||
        '',
    ) ??
    (nodes.some(showsLineBreak) ? lineEndNear(parent) : undefined);
  nodes.forEach((_, index) => {
    if (!(index === 0 ? keepsOuter : keepsInner)) setLeading(nodes, index, '');
    const keepsTrailing = index === last ? keepsOuter : keepsInner;
    if (!keepsTrailing && marginAfter(nodes, index) !== '') setTrailing(nodes, index, '');
    if (lineEnd === '\r\n') setLineEnds(nodes, index, lineEnd);
  });
  return between(parent, nodes, leading, trailing);
}

/** Whether a leaf, or the first leaf in an element, has a line break. */
function showsLineBreak(node: ChildNode): boolean {
  const leaf = Array.isArray(node) ? node[1] : node;
  return leaf instanceof Leaf && sourceOf(leaf).includes('\n');
}

/** The nodes as they are, between two margins. */
export function between(
  parent: ParentNode,
  nodes: ChildNode[],
  leading: string,
  trailing: string,
): ChildNode[] {
  const last = nodes.length - 1;
  if (!nodes[last].isText() && marginAfter(nodes, last) === '') setTrailing(nodes, last, trailing);
  else if (trailing !== '') nodes.push(whitespaceIn(parent, trailing));
  if (!nodes[0].isText() && leadingAt(nodes, 0) === '') setLeading(nodes, 0, leading);
  else if (leading !== '') nodes.unshift(whitespaceIn(parent, leading));
  return nodes;
}
