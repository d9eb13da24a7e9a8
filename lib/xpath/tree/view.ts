// Where XPath sees other children than the arrays have: in the elements that HTML implies, and
// through a fragment that was pushed into a container. A view lasts for one query.
import { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import {
  impliedElements,
  type ImpliedElement,
  type ImpliedName,
} from '../../nodes/html/implied-elements.js';
import type { Node, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { nodeOf, Walker } from '../../nodes/walker.js';
import type { Token } from '../grammar/tokens.js';

/** Looking for these ahead would slow every query, so one that meets one starts again with a view. */
export class NestedContainer extends Error {}

/** For each name in an expression, the implied elements that it lets the expression see. */
const SHOWN_BY = new Map<string, readonly ImpliedName[]>([
  ['html', ['html']],
  ['head', ['html', 'head']],
  ['body', ['html', 'body']],
  ['tbody', ['tbody', 'tr']],
  ['colgroup', ['colgroup']],
]);

/** The implied elements that an expression names. A row after a wildcard step names `tbody`. */
export function impliedNamesIn(tokens: readonly Token[]): ReadonlySet<ImpliedName> {
  const names = new Set<ImpliedName>();
  tokens.forEach(({ type, text }, i) => {
    const before = tokens[i - 1]?.text;
    if (type !== 'name' || before === '@' || before === '?') return;
    const local = text.slice(text.indexOf(':') + 1).toLowerCase();
    const isAnyRow = local === 'tr' && before === '/' && tokens[i - 2]?.text === '*';
    for (const name of SHOWN_BY.get(isAnyRow ? 'tbody' : local) ?? []) names.add(name);
  });
  return names;
}

export class View {
  readonly #shown: ReadonlySet<ImpliedName>;
  readonly #flattens: boolean;
  readonly #items = new Map<ParentNode, readonly unknown[]>();
  readonly #implied = new Set<unknown>();

  constructor(shown: ReadonlySet<ImpliedName>, flattens: boolean) {
    this.#shown = shown;
    this.#flattens = flattens;
  }

  /** Whether the node is one that this view made, and so no part of the tree. */
  isImplied(node: unknown): node is Element {
    return this.#implied.has(node);
  }

  itemsOf(container: ParentNode): readonly unknown[] {
    if (!this.#flattens && container instanceof Element && !MAY_IMPLY.has(container.nodeName)) {
      return container;
    }
    let items = this.#items.get(container);
    if (items === undefined) {
      const implied =
        this.#shown.size === 0 || this.isImplied(container) ? [] : impliedElements(container);
      items = container;
      if (implied.length > 0 || this.#flattens) {
        items = this.#collect(container, 0, container.length, implied, false, []);
      }
      this.#items.set(container, items);
    }
    return items;
  }

  /** The way down to a child of a container: each container on it, and the position of the next in that. */
  routeTo(container: ParentNode, child: Node): [ParentNode, number][] | undefined {
    const items = this.itemsOf(container);
    const position = items.indexOf(child);
    if (position !== -1) return [[container, position]];
    for (const [i, item] of items.entries()) {
      const rest = this.isImplied(item) ? this.routeTo(item, child) : undefined;
      if (rest !== undefined) return [[container, i], ...rest];
    }
    return undefined;
  }

  /** Adds a range of items to a list, with those of each implied element that is shown inside that. */
  #collect<List extends unknown[]>(
    container: ParentNode,
    index: number,
    end: number,
    implied: readonly ImpliedElement[],
    showsAll: boolean,
    list: List,
  ): List {
    for (const run of implied) {
      while (index < run.start) this.#add(container, index++, list);
      const isShown = showsAll || this.#shown.has(run.name);
      const holder = isShown ? this.#imply(run.name) : list;
      if (isShown) list[list.length] = holder;
      // `/html/p` finds a `p` in a written `html`, but an implied one holds only `head` and `body`.
      this.#collect(
        container,
        run.start,
        run.end,
        run.inner,
        isShown && run.name === 'html',
        holder,
      );
      index = run.end;
    }
    while (index < end) this.#add(container, index++, list);
    return list;
  }

  /** Adds by index, which leaves the node's link as it is. */
  #add(container: ParentNode, index: number, list: unknown[]): void {
    const item: unknown = container[index];
    if (!Array.isArray(item) || item instanceof Element) {
      list[list.length] = item;
      return;
    }
    for (const walker = new Walker(nodeOf(item, container)!); walker.next();) {
      const { node } = walker;
      if (Array.isArray(node) && !node.isElement()) continue;
      list[list.length] = node;
      walker.skip();
    }
  }

  #imply(name: ImpliedName): Element {
    const element = new Element(new Tag(`<${name}>`, HtmlTagContext.of(`<${name}>`)));
    this.#implied.add(element);
    return element;
  }
}

const MAY_IMPLY = new Set(['html', 'table', 'tbody', 'thead', 'tfoot']);
