// What a DTD demands of a document, and the constraints on its own declarations.
// https://www.w3.org/TR/xml/#sec-logical-struct
import type {
  AttributeDefinition,
  AttlistDeclaration,
  Declaration,
  ElementDeclaration,
} from '../../dtd/declarations.js';
import { isName } from '../../syntax/names.js';
import { Automaton } from '../content/automaton.js';
import { MOST_LEVELS, readModel } from '../content/read-model.js';
import { ComponentNames } from '../names.js';
import { isNameToken } from '../types/built-in.js';
import { eitherOf, quoted } from '../wording.js';
import type { DtdReading } from './read-dtd.js';

export interface DtdElement {
  readonly content: 'EMPTY' | 'ANY' | 'mixed' | 'children';
  readonly model: Automaton | undefined;
  /** Whether it is declared in the external subset or in a parameter entity. */
  readonly isExternal: boolean;
}

export interface DtdAttribute extends AttributeDefinition {
  /** The values of an enumeration or of a NOTATION attribute. */
  readonly choices: readonly string[] | undefined;
  readonly isExternal: boolean;
}

type ReportDeclaration = (declaration: Declaration, code: string, reason: string) => void;

export class DtdRules {
  readonly names = new ComponentNames();
  readonly elements = new Map<string, DtdElement>();
  readonly attributes = new Map<string, Map<string, DtdAttribute>>();
  readonly #doctype: DtdReading;
  readonly #notations = new Set<string>();
  readonly #report: ReportDeclaration;
  readonly #namespaces: boolean;

  constructor(doctype: DtdReading, namespaces: boolean, report: ReportDeclaration) {
    this.#doctype = doctype;
    this.#namespaces = namespaces;
    this.#report = report;
    for (const declaration of doctype.declarations) {
      if (declaration.type === 'elementDecl') this.#addElement(declaration);
      if (declaration.type !== 'notationDecl') continue;
      if (this.#notations.has(declaration.name)) {
        report(
          declaration,
          'vc-unique-notation-name',
          `the notation "${declaration.name}" is declared twice`,
        );
      }
      this.#notations.add(declaration.name);
    }
    for (const declaration of doctype.declarations) {
      if (declaration.type === 'attlistDecl') this.#addAttributes(declaration);
      if (
        declaration.type === 'entityDecl' &&
        declaration.notation &&
        !this.#notations.has(declaration.notation)
      ) {
        report(
          declaration,
          'vc-notation-declared',
          `the notation "${declaration.notation}" is not declared`,
        );
      }
    }
  }

  /** The code and the words for what a normalised value must be, if it is not that. */
  faultOf(
    { type, choices }: DtdAttribute,
    value: string,
  ): [code: string, must: string] | undefined {
    if (type === 'CDATA') return undefined;
    if (choices !== undefined) {
      const code = type[0] === '(' ? 'vc-enumeration' : 'vc-notation-attributes';
      return choices.includes(value) ? undefined : [code, `be ${eitherOf(choices.map(quoted))}`];
    }
    const isList = type.endsWith('S');
    const words = isList ? value.split(' ') : [value];
    if (type.startsWith('NMTOKEN')) {
      return words.every(isNameToken)
        ? undefined
        : ['vc-name-token', `be ${isList ? 'words' : 'one word'} of letters, digits and . - _ :`];
    }
    if (words.every((word) => isName(word) && !(this.#namespaces && word.includes(':'))))
      return undefined;
    const code = type === 'ID' ? 'vc-id' : type.startsWith('IDREF') ? 'vc-idref' : 'vc-entity-name';
    return [
      code,
      `be ${isList ? 'names that start' : 'a name that starts'} with a letter or _, without ${isList ? '' : 'spaces or '}colons`,
    ];
  }

  #isExternal(declaration: Declaration): boolean {
    return this.#doctype.sources.get(declaration)!.isExternal;
  }

  #addElement(declaration: ElementDeclaration): void {
    const { name, model: written } = declaration;
    if (this.elements.has(name)) {
      return this.#report(
        declaration,
        'vc-unique-element-type-declaration',
        `<${name}> is declared twice`,
      );
    }
    const isExternal = this.#isExternal(declaration);
    if (written === 'EMPTY' || written === 'ANY') {
      this.elements.set(name, { content: written, model: undefined, isExternal });
      return;
    }
    const isMixed = written.startsWith('(#');
    const twice = isMixed ? repeatIn(written.match(/[^(|)*]+/g)!) : undefined;
    if (twice)
      this.#report(
        declaration,
        'vc-no-duplicate-types',
        `the content of <${name}> names <${twice}> twice`,
      );
    const particle = readModel(written, this.names);
    if (!particle)
      this.#report(
        declaration,
        'schema-limit',
        `the groups of <${name}> nest more than ${MOST_LEVELS} deep`,
      );
    const content = particle === undefined ? 'ANY' : isMixed ? 'mixed' : 'children';
    this.elements.set(name, { content, model: particle && new Automaton(particle), isExternal });
  }

  #addAttributes(declaration: AttlistDeclaration): void {
    const known = this.attributes.get(declaration.name) ?? new Map<string, DtdAttribute>();
    this.attributes.set(declaration.name, known);
    for (const definition of declaration.attributes) {
      const choices = /\((.*)\)/.exec(definition.type)?.[1].split('|');
      const attribute = { ...definition, choices, isExternal: this.#isExternal(declaration) };
      const { name, type, value } = attribute;
      const report = (code: string, fault: string): void =>
        this.#report(
          declaration,
          code,
          `the attribute "${name}" of <${declaration.name}> ${fault}`,
        );
      const twice = choices && repeatIn(choices);
      if (twice) report('vc-no-duplicate-tokens', `lists ${quoted(twice)} twice`);
      const must = value === undefined ? undefined : this.faultOf(attribute, value)?.[1];
      if (must)
        report(
          'vc-attribute-default-value-syntactically-correct',
          `has the default ${quoted(value!)}, but must ${must}`,
        );
      if (type === 'ID' && value !== undefined)
        report('vc-id-attribute-default', 'is an ID, and so must be #IMPLIED or #REQUIRED');
      const isNotation = type.startsWith('NOTATION');
      const unknown = isNotation && choices!.find((choice) => !this.#notations.has(choice));
      if (unknown)
        report('vc-notation-attributes', `names the notation "${unknown}", which is not declared`);
      if (isNotation && this.elements.get(declaration.name)?.content === 'EMPTY') {
        report('vc-no-notation-on-empty-element', 'cannot be a NOTATION, as the element is EMPTY');
      }
      // The first definition of an attribute is the one that counts.
      if (known.has(name)) continue;
      const kind = type.split(' ')[0];
      const rival =
        (type === 'ID' || isNotation) &&
        [...known.values()].find((other) => other.type.split(' ')[0] === kind);
      if (rival)
        report(
          `vc-one-${kind.toLowerCase()}-per-element-type`,
          `cannot be of the type ${kind}, as "${rival.name}" already is`,
        );
      known.set(name, attribute);
    }
  }
}

function repeatIn(words: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return words.find((word) => seen.size === seen.add(word).size);
}
