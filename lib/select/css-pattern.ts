import { isElement } from '../model/children.js';
import type { Reading } from '../model/reading.js';
import { holdsRows } from '../model/table-outline.js';
import { withFragments, type Flattened } from '../model/tree.js';
import { indexIn } from '../nodes/child-positions.js';
import { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import type { Ancestors } from '../nodes/node-visitor.js';
import type { Node, ParentNode } from '../nodes/node.js';
import { FOR_SEARCH } from '../nodes/pattern.js';
import { checkNoCycle } from '../nodes/walker.js';
import { compileSelectors, type ComplexSelector } from './compile.js';
import { selectorsFor } from './select.js';
import { Selection, tagOrElement, type TreeSubject } from './tree-subject.js';

/**
 * Makes a pattern from a CSS selector, for `closest`, `matches`, `descendants` and the rest. Unlike
 * `select`, the pattern sees the whole tree that an element is in, and `:scope` is the root.
 * @throws SyntaxError if the selector cannot be read.
 */
export function css(selector: string): (node: Node, ancestors?: Ancestors) => node is Element {
  compileSelectors(selector, { xmlMode: true, quirksMode: false });
  const forSearch = () => {
    const matching = new Matching(selector);
    return (node: Node, ancestors: Ancestors = []) => matching.test(node, ancestors);
  };
  // A visitor may edit the tree between two calls, so each call starts afresh.
  const pattern = (node: Node, ancestors?: Ancestors): node is Element =>
    forSearch()(node, ancestors);
  return Object.assign(pattern, { [FOR_SEARCH]: forSearch });
}

/** Tests the nodes of one tree. The tree must not change while this object is in use. */
class Matching {
  readonly #selector: string;
  /**
   * If the selectors only look at ancestors, as `tbody > tr` does, a row is placed without a pass
   * over its table.
   */
  readonly #looksOnlyUp: boolean;
  #list: readonly ComplexSelector[] | undefined;
  /** For each reading, the subjects of the containers met so far. */
  #subjects: Map<ParentNode, TreeSubject>[] = [];
  #flattened: Flattened;

  constructor(selector: string) {
    this.#selector = selector;
    this.#looksOnlyUp = !/[:+~<]/.test(selector);
  }

  /**
   * A Tag matches as its Element does. In a stream the Tag has no Element yet, and so no siblings
   * or content.
   */
  test(node: Node, ancestors: Ancestors): boolean {
    if (node.isElement()) return this.#matches(node, ancestors, ancestors.length);
    if (!node.isTag()) return false;
    const around = ancestors.at(-1);
    return around?.isElement() && around[0] === node
      ? this.#matches(around, ancestors, ancestors.length - 1)
      : this.#matches(new Element(node), ancestors, ancestors.length);
  }

  /** The first `depth` of the ancestors are the element's. */
  #matches(element: Element, ancestors: Ancestors, depth: number): boolean {
    const tag = tagOrElement(element);
    this.#list ??= selectorsFor(this.#selector, element.mode === 'xml', ancestors[0] ?? element);
    return this.#list.some(
      ({ name, attributes, context, reading }) =>
        (name === undefined || name === tag.nodeName) &&
        (attributes === undefined || attributes(tag)) &&
        (context === undefined ||
          withFragments((flattened) => {
            if (flattened !== undefined) [this.#flattened, this.#subjects] = [flattened, []];
            return context(this.#subjectOf(element, ancestors, depth, reading));
          })),
    );
  }

  /**
   * A node can stand in two places, so the given ancestors are used first. Parent links are
   * followed only above them.
   */
  #subjectOf(element: Element, ancestors: Ancestors, depth: number, reading: Reading): TreeSubject {
    const subjects = (this.#subjects[reading] ??= new Map<ParentNode, TreeSubject>());
    const unplaced: ParentNode[] = [];
    let subject = depth === 0 ? subjects.get(element) : undefined;
    for (let node: ParentNode | undefined = element; node !== undefined && subject === undefined;) {
      unplaced.push(node);
      checkNoCycle(unplaced);
      const above: ParentNode | undefined = depth > 0 ? ancestors[--depth] : undefined;
      // A body fragment only shows nodes of the page.
      node = above === undefined || above.refill ? parentOf(node) : above;
      subject = node && subjects.get(node);
    }
    for (const node of unplaced.reverse()) {
      if (subject === undefined) {
        subject = new Selection(reading, undefined, this.#flattened).topAt(node);
      } else if (this.#flattened === undefined ? isElement(node) : node.isElement()) {
        const { items } = subject.place;
        const isAlone = this.#looksOnlyUp && node.nodeName === 'tr' && holdsRows(items);
        const index = isAlone ? -1 : indexIn(items, node as Element);
        subject = index === -1 ? subject.insideAlone(node as Element) : subject.inside(index);
      }
      subjects.set(node, subject);
    }
    return subject!;
  }
}
