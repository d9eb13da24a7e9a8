import { noteChange } from '../../nodes/changes.js';
import type { Element } from '../../nodes/element.js';
import { Leaf, sourceOf } from '../../nodes/leaf.js';
import { canLink, unlink } from '../../nodes/links.js';
import {
  leadingAt,
  leadingLineEnd,
  marginAfter,
  setLeading,
  setTrailing,
  stripMargins,
  trailingAt,
} from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { Tag } from '../../nodes/tag.js';
import { lineEndIn } from '../../syntax/margins.js';
import { fixBoundary } from '../boundaries.js';
import { indexChildren, noteChild } from '../child-index.js';
import { close } from '../tags.js';
import {
  hasOwnIndent,
  indentElement,
  isCompact,
  setLineEnds,
  shiftLines,
  WIDEST_INDENT,
  type LineStyle,
} from './indentation.js';
import { lineCount, Lines } from './lines.js';
import {
  isBlankText,
  isInline,
  isNonBlankText,
  preservesSpace,
  whitespaceIn,
} from './whitespace.js';

/** Which neighbour new nodes belong with: they come `'after'` it or `'before'` it. */
export type Side = 'after' | 'before';

/** How the children of a container stood before it was cleared, if they stood on lines. */
type FormerLayout =
  { style: LineStyle; first: string; gap: string; last: string; closing: string } | undefined;

/**
 * Puts nodes into a container and takes them out, looking after the margins. The nodes must have
 * been adopted. Each edit reads and changes only the items near its index.
 */
export class ChildSplicer {
  readonly lines: Lines;
  /** Whether whitespace between the children is text, which no edit may change. */
  readonly keepsSpace: boolean;
  readonly #parent: ParentNode;

  constructor(parent: ParentNode, keepsSpace: boolean) {
    this.lines = new Lines(parent);
    this.#parent = parent;
    this.keepsSpace = keepsSpace;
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
      const spare = isSpare ? leadingLineEnd(trailing) : '';
      setTrailing(parent, index - 1, spare);
      trailing = trailing.slice(spare.length);
    }
    this.splice(index, 0, this.#inline(nodes, leading, trailing));
  }

  /** Replaces the item at `index`. The nodes get its margins. */
  replace(index: number, nodes: ChildNode[]): void {
    const parent = this.#parent;
    const old = parent[index];
    const isLine = this.#takesLines(nodes) && this.#isLine(index);
    const leading = leadingAt(parent, index);
    const trailing = isLine ? trailingAt(parent, index) : marginAfter(parent, index);
    const style = isLine ? this.lines.style(index) : undefined;
    if (isWrapped(old, nodes, parent)) {
      if (!isLine) setLeading([old], 0, '');
      if (trailing !== '') setTrailing([old], 0, '');
    }
    const spread = !(Array.isArray(old) && isCompact(old));
    const laidOut = style
      ? onLines(nodes, style, this.#modelsNear(index), spread, style.lineEnd, trailing)
      : this.#inline(nodes, leading, trailing, old);
    this.splice(index, 1, laidOut);
  }

  /** Replaces an element with its own content. `isText` says that all its whitespace must stay. */
  unwrap(index: number, nodes: ChildNode[], isText: boolean): void {
    const parent = this.#parent;
    const old = parent[index] as Element;
    const leading = leadingAt(parent, index);
    const hasLines = trailingAt(old, 0) !== '' && this.#takesLines(nodes) && this.#isLine(index);
    if (hasLines && !preservesSpace(old)) {
      const trailing = trailingAt(parent, index);
      const content = nodes.slice(nodes.findIndex((node) => !isBlankText(node)));
      while (isBlankText(content.at(-1))) content.pop();
      const model = Math.max(content.findIndex(Array.isArray), 0);
      const startsLine = model === 0 || trailingAt(content, model - 1) !== '';
      shiftLines(content, leadingAt(content, startsLine ? model : 0), leading);
      setTrailing(content, content.length - 1, trailing);
      this.splice(index, 1, content);
    } else if (isText) {
      this.splice(index, 1, this.#between(nodes, leading, marginAfter(parent, index)));
    } else {
      this.replace(index, nodes);
    }
  }

  /** The style of the line that an item has to itself, if it has one and that is only layout. */
  styleOfLine(index: number): LineStyle | undefined {
    return this.keepsSpace || !this.#isLine(index) ? undefined : this.lines.style(index);
  }

  /** Puts a node into the wrapper that has taken its place. `style` is that of the line it had. */
  enclose(index: number, node: ChildNode, style: LineStyle | undefined): void {
    const wrapper = this.#parent as Element;
    const nodes = [node];
    const indent = style && style.indent + style.unit;
    const staysInline = isInline(wrapper) || isInline(node) || preservesSpace(wrapper);
    if (style === undefined || staysInline || indent!.length > WIDEST_INDENT) {
      stripMargins(nodes, 0);
    } else {
      shiftLines(nodes, style.indent, indent!);
      setTrailing(nodes, 0, style.lineEnd);
      setTrailing(wrapper, 0, style.lineEnd);
      setLeading(wrapper, index, style.indent);
    }
    this.splice(index, 0, nodes);
  }

  /** Takes out all the children, and gives what `refill` needs to follow their layout. */
  clear(): FormerLayout {
    const { lines } = this;
    const parent = this.#parent;
    const { start, end } = lines;
    const model = this.keepsSpace || !lines.startsAt(start) ? undefined : lines.modelNear(start);
    const layout =
      model === undefined
        ? undefined
        : {
            style: lines.style(model),
            first: parent.isElement() ? trailingAt(parent, 0) : '',
            gap: lines.gapNear(start, lines.style(model).lineEnd),
            last: trailingAt(parent, end - 1),
            closing: leadingAt(parent, end),
          };
    // Where the end tag is omitted, the line end is inside the element, and must not go with the rest.
    if (parent.isElement() && trailingAt([parent], 0) !== '') close(parent);
    this.splice(start, lines.end - start, []);
    if (parent.isElement() && !parent.startTag.context.empty) this.#closeUp();
    return layout;
  }

  /** Gives the container its children after `clear`. */
  refill(nodes: ChildNode[], layout: FormerLayout): void {
    const parent = this.#parent;
    const { start } = this.lines;
    if (nodes.length === 0) return;
    if (layout === undefined || !this.#takesLines(nodes)) {
      const wasEmpty = !this.keepsSpace && layout === undefined;
      if (wasEmpty && this.#takesLines(nodes) && this.#fill(nodes)) return;
      return this.splice(start, 0, this.#inline(nodes, '', ''));
    }
    if (parent.isElement()) {
      setTrailing(parent, 0, layout.first);
      setLeading(parent, 1, layout.closing);
    }
    this.splice(
      start,
      0,
      onLines(nodes, layout.style, () => undefined, true, layout.gap, layout.last),
    );
  }

  /** Removes the item at `index`. `keepsNext` spares the blank text that may follow it. */
  remove(index: number, keepsNext = false): void {
    const { lines } = this;
    const parent = this.#parent;
    const leading = leadingAt(parent, index);
    if (this.keepsSpace || isBlankText(parent[index])) {
      const margins = leading + marginAfter(parent, index);
      return this.splice(index, 1, margins === '' ? [] : [whitespaceIn(this.#parent, margins)]);
    }
    const trailing = trailingAt(parent, index);
    const isFirst = index === lines.start;
    const isLast = index === lines.end - 1;
    if (!lines.startsAt(index)) {
      if (trailing === '') return this.splice(index, 1, []);
      const from = !isFirst && isBlankText(parent[index - 1]) ? index - 1 : index;
      if (from > 0) setTrailing(parent, from - 1, trailingAt(parent, from - 1) || trailing);
      return this.splice(from, index + 1 - from, []);
    }
    // The line goes on, and its next item takes over the indentation.
    if (trailing === '' && (!isLast || isFirst || !lines.startsAt(index - 1))) {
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
    if (isFirst && isLast && parent.isElement() && notesOf(parent).openedOntoLines) this.#closeUp();
  }

  /** Takes away the margins inside an element that has no children. */
  #closeUp(): void {
    const parent = this.#parent as Element;
    setTrailing(parent, 0, '');
    setLeading(parent, 1, '');
    setNote(parent, 'openedOntoLines', undefined);
  }

  #modelsNear(index: number): (element: Element) => Element | undefined {
    return ({ nodeName }) => this.lines.elementNear(index, nodeName);
  }

  /** Has an item followed by as many line ends as `gap`. Spaces at the end of its own line stay. */
  #setGap(index: number, gap: string): void {
    const old = trailingAt(this.#parent, index);
    if (lineCount(old) === lineCount(gap)) return;
    const spaces = gap === '' ? '' : /^[ \t]*/.exec(old)![0];
    setTrailing(this.#parent, index, spaces + gap.replace(/^[ \t]+/, ''));
  }

  #takesLines(nodes: ChildNode[]): boolean {
    return !this.keepsSpace && !nodes.some(isNonBlankText) && !nodes.every(isBlankText);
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
    const old = trailingAt(parent, index - 1);
    // No gap is made wider than the one that it divides, so that removing the nodes restores that.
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

  /** Gives an element its first children, on lines of their own if it has one itself. */
  #fill(nodes: ChildNode[]): boolean {
    const { lines } = this;
    const parent = this.#parent;
    if (!parent.isElement()) return false;
    const style = lines.style(undefined);
    if (style.indent.length > WIDEST_INDENT) return false;
    if (!lines.startsAt(1)) {
      if (!lines.isEmptyLine || isInline(parent) || nodes.some(isInline)) return false;
      const around = parent.parentNode;
      if (around !== undefined && indexChildren(around).hasText) return false;
      setTrailing(parent, 0, style.lineEnd);
      setLeading(parent, 1, leadingAt(parent, 0));
      setNote(parent, 'openedOntoLines', true);
    }
    this.splice(
      1,
      0,
      onLines(nodes, style, () => undefined, true, style.lineEnd, style.lineEnd),
    );
    return true;
  }

  /** The nodes between two margins, without the layout that they had where they came from. */
  #inline(nodes: ChildNode[], leading: string, trailing: string, old?: ChildNode): ChildNode[] {
    const parent = this.#parent;
    const last = nodes.length - 1;
    // Among text, margins are text too.
    const keepsOuter = last > 0 && nodes.some(isNonBlankText);
    const keepsInner = keepsOuter || this.keepsSpace || nodes.some(isInline);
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
    return this.#between(nodes, leading, trailing);
  }

  /** The nodes as they are, between two margins. */
  #between(nodes: ChildNode[], leading: string, trailing: string): ChildNode[] {
    const last = nodes.length - 1;
    if (!nodes[last].isText() && marginAfter(nodes, last) === '')
      setTrailing(nodes, last, trailing);
    else if (trailing !== '') nodes.push(whitespaceIn(this.#parent, trailing));
    if (!nodes[0].isText() && leadingAt(nodes, 0) === '') setLeading(nodes, 0, leading);
    else if (leading !== '') nodes.unshift(whitespaceIn(this.#parent, leading));
    return nodes;
  }

  /**
   * Puts nodes in the place of `count` items, with no regard to layout. Array's `splice` takes a slow
   * path on a subclass, and cannot spread a long list.
   */
  splice(index: number, count: number, nodes: ChildNode[]): void {
    const parent = this.#parent;
    const { length } = parent;
    const shift = nodes.length - count;
    if (nodes[0]?.isInstruction('xml')) setLeading(nodes, 0, '');
    for (let i = index; i < index + count; i++) if (canLink(parent[i])) unlink(parent[i], parent);
    if (shift > 0) {
      for (let i = 0; i < shift; i++) parent[length + i] = nodes[0];
      for (let i = length - 1; i >= index + count; i--) parent[i + shift] = parent[i];
    } else if (shift < 0) {
      for (let i = index + count; i < length; i++) parent[i + shift] = parent[i];
      parent.length = length + shift;
    }
    for (let i = 0; i < nodes.length; i++) {
      const node = (parent[index + i] = nodes[i]);
      node.parentHint ??= parent;
      noteChild(parent, node);
    }
    noteChange(parent);
    for (let i = 0; i <= nodes.length; i++) fixBoundary(parent, index + i);
  }
}

/** The nodes, each on a line. `gap` follows an element that is not last, and `trailing` the last. */
function onLines(
  content: ChildNode[],
  style: LineStyle,
  modelFor: (element: Element) => Element | undefined,
  spread: boolean,
  gap: string,
  trailing: string,
): ChildNode[] {
  const nodes = content.filter((node) => !isBlankText(node));
  nodes.forEach((node, index) => {
    setLineEnds(nodes, index, style.lineEnd);
    if (node instanceof Leaf) setLeading(nodes, index, style.indent);
    else indentElement(node, style, spread && !hasOwnIndent(node), modelFor(node));
    const between = node.isElement() ? gap : style.lineEnd;
    setTrailing(nodes, index, index === nodes.length - 1 ? trailing : between);
  });
  return nodes;
}

/** How deep in the nodes that replace it a node is looked for. */
const DEEPEST_WRAPPER = 32;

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
