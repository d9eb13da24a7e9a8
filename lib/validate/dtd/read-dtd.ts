// Reads a doctype again, and watches for what only validation cares about. A parse does not keep
// these facts, so that programs which never validate carry no code for them.
import type { Declaration, DoctypeData, ExternalId } from '../../dtd/declarations.js';
import { DoctypeParser } from '../../dtd/doctype-parser.js';
import { DtdInput } from '../../dtd/dtd-input.js';
import { Dtd } from '../../dtd/dtd.js';
import { Entities, type EntityOptions } from '../../dtd/entities.js';
import type { Expansion } from '../../dtd/expansion.js';
import type { ExternalEntity } from '../../dtd/external-entity.js';
import { Locator } from '../../errors/locator.js';
import type { Fault, Report } from '../../errors/parse-error.js';
import { forEachEntityReference } from '../../syntax/references.js';

/** Where a declaration is. */
export interface DeclarationSource {
  /** From the start of the doctype. Within an entity, it is that of the reference. */
  readonly offset: number;
  /** Whether it is in the external subset or in a parameter entity. */
  readonly isExternal: boolean;
}

export interface DtdReading extends DoctypeData {
  readonly sources: ReadonlyMap<Declaration, DeclarationSource>;
  /** The system identifier of the first part of the DTD that could not be read. */
  readonly unread: string | undefined;
  readonly faults: readonly Fault[];
}

export function readDtd(
  markup: string,
  options: EntityOptions & { namespaces?: boolean },
  isStandalone: boolean,
): DtdReading {
  const faults: Fault[] = [];
  const report: Report = (fault) => {
    faults.push(fault);
    if (fault.kind === 'limit') throw new Locator(markup).error(fault, options.base);
  };
  const entities = new WatchedEntities(options, report);
  entities.dtd.standalone = isStandalone;
  entities.inputLength = markup.length;
  const input = new WatchedInput(markup, options.base, entities, report);
  const { base, namespaces = true } = options;
  const data = new DoctypeParser(
    markup,
    { offset: 0, base, namespaces, entities, report },
    input,
  ).parse();
  const declarations = data.declarations.filter(({ type }) => type.endsWith('Decl'));
  const sources = new Map(declarations.map((each, i) => [each, input.sources[i]]));
  return { ...data, sources, unread: entities.unread, faults };
}

/** An entity that could not be replaced stays as a reference. This gives the first such in an entity. */
export function unreplacedIn(name: string, { values }: Dtd): string | undefined {
  let found: string | undefined;
  forEachEntityReference(values.get(name)?.markup ?? `&${name};`, (inner) => {
    const isKept = values.has(inner) ? values.get(inner)!.markup === `&${inner};` : inner === name;
    if (isKept) found ??= inner;
  });
  return found;
}

function undeclared(reference: string, offset: number): Fault {
  return {
    code: 'vc-entity-declared',
    reason: `the entity ${reference} is not declared before this`,
    offset,
  };
}

class WatchedEntities extends Entities {
  unread: string | undefined;
  readonly #report: Report;

  constructor(options: EntityOptions, report: Report) {
    super(new Dtd(), options, report);
    this.#report = report;
  }

  override load(id: ExternalId, base: string | undefined): ExternalEntity | undefined {
    const entity = super.load(id, base);
    if (entity === undefined) this.unread ??= id.systemId;
    return entity;
  }

  /** Only a default value expands an entity while the DTD is read. */
  override expand(name: string, offset: number): Expansion {
    const expansion = super.expand(name, offset);
    const missing = expansion.problem === undefined ? unreplacedIn(name, this.dtd) : undefined;
    if (missing !== undefined) this.#report(undeclared(`&${missing};`, offset));
    return expansion;
  }
}

class WatchedInput extends DtdInput {
  /** One for each markup declaration that was read to its end. */
  readonly sources: DeclarationSource[] = [];
  readonly #entities: Entities;
  readonly #report: Report;
  /** The texts in which the open declaration, the open groups and the last conditional section start. */
  #declaration: { frame: object; offset: number } | undefined;
  readonly #groups: object[] = [];
  #section: object | undefined;
  #isElement = false;

  constructor(markup: string, base: string | undefined, entities: Entities, report: Report) {
    super(markup, 0, base, entities);
    this.#entities = entities;
    this.#report = report;
  }

  override sees(text: string): boolean {
    const isSeen = super.sees(text);
    if (isSeen && text === '<![') this.#section = this.frame;
    return isSeen;
  }

  override take(text: string): boolean {
    const { frame, offset } = this;
    if (!super.take(text)) return false;
    if (text.startsWith('<!') && text !== '<!DOCTYPE') {
      this.#declaration = { frame, offset };
      this.#isElement = text === '<!ELEMENT';
    } else if (text === '>' && this.#declaration !== undefined) {
      this.#checkNesting(this.#declaration.frame, 'declaration');
      this.sources.push({ offset: this.#declaration.offset, isExternal: this.depth > 0 });
      this.#declaration = undefined;
    } else if (text === '(' && this.#isElement) {
      this.#groups.push(frame);
    } else if (text.startsWith(')') && this.#isElement) {
      this.#checkNesting(this.#groups.pop(), 'group');
    } else if (text === '[' && this.#section !== undefined) {
      this.#checkNesting(this.#section, 'conditional section');
    }
    return true;
  }

  override enter(name: string, whole: boolean): boolean {
    const offset = this.depth === 0 ? this.offset - name.length - 2 : this.offset;
    if (!this.#entities.parameter.has(name)) this.#report(undeclared(`%${name};`, offset));
    return super.enter(name, whole);
  }

  #checkNesting(start: object | undefined, what: string): void {
    if (start === this.frame) return;
    const code = `vc-proper-${what.replace(' ', '-')}-pe-nesting`;
    this.#report(
      this.faultAt({
        code,
        reason: `a ${what} must start and end in the same parameter entity`,
        offset: -1,
      }),
    );
  }
}
