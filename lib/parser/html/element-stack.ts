import type { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import type { HtmlEndtag } from '../../nodes/html/leaves.js';
import type { LeafNode } from '../../nodes/node.js';
import type { Tag } from '../../nodes/tag.js';
import type { ElementType } from '../../syntax/html/element-type.js';
import { Is } from '../../syntax/html/elements.js';

/** Receives the leaves of a page in order, and is told where elements end. */
export interface HtmlSink {
  open(tag: Tag): void;
  addEmpty(tag: Tag): void;
  add(leaf: LeafNode): void;
  addStray(endtag: HtmlEndtag): void;
  close(endtag?: HtmlEndtag): void;
}

const enum Presence {
  Written,
  /**
   * The element is on the standard's stack but not in the source, as a `tbody` often is. It gets no
   * node.
   */
  Implied,
  /**
   * The element is off the standard's stack, as `b` is after `<b><p></b>`. Its node ends when the
   * elements inside it have ended.
   */
  Removed,
}

/**
 * The stack of open elements. Positions count from the bottom, and -1 is "none". Every question is
 * answered in constant time, as each name and each group keeps the positions of its own members.
 */
export class ElementStack {
  /** The innermost element. */
  current: HtmlTagContext | undefined = undefined;
  top = -1;
  /** How many of the elements have a tag. */
  depth = 0;

  readonly #sink: HtmlSink;
  readonly #context: HtmlTagContext | undefined;
  readonly #contexts: HtmlTagContext[] = [];
  readonly #presences: Presence[] = [];
  /** For each position, the position of the next element of the same type further out. */
  readonly #previous: number[] = [];
  /** For each position, the position of the nearest element that is not foreign. */
  readonly #nearestHtml: number[] = [];
  readonly #lastById: number[] = [];
  readonly #lastByName = new Map<string, number>();
  readonly #specials = [-1];
  readonly #scopes = [-1];
  readonly #itemBarriers = [-1];
  readonly #tabulars = [-1];
  readonly #headings = [-1];

  constructor(sink: HtmlSink, context: HtmlTagContext | undefined) {
    this.#sink = sink;
    this.#context = context;
  }

  /**
   * The innermost open element. If no element is open, this is the element that a fragment is meant
   * for.
   */
  get adjustedCurrent(): HtmlTagContext | undefined {
    return this.current ?? this.#context;
  }

  get special(): number {
    return lastOf(this.#specials);
  }

  get scope(): number {
    return lastOf(this.#scopes);
  }

  get itemBarrier(): number {
    return lastOf(this.#itemBarriers);
  }

  get tabular(): number {
    return lastOf(this.#tabulars);
  }

  get heading(): number {
    return lastOf(this.#headings);
  }

  get nearestHtml(): number {
    return this.top === -1 ? -1 : this.#nearestHtml[this.top];
  }

  typeAt(position: number): ElementType | undefined {
    return position === -1 ? undefined : this.#contexts[position].type;
  }

  /** The position of the innermost element of a type. */
  last(type: ElementType): number {
    let position = this.#recorded(type);
    while (position !== -1 && this.#presences[position] === Presence.Removed) {
      position = this.#previous[position];
      this.#record(type, position);
    }
    return position;
  }

  /** Opens an element. If there is no tag, the source only implies the element. */
  push(context: HtmlTagContext, tag?: Tag): void {
    const { type } = context;
    const { groups } = type;
    const nearestHtml = groups & Is.Foreign ? this.nearestHtml : this.top + 1;
    const top = ++this.top;
    this.#contexts[top] = this.current = context;
    this.#presences[top] = tag === undefined ? Presence.Implied : Presence.Written;
    this.#nearestHtml[top] = nearestHtml;
    this.#previous[top] = this.#recorded(type);
    this.#record(type, top);
    if (groups & Is.Special) {
      this.#specials.push(top);
      if (groups & Is.ItemBarrier) this.#itemBarriers.push(top);
      if (groups & Is.Scope) this.#scopes.push(top);
      if (groups & Is.Tabular) this.#tabulars.push(top);
      if (groups & Is.Heading) this.#headings.push(top);
    }
    if (tag === undefined) return;
    this.depth++;
    this.#sink.open(tag);
  }

  /** Ends the elements inside the element at a position. They get no end tag. */
  popAbove(position: number): void {
    while (this.top > position) this.#pop();
    this.#popRemoved();
  }

  /**
   * Ends the element at a position and the elements inside it. Returns whether that element took
   * the end tag.
   */
  popThrough(position: number, endtag?: HtmlEndtag): boolean {
    while (this.top > position) this.#pop();
    const isWritten = this.#presences[position] !== Presence.Implied;
    this.#pop(endtag);
    this.#popRemoved();
    return isWritten;
  }

  /** Takes an element off the standard's stack while others are open inside it. */
  remove(position: number): void {
    this.#presences[position] = Presence.Removed;
  }

  #popRemoved(): void {
    while (this.top !== -1 && this.#presences[this.top] === Presence.Removed) this.#pop();
  }

  #pop(endtag?: HtmlEndtag): void {
    const top = this.top--;
    const { type } = this.#contexts[top];
    const { groups } = type;
    this.current = top === 0 ? undefined : this.#contexts[top - 1];
    this.#record(type, this.#previous[top]);
    if (groups & Is.Special) {
      this.#specials.pop();
      if (groups & Is.ItemBarrier) this.#itemBarriers.pop();
      if (groups & Is.Scope) this.#scopes.pop();
      if (groups & Is.Tabular) this.#tabulars.pop();
      if (groups & Is.Heading) this.#headings.pop();
    }
    if (this.#presences[top] === Presence.Implied) return;
    this.depth--;
    this.#sink.close(endtag);
  }

  #recorded({ id, name, namespace }: ElementType): number {
    if (id === -1) return this.#lastByName.get(`${name} ${namespace}`) ?? -1;
    return id < this.#lastById.length ? this.#lastById[id] : -1;
  }

  #record({ id, name, namespace }: ElementType, position: number): void {
    if (id === -1) return void this.#lastByName.set(`${name} ${namespace}`, position);
    while (this.#lastById.length < id) this.#lastById.push(-1);
    this.#lastById[id] = position;
  }
}

function lastOf(positions: number[]): number {
  return positions[positions.length - 1];
}
