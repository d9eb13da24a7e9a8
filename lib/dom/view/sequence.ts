// A list of distinct items that is quick to index, to search and to edit anywhere. An array would
// search and shift all its items at each edit, so the items are kept in chunks.

/** A chunk is split in two when it has this many items. */
const FULL_CHUNK = 256;

interface Chunk<T> {
  readonly items: T[];
  /** Its index among the chunks. */
  number: number;
  /** The index of the chunk's first item in the whole list, if the chunk has been counted. */
  start: number;
}

/** One edit, with the item that it removed, if any. Only a snapshot keeps earlier edits alive. */
interface Edit<T> {
  readonly index: number;
  readonly removed: T | undefined;
  next?: Edit<T>;
}

export class Sequence<T> {
  length: number;
  readonly #chunks: Chunk<T>[] = [];
  /** How many chunks, counted from the first, have a correct `start`. */
  #counted = 1;
  /** The chunk that was read last. The next index is usually in the same chunk. */
  #recent: Chunk<T>;
  /** The chunk of each item. A list that is only indexed never needs this. */
  #homes: Map<T, Chunk<T>> | undefined;
  /** Edits are recorded once a snapshot has been taken. */
  #lastEdit: Edit<T> | undefined;

  constructor(items: readonly T[]) {
    const size = FULL_CHUNK / 2;
    this.length = items.length;
    for (let start = 0; start === 0 || start < items.length; start += size) {
      this.#chunks.push({ items: items.slice(start, start + size), number: start / size, start });
    }
    this.#recent = this.#chunks[0];
  }

  at(index: number): T | undefined {
    if (index >= this.length) return undefined;
    let chunk = this.#recent;
    if (chunk.number >= this.#counted) chunk = this.#chunks[this.#counted - 1];
    while (index < chunk.start) chunk = this.#chunks[chunk.number - 1];
    while (index >= chunk.start + chunk.items.length) chunk = this.#countTo(chunk.number + 1);
    this.#recent = chunk;
    return chunk.items[index - chunk.start];
  }

  /**
   * A snapshot of the items, which later edits do not change. The items are copied only when
   * necessary.
   */
  snapshot(): Pick<readonly T[], 'length' | 'at'> {
    const mark = (this.#lastEdit ??= { index: 0, removed: undefined });
    let items: T[] | undefined;
    return {
      length: this.length,
      at: (index) =>
        mark.next === undefined ? this.at(index) : (items ??= this.#itemsAfter(mark))[index],
    };
  }

  has(item: T): boolean {
    return this.#index().has(item);
  }

  /** The index of an item that is in the list. */
  indexOf(item: T): number {
    const { start, items } = this.#countTo(this.#index().get(item)!.number);
    return start + items.indexOf(item);
  }

  /** Adds an item before or after a neighbour, or without a neighbour at the end. */
  insert(item: T, neighbour: T | undefined, side: 'before' | 'after'): void {
    const homes = this.#index();
    const chunk = neighbour === undefined ? this.#chunks.at(-1)! : homes.get(neighbour)!;
    const { items, number } = chunk;
    if (neighbour === undefined) items.push(item);
    else items.splice(items.indexOf(neighbour) + (side === 'after' ? 1 : 0), 0, item);
    homes.set(item, chunk);
    this.#resized(chunk, 1);
    this.#record(item, undefined);
    if (items.length < FULL_CHUNK) return;
    const half = { items: items.splice(FULL_CHUNK / 2), number: 0, start: 0 };
    for (const each of half.items) homes.set(each, half);
    this.#chunks.splice(number + 1, 0, half);
    this.#renumber(number + 1);
  }

  /** Takes an item out, if it is in the list. */
  delete(item: T): void {
    const homes = this.#index();
    const chunk = homes.get(item);
    if (chunk === undefined) return;
    this.#record(item, item);
    homes.delete(item);
    if (chunk.items[0] === item) chunk.items.shift();
    else chunk.items.splice(chunk.items.indexOf(item), 1);
    this.#resized(chunk, -1);
    if (chunk.items.length > 0 || this.#chunks.length === 1) return;
    this.#chunks.splice(chunk.number, 1);
    this.#renumber(chunk.number);
    this.#recent = this.#chunks[0];
    this.#recent.start = 0;
  }

  #record(item: T, removed: T | undefined): void {
    const last = this.#lastEdit;
    if (last !== undefined) this.#lastEdit = last.next = { index: this.indexOf(item), removed };
  }

  /** The items as they were just after an edit. */
  #itemsAfter(mark: Edit<T>): T[] {
    const items = this.#chunks.flatMap((chunk) => chunk.items);
    const later: Edit<T>[] = [];
    for (let edit = mark.next; edit !== undefined; edit = edit.next) later.push(edit);
    for (const { index, removed } of later.reverse()) {
      if (removed === undefined) items.splice(index, 1);
      else items.splice(index, 0, removed);
    }
    return items;
  }

  #index(): Map<T, Chunk<T>> {
    if (this.#homes !== undefined) return this.#homes;
    const homes = new Map<T, Chunk<T>>();
    for (const chunk of this.#chunks) for (const item of chunk.items) homes.set(item, chunk);
    return (this.#homes = homes);
  }

  #resized(chunk: Chunk<T>, growth: number): void {
    this.length += growth;
    this.#counted = Math.min(this.#counted, chunk.number + 1);
  }

  #renumber(from: number): void {
    for (let number = from; number < this.#chunks.length; number++) {
      this.#chunks[number].number = number;
    }
    this.#counted = Math.min(this.#counted, Math.max(from, 1));
  }

  /** Brings the `start` of the chunk with this number up to date, and returns the chunk. */
  #countTo(number: number): Chunk<T> {
    for (; this.#counted <= number; this.#counted++) {
      const { start, items } = this.#chunks[this.#counted - 1];
      this.#chunks[this.#counted].start = start + items.length;
    }
    return this.#chunks[number];
  }
}
