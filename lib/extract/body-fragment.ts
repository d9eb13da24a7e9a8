import { indexIn } from '../nodes/child-positions.js';
import { flatten, verbatim, type Content } from '../nodes/content.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { canLink } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { reach } from '../nodes/walker.js';
import { isBlank } from '../syntax/characters.js';

/** Where the nodes of a body stand. */
export interface BodyPlace {
  readonly page: ParentNode;
  /** The written `html` and `body`. Their content is shown in their place. */
  readonly html: Element | undefined;
  readonly body: Element | undefined;
  /** What stands before the body. */
  readonly head: ReadonlySet<ChildNode>;
}

/** An item of the page, of its `html` or of its `body`. */
type Entry = [node: ChildNode, parent: ParentNode];

/**
 * The body of a page that has no `body` element to hold it all. The nodes stay the page's, so each
 * edit is made there and the fragment is then filled again.
 */
export class BodyFragment extends DocumentFragment {
  readonly #place: BodyPlace;
  /** The container in which the body ends. */
  #last!: ParentNode;

  constructor(place: BodyPlace) {
    super();
    // With DocumentFragment as its `constructor` it is invisible to `toEqual`. This is done here
    // rather than on load, so that a bundle can leave the class out.
    Reflect.deleteProperty(BodyFragment.prototype, 'constructor');
    this.#place = place;
    this.mode = place.page.mode;
    this.refill();
  }

  /** Fills by index assignment, which leaves each node's parent as it is. */
  override refill(): void {
    const { page, html, body, head } = this.#place;
    const entries = this.#entriesOf(page);
    const isContent = ([node, parent]: Entry): boolean =>
      parent === body || (isSubstantial(node) && !head.has(node));
    const start = entries.findIndex(isContent);
    const end = entries.findLastIndex(isContent);
    this.#last = end === -1 ? (html ?? page) : entries[end][1];
    this.length = 0;
    if (start === -1) return;
    // A comment after `</body>` or `</html>` is in no browser's body.
    this.#show(
      entries.filter(
        ([, parent], index) => index >= start && (index <= end || parent === this.#last),
      ),
    );
  }

  override append(...content: Content[]): this {
    const parent = this.#last;
    const items = flatten(content);
    const kept = this.findLastIndex((node) => Array.isArray(node));
    const isLocal = this.#movedAmong(items).length === 0 && this[kept]?.parentNode === parent;
    if (!isLocal) return this.#edit(parent, items, () => parent.append(items));
    // Only the end changes, and so a long run of appends takes linear time.
    parent.append(items);
    const from = indexIn(parent, this[kept]);
    if (from === -1) return this.#edit(parent, [], () => {});
    this.length = kept;
    this.#show(this.#entriesOf(parent, from));
    return this;
  }

  override prepend(...content: Content[]): this {
    if (this.length === 0) return this.append(content);
    this.insertBefore(content, this[0]);
    return this;
  }

  override insertBefore<C extends Content>(content: C, ref: ChildNode): C {
    const [parent, child] = this.#locate(ref, 1);
    const items = flatten(content);
    this.#edit(parent, items, () => parent.insertBefore(items, child));
    return content;
  }

  override insertAfter<C extends Content>(content: C, ref: ChildNode): C {
    const [parent, child] = this.#locate(ref, -1);
    const items = flatten(content);
    this.#edit(parent, items, () => parent.insertAfter(items, child));
    return content;
  }

  override replaceChild<N extends ChildNode>(content: Content, old: N): N {
    const [parent, child] = this.#locate(old, 1);
    const items = flatten(content);
    this.#edit(parent, items, () =>
      child === old ? parent.replaceChild(items, old) : parent.insertBefore(items, child),
    );
    return old;
  }

  override replaceChildren(...content: Content[]): this {
    const items = flatten(content);
    const staying = new Set<unknown>(items);
    const leaving = this.filter((node) => !staying.has(node));
    const parent = this.#last;
    return this.#edit(parent, items, () => {
      // First, since it may refuse the content.
      parent.append(items);
      for (const node of leaving.reverse()) this.#holderOf(node)?.removeChild(node);
    });
  }

  override setChildText(name: string, value: string | number | boolean): this {
    if (this.child(name) !== undefined) return super.setChildText(name, value);
    const made = new DocumentFragment();
    made.mode = this.mode;
    return this.append(made.setChildText(name, value));
  }

  override get innerHTML(): string {
    return super.innerHTML;
  }

  override set innerHTML(markup: string) {
    if (markup === super.innerHTML) return;
    const holder = new DocumentFragment();
    holder.mode = this.mode;
    holder.innerHTML = markup;
    this.replaceChildren(verbatim(holder));
  }

  #entriesOf(parent: ParentNode, from = 0, entries: Entry[] = []): Entry[] {
    const { html, body } = this.#place;
    for (let index = from; index < parent.length; index++) {
      const node = reach(parent, index) as ChildNode | undefined;
      if (node === undefined) continue;
      if (node === html || node === body) this.#entriesOf(node, 0, entries);
      else entries.push([node, parent]);
    }
    return entries;
  }

  /** Tags are left out. Where their margins alone part two words, as in `a<body>\nb`, a Text stands in. */
  #show(entries: readonly Entry[]): void {
    let margins = '';
    for (const [node] of entries) {
      if (!isShown(node)) {
        if (!Array.isArray(node)) margins += node.leadingMargin + node.trailingMargin;
        continue;
      }
      if (
        margins !== '' &&
        this.length > 0 &&
        !hasSpaceAt(this.at(-1), -1) &&
        !hasSpaceAt(node, 0)
      ) {
        this[this.length] = this.textNode(margins.replace(/\r\n?/g, '\n'));
      }
      margins = '';
      this[this.length] = node;
    }
  }

  /** The container of a child. For a Text that stands in for a margin, that of its neighbour. */
  #locate(child: ChildNode, side: 1 | -1): [parent: ParentNode, child: ChildNode] {
    if (!isNode(child))
      throw new TypeError(`Expected a child of the body, but got ${String(child)}`);
    const holder = this.#place.head.has(child) ? undefined : this.#holderOf(child);
    if (holder !== undefined) return [holder, child];
    const index = this.indexOf(child);
    const neighbour = index === -1 || Array.isArray(child) ? undefined : this[index + side];
    const parent = neighbour && this.#holderOf(neighbour);
    if (parent === undefined)
      throw new RangeError(`This ${child.nodeName} is not a child of the body`);
    return [parent, neighbour!];
  }

  #holderOf(node: ChildNode): ParentNode | undefined {
    const { page, html, body } = this.#place;
    if (node === html || node === body) return undefined;
    const holders = [body, html, page];
    const parent = canLink(node) ? node.parentNode : undefined;
    if (parent !== undefined && holders.includes(parent)) return parent;
    return holders.find((holder) => holder !== undefined && indexIn(holder, node) !== -1);
  }

  /** The items that are children already. */
  #movedAmong(items: readonly (ChildNode | string)[]): Entry[] {
    const { page, html, body } = this.#place;
    return items.flatMap((item): Entry[] => {
      const parent = typeof item === 'string' ? undefined : item.parentNode;
      return parent && [page, html, body].includes(parent) ? [[item as ChildNode, parent]] : [];
    });
  }

  /** A child that `change` puts into another of the containers moves, as it would in one. */
  #edit(parent: ParentNode, items: readonly (ChildNode | string)[], change: () => unknown): this {
    const moved = this.#movedAmong(items).filter(([, holder]) => holder !== parent);
    try {
      change();
      for (const [node, holder] of moved) holder.removeChild(node);
    } finally {
      this.refill();
    }
    return this;
  }
}

/** A browser takes a stray `</p>` or `</br>` for an element. */
function isShown(node: ChildNode): boolean {
  return node.isEndtag()
    ? node.stray && /^(?:p|br)$/.test(node.nodeName)
    : !node.isTag() && !node.isDoctype();
}

function isSubstantial(node: ChildNode): boolean {
  return isShown(node) && !node.isComment() && !(node.isText() && isBlank(node.text));
}

/** Whether the markup of a node starts (0) or ends (-1) with whitespace. */
function hasSpaceAt(node: ChildNode | string | undefined, side: 0 | -1): boolean {
  while (Array.isArray(node)) node = node.at(side);
  return /[\t\n\r ]/.test((typeof node === 'object' ? sourceOf(node) : node)?.at(side) ?? '');
}
