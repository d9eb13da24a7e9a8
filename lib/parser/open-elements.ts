import type { Locator, Position } from '../errors/locator.js';
import type { Name } from '../scanner/name.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';

/** What is known of the element at one depth. It serves each element that comes to be there. */
class Level {
  name: Name | undefined = undefined;
  scope = NamespaceScope.INITIAL;
  offset = 0;
  /** Where the element is, once a stream has dropped its text. */
  place: Position | undefined = undefined;
  inner: Level | undefined = undefined;
  readonly outer: Level;
  readonly depth: number;

  constructor(outer?: Level) {
    this.outer = outer ?? this;
    this.depth = outer === undefined ? 0 : outer.depth + 1;
  }
}

/** The XML elements that have started and not yet ended. */
export class OpenElements {
  #top = new Level();
  /** How many are open of each name. It is kept only from the first `includes` on. */
  #counts: Map<string, number> | undefined = undefined;

  get depth(): number {
    return this.#top.depth;
  }

  /** The name of the innermost one. */
  get current(): Name | undefined {
    return this.#top.name;
  }

  /** The namespaces in force inside it. */
  get scope(): NamespaceScope {
    return this.#top.scope;
  }

  push(name: Name, scope: NamespaceScope, offset: number): void {
    const level = (this.#top = this.#top.inner ??= new Level(this.#top));
    level.name = name;
    level.scope = scope;
    level.offset = offset;
    if (this.#counts !== undefined) this.#count(name, 1);
  }

  pop(): void {
    if (this.#counts !== undefined) this.#count(this.current!, -1);
    this.#top = this.#top.outer;
  }

  /** Whether an element of that name is open, in constant time however many end tags are stray. */
  includes(name: string): boolean {
    if (this.#counts === undefined) {
      this.#counts = new Map();
      for (let level = this.#top; level.depth > 0; level = level.outer) this.#count(level.name!, 1);
    }
    return this.#counts.has(name);
  }

  /** The innermost element for a message: `<build>, opened at 2:3`. */
  describe(locator: Locator): string {
    const { name, offset, place } = this.#top;
    const { line, column } = place?.offset === offset ? place : locator.locate(offset);
    return `<${name!.text}>, opened at ${line}:${column}`;
  }

  /** Works out where each element is, before a stream drops the text that tells. */
  settle(locator: Locator): void {
    let level = this.#top;
    for (; level.depth > 0 && level.place?.offset !== level.offset; level = level.outer) {
      level.place = locator.locate(level.offset);
    }
  }

  #count({ text }: Name, change: number): void {
    const count = (this.#counts!.get(text) ?? 0) + change;
    if (count === 0) this.#counts!.delete(text);
    else this.#counts!.set(text, count);
  }
}
