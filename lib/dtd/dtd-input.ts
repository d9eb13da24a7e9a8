import { Locator } from '../errors/locator.js';
import type { Fault } from '../errors/parse-error.js';
import { Char, describeCharacter, normalizeLineEnds, skipSpace } from '../syntax/characters.js';
import { nameEnd, startsName, tokenEnd } from '../syntax/names.js';
import type { Entities } from './entities.js';
import { within, type ExternalEntity } from './external-entity.js';

/**
 * A parameter entity that is used again between declarations is read again, and each declaration in
 * it becomes an object. That costs many times what text does, so it counts for more.
 */
const REPEAT_WEIGHT = 16;

/**
 * Abandons a declaration, either because of a fault or because part of the declaration could not be
 * read.
 */
export class Abandon extends Error {
  readonly fault: Fault | undefined;

  constructor(fault?: Fault) {
    super();
    this.fault = fault;
  }
}

/** A text that declarations are read from: the doctype, the external subset, a parameter entity. */
interface Frame {
  readonly text: string;
  index: number;
  readonly entity: string | undefined;
  /** Set if the text is an external entity's own. */
  readonly locator: Locator | undefined;
  readonly base: string | undefined;
  /** Whether the text is external, or is referred to from an external text. */
  readonly external: boolean;
  /**
   * Whether the text must hold whole declarations, because it was referred to between two
   * declarations.
   */
  readonly whole: boolean;
}

/** The characters of a DTD, through the parameter entities that it refers to. */
export class DtdInput {
  readonly #entities: Entities;
  /** Where the doctype starts in the document. */
  readonly #start: number;
  readonly #frames: Frame[];
  readonly #active = new Set<string | undefined>();
  readonly #used = new Set<string | undefined>();
  #frame: Frame;
  /** Where the outermost open reference is in the doctype. */
  #referenceIndex = 0;
  /** Whether a parameter entity was left unread, which might have overridden what follows. */
  hasGap = false;

  constructor(text: string, start: number, base: string | undefined, entities: Entities) {
    this.#entities = entities;
    this.#start = start;
    const entity = undefined;
    this.#frame = { text, index: 0, entity, locator: entity, base, external: false, whole: true };
    this.#frames = [this.#frame];
  }

  /** How many entities are open. */
  get depth(): number {
    return this.#frames.length - 1;
  }

  /** The depth of the innermost text that must hold whole declarations. */
  get wholeDepth(): number {
    return this.#frames.findLastIndex((frame) => frame.whole);
  }

  get frame(): Readonly<Frame> {
    return this.#frame;
  }

  get atEnd(): boolean {
    return this.#frame.index >= this.#frame.text.length;
  }

  /** The present offset in the document. Inside an entity, that is the reference to it. */
  get offset(): number {
    return this.#start + (this.depth === 0 ? this.#frame.index : this.#referenceIndex);
  }

  sees(text: string): boolean {
    return this.#frame.text.startsWith(text, this.#frame.index);
  }

  advance(length: number): void {
    this.#frame.index += length;
  }

  take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.advance(text.length);
    return found;
  }

  expect(text: string): void {
    if (!this.take(text)) this.expected(`"${text}"`);
  }

  /** Moves to the next match of a global pattern in the present text, or to that text's end. */
  seek(pattern: RegExp): string | undefined {
    const frame = this.#frame;
    pattern.lastIndex = frame.index;
    const match = pattern.exec(frame.text);
    frame.index = match?.index ?? frame.text.length;
    return match?.[0];
  }

  /** Reads from here through `closer`, which is looked for after `skip` characters. */
  through(closer: string, skip: number, what: string): string {
    const { text, index } = this.#frame;
    const end = text.indexOf(closer, index + skip);
    if (end === -1) {
      const fault = this.faultAt({
        code: 'invalid-dtd',
        reason: `${what} is never closed`,
        offset: 0,
      });
      this.#frame.index = text.length;
      throw new Abandon(fault);
    }
    this.#frame.index = end + closer.length;
    return text.slice(index, end + closer.length);
  }

  /**
   * The text with its line ends normalised. In an entity's text, they are already normalised or are
   * not line ends.
   */
  normalize(text: string): string {
    return this.depth === 0 ? normalizeLineEnds(text) : text;
  }

  name(what: string): string {
    return this.#word(nameEnd(this.#frame.text, this.#frame.index), what);
  }

  nmtoken(): string {
    return this.#word(tokenEnd(this.#frame.text, this.#frame.index), 'a name token');
  }

  get atQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  /** Reads the text between the next pair of quotes. */
  literal(what: string): string {
    if (!this.atQuote) this.expected(`${what} in quotes`);
    return this.through(this.#frame.text[this.#frame.index], 1, what).slice(1, -1);
  }

  /** Skips plain whitespace, and says whether there was any. */
  skipBlanks(): boolean {
    const frame = this.#frame;
    const from = frame.index;
    frame.index = skipSpace(frame.text, from);
    return frame.index > from;
  }

  /**
   * Skips `S` inside a declaration, where the start and the end of a parameter entity each count as
   * a space. https://www.w3.org/TR/xml/#as-PE
   */
  skipSpace(): boolean {
    let skipped = this.skipBlanks();
    for (;;) {
      const { text, index, whole } = this.#frame;
      if (this.atEnd) {
        if (whole) return skipped;
        this.leave();
      } else if (text.charCodeAt(index) === Char.Percent && startsName(text, index + 1)) {
        this.checkReferenceAllowed();
        if (!this.enter(this.reference(), false)) throw new Abandon();
      } else {
        return skipped;
      }
      this.skipBlanks();
      skipped = true;
    }
  }

  requireSpace(): void {
    if (!this.skipSpace()) this.expected('a space');
  }

  /** https://www.w3.org/TR/xml/#wfc-PEinInternalSubset */
  checkReferenceAllowed(): void {
    if (this.#frame.external) return;
    this.fail(
      'parameter-entity-in-declaration',
      'in the internal subset, a parameter entity can only stand between declarations',
    );
  }

  /** `PEReference ::= '%' Name ';'` */
  reference(): string {
    if (this.depth === 0) this.#referenceIndex = this.#frame.index;
    this.expect('%');
    const name = this.name('the name of a parameter entity');
    this.expect(';');
    return name;
  }

  /** Continues reading in a parameter entity, or returns false if the entity is not available. */
  enter(name: string, whole: boolean): boolean {
    const entities = this.#entities;
    entities.dtd.hasIndirection = true;
    const entity = entities.parameter.get(name);
    const back = -name.length - 2;
    if (entity === undefined && entities.dtd.standalone && this.depth === 0) {
      this.fail('undeclared-entity', `the entity %${name}; is not declared`, back);
    }
    if (this.#active.has(name)) {
      this.fail('recursive-entity', `the entity %${name}; refers to itself`, back);
    }
    const value = entity?.declaration.value;
    if (value !== undefined) {
      const { base, external } = this.#frame;
      this.#push({
        text: value,
        index: 0,
        entity: name,
        locator: undefined,
        base,
        external,
        whole,
      });
      return true;
    }
    const loaded = entity && entities.load(entity.declaration, entity.base);
    if (loaded === undefined) this.hasGap = true;
    else this.#pushExternal(loaded, name, whole);
    return loaded !== undefined;
  }

  /** Goes on reading in the external subset. Its faults are shown at the start of the doctype. */
  enterSubset(subset: ExternalEntity): void {
    this.#referenceIndex = 0;
    this.#pushExternal(subset, undefined, true);
  }

  leave(): void {
    this.#active.delete(this.#frames.pop()!.entity);
    this.#frame = this.#frames[this.depth];
  }

  /** Locates a fault whose offset counts from the present offset. */
  faultAt(fault: Fault): Fault {
    const { index, entity, locator, base } = this.#frame;
    if (this.depth === 0) return { ...fault, offset: this.offset + fault.offset };
    const problem = locator
      ? within({ ...fault, offset: index + fault.offset }, base!, locator)
      : { ...fault, reason: `${fault.reason} (in %${entity};)` };
    return { ...problem, offset: this.offset };
  }

  fail(code: string, reason: string, offset = 0): never {
    throw new Abandon(this.faultAt({ code, reason, offset }));
  }

  expected(what: string): never {
    const { text, index } = this.#frame;
    this.fail(
      'invalid-dtd',
      `expected ${what} in the DTD, found ${describeCharacter(text, index)}`,
    );
  }

  #word(end: number, what: string): string {
    const { text, index } = this.#frame;
    if (end === index) this.expected(what);
    this.#frame.index = end;
    return text.slice(index, end);
  }

  #pushExternal(loaded: ExternalEntity, entity: string | undefined, whole: boolean): void {
    const { text, start: index, location: base, problem } = loaded;
    if (problem) throw new Abandon({ ...problem, offset: this.#start + this.#referenceIndex });
    this.#push({ text, index, entity, locator: new Locator(text), base, external: true, whole });
  }

  #push(frame: Frame): void {
    this.#frames.push(frame);
    this.#frame = frame;
    this.#active.add(frame.entity);
    this.#entities.checkDepth(this.depth, this.offset);
    const isRepeat = frame.whole && this.#used.size === this.#used.add(frame.entity).size;
    this.#entities.spend(frame.text.length * (isRepeat ? REPEAT_WEIGHT : 1), this.offset);
  }
}
