import { contentEnd, contentStart } from '../../model/content.js';
import { indexIn } from '../../nodes/child-positions.js';
import { Element } from '../../nodes/element.js';
import { Leaf } from '../../nodes/leaf.js';
import { parentElementOf, parentOf } from '../../nodes/links.js';
import { leadingAt, trailingAt } from '../../nodes/margins.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import type { DocumentLayout } from '../../nodes/origin.js';
import { lineEndIn } from '../../syntax/margins.js';
import { unitInside, type LineStyle } from './indentation.js';
import { isBlankText } from './whitespace.js';

/** How many siblings are looked at for a model to follow. */
export const NEARBY = 8;

/** Reads how the children of a container stand on their lines. */
export class Lines {
  readonly #parent: ParentNode;

  constructor(parent: ParentNode) {
    this.#parent = parent;
  }

  get start(): number {
    return contentStart(this.#parent);
  }

  get end(): number {
    return contentEnd(this.#parent);
  }

  /** Whether a line starts at an item. The top of a document counts if more lines follow. */
  startsAt(index: number): boolean {
    const parent = this.#parent;
    if (parent.isElement() || index > this.start) return trailingAt(parent, index - 1) !== '';
    const first = parent[index];
    return (
      trailingAt(parent, index) !== '' || (Array.isArray(first) && trailingAt(first, 0) !== '')
    );
  }

  /** The index after a child and any comment that follows on its line. */
  afterComments(index: number): number {
    const parent = this.#parent;
    const limit = Math.min(this.end, index + NEARBY);
    for (let next = index + 1; next <= limit; next++) {
      if (this.startsAt(next)) return next;
      const item: unknown = parent[next];
      if (!isBlankText(item) && !(item instanceof Leaf && item.isComment())) break;
    }
    return index + 1;
  }

  /** Whether a child is the last on its line, but for comments. */
  endsAt(index: number): boolean {
    return trailingAt(this.#parent, index) !== '' || this.afterComments(index) > index + 1;
  }

  /**
   * The child near `index` whose indentation a new child copies. An element that starts a line is
   * preferred, since comments are often set further left.
   */
  modelNear(index: number): number | undefined {
    const { start, end } = this;
    let other: number | undefined;
    for (let step = 0; step < 2 * NEARBY; step++) {
      const at = index + (step % 2 === 0 ? step / 2 : -(step + 1) / 2);
      if (at < start || at >= end || !this.startsAt(at)) continue;
      if (Array.isArray(this.#parent[at])) return at;
      if (!isBlankText(this.#parent[at])) other ??= at;
    }
    return other;
  }

  /** The nearest element to `index`, of that name if one is given, unless it is far away. */
  elementNear(index: number, name?: string): Element | undefined {
    for (let step = 0; step < 4 * NEARBY; step++) {
      const at = index + (step % 2 === 0 ? step / 2 : -(step + 1) / 2);
      const item: unknown = at >= 0 && at < this.#parent.length ? this.#parent[at] : undefined;
      if (item instanceof Element && (name === undefined || item.nodeName === name)) return item;
    }
    return undefined;
  }

  /**
   * The style of the line that starts at `model`, or else the style that a first child would have.
   */
  style(model: number | undefined): LineStyle {
    const parent = this.#parent;
    const outer = parent.isElement() ? leadingAt(parent, 0) : '';
    const before = model === undefined ? 0 : model - 1;
    const lineEnd =
      lineEndIn(trailingAt(parent, before) || trailingAt(parent, before + 1)) ??
      this.#innerLineEnd(before + 1);
    if (model === undefined) {
      const unit = this.#ownStep() || (layoutOf(parent)?.unit ?? guessUnit(outer));
      return { indent: parent.isElement() ? outer + unit : '', unit, lineEnd };
    }
    const indent = leadingAt(parent, model);
    const sibling = parent[model];
    const step = parent.isElement() && indent.startsWith(outer) ? indent.slice(outer.length) : '';
    const unit =
      (Array.isArray(sibling) ? unitInside(sibling) : undefined) ??
      (step || (layoutOf(parent)?.unit ?? guessUnit(indent)));
    return { indent, unit, lineEnd };
  }

  /**
   * The separator for the children around `index`. It is a blank line if all the nearby children
   * are separated by blank lines.
   */
  gapNear(index: number, lineEnd: string): string {
    const parent = this.#parent;
    const { start, end } = this;
    let votes = 0;
    for (let at = Math.min(index + 2, end - 2); at >= start && at > index - NEARBY; at--) {
      if (!Array.isArray(parent[at])) continue;
      if (lineCount(trailingAt(parent, at)) < 2) return lineEnd;
      // A single blank line before a comment more likely sets off a group.
      votes += Array.isArray(parent[at + 1]) ? 2 : 1;
      if (votes >= 4) break;
    }
    return votes >= 2 ? lineEnd + lineEnd : lineEnd;
  }

  /** Whether the container is an element with nothing in it, on a line of its own. */
  get isEmptyLine(): boolean {
    const parent = this.#parent;
    if (!parent.isElement() || parent.length !== 2) return false;
    if (trailingAt(parent, 1) === '') {
      const around = leadingAt(parent, 0) === '' ? undefined : parentOf(parent);
      return around !== undefined && new Lines(around).endsAt(indexIn(around, parent));
    }
    // An element with no indentation may be at the end of a line of text, rather than on its own
    // line.
    const layout = layoutOf(parent);
    return leadingAt(parent, 0) !== '' || layout?.unit === '' || layout?.root === parent.nodeName;
  }

  #innerLineEnd(index: number): string {
    const item: ChildNode | undefined = this.#parent[index];
    return (Array.isArray(item) ? lineEndIn(trailingAt(item, 0)) : undefined) ?? '\n';
  }

  /**
   * The indentation that the container adds to the element around it. This is a better guide than
   * the root's step: in a plist, the root's child is not indented, but all the levels below are.
   */
  #ownStep(): string {
    const parent = this.#parent;
    const own = parent.isElement() ? leadingAt(parent, 0) : '';
    const around = own === '' ? undefined : parentElementOf(parent);
    if (around === undefined || trailingAt(around, 0) === '') return '';
    const outer = leadingAt(around, 0);
    // An element that does not start its line has no indentation to compare with.
    const top = outer === '' ? parentOf(around) : undefined;
    const startsLine = top === undefined || new Lines(top).startsAt(indexIn(top, around));
    return startsLine && own.startsWith(outer) ? own.slice(outer.length) : '';
  }
}

/** How many lines end in a margin. */
export function lineCount(margin: string): number {
  return margin.length < 2 ? margin.length : (margin.match(/\r\n?|\n/g)?.length ?? 0);
}

function layoutOf(parent: ParentNode): DocumentLayout | undefined {
  const context = parent.isElement() ? parent.startTag.context : undefined;
  return context?.mode === 'xml' ? context.origin?.layout : undefined;
}

function guessUnit(indent: string): string {
  if (indent.endsWith('\t')) return '\t';
  return indent.length % 2 === 1 && indent.length <= 3 ? indent : '  ';
}
