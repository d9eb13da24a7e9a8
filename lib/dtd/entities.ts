import type { Problem, Report } from '../errors/parse-error.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { decodeHtmlReferences } from '../syntax/html/references.js';
import {
  DEFAULT_ENTITY_DEPTH,
  defaultEntityExpansion,
  entityMarkupFault,
  entityMarkupLimit,
  limitFault,
  type Limits,
} from '../syntax/limits.js';
import { builtInCharacter, isCharacterReference, replaceReferences } from '../syntax/references.js';
import { detach } from '../syntax/strings.js';
import type { ExternalId } from './declarations.js';
import type { Dtd, Entity } from './dtd.js';
import { Expansion, UNBALANCED, type InnerReference } from './expansion.js';
import { loadExternalEntity, type EntityResolver, type ExternalEntity } from './external-entity.js';

/** The parse options that bear on entities. */
export interface EntityOptions {
  /**
   * Entities that the document does not declare: a record of their characters, a function that
   * gives them, or `'html'` for HTML's. The values are text, not markup.
   */
  readonly entities?:
    'html' | Readonly<Record<string, string>> | ((name: string) => string | undefined);
  /** Reads external entities and the external subset. Without it, nothing outside is ever read. */
  readonly resolveEntity?: EntityResolver;
  /** The path or URL of the source. It heads error messages, and `resolveEntity` receives it. */
  readonly base?: string;
  /** Changes the bounds on what a document may demand. Going past one throws a `LimitError`. */
  readonly limits?: Limits;
}

/**
 * Once there are this many entities, references to undeclared entities are no longer remembered.
 */
const MOST_REMEMBERED = 4096;

interface Frame {
  readonly name: string;
  readonly expansion: Expansion;
  readonly references: Iterator<InnerReference, void>;
  /** The reference that the next frame up is expanding. */
  awaited?: InnerReference;
}

/** The entities of one document: it declares them, expands each once, and keeps to the limits. */
export class Entities {
  readonly parameter = new Map<string, Entity>();
  version = '1.0';
  /** The characters of the document read so far. */
  inputLength = 0;

  readonly dtd: Dtd;
  readonly #options: EntityOptions & { readonly recover?: boolean };
  readonly #report: Report;
  readonly #expansions = new Map<string, Expansion>();
  readonly #loaded = new Map<ExternalId, ExternalEntity | undefined>();
  #loadedLength = 0;
  #spent = 0;
  #markupSpent = 0;

  constructor(dtd: Dtd, options: EntityOptions, report: Report) {
    this.dtd = dtd;
    this.#options = options;
    this.#report = report;
  }

  /** The first declaration of a name is the one that counts. */
  declare(entity: Entity): void {
    const { name, parameter } = entity.declaration;
    const table = parameter ? this.parameter : this.dtd.entities;
    if (!table.has(name)) table.set(name, entity);
  }

  /** Forgets the expansions that were made before all the declarations had been read. */
  endDeclarations(): void {
    this.#expansions.clear();
    this.dtd.values.clear();
  }

  /** The content of an external entity, asked for only once. */
  load(id: ExternalId, base: string | undefined): ExternalEntity | undefined {
    if (!this.#loaded.has(id)) {
      const request = { publicId: id.publicId, systemId: id.systemId ?? '', base };
      const entity = loadExternalEntity(request, this.#options.resolveEntity, this.version);
      this.#loadedLength += entity?.text.length ?? 0;
      this.#loaded.set(id, entity);
    }
    return this.#loaded.get(id);
  }

  /** Expands the reference at `offset`. The expansion's size counts towards the limit. */
  expand(name: string, offset: number): Expansion {
    const expansion = this.expanded(name) ?? this.#workOut(detach(name), offset);
    this.spend(expansion.size, offset);
    return expansion;
  }

  /** The expansion of a reference that has already been through `expand`. */
  expanded(name: string): Expansion | undefined {
    return this.#expansions.get(name) ?? this.dtd.values.get(name);
  }

  spend(characters: number, offset: number): void {
    this.#checkSize(characters, offset);
    this.#spent += characters;
  }

  checkDepth(depth: number, offset: number): void {
    const limit = this.#options.limits?.entityDepth ?? DEFAULT_ENTITY_DEPTH;
    if (depth > limit) this.#report(limitFault('entityDepth', limit, offset));
  }

  /** Counts markup that is to become nodes, each of which takes far more memory than its text. */
  spendMarkup({ markupCount }: Expansion, offset: number): void {
    const limit = entityMarkupLimit(this.#limit);
    this.#markupSpent += markupCount;
    if (this.#markupSpent > limit) this.#report(entityMarkupFault(limit, offset));
  }

  get #limit(): number {
    return (
      this.#options.limits?.entityExpansion ??
      defaultEntityExpansion(this.inputLength + this.#loadedLength)
    );
  }

  #checkSize(characters: number, offset: number): void {
    const limit = this.#limit;
    if (this.#spent + characters > limit) {
      this.#report(limitFault('entityExpansion', limit, offset));
    }
  }

  /** Expands an entity, after first expanding each new entity inside it. */
  #workOut(name: string, offset: number): Expansion {
    const stack = [this.#open(name)];
    const active = new Set([name]);
    for (;;) {
      const frame = stack[stack.length - 1];
      const step = frame.references.next();
      let inner: Expansion | undefined;
      if (step.done) {
        inner = this.#close(frame);
        active.delete(frame.name);
        stack.pop();
        this.checkDepth(stack.length + inner.depth, offset);
        if (stack.length === 0) return inner;
      } else {
        const { name } = (frame.awaited = step.value);
        inner = active.has(name) ? recursive(name) : this.expanded(name);
        if (inner === undefined) {
          active.add(name);
          this.checkDepth(stack.push(this.#open(name)), offset);
          continue;
        }
      }
      const { expansion, awaited } = stack[stack.length - 1];
      this.#checkSize(expansion.size + inner.size, offset);
      expansion.addInner(inner, awaited!);
    }
  }

  #open(name: string): Frame {
    const entity = this.dtd.entities.get(name);
    const whole = (expansion: Expansion): Frame => ({ name, expansion, references: [].values() });
    if (entity === undefined) return whole(this.#undeclared(name));
    const { declaration } = entity;
    if (declaration.notation !== undefined) {
      const reason = `&${name}; is an unparsed entity, which only an attribute can name`;
      return whole(Expansion.unread(name, { code: 'unparsed-entity', reason }));
    }
    const external = declaration.value === undefined;
    const loaded = external ? this.load(declaration, entity.base) : undefined;
    const replacement = declaration.value ?? loaded?.text.slice(loaded.start);
    const expansion = replacement === undefined ? Expansion.unread(name) : new Expansion();
    expansion.external = external;
    expansion.problem = loaded?.problem;
    if (this.dtd.standalone && entity.indirect) {
      const reason = `a standalone document must declare &${name}; in its internal subset`;
      expansion.problem = { code: 'undeclared-entity', reason };
    }
    if (replacement === undefined) return whole(expansion);
    return { name, expansion, references: expansion.read(replacement) };
  }

  #close({ name, expansion }: Frame): Expansion {
    let result = expansion;
    if (expansion.problem === UNBALANCED) {
      result = Expansion.unread(name, inEntity(UNBALANCED, name));
      result.hasTags = true;
    } else if (expansion.problem !== undefined && 'offset' in expansion.problem) {
      const { code, reason, hint, kind } = inEntity(expansion.problem, name);
      expansion.problem = { code, reason, hint, kind };
    }
    const isUnknown = !this.dtd.entities.has(name) && result.text === `&${name};`;
    if (isUnknown && this.#expansions.size >= MOST_REMEMBERED) return result;
    this.#expansions.set(name, result);
    // A fragment that is refused must leave no trace in the DTD of its context.
    if (result.problem === undefined || this.#options.recover) this.dtd.values.set(name, result);
    return result;
  }

  /** https://www.w3.org/TR/xml/#wf-entdeclared */
  #undeclared(name: string): Expansion {
    const given = givenEntity(this.#options.entities, name) ?? givenEntity(this.dtd.given, name);
    if (given !== undefined) return Expansion.ofCharacters(given);
    if (this.dtd.hasIndirection && !this.dtd.standalone) return Expansion.unread(name);
    // Under `recover`, an undeclared &nbsp; can only have meant what it means in HTML.
    const inHtml = htmlEntity(name);
    const expansion =
      inHtml === undefined ? Expansion.unread(name) : Expansion.ofCharacters(inHtml);
    expansion.problem = {
      code: 'undeclared-entity',
      reason: `the entity &${name}; is not declared`,
      hint:
        inHtml === undefined
          ? ['declare it', { name: 'entities', text: 'give it in the entities option' }]
          : { name: 'entities', value: 'html', text: "set the entities option to 'html'" },
    };
    return expansion;
  }
}

/** The characters that the `entities` option gives for a name. */
export function givenEntity(entities: EntityOptions['entities'], name: string): string | undefined {
  if (entities === 'html') return htmlEntity(name);
  if (typeof entities === 'function') return entities(name)?.toString();
  return entities && Object.hasOwn(entities, name) ? String(entities[name]) : undefined;
}

/** Adds to a problem the name of the entity that it is in. */
export function inEntity<P extends Problem>(problem: P, name: string): P {
  return { ...problem, reason: `${problem.reason} (in &${name};)` };
}

function recursive(name: string): Expansion {
  const reason = `the entity &${name}; refers to itself`;
  return Expansion.unread(name, { code: 'recursive-entity', reason });
}

function htmlEntity(name: string): string | undefined {
  const reference = `&${name};`;
  const value = decodeHtmlReferences(reference, 'strict');
  return value === reference ? undefined : value;
}

/**
 * Decodes XML character data, and so undoes `escapeText`. `entities` gives more named entities, as
 * the parse option does. A reference to any other entity stays as it is written.
 */
export function unescapeText(markup: string, entities?: EntityOptions['entities']): string {
  return replaceReferences(
    normalizeLineEnds(markup),
    (name) =>
      builtInCharacter(name) ??
      (isCharacterReference(name) ? undefined : givenEntity(entities, name)),
  );
}
