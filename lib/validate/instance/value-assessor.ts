// Judges attributes and simple content. https://www.w3.org/TR/xmlschema-1/#cvc-complex-type, clauses 3 to 5
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import type {
  ComplexType,
  SchemaAttribute,
  SchemaComponents,
  TypeDefinition,
  ValueConstraint,
} from '../components.js';
import { allows, wildcardWords } from '../content/wildcards.js';
import { spellingIn } from '../names.js';
import { ANY_SIMPLE_TYPE, type SimpleType } from '../types/simple-type.js';
import { acceptsAll, atomsOf, valueFault, valueKey, valueReason } from '../types/values.js';
import { eitherOf, isNearly, namespaceWords, quoted } from '../wording.js';
import type { Findings } from './findings.js';
import type { TypedAttribute } from './identity.js';
import { IdTable, subjectOf } from './ids.js';
import type { SchemaFrame } from './schema-frame.js';
import type { InstanceAttribute } from './tag-names.js';

export class ValueAssessor {
  readonly ids: IdTable;
  readonly #schema: SchemaComponents;
  readonly #findings: Findings;

  constructor(schema: SchemaComponents, findings: Findings) {
    this.ids = new IdTable(findings, {
      ID: 'cvc-id.2',
      IDREF: 'cvc-id.1',
      ENTITY: 'cvc-simple-type.2',
    });
    this.#schema = schema;
    this.#findings = findings;
  }

  /** Checks the text of an element or of one of its attributes, and tells whether it is valid. */
  value(
    frame: SchemaFrame,
    attribute: string | undefined,
    type: SimpleType,
    text: string,
    scope: NamespaceScope,
  ): boolean {
    const fault = valueFault(type, text, scope);
    if (fault !== undefined) {
      this.#report(
        frame,
        attribute,
        fault.code,
        valueReason(subjectOf(frame, attribute), type, text, fault),
      );
      return false;
    }
    if (!type.hasRoles) return true;
    for (const atom of atomsOf(type, text, scope)) {
      if (atom.type.role !== undefined) this.ids.add(atom.type.role, atom.text, frame, attribute);
    }
    return true;
  }

  /** Checks that a valid text has the fixed value. */
  fixed(
    frame: SchemaFrame,
    attribute: string | undefined,
    type: SimpleType,
    text: string,
    fixed: ValueConstraint,
  ): void {
    const isSame =
      valueFault(type, fixed.text, fixed.scope) === undefined &&
      valueKey(type, text, frame.context.scope) === valueKey(type, fixed.text, fixed.scope);
    if (isSame) return;
    const code = attribute === undefined ? 'cvc-elt.5.2.2' : 'cvc-au';
    this.#report(
      frame,
      attribute,
      code,
      `${subjectOf(frame, attribute)} is ${quoted(text)}, but is fixed at ${quoted(fixed.text)}`,
    );
  }

  /** Checks the attributes of an element. `typed` receives them and the defaults, if keys need them. */
  attributes(frame: SchemaFrame, type: TypeDefinition, typed: TypedAttribute[] | undefined): void {
    const { scope } = frame.context;
    const names = frame.names.attributes;
    const written = this.#findings.feed.attributes();
    let required = 0;
    let isSettled = true;
    for (let i = 0; i < written.length; i++) {
      const name = names[i];
      if (name.isExempt) continue;
      const text = written[i][1];
      const use = type.kind === 'complex' ? type.attributeUses.get(name.known) : undefined;
      if (use?.isRequired) required++;
      isSettled &&= use !== undefined && acceptsAll(use.type) && !use.value?.isFixed;
      const declaration = use ?? this.#undeclared(frame, type, name);
      const simple = declaration?.type ?? ANY_SIMPLE_TYPE;
      const isValid = this.value(frame, name.written, simple, text, scope);
      if (isValid && declaration?.value?.isFixed)
        this.fixed(frame, name.written, simple, text, declaration.value);
      // An attribute that a wildcard skips has no type, and so cannot be the field of a key.
      if (
        use === undefined &&
        type.kind === 'complex' &&
        type.attributeWildcard?.process === 'skip'
      )
        continue;
      typed?.push({ name, type: isValid ? simple : undefined, text, scope });
    }
    const isLacking =
      type.kind === 'complex' && (required < type.requiredAttributes || type.hasDefaultReferences);
    if (type.kind === 'complex' && (isLacking || typed !== undefined))
      this.#absentAttributes(frame, type, typed);
    if (isSettled && !isLacking) frame.names.satisfies = type;
  }

  #absentAttributes(
    frame: SchemaFrame,
    { attributeUses }: ComplexType,
    typed: TypedAttribute[] | undefined,
  ): void {
    for (const { name, type, value, isRequired } of attributeUses.values()) {
      if (
        (!isRequired && value === undefined) ||
        frame.names.attributes.some(({ known }) => known === name)
      )
        continue;
      const attribute = spellingIn(frame.context.scope, name, true);
      if (isRequired) {
        this.#report(
          frame,
          attribute,
          'cvc-complex-type.4',
          `${frame.tag} lacks the required attribute "${attribute}"`,
        );
      } else if (value !== undefined) {
        if (type.hasRoles) this.value(frame, attribute, type, value.text, value.scope);
        typed?.push({ name, type, text: value.text, scope: value.scope });
      }
    }
  }

  /** The declaration, if any, of an attribute for which the type has no use. */
  #undeclared(
    frame: SchemaFrame,
    type: TypeDefinition,
    name: InstanceAttribute,
  ): SchemaAttribute | undefined {
    const wildcard = type.kind === 'complex' ? type.attributeWildcard : undefined;
    const uses = type.kind === 'complex' ? type.attributeUses : undefined;
    const { written } = name;
    if (wildcard === undefined || !allows(wildcard, name.namespace)) {
      const names = [...(uses?.keys() ?? [])];
      const spell = (each: (typeof names)[number]): string =>
        quoted(spellingIn(frame.context.scope, each, true));
      const choices = [
        ...names.map(spell),
        ...(wildcard ? [wildcardWords(wildcard, 'attribute')] : []),
      ];
      const near = names.find(({ local }) => isNearly(name.local, local));
      const hint =
        near?.local === name.local
          ? `it must be in ${namespaceWords(near.namespace)}`
          : near && `did you mean ${spell(near)}?`;
      const reason = `${frame.tag} cannot have the attribute "${written}"; expected ${eitherOf(choices) || 'no attributes'}`;
      this.#report(frame, written, uses ? 'cvc-complex-type.3.2' : 'cvc-type.3.1.1', reason, hint);
      return undefined;
    }
    if (wildcard.process === 'skip') return undefined;
    const { attributes } = this.#schema;
    const declaration = attributes.get(name.known);
    if (declaration === undefined && wildcard.process === 'strict') {
      const reason = `${subjectOf(frame, written)} must be declared, but the schema has no such attribute in ${namespaceWords(name.namespace)}`;
      this.#report(frame, written, 'cvc-assess-attr.1', reason);
    }
    if (declaration?.type.role !== 'ID') return declaration;
    const earlier = frame.names.attributes.slice(0, frame.names.attributes.indexOf(name));
    const rivals = [...uses!.values(), ...earlier.map(({ known }) => attributes.get(known))];
    if (rivals.some((rival) => rival?.type.role === 'ID')) {
      this.#report(
        frame,
        written,
        'cvc-complex-type.5',
        `${subjectOf(frame, written)} is an ID, but the element can have only one`,
      );
    }
    return declaration;
  }

  #report(
    frame: SchemaFrame,
    attribute: string | undefined,
    code: string,
    reason: string,
    hint?: string,
  ): void {
    this.#findings.add(this.#findings.at(frame, attribute), code, reason, hint);
  }
}
