// Matches a RegExp against the text of many elements. An element's text includes the text of all
// its descendants, so joining and searching each element's text anew would be quadratic in the
// depth.
import { normalizeLineEnds } from '../syntax/characters.js';
import type { Ancestors } from './node-visitor.js';
import type { Node, ParentNode } from './node.js';
import type { Matcher } from './pattern.js';
import { Walker } from './walker.js';

/** Down to this depth, each element is simply asked for its text. */
const SHALLOW = 16;

/** A stretch of the text of a subtree. */
interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * Finds the syntax that makes a match depend on the characters around it. A false alarm costs only
 * time.
 */
const LOOKS_AROUND = /(?<!\[)\^|\$|\\[bB]|\(\?<?[=!]/;

/** A matcher for one search, during which the tree does not change. */
export function textMatcher(pattern: RegExp): Matcher {
  let subtree: SubtreeText | undefined;
  return (node: Node, ancestors: Ancestors) => {
    if (ancestors.length <= SHALLOW || !node.isElement()) return node.text.search(pattern) !== -1;
    if (!subtree?.has(node)) subtree = new SubtreeText(ancestors[SHALLOW], pattern);
    return subtree.has(node) ? subtree.matches(node) : node.text.search(pattern) !== -1;
  };
}

/** The text of a subtree, joined once, and the range that each element has in it. */
class SubtreeText {
  #text = '';
  readonly #ranges = new Map<Node, Range>();
  readonly #pattern: RegExp;
  readonly #standsAlone: boolean;
  /** The last range that was searched, and its first match. */
  #searched: Range = { start: 0, end: -1 };
  #match: Range | undefined;

  constructor(root: ParentNode, pattern: RegExp) {
    // A copy without `g`, so that `exec` neither reads nor changes the caller's `lastIndex`.
    this.#pattern = new RegExp(pattern.source, pattern.flags.replace('g', ''));
    this.#standsAlone = !pattern.sticky && !LOOKS_AROUND.test(pattern.source);
    const starts: number[] = [];
    for (const walker = new Walker(root); walker.next();) {
      const { node, entering } = walker;
      if (!Array.isArray(node)) this.#text += node.characterData;
      else if (entering) starts.push(this.#text.length);
      else this.#addRange(node, starts.pop()!);
    }
  }

  has(node: Node): boolean {
    return this.#ranges.has(node);
  }

  /** Where a match does not depend on its surroundings, a search of an outer element often settles it. */
  matches(node: Node): boolean {
    const range = this.#ranges.get(node)!;
    if (this.#standsAlone && holds(this.#searched, range)) {
      if (this.#match === undefined || range.end < this.#match.start) return false;
      if (holds(range, this.#match)) return true;
    }
    this.#pattern.lastIndex = 0;
    const found = this.#pattern.exec(this.#text.slice(range.start, range.end));
    const start = range.start + (found?.index ?? 0);
    this.#searched = range;
    this.#match = found === null ? undefined : { start, end: start + found[0].length };
    return found !== null;
  }

  /** The margins outside an element's tags are no part of its text. */
  #addRange(node: ParentNode, start: number): void {
    if (!node.isElement()) return;
    const tag = node.startTag;
    const after = (tag.context.empty ? tag : node.endTag)?.trailingMargin ?? '';
    const end = this.#text.length - normalizeLineEnds(after).length;
    if (node[0] === tag && (!tag.context.empty || node.length === 1)) {
      this.#ranges.set(node, { start: start + tag.leadingMargin.length, end });
    }
  }
}

function holds(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
