import type { Locator, Position } from '../errors/locator.js';
import type { Name } from '../scanner/name.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';

/** The XML elements that have started and not yet ended. */
export class OpenElements {
  readonly maxDepth: number;
  depth = 0;
  /** The name of the innermost one. */
  current: Name | undefined = undefined;
  /** The namespaces in force inside it. */
  scope: NamespaceScope;

  readonly #outerNames: (Name | undefined)[] = [];
  readonly #outerScopes: NamespaceScope[] = [];
  readonly #offsets: number[] = [];
  /** The positions of the first `#settled` elements, whose text a stream has dropped. */
  readonly #positions: Position[] = [];
  #settled = 0;
  /**
   * How many elements of each name are open. The counts are kept only after the first call of
   * `includes`.
   */
  #counts: Map<string, number> | undefined = undefined;

  /** `scope` is in force around the outermost. */
  constructor(maxDepth: number, scope = NamespaceScope.INITIAL) {
    this.scope = scope;
    this.maxDepth = maxDepth;
  }

  /** Whether one more element would nest deeper than the limit. */
  get isFull(): boolean {
    return this.depth >= this.maxDepth;
  }

  /**
   * Whether the innermost open element has this name. Each `text` is interned, so this compares
   * addresses.
   */
  isInnermost(name: Name): boolean {
    return name.text === this.current?.text;
  }

  push(name: Name, scope: NamespaceScope, offset: number): void {
    const depth = this.depth++;
    this.#outerNames[depth] = this.current;
    this.#outerScopes[depth] = this.scope;
    this.#offsets[depth] = offset;
    this.current = name;
    this.scope = scope;
    if (this.#counts !== undefined) this.#count(name, 1);
  }

  pop(): void {
    const depth = --this.depth;
    if (this.#counts !== undefined) this.#count(this.current!, -1);
    if (this.#settled > depth) this.#settled = depth;
    this.current = this.#outerNames[depth];
    this.scope = this.#outerScopes[depth];
  }

  /** Whether an element of that name is open, in constant time however many end tags are stray. */
  includes(name: string): boolean {
    if (this.#counts === undefined) {
      this.#counts = new Map();
      for (const open of [...this.#outerNames.slice(0, this.depth), this.current]) {
        if (open !== undefined) this.#count(open, 1);
      }
    }
    return this.#counts.has(name);
  }

  /** The innermost element for a message: `<build>, opened at 2:3`. */
  describe(locator: Locator): string {
    const top = this.depth - 1;
    const { line, column } =
      top < this.#settled ? this.#positions[top] : locator.locate(this.#offsets[top]);
    return `<${this.current!.text}>, opened at ${line}:${column}`;
  }

  /**
   * Works out the line and column of each open element, before a stream drops the text that they
   * are computed from.
   */
  settle(locator: Locator): void {
    for (; this.#settled < this.depth; this.#settled++) {
      this.#positions[this.#settled] = locator.locate(this.#offsets[this.#settled]);
    }
  }

  #count({ text }: Name, change: number): void {
    const count = (this.#counts!.get(text) ?? 0) + change;
    if (count === 0) this.#counts!.delete(text);
    else this.#counts!.set(text, count);
  }
}
