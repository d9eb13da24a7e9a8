import type { Element } from '../../nodes/element.js';
import { parentOf } from '../../nodes/links.js';
import {
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
  spareLineBreak,
  trailingAt,
} from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { Tag } from '../../nodes/tag.js';
import { fixBoundary } from '../boundaries.js';
import { indexChildren } from '../child-index.js';
import { spliceItems } from '../splice.js';
import { lineEndNear } from '../values/old-text.js';
import { inLine, onLines } from './arrange.js';
import { DEEPEST_WRAPPER, isCompact, WIDEST_INDENT, type LineStyle } from './indentation.js';
import { lineCount, Lines } from './lines.js';
import { isBlankText, isInline, isNonBlankText, whitespaceIn } from './whitespace.js';

/** Which neighbour new nodes belong with: they come `'after'` it or `'before'` it. */
export type Side = 'after' | 'before';

/**
 * Puts nodes into a container and takes them out, looking after the margins. The nodes must have
 * been adopted. Each edit reads and changes only the items near its index.
 */
export class ChildSplicer {
  readonly lines: Lines;
  /** Whether whitespace between the children is text, which no edit may change. */
  readonly keepsSpace: boolean;
  readonly parent: ParentNode;

  constructor(parent: ParentNode, keepsSpace: boolean) {
    this.lines = new Lines(parent);
    this.parent = parent;
    this.keepsSpace = keepsSpace;
  }

  /** Inserts nodes ahead of the item at `index`. */
  insert(index: number, nodes: ChildNode[], side: Side): void {
    if (nodes.length === 0) return;
    if (this.takesLines(nodes) && this.#insertLines(index, nodes, side)) return;
    const { parent } = this;
    let leading = '';
    let trailing = '';
    if (side === 'before') {
      leading = leadingAt(parent, index);
      setLeading(parent, index, '');
    } else if ((trailing = marginAfter(parent, index - 1)) !== '') {
      const left = parent[index - 1];
      const spare = left instanceof Tag ? spareLineBreak(left) : '';
      setTrailing(parent, index - 1, spare);
      trailing = trailing.slice(spare.length);
    }
    this.splice(index, 0, inLine(parent, this.keepsSpace, nodes, leading, trailing));
  }

  /** Replaces the item at `index`. The nodes get its margins. */
  replace(index: number, nodes: ChildNode[]): void {
    const { parent } = this;
    const old = parent[index];
    const isLine = this.takesLines(nodes) && this.isLine(index);
    const leading = leadingAt(parent, index);
    const trailing = isLine ? trailingAt(parent, index) : marginAfter(parent, index);
    const style = isLine ? this.lines.style(index) : undefined;
    if (isWrapped(old, nodes, parent)) {
      // Beside text, the indentation would become text too.
      const holder = old.parentHint === parent ? undefined : old.parentHint;
      if (!isLine || holder?.some(isNonBlankText)) setLeading([old], 0, '');
      if (trailing !== '') setTrailing([old], 0, '');
    }
    const spread = !(Array.isArray(old) && isCompact(old));
    const laidOut = style
      ? onLines(nodes, style, this.#modelsNear(index), spread, style.lineEnd, trailing)
      : inLine(parent, this.keepsSpace, nodes, leading, trailing, old);
    this.splice(index, 1, laidOut);
  }

  /**
   * The style of an item's line, if the item has a line to itself and the whitespace there is only
   * layout.
   */
  styleOfLine(index: number): LineStyle | undefined {
    return this.keepsSpace || !this.isLine(index) ? undefined : this.lines.style(index);
  }

  /** Removes the item at `index`. The flags spare the blank text that may stand on either side. */
  remove(index: number, keepsNext = false, keepsPrevious = false): void {
    const { lines, parent } = this;
    const leading = leadingAt(parent, index);
    if (this.keepsSpace || isBlankText(parent[index])) {
      const margins = leading + marginAfter(parent, index);
      return this.splice(index, 1, margins === '' ? [] : [whitespaceIn(this.parent, margins)]);
    }
    const trailing = trailingAt(parent, index);
    const isFirst = index === lines.start;
    const isLast = index === lines.end - 1;
    if (!lines.startsAt(index)) {
      if (trailing === '') return this.splice(index, 1, []);
      const from = !isFirst && !keepsPrevious && isBlankText(parent[index - 1]) ? index - 1 : index;
      if (from > 0) setTrailing(parent, from - 1, trailingAt(parent, from - 1) || trailing);
      return this.splice(from, index + 1 - from, []);
    }
    // The line goes on, and its next item takes over the indentation.
    if (
      trailing === '' &&
      (!isLast || isFirst || !lines.startsAt(index - 1) || this.#isAmongText())
    ) {
      const count = !keepsNext && isBlankText(parent[index + 1]) ? 2 : 1;
      const next = parent[index + count];
      if (next !== undefined && !isBlankText(next)) setLeading(parent, index + count, leading);
      return this.splice(index, count, []);
    }
    // A blank line that set two groups apart stays, and the last child decides what ends the list.
    if (!isFirst && (isLast || lineCount(trailing) > lineCount(trailingAt(parent, index - 1)))) {
      this.#setGap(index - 1, trailing);
    }
    this.splice(index, 1, []);
    if (isFirst && isLast && parent.isElement() && notesOf(parent).openedOntoLines) this.closeUp();
  }

  /** Takes away the margins inside an element that has no children. */
  closeUp(): void {
    const parent = this.parent as Element;
    setTrailing(parent, 0, '');
    setLeading(parent, 1, '');
    setNote(parent, 'openedOntoLines', undefined);
  }

  /** Whether a line break at the edge of the container parts words, as in `a<b>\n<i/></b>c`. */
  #isAmongText(): boolean {
    const { parent } = this;
    const around = parentOf(parent);
    return (
      parent.isElement() &&
      (isInline(parent) || (around !== undefined && indexChildren(around).hasText))
    );
  }

  #modelsNear(index: number): (element: Element) => Element | undefined {
    return ({ nodeName }) => this.lines.elementNear(index, nodeName);
  }

  /**
   * Makes an item be followed by as many line ends as `gap` has. Spaces at the end of the item's
   * own line stay.
   */
  #setGap(index: number, gap: string): void {
    const old = trailingAt(this.parent, index);
    if (lineCount(old) === lineCount(gap)) return;
    const spaces = gap === '' ? '' : /^[ \t]*/.exec(old)![0];
    setTrailing(this.parent, index, spaces + gap.replace(/^[ \t]+/, ''));
  }

  /** Whether the nodes can have lines of their own here. */
  takesLines(nodes: ChildNode[]): boolean {
    return !this.keepsSpace && !nodes.some(isNonBlankText) && !nodes.every(isBlankText);
  }

  /** Whether an item has a line to itself. */
  isLine(index: number): boolean {
    const { lines } = this;
    const endsLine = lines.endsAt(index) || index === lines.end - 1;
    return endsLine && lines.startsAt(index) && !isBlankText(this.parent[index]);
  }

  /** Gives the nodes lines of their own, unless their siblings have no lines of their own. */
  #insertLines(index: number, nodes: ChildNode[], side: Side): boolean {
    const { lines, parent } = this;
    const { start, end } = lines;
    if (start === end) return this.fill(nodes);
    const follows = index === end || (side === 'after' && index > start);
    const anchor = follows ? index - 1 : index;
    if (follows || index === start) index = lines.afterComments(index - 1);
    const model = lines.modelNear(anchor);
    const isBoundary = lines.startsAt(index);
    if (
      model === undefined ||
      !(isBoundary || (index === end && lines.startsAt(anchor) && !this.#isAmongText()))
    ) {
      return false;
    }
    const style = lines.style(model);
    const gap = lines.gapNear(anchor, style.lineEnd);
    const old = trailingAt(parent, index - 1);
    // No new gap is wider than the gap that the nodes divide, so that removing the nodes restores
    // the old gap.
    const isInGap = index > start && index < end;
    const atMostOld = (wanted: string): string =>
      isInGap && lineCount(old) < lineCount(wanted) ? style.lineEnd : wanted;
    let trailing = atMostOld(nodes.at(-1)!.isElement() ? gap : style.lineEnd);
    if (follows) {
      trailing = old.replace(/^[ \t]+/, '');
      this.#setGap(index - 1, atMostOld(Array.isArray(parent[anchor]) ? gap : style.lineEnd));
    }
    this.splice(index, 0, onLines(nodes, style, this.#modelsNear(anchor), true, gap, trailing));
    return true;
  }

  /**
   * Gives an element its first children. They get lines of their own if the element has its own
   * line.
   */
  fill(nodes: ChildNode[]): boolean {
    const { lines, parent } = this;
    if (!parent.isElement()) return false;
    let style = lines.style(undefined);
    if (style.indent.length > WIDEST_INDENT) return false;
    if (!lines.startsAt(1)) {
      if (!lines.isEmptyLine || nodes.some(isInline) || this.#isAmongText()) return false;
      if (trailingAt(parent, 1) === '') style = { ...style, lineEnd: lineEndNear(parent) };
      setTrailing(parent, 0, style.lineEnd);
      setLeading(parent, 1, leadingAt(parent, 0));
      setNote(parent, 'openedOntoLines', true);
    }
    const laidOut = onLines(nodes, style, () => undefined, true, style.lineEnd, style.lineEnd);
    this.splice(1, 0, laidOut);
    return true;
  }

  /** Puts nodes in the place of `count` items, with no regard to layout. */
  splice(index: number, count: number, nodes: ChildNode[]): void {
    const { parent } = this;
    if (nodes[0]?.isInstruction('xml')) setLeading(nodes, 0, '');
    spliceItems(parent, index, count, nodes);
    for (let i = 0; i <= nodes.length; i++) fixBoundary(parent, index + i);
  }
}

/** Whether a child stands inside the nodes that replace it, as in `replaceChild(tags.b(old), old)`. */
function isWrapped(old: ChildNode, nodes: ChildNode[], parent: ParentNode): boolean {
  if (!Array.isArray(old)) return false;
  let holder = old.parentHint === parent ? undefined : old.parentHint;
  for (let depth = 0; holder !== undefined && depth < DEEPEST_WRAPPER; depth++) {
    if (holder.parentHint === parent) return nodes.includes(holder as Element);
    holder = holder.parentHint;
  }
  // Index assignment leaves no link.
  return nodes.some((node) => node !== old && Array.isArray(node) && node[1] === old);
}
