// A file of 20 MB can have ten million lines with a bad byte. The data for each line is kept in
// typed arrays: objects, or a Map of strings, would take many times the memory, and all of it on
// the heap.

/** A list of integers that grows. */
export class IntegerList {
  values = new Int32Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const values = new Int32Array(this.length * 2);
      values.set(this.values);
      this.values = values;
    }
    this.values[this.length++] = value;
  }
}

export const NONE = -1;

/** Numbers the distinct texts found in some ranges of a string, starting at 0. */
export class RangeTable {
  readonly #text: string;
  /** Of the first range with each text. */
  readonly #starts = new IntegerList();
  readonly #ends = new IntegerList();
  /**
   * A hash table of the numbers. If a slot is taken, the next slot is tried. At least half of the
   * slots are `NONE`.
   */
  #slots = new Int32Array(64).fill(NONE);
  /**
   * The seed is random so that nobody can craft a file whose ranges all hash to one slot. No result
   * depends on the seed.
   */
  readonly #seed = Math.random() * 2 ** 32;

  constructor(text: string) {
    this.#text = text;
  }

  get size(): number {
    return this.#starts.length;
  }

  add(start: number, end: number): void {
    const slot = this.#slotOf(this.#text, start, end);
    if (this.#slots[slot] !== NONE) return;
    this.#slots[slot] = this.size;
    this.#starts.push(start);
    this.#ends.push(end);
    if (this.size * 2 <= this.#slots.length) return;
    this.#slots = new Int32Array(this.#slots.length * 2).fill(NONE);
    for (let id = 0; id < this.size; id++) {
      this.#slots[this.#slotOf(this.#text, this.#starts.values[id], this.#ends.values[id])] = id;
    }
  }

  /** The number of the text in a range of any string, or `NONE`. */
  find(text: string, start: number, end: number): number {
    return this.#slots[this.#slotOf(text, start, end)];
  }

  #slotOf(text: string, start: number, end: number): number {
    let hash = this.#seed | 0;
    for (let i = start; i < end; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const id = this.#slots[slot];
      if (id === NONE || this.#isSame(id, text, start, end)) return slot;
    }
  }

  #isSame(id: number, text: string, start: number, end: number): boolean {
    const own = this.#starts.values[id];
    const ownEnd = this.#ends.values[id];
    if (ownEnd - own !== end - start) return false;
    for (let i = 0; i < end - start; i++) {
      if (this.#text.charCodeAt(own + i) !== text.charCodeAt(start + i)) return false;
    }
    // Bad bytes read differently at the end of a file: half a character of UTF-16 would join
    // whatever came after it.
    const endsAlike = (ownEnd === this.#text.length) === (end === text.length);
    return endsAlike || !text.slice(start, end).includes('\ufffd');
  }
}
