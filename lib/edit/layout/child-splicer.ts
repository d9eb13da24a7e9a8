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
import { Tag } from '../../nodes/tag.js';
import { lineEndIn } from '../../syntax/margins.js';
import { fixBoundary } from '../boundaries.js';
import {
  hasOwnIndent,
  indentElement,
  isCompact,
  setLineEnds,
  WIDEST_INDENT,
  type LineStyle,
} from './indentation.js';
import { lineCount, Lines } from './lines.js';
import { isBlankText, isInline, isNonBlankText } from './whitespace.js';

/** Which neighbour new nodes belong with: they come `'after'` it or `'before'` it. */
export type Side = 'after' | 'before';

/**
 * Puts nodes into a container and takes them out, looking after the margins. The nodes must have
 * been adopted. Each edit reads and changes only the items near its index.
 */
export class ChildSplicer {
  readonly lines: Lines;
  readonly #parent: ParentNode;
  /** Whether whitespace between the children is text, which no edit may change. */
  readonly #verbatim: boolean;

  constructor(parent: ParentNode, verbatim: boolean) {
    this.lines = new Lines(parent);
    this.#parent = parent;
    this.#verbatim = verbatim;
  }

  /** Inserts nodes ahead of the item at `index`. */
  insert(index: number, nodes: ChildNode[], side: Side): void {
    if (nodes.length === 0) return;
    if (this.#takesLines(nodes) && this.#insertLines(index, nodes, side)) return;
    const parent = this.#parent;
    let leading = '';
    let trailing = '';
    if (side === 'before') {
      leading = leadingAt(parent, index);
      setLeading(parent, index, '');
    } else if ((trailing = marginAfter(parent, index - 1)) !== '') {
      const left = parent[index - 1];
      const isSpare = left instanceof Tag && left.context.dropsFirstLineBreak;
      const spare = isSpare ? /^(?:\r\n?|\n)?/.exec(trailing)![0] : '';
      setTrailing(parent, index - 1, spare);
      trailing = trailing.slice(spare.length);
    }
    this.#splice(index, 0, this.#inline(nodes, leading, trailing));
  }

  /** Replaces the item at `index`. The nodes get its margins. */
  replace(index: number, nodes: ChildNode[]): void {
    const parent = this.#parent;
    const old = parent[index];
    const isLine = this.#takesLines(nodes) && this.#isLine(index);
    const leading = leadingAt(parent, index);
    const trailing = isLine ? trailingAt(parent, index) : marginAfter(parent, index);
    const style = isLine ? this.lines.style(index) : undefined;
    const spread = !(Array.isArray(old) && isCompact(old));
    if (isWrapped(old, nodes)) {
      if (!isLine) setLeading(parent, index, '');
      if (trailing !== '') setTrailing(parent, index, '');
    }
    const laidOut = style
      ? onLines(nodes, style, () => spread, style.lineEnd, trailing)
      : this.#inline(nodes, leading, trailing, old);
    this.#splice(index, 1, laidOut);
  }

  /** Removes the item at `index`. `keepsNext` spares the blank text that may follow it. */
  remove(index: number, keepsNext = false): void {
    const { lines } = this;
    const parent = this.#parent;
    const leading = leadingAt(parent, index);
    if (this.#verbatim || isBlankText(parent[index])) {
      const margins = leading + marginAfter(parent, index);
      return this.#splice(index, 1, margins === '' ? [] : [this.#whitespace(margins)]);
    }
    const trailing = trailingAt(parent, index);
    const isFirst = index === lines.start;
    const isLast = index === lines.end - 1;
    if (!lines.startsAt(index)) {
      if (trailing === '') return this.#splice(index, 1, []);
      const from = !isFirst && isBlankText(parent[index - 1]) ? index - 1 : index;
      if (from > 0) setTrailing(parent, from - 1, trailingAt(parent, from - 1) || trailing);
      return this.#splice(from, index + 1 - from, []);
    }
    // The line goes on, and its next item takes over the indentation.
    if (trailing === '' && (!isLast || isFirst || !lines.startsAt(index - 1))) {
      const count = !keepsNext && isBlankText(parent[index + 1]) ? 2 : 1;
      const next = parent[index + count];
      if (next !== undefined && !isBlankText(next)) setLeading(parent, index + count, leading);
      return this.#splice(index, count, []);
    }
    // A blank line that set two groups apart stays, and the last child decides what ends the list.
    if (!isFirst && (isLast || lineCount(trailing) > lineCount(trailingAt(parent, index - 1)))) {
      this.#setGap(index - 1, trailing);
    }
    this.#splice(index, 1, []);
  }

  /** Has an item followed by as many line ends as `gap`. Spaces at the end of its own line stay. */
  #setGap(index: number, gap: string): void {
    const old = trailingAt(this.#parent, index);
    if (lineCount(old) === lineCount(gap)) return;
    const spaces = gap === '' ? '' : /^[ \t]*/.exec(old)![0];
    setTrailing(this.#parent, index, spaces + gap.replace(/^[ \t]+/, ''));
  }

  #takesLines(nodes: ChildNode[]): boolean {
    return !this.#verbatim && !nodes.some(isNonBlankText) && !nodes.every(isBlankText);
  }

  #isLine(index: number): boolean {
    const { lines } = this;
    const endsLine = trailingAt(this.#parent, index) !== '' || index === lines.end - 1;
    return endsLine && lines.startsAt(index) && !isBlankText(this.#parent[index]);
  }

  /** Gives the nodes lines of their own, unless their siblings have none. */
  #insertLines(index: number, nodes: ChildNode[], side: Side): boolean {
    const { lines } = this;
    const parent = this.#parent;
    const { start, end } = lines;
    if (start === end) return this.#fill(nodes);
    const follows = index === end || (side === 'after' && index > start);
    const anchor = follows ? index - 1 : index;
    if (follows || index === start) index = lines.afterComments(index - 1);
    const model = lines.modelNear(anchor);
    const isBoundary = lines.startsAt(index);
    if (model === undefined || !(isBoundary || (index === end && lines.startsAt(anchor)))) {
      return false;
    }
    const style = lines.style(model);
    const gap = lines.gapNear(anchor, style.lineEnd);
    const like = parent[model];
    const spread = (element: Element): boolean =>
      !(Array.isArray(like) && like.nodeName === element.nodeName && isCompact(like));
    let trailing = nodes.at(-1)!.isElement() ? gap : style.lineEnd;
    if (follows) {
      const old = trailingAt(parent, index - 1);
      const wanted = Array.isArray(parent[anchor]) ? gap : style.lineEnd;
      trailing = old.replace(/^[ \t]+/, '');
      this.#setGap(index - 1, wanted);
    }
    this.#splice(index, 0, onLines(nodes, style, spread, gap, trailing));
    return true;
  }

  /** Gives an element its first children, on lines of their own if it has one itself. */
  #fill(nodes: ChildNode[]): boolean {
    const { lines } = this;
    const parent = this.#parent;
    if (!parent.isElement()) return false;
    const style = lines.style(undefined);
    if (style.indent.length > WIDEST_INDENT) return false;
    if (!lines.startsAt(1)) {
      if (!lines.isEmptyLine || isInline(parent) || nodes.some(isInline)) return false;
      setTrailing(parent, 0, style.lineEnd);
      setLeading(parent, 1, leadingAt(parent, 0));
    }
    this.#splice(
      1,
      0,
      onLines(nodes, style, () => true, style.lineEnd, style.lineEnd),
    );
    return true;
  }

  /** The nodes between two margins, without the layout that they had where they came from. */
  #inline(nodes: ChildNode[], leading: string, trailing: string, old?: ChildNode): ChildNode[] {
    const parent = this.#parent;
    const last = nodes.length - 1;
    // Among text, margins are text too.
    const keepsOuter = last > 0 && nodes.some(isNonBlankText);
    const keepsInner = keepsOuter || this.#verbatim || nodes.some(isInline);
    const lineEnd =
      lineEndIn(old instanceof Leaf ? sourceOf(old) : '') ??
      lineEndIn(
        trailing ||
          trailingAt(parent, 0) ||
          (parent.isElement() && parent.endTag?.trailingMargin) ||
          '',
      );
    nodes.forEach((_, index) => {
      if (!(index === 0 ? keepsOuter : keepsInner)) setLeading(nodes, index, '');
      const keepsTrailing = index === last ? keepsOuter : keepsInner;
      if (!keepsTrailing && marginAfter(nodes, index) !== '') setTrailing(nodes, index, '');
      if (lineEnd === '\r\n') setLineEnds(nodes, index, lineEnd);
    });
    if (!nodes[last].isText() && marginAfter(nodes, last) === '')
      setTrailing(nodes, last, trailing);
    else if (trailing !== '') nodes.push(this.#whitespace(trailing));
    if (!nodes[0].isText() && leadingAt(nodes, 0) === '') setLeading(nodes, 0, leading);
    else if (leading !== '') nodes.unshift(this.#whitespace(leading));
    return nodes;
  }

  #whitespace(source: string): ChildNode {
    return this.#parent.textNode(' ').respell(source);
  }

  /** `splice` takes a slow path on a subclass of Array, and cannot spread a long list. */
  #splice(index: number, count: number, nodes: ChildNode[]): void {
    const parent = this.#parent;
    const { length } = parent;
    const shift = nodes.length - count;
    if (nodes[0]?.isInstruction('xml')) setLeading(nodes, 0, '');
    if (shift > 0) {
      for (let i = 0; i < shift; i++) parent[length + i] = nodes[0];
      for (let i = length - 1; i >= index + count; i--) parent[i + shift] = parent[i];
    } else if (shift < 0) {
      for (let i = index + count; i < length; i++) parent[i + shift] = parent[i];
      parent.length = length + shift;
    }
    for (let i = 0; i < nodes.length; i++) parent[index + i] = nodes[i];
    for (let i = 0; i <= nodes.length; i++) fixBoundary(parent, index + i);
  }
}

/** The nodes, each on a line. `gap` follows an element that is not last, and `trailing` the last. */
function onLines(
  content: ChildNode[],
  style: LineStyle,
  spread: (element: Element) => boolean,
  gap: string,
  trailing: string,
): ChildNode[] {
  const nodes = content.filter((node) => !isBlankText(node));
  nodes.forEach((node, index) => {
    setLineEnds(nodes, index, style.lineEnd);
    if (node instanceof Leaf) setLeading(nodes, index, style.indent);
    else indentElement(node, style, !hasOwnIndent(node) && spread(node));
    const between = node.isElement() ? gap : style.lineEnd;
    setTrailing(nodes, index, index === nodes.length - 1 ? trailing : between);
  });
  return nodes;
}

/** Whether a node stands within the first few levels of the nodes that replace it. */
function isWrapped(old: ChildNode, nodes: ChildNode[]): boolean {
  let level = Array.isArray(old) ? nodes.filter((node) => node !== old) : [];
  for (let depth = 0; depth < 4; depth++) {
    if (level.some((node) => Array.isArray(node) && node.includes(old))) return true;
    level = level.flatMap((node) => (Array.isArray(node) ? node.filter(Array.isArray) : []));
  }
  return false;
}
