import { Locator } from '../errors/locator.js';
import type { Fault, Report } from '../errors/parse-error.js';
import { commentText, instructionParts } from '../syntax/delimited.js';
import {
  attributeValueFaults,
  colonFault,
  commentFault,
  CONDITIONAL_SECTION,
  instructionFault,
} from '../syntax/piece-faults.js';
import { builtInCharacter, collapseSpaces, replaceReferences } from '../syntax/references.js';
import { readContentModel } from './content-model.js';
import type { AttributeDefinition, Declaration, DoctypeData, ExternalId } from './declarations.js';
import { Abandon, DtdInput } from './dtd-input.js';
import { AttributeList, Dtd } from './dtd.js';
import { Entities } from './entities.js';
import { readEntityValue, readExternalId } from './literals.js';

const NO_ID: ExternalId = { publicId: undefined, systemId: undefined };
const ATTRIBUTE_TYPES = 'CDATA ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS'.split(' ');

export interface DoctypeOptions {
  /** Where the doctype starts in the document. */
  readonly offset: number;
  readonly base: string | undefined;
  readonly namespaces: boolean;
  /** Receives the entities and the attribute lists. */
  readonly entities: Entities;
  readonly report: Report;
}

/** Reads a document type declaration and both its subsets. https://www.w3.org/TR/xml/#sec-prolog-dtd */
export class DoctypeParser {
  readonly #input: DtdInput;
  readonly #options: DoctypeOptions;
  readonly #entities: Entities;
  readonly #declarations: Declaration[] = [];
  /** For each open INCLUDE section, the depth of the entity that it must end in. */
  readonly #sections: number[] = [];
  /**
   * For each default value, its first reference to an undeclared entity. These are faults only if
   * the subset turns out to refer to no parameter entity.
   */
  readonly #undeclared: Fault[] = [];

  /** Validation passes an `input` of its own, to watch the reading. */
  constructor(markup: string, options: DoctypeOptions, input?: DtdInput) {
    this.#input = input ?? new DtdInput(markup, options.offset, options.base, options.entities);
    this.#options = options;
    this.#entities = options.entities;
  }

  /** `doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>'` */
  parse(): DoctypeData {
    const input: DtdInput = this.#input;
    const entities = this.#entities;
    let name = '';
    let id = NO_ID;
    this.#attempt(() => {
      if (!input.take('<!DOCTYPE')) input.expected('"<!DOCTYPE", in capitals,');
      input.requireSpace();
      name = input.name('the name of the root element');
      if (input.skipSpace() && !input.sees('[') && !input.sees('>')) id = readExternalId(input);
      if (id.systemId !== undefined) entities.dtd.hasIndirection = true;
      input.skipSpace();
      if (input.take('[')) {
        this.#subset();
        input.expect(']');
        input.skipBlanks();
      }
      input.expect('>');
      const external =
        id.systemId === undefined ? undefined : entities.load(id, this.#options.base);
      if (external === undefined) return;
      input.enterSubset(external);
      this.#subset();
    });
    if (entities.dtd.standalone || !entities.dtd.hasIndirection) {
      for (const fault of this.#undeclared) this.#options.report(fault);
    }
    entities.endDeclarations();
    return { name, ...id, declarations: this.#declarations };
  }

  /** Runs a step, and returns false if it was abandoned. */
  #attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof Abandon)) throw error;
      if (error.fault !== undefined) this.#options.report(error.fault);
      return false;
    }
  }

  /** `intSubset ::= (markupdecl | DeclSep)*`, and `extSubsetDecl`, which adds `conditionalSect`. */
  #subset(): void {
    const input = this.#input;
    const { depth } = input;
    for (;;) {
      input.skipBlanks();
      if (input.atEnd) {
        if (input.frame.whole) this.#attempt(() => this.#checkSectionsClosed());
        if (input.depth === depth) return;
        input.leave();
      } else if (input.depth === 0 && input.sees(']')) {
        return;
      } else {
        const { frame } = input;
        const { index } = frame;
        if (this.#attempt(() => this.#declaration())) continue;
        if (frame.index === index) input.advance(1);
        input.seek(/<[!?]|\]\]>|\][ \t\r\n]*>$/g);
      }
    }
  }

  #declaration(): void {
    const input: DtdInput = this.#input;
    if (input.sees('%')) {
      const name = input.reference();
      this.#declarations.push({ type: 'parameterEntity', name });
      input.enter(name, true);
    } else if (input.sees('<!--')) {
      const markup = input.through('-->', 4, 'a comment');
      this.#check(commentFault(markup), markup);
      this.#declarations.push({ type: 'comment', text: commentText(markup) });
    } else if (input.sees('<?')) {
      const markup = input.through('?>', 2, 'a processing instruction');
      this.#check(instructionFault(markup, this.#options.namespaces), markup);
      this.#declarations.push({ type: 'instruction', ...instructionParts(markup) });
    } else if (input.take('<!ELEMENT')) this.#elementDecl();
    else if (input.take('<!ATTLIST')) this.#attlistDecl();
    else if (input.take('<!ENTITY')) this.#entityDecl();
    else if (input.take('<!NOTATION')) this.#notationDecl();
    else if (input.sees('<![')) this.#conditionalSect();
    else if (this.#sections.at(-1) === input.wholeDepth && input.take(']]>')) this.#sections.pop();
    else input.expected('a declaration');
  }

  /** `elementdecl ::= '<!ELEMENT' S Name S contentspec S? '>'` */
  #elementDecl(): void {
    const input = this.#input;
    input.requireSpace();
    const name = input.name('an element name');
    input.requireSpace();
    const model = readContentModel(input);
    this.#end({ type: 'elementDecl', name, model });
  }

  /** `AttlistDecl ::= '<!ATTLIST' S Name AttDef* S? '>'` */
  #attlistDecl(): void {
    const input = this.#input;
    input.requireSpace();
    const name = input.name('an element name');
    const attributes: AttributeDefinition[] = [];
    while (input.skipSpace() && !input.sees('>')) attributes.push(this.#attDef());
    this.#end({ type: 'attlistDecl', name, attributes });
    if (!this.#inEffect) return;
    const lists = this.#entities.dtd.attributeLists;
    const list = lists.get(name) ?? new AttributeList();
    lists.set(name, list);
    for (const definition of attributes) list.define(definition);
  }

  /** `AttDef ::= S Name S AttType S DefaultDecl` */
  #attDef(): AttributeDefinition {
    const input = this.#input;
    const name = input.name('an attribute name');
    input.requireSpace();
    const type = this.#attType();
    input.requireSpace();
    const mode = (['#REQUIRED', '#IMPLIED', '#FIXED'] as const).find((word) => input.take(word));
    if (mode === '#FIXED') input.requireSpace();
    else if (mode !== undefined) return { name, type, mode, value: undefined };
    const value = this.#defaultValue();
    return { name, type, mode, value: type === 'CDATA' ? value : collapseSpaces(value) };
  }

  /** `AttType ::= StringType | TokenizedType | EnumeratedType` */
  #attType(): string {
    const input = this.#input;
    if (input.sees('(')) return this.#enumeration(() => input.nmtoken());
    const type = input.name('an attribute type');
    if (ATTRIBUTE_TYPES.includes(type)) return type;
    if (type !== 'NOTATION') {
      input.fail('invalid-dtd', `"${type}" is no attribute type`, -type.length);
    }
    input.requireSpace();
    return `NOTATION ${this.#enumeration(() => input.name('a notation name'))}`;
  }

  #enumeration(item: () => string): string {
    const input = this.#input;
    const items: string[] = [];
    input.expect('(');
    do {
      input.skipSpace();
      items.push(item());
      input.skipSpace();
    } while (input.take('|'));
    input.expect(')');
    return `(${items.join('|')})`;
  }

  #defaultValue(): string {
    const input = this.#input;
    const raw = input.literal('#REQUIRED, #IMPLIED or a default value');
    const located = (fault: Fault): Fault =>
      input.faultAt({ ...fault, offset: fault.offset - raw.length - 1 });
    for (const fault of attributeValueFaults(raw)) this.#options.report(located(fault));
    const spaced = input.normalize(raw).replace(/[\t\n\r]/g, ' ');
    const known = this.#undeclared.length;
    return replaceReferences(spaced, (name, offset) => {
      const character = builtInCharacter(name);
      if (character !== undefined || name.startsWith('#') || !this.#inEffect) return character;
      const expansion = this.#entities.expand(name, input.offset);
      const problem = expansion.problemInAttribute(name);
      const fault = problem && located({ ...problem, offset });
      if (fault?.code !== 'undeclared-entity') this.#check(fault);
      else if (input.depth === 0) this.#undeclared[known] ??= fault;
      return expansion.attribute;
    });
  }

  /** `EntityDecl ::= '<!ENTITY' S ('%' S)? Name S (EntityValue | ExternalID NDataDecl?) S? '>'` */
  #entityDecl(): void {
    const input = this.#input;
    const { base } = input.frame;
    const indirect = input.depth > 0;
    input.requireSpace();
    const parameter = input.take('%');
    if (parameter) input.requireSpace();
    const name = this.#nameWithoutColon('entity name');
    input.requireSpace();
    const value = input.atQuote ? readEntityValue(input) : undefined;
    const id = value === undefined ? readExternalId(input) : NO_ID;
    let notation: string | undefined;
    if (value === undefined && !parameter && input.skipSpace() && input.take('NDATA')) {
      input.requireSpace();
      notation = input.name('a notation name');
    }
    const declaration = { type: 'entityDecl', name, parameter, value, ...id, notation } as const;
    this.#end(declaration);
    if (this.#inEffect) this.#entities.declare({ declaration, base, indirect });
  }

  /** `NotationDecl ::= '<!NOTATION' S Name S (ExternalID | PublicID) S? '>'` */
  #notationDecl(): void {
    const input = this.#input;
    input.requireSpace();
    const name = this.#nameWithoutColon('notation name');
    input.requireSpace();
    this.#end({ type: 'notationDecl', name, ...readExternalId(input, true) });
  }

  /** `conditionalSect ::= '<![' S? ('INCLUDE' | 'IGNORE') S? '[' ... ']]>'` */
  #conditionalSect(): void {
    const input = this.#input;
    const { depth, wholeDepth } = input;
    if (depth === 0) this.#options.report(input.faultAt(CONDITIONAL_SECTION));
    input.advance('<!['.length);
    // A section whose keyword cannot be read is passed over.
    let included = false;
    if (depth > 0) {
      this.#attempt(() => {
        input.skipSpace();
        const include = input.take('INCLUDE');
        if (!include && !input.take('IGNORE')) input.expected('INCLUDE or IGNORE');
        input.skipSpace();
        input.expect('[');
        included = include;
      });
    }
    if (included) this.#sections.push(wholeDepth);
    else this.#ignoreSectContents();
  }

  #ignoreSectContents(): void {
    const input = this.#input;
    for (let open = 1; open > 0;) {
      const mark = input.seek(/<!\[|\]\]>/g);
      if (mark !== undefined) {
        open += mark === '<![' ? 1 : -1;
        input.advance(mark.length);
      } else if (input.frame.whole) input.expected('the "]]>" of a conditional section');
      else input.leave();
    }
  }

  #checkSectionsClosed(): void {
    const { depth } = this.#input;
    if (this.#sections.at(-1) !== depth) return;
    while (this.#sections.at(-1) === depth) this.#sections.pop();
    this.#input.expected('the "]]>" of a conditional section');
  }

  /** After an unread entity, declarations must be ignored. https://www.w3.org/TR/xml/#proc-types */
  get #inEffect(): boolean {
    return !this.#input.hasGap || this.#entities.dtd.standalone;
  }

  #nameWithoutColon(what: string): string {
    const name = this.#input.name(`the ${what}`);
    if (this.#options.namespaces) this.#check(colonFault(name, what, 0), name);
    return name;
  }

  #end(declaration: Declaration): void {
    this.#input.skipSpace();
    this.#input.expect('>');
    this.#declarations.push(declaration);
  }

  /**
   * Reports a fault, if there is one. The fault's offset is either in the document, or in the text
   * that was just `read`.
   */
  #check(fault: Fault | undefined, read?: string): void {
    if (fault === undefined) return;
    const { report } = this.#options;
    if (read === undefined) report(fault);
    else report(this.#input.faultAt({ ...fault, offset: fault.offset - read.length }));
  }
}

/** Reads as much as possible of a doctype that stands alone. */
export function readDoctype(markup: string): DoctypeData {
  const report: Report = (fault) => {
    if (fault.kind === 'limit') throw new Locator(markup).error(fault);
  };
  const entities = new Entities(new Dtd(), {}, report);
  const options = { offset: 0, base: undefined, namespaces: false, entities, report };
  return new DoctypeParser(markup.replace(/^<!doctype/i, '<!DOCTYPE'), options).parse();
}
