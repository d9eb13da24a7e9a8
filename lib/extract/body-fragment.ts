import { resize } from '../edit/layout/resize.js';
import { spliceItems } from '../edit/splice.js';
import { contentEnd } from '../model/content.js';
import { revision, WatchedTable } from '../nodes/changes.js';
import { indexIn } from '../nodes/child-positions.js';
import { flatten, textOf, verbatim, type Content } from '../nodes/content.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { sourceOf } from '../nodes/leaf.js';
import { canLink, parentOf } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { reach } from '../nodes/walker.js';
import { parseHTML } from '../parser/parse.js';
import { isBlank } from '../syntax/characters.js';
import { layoutOf, type BodyLayout } from './body-layout.js';

/** An item of the page, of its `html` or of its `body`. */
type Entry = [node: ChildNode, parent: ParentNode];

/** For each container that a fragment shows, the `revision` of its last change. */
const changes = /* @__PURE__ */ new WatchedTable<{ at: number }>((last) => (last.at = revision()));

/**
 * The body of a page that has no `body` element to hold it all. The nodes stay the page's, so each
 * edit is made there and the fragment is then filled again.
 */
export class BodyFragment extends DocumentFragment {
  #layout: BodyLayout;
  /** The container in which the body ends. */
  #last!: ParentNode;
  /** The `revision` at which the fragment was last in step with the page. */
  #filledAt = 0;

  constructor(layout: BodyLayout) {
    super();
    this.#layout = layout;
    this.mode = layout.page.mode;
    this.#fill();
  }

  /** To `toEqual` and its like, this is a fragment as any other. */
  override get ['constructor'](): typeof DocumentFragment {
    return DocumentFragment;
  }

  /** Waiting until the fragment is read keeps a run of edits on the page linear. */
  override refill(): void {
    if (this.#holders.every((holder) => changes.get(holder)!.at <= this.#filledAt)) return;
    this.#layout = layoutOf(this.#layout.page);
    // A `script` that the body has had stays in it, even if all that stood before it has gone.
    for (let index = 0; index < this.length; index++) this.#layout.before.delete(this[index]);
    this.#fill();
  }

  get #holders(): ParentNode[] {
    const { page, html, body } = this.#layout;
    return [body, html, page].filter((holder) => holder !== undefined);
  }

  /** Fills by index assignment, which leaves each node's parent as it is. */
  #fill(): void {
    const { page, html } = this.#layout;
    this.#noteFilled();
    const entries = this.#entriesOf(page);
    const isContent = (entry: Entry): boolean => this.#isContent(entry);
    const start = entries.findIndex(isContent);
    const end = entries.findLastIndex(isContent);
    this.#last = end === -1 ? (html ?? page) : entries[end][1];
    // A comment after `</body>` or `</html>` is in no browser's body.
    const isInside = ([, parent]: Entry, index: number): boolean =>
      start !== -1 && index >= start && (index <= end || parent === this.#last);
    this.#show(entries.filter(isInside), 0, this.length);
  }

  override append(...content: Content[]): this {
    this.refill();
    const parent = this.#last;
    const items = flatten(content);
    const kept = this.findLastIndex((node) => Array.isArray(node));
    const isLocal =
      this.#movedAmong(items).length === 0 && kept !== -1 && parentOf(this[kept]) === parent;
    if (!isLocal) return this.#edit(parent, items, () => parent.append(items));
    // Only the end changes, and so a long run of appends takes linear time.
    parent.append(items);
    const from = indexIn(parent, this[kept]);
    if (from === -1) return this.#edit(parent, [], () => {});
    this.#show(this.#entriesOf(parent, from), kept, this.length);
    this.#noteFilled();
    return this;
  }

  override prepend(...content: Content[]): this {
    this.refill();
    if (this.length === 0) return this.append(content);
    this.insertBefore(content, this[0]);
    return this;
  }

  override insertBefore<C extends Content>(content: C, ref: ChildNode): C {
    const [parent, child] = this.#locate(ref, 1);
    const items = flatten(content);
    this.#editAt(ref, parent, items, () => parent.insertBefore(items, child));
    return content;
  }

  override insertAfter<C extends Content>(content: C, ref: ChildNode): C {
    const [parent, child] = this.#locate(ref, -1);
    const items = flatten(content);
    this.#editAt(ref, parent, items, () => parent.insertAfter(items, child));
    return content;
  }

  override replaceChild<N extends ChildNode>(content: Content, old: N): N {
    const [parent, child] = this.#locate(old, 1);
    const items = flatten(content);
    this.#editAt(old, parent, items, () =>
      child === old ? parent.replaceChild(items, old) : parent.insertBefore(items, child),
    );
    return old;
  }

  override replaceChildren(...content: Content[]): this {
    this.refill();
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

  override get text(): string {
    this.refill();
    return super.text;
  }

  /** As on a written `body`. */
  override set text(value: string) {
    this.replaceChildren(textOf(value, 'The text of the body'));
  }

  override get innerHTML(): string {
    return super.innerHTML;
  }

  override set innerHTML(markup: string) {
    if (markup === this.innerHTML) return;
    const holder = new DocumentFragment();
    holder.mode = this.mode;
    holder.innerHTML = markup;
    this.replaceChildren(verbatim(holder));
  }

  #noteFilled(): void {
    for (const holder of this.#holders) if (!changes.get(holder)) changes.set(holder, { at: 0 });
    this.#filledAt = revision();
  }

  /** A browser takes a `script` at the start of the body for the head's, unless `<body>` is before it. */
  #openBodyBefore(items: readonly (ChildNode | string)[]): void {
    const { page, html, body } = this.#layout;
    const first = this.find((node) => isSubstantial(node));
    const parent = html ?? page;
    if (body !== undefined || page.mode !== 'html' || !(html || page.isDocument())) return;
    if (!first?.isElement() || !items.includes(first) || parentOf(first) !== parent) return;
    const { before, element } = layoutOf(page);
    if (!before.has(first) || element !== undefined) return;
    const opened = parseHTML('<body>').child('body')!.remove();
    const start = indexIn(parent, first);
    const content = parent.slice(start, contentEnd(parent));
    spliceItems(parent, start, content.length, [opened]);
    spliceItems(opened, 1, 0, content);
    this.refill();
  }

  #isContent([node, parent]: Entry): boolean {
    return parent === this.#layout.body || (isSubstantial(node) && !this.#layout.before.has(node));
  }

  /** The entries from an index on, up to and with `last` if that is among them. */
  #entriesOf(parent: ParentNode, from = 0, last?: ChildNode, entries: Entry[] = []): Entry[] {
    const { html, body } = this.#layout;
    for (let index = from; index < parent.length; index++) {
      if (last !== undefined && entries.at(-1)?.[0] === last) break;
      const node = reach(parent, index) as ChildNode | undefined;
      if (node === undefined) continue;
      if (node === html || node === body) this.#entriesOf(node, 0, last, entries);
      else entries.push([node, parent]);
    }
    return entries;
  }

  /**
   * Puts entries in the place of the items from `start` to `end`. Tags are left out. Where their margins
   * alone part two words, as in `a<body>\nb`, a Text stands in.
   */
  #show(entries: readonly Entry[], start: number, end: number): void {
    const nodes: ChildNode[] = [];
    let margins = '';
    for (const [node] of entries) {
      if (!isShown(node)) {
        if (!Array.isArray(node)) margins += node.leadingMargin + node.trailingMargin;
        continue;
      }
      const isGap = margins !== '' && nodes.length > 0;
      if (isGap && !hasSpaceAt(nodes.at(-1), -1) && !hasSpaceAt(node, 0)) {
        nodes.push(this.textNode(margins.replace(/\r\n?/g, '\n')));
      }
      margins = '';
      nodes.push(node);
    }
    resize(this, start, nodes.length - (end - start));
    nodes.forEach((node, index) => (this[start + index] = node));
  }

  /** The container of a child. For a Text that stands in for a margin, that of its neighbour. */
  #locate(child: ChildNode, side: 1 | -1): [parent: ParentNode, child: ChildNode] {
    this.refill();
    if (!isNode(child))
      throw new TypeError(`Expected a child of the body, but got ${String(child)}`);
    const holder = this.#layout.before.has(child) ? undefined : this.#holderOf(child);
    if (holder !== undefined) return [holder, child];
    const index = this.indexOf(child);
    const neighbour = index === -1 || Array.isArray(child) ? undefined : this[index + side];
    const parent = neighbour && this.#holderOf(neighbour);
    if (parent === undefined)
      throw new RangeError(`This ${child.nodeName} is not a child of the body`);
    return [parent, neighbour!];
  }

  #holderOf(node: ChildNode): ParentNode | undefined {
    const { html, body } = this.#layout;
    if (node === html || node === body) return undefined;
    const holders = this.#holders;
    const parent = canLink(node) ? parentOf(node) : undefined;
    if (parent !== undefined && holders.includes(parent)) return parent;
    return holders.find((holder) => indexIn(holder, node) !== -1);
  }

  /** The items that are children already. */
  #movedAmong(items: readonly (ChildNode | string)[]): Entry[] {
    const holders = this.#holders;
    return items.flatMap((item): Entry[] => {
      const parent = typeof item === 'string' ? undefined : parentOf(item);
      return parent && holders.includes(parent) ? [[item as ChildNode, parent]] : [];
    });
  }

  /** Reads anew only what stands between the elements on either side of `ref`, where it can. */
  #editAt(
    ref: ChildNode,
    parent: ParentNode,
    items: readonly (ChildNode | string)[],
    change: () => unknown,
  ): void {
    const index = Array.prototype.indexOf.call(this, ref);
    let [before, after] = [index - 1, index + 1];
    while (before >= 0 && !Array.isArray(this[before])) before--;
    while (after < this.length && !Array.isArray(this[after])) after++;
    const [first, last] = [this[before], this[after]] as (ChildNode | undefined)[];
    const isLocal =
      index !== -1 &&
      this.#movedAmong(items).length === 0 &&
      (last !== undefined || (first !== undefined && parent === this.#last)) &&
      [first, last].every((side) => side === undefined || parentOf(side) === parent);
    if (!isLocal) return void this.#edit(parent, items, change);
    change();
    if ([first, last].some((side) => side !== undefined && parentOf(side) !== parent)) {
      return void this.#edit(parent, items, () => {});
    }
    const entries = first
      ? this.#entriesOf(parent, indexIn(parent, first), last)
      : this.#entriesOf(this.#layout.page, 0, last);
    const shown = entries.slice(entries.findIndex((entry) => this.#isContent(entry)));
    if (shown.some(([, holder]) => holder !== parent))
      return void this.#edit(parent, items, () => {});
    this.#show(shown, Math.max(before, 0), Math.min(after + 1, this.length));
    this.#noteFilled();
    this.#openBodyBefore(items);
  }

  /** A child that `change` puts into another of the containers moves, as it would in one. */
  #edit(parent: ParentNode, items: readonly (ChildNode | string)[], change: () => unknown): this {
    const moved = this.#movedAmong(items).filter(([, holder]) => holder !== parent);
    try {
      change();
      for (const [node, holder] of moved) holder.removeChild(node);
    } finally {
      this.#fill();
    }
    this.#openBodyBefore(items);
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
