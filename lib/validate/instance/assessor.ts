// Validates elements against a schema as they start and end. https://www.w3.org/TR/xmlschema-1/#cvc-assess-elt
import type { Element } from '../../nodes/element.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { isBlank } from '../../syntax/characters.js';
import { localPartOf } from '../../syntax/names.js';
import {
  Derivation,
  simpleContentOf,
  type LeafTerm,
  type SchemaComponents,
  type SchemaElement,
  type TypeDefinition,
} from '../components.js';
import { isDerived, typeWords } from '../derivation.js';
import { spellingIn } from '../names.js';
import { builtIn } from '../types/built-in.js';
import { namespaceOfQName } from '../types/primitives.js';
import { ANY_SIMPLE_TYPE } from '../types/simple-type.js';
import { acceptsAll } from '../types/values.js';
import { eitherOf, namespaceWords, quoted } from '../wording.js';
import { ChildFaults } from './children.js';
import type { Findings } from './findings.js';
import { TextUse } from './element-frame.js';
import { IdentityChecker, type TypedAttribute, type TypedValue } from './identity.js';
import { Holds, SchemaFrame } from './schema-frame.js';
import { TagNameCache } from './tag-names.js';
import type { Validator } from './validator.js';
import { ValueAssessor } from './value-assessor.js';

export class Assessor implements Validator {
  readonly findings: Findings;
  frame = new SchemaFrame(undefined);

  readonly #schema: SchemaComponents;
  readonly #tags: TagNameCache;
  readonly #children: ChildFaults;
  readonly #values: ValueAssessor;
  readonly #identity: IdentityChecker;

  constructor(schema: SchemaComponents, findings: Findings) {
    this.findings = findings;
    this.#schema = schema;
    this.#tags = new TagNameCache(schema.names, findings.feed);
    this.#children = new ChildFaults(findings, 'cvc-complex-type.2.4', (name, { context }) =>
      spellingIn(context.scope, name),
    );
    this.#values = new ValueAssessor(schema, findings);
    this.#identity = new IdentityChecker(findings);
  }

  /** Whether an error may still be found at a place that has been passed. */
  get isUndecided(): boolean {
    return (
      this.frame.textUse >= TextUse.Trimmed ||
      this.#values.ids.isWaiting ||
      this.#identity.isWaiting
    );
  }

  start(context: XmlTagContext, node: Element | undefined, mark: number): void {
    const parent = this.frame;
    const frame = (this.frame = parent.child ??= new SchemaFrame(parent));
    frame.open(context, node, mark);
    const names = (frame.names = this.#tags.of(context));
    const term = parent.model?.step(parent.cursor, names.known) ?? this.#unmatched(frame);
    if (term === 'skip' || (term?.kind === 'wildcard' && term.process === 'skip')) {
      frame.declaration = frame.type = frame.simpleContent = undefined;
      frame.holds = Holds.Anything;
      frame.textUse = TextUse.Nothing;
      return;
    }
    const declaration = term?.kind === 'element' ? term : this.#schema.elements.get(names.known);
    if (declaration === undefined && names.typeIndex === -1) this.#undeclared(frame, term);
    else if (declaration?.isAbstract) this.#abstract(frame, declaration);
    let type = declaration?.type ?? this.#schema.anyType;
    if (names.typeIndex !== -1)
      type = this.#statedType(frame, this.#attribute(names.typeIndex), type, declaration);
    if (type.kind === 'complex' && type.isAbstract) type = this.#abstractType(frame, type);
    frame.declaration = declaration;
    this.#expect(
      frame,
      type,
      names.nilIndex !== -1 && this.#isNil(frame, this.#attribute(names.nilIndex)),
    );

    const identity = this.#identity;
    const hasKeys =
      identity.isActive || (declaration !== undefined && declaration.constraints.length > 0);
    const typed: TypedAttribute[] | undefined = hasKeys ? [] : undefined;
    if (hasKeys || names.satisfies !== type) this.#values.attributes(frame, type, typed);
    if (typed && identity.start(frame, typed) && frame.holds === Holds.SimpleValue)
      frame.textUse = TextUse.Everything;
  }

  text(value: string): void {
    const { frame } = this;
    if (frame.holds === Holds.SimpleValue || frame.holds === Holds.ElementsAndText) {
      frame.text += value;
    } else if (isBlank(value)) {
      // Whitespace is at fault only if nothing worse follows, and only the end tag can tell that.
      frame.text ||= value;
    } else if (!frame.hasBadContent) {
      const found = `the text ${quoted(value.trim())}`;
      this.findings.add(this.findings.within(frame), ...this.#badContent(frame, found));
    }
  }

  end(): void {
    const { frame } = this;
    let value: TypedValue | undefined;
    if (frame.model !== undefined && !frame.model.canEnd(frame.cursor))
      this.#children.incomplete(frame);
    if (frame.textUse >= TextUse.Trimmed) value = this.#judgeText(frame);
    if (this.#identity.isActive && frame.holds !== Holds.Anything) this.#identity.end(frame, value);
    this.frame = frame.parent!;
  }

  finish(): void {
    this.#values.ids.finish();
  }

  #attribute(index: number): Attribute {
    return this.findings.feed.attributes()[index];
  }

  /** Deals with an element that no content model took. Without a term it is validated if it is declared. */
  #unmatched(frame: SchemaFrame): LeafTerm | 'skip' | undefined {
    const parent = frame.parent!;
    if (parent.model !== undefined)
      return this.#children.unexpected(frame, frame.names.known, frame.names);
    if (parent.depth === 0) return undefined;
    if (parent.holds !== Holds.Anything && !parent.hasBadContent) {
      this.findings.add(this.findings.at(frame), ...this.#badContent(parent, frame.tag));
    }
    return 'skip';
  }

  #badContent(frame: SchemaFrame, found: string): [code: string, reason: string] {
    frame.hasBadContent = true;
    const because = (code: string, rule: string): [string, string] => [
      code,
      `${frame.tag} ${rule}, but holds ${found}`,
    ];
    if (frame.holds === Holds.Nil) return because('cvc-elt.3.2.1', 'is nil and must be empty');
    if (frame.holds === Holds.Nothing) return because('cvc-complex-type.2.1', 'must be empty');
    if (frame.holds === Holds.Elements)
      return because('cvc-complex-type.2.3', 'may hold only elements');
    return because(
      frame.type!.kind === 'simple' ? 'cvc-type.3.1.2' : 'cvc-complex-type.2.2',
      'may hold only text',
    );
  }

  #undeclared(frame: SchemaFrame, term: LeafTerm | undefined): void {
    const isRoot = frame.depth === 1;
    if (!isRoot && (term?.kind !== 'wildcard' || term.process !== 'strict')) return;
    const { elements, unread } = this.#schema;
    const globals = [...elements.values()].filter(({ isAbstract }) => !isAbstract);
    const missing =
      unread.length > 0
        ? `the schema lacks ${eitherOf(unread, 'and')}, which could not be read`
        : undefined;
    const hint = this.#children.hintFor(frame, frame.names, globals) ?? missing;
    const choices = eitherOf(
      globals.map(({ name }) => `<${spellingIn(frame.context.scope, name)}>`),
    );
    const reason = isRoot
      ? `${frame.tag} is not declared as a root; expected ${choices || 'a schema that declares an element'}`
      : `${frame.tag} must be declared, but the schema has no such element in ${namespaceWords(frame.names.namespace)}`;
    this.findings.add(
      this.findings.at(frame),
      isRoot ? 'cvc-elt.1' : 'cvc-complex-type.2.4',
      reason,
      hint,
    );
  }

  #abstract(frame: SchemaFrame, { substitutes }: SchemaElement): void {
    const tags = substitutes
      .filter(({ isAbstract }) => !isAbstract)
      .map(({ name }) => `<${spellingIn(frame.context.scope, name)}>`);
    this.findings.add(
      this.findings.at(frame),
      'cvc-elt.2',
      `${frame.tag} is abstract; expected ${eitherOf(tags) || 'a substitute, but none is declared'}`,
    );
  }

  /** Reports it, and gives a type that takes any content, since the right one is not known. */
  #abstractType(frame: SchemaFrame, type: TypeDefinition): TypeDefinition {
    const concrete = [...this.#schema.types].filter(
      ([, each]) => each.kind === 'complex' && !each.isAbstract && isDerived(each, type),
    );
    const choices = eitherOf(
      concrete.map(([name]) => quoted(spellingIn(frame.context.scope, name))),
    );
    const reason = `${frame.tag} has ${typeWords(type)}, which is abstract; expected an xsi:type${choices && ` of ${choices}`}`;
    this.findings.add(this.findings.at(frame), 'cvc-type.2', reason);
    return this.#schema.anyType;
  }

  /** The type that `xsi:type` names. After a fault, any content will do. */
  #statedType(
    frame: SchemaFrame,
    [attribute, text]: Attribute,
    declared: TypeDefinition,
    declaration: SchemaElement | undefined,
  ): TypeDefinition {
    const { names, types, anyType } = this.#schema;
    const { scope } = frame.context;
    if (!this.#values.value(frame, attribute, builtIn('QName'), text, scope)) return anyType;
    const written = text.trim();
    const namespace = namespaceOfQName(written, scope)!;
    const type = types.get(names.find(namespace, localPartOf(written)));
    const blocked =
      (declaration?.block ?? Derivation.None) |
      (declared.kind === 'complex' ? declared.block : Derivation.None);
    if (type !== undefined && isDerived(type, declared, blocked)) return type;
    let fault = `the schema has no such type in ${namespaceWords(namespace)}`;
    if (type !== undefined) {
      fault = isDerived(type, declared)
        ? 'the schema blocks that substitution'
        : `must be derived from ${typeWords(declared)}`;
    }
    const reason = `the ${attribute} of ${frame.tag} is ${quoted(written)}, but ${fault}`;
    this.findings.add(
      this.findings.at(frame, attribute),
      type ? 'cvc-elt.4.3' : 'cvc-elt.4.2',
      reason,
    );
    return type ?? anyType;
  }

  #isNil(frame: SchemaFrame, [attribute, text]: Attribute): boolean {
    const { declaration } = frame;
    if (
      !this.#values.value(frame, attribute, builtIn('boolean'), text, frame.context.scope) ||
      !declaration
    )
      return false;
    const isNil = /true|1/.test(text);
    if (!declaration.isNillable) {
      this.findings.add(
        this.findings.at(frame, attribute),
        'cvc-elt.3.1',
        `${frame.tag} cannot have ${attribute}, as it is not declared nillable`,
      );
    } else if (isNil && declaration.value?.isFixed) {
      this.findings.add(
        this.findings.at(frame, attribute),
        'cvc-elt.3.2.2',
        `${frame.tag} cannot be nil, as it is fixed at ${quoted(declaration.value.text)}`,
      );
    }
    return isNil;
  }

  /** Prepares a frame for the content of a type. */
  #expect(frame: SchemaFrame, type: TypeDefinition, isNil: boolean): void {
    const simple = (frame.simpleContent = simpleContentOf(type));
    const isFixed = frame.declaration?.value?.isFixed === true;
    frame.type = type;
    frame.text = '';
    frame.textUse = TextUse.Everything;
    if (isNil) {
      frame.holds = Holds.Nil;
    } else if (simple !== undefined) {
      frame.holds = Holds.SimpleValue;
      if (!isFixed && acceptsAll(simple)) frame.textUse = TextUse.Nothing;
      else if (simple.whiteSpace === 'collapse' && !frame.declaration?.value)
        frame.textUse = TextUse.Trimmed;
    } else if (type.kind === 'simple' || type.model === undefined) {
      frame.holds = Holds.Nothing;
    } else {
      frame.model = type.model;
      type.model.begin(frame.cursor);
      frame.holds = type.isMixed ? Holds.ElementsAndText : Holds.Elements;
      if (!type.isMixed) frame.textUse = TextUse.NonBlank;
      else if (!isFixed) frame.textUse = TextUse.Nothing;
    }
  }

  /** Checks the text that an element has gathered, and gives its value if a key may need it. */
  #judgeText(frame: SchemaFrame): TypedValue | undefined {
    if (frame.holds === Holds.Nothing || frame.holds === Holds.Nil) {
      if (frame.text !== '' && !frame.hasBadContent) {
        this.findings.add(this.findings.at(frame), ...this.#badContent(frame, 'whitespace'));
      }
      return undefined;
    }
    const constraint = frame.declaration?.value;
    const type = frame.simpleContent ?? ANY_SIMPLE_TYPE;
    if (frame.hasChildren && frame.holds === Holds.ElementsAndText) {
      const reason = `${frame.tag} is fixed at ${quoted(constraint!.text)}, but holds elements`;
      this.findings.add(this.findings.at(frame), 'cvc-elt.5.2.2.1', reason);
      return undefined;
    }
    const isDefault = frame.text === '' && constraint !== undefined;
    const text = isDefault ? constraint.text : frame.text;
    const scope = isDefault ? constraint.scope : frame.context.scope;
    const isValid = !frame.hasBadContent && this.#values.value(frame, undefined, type, text, scope);
    if (isValid && !isDefault && constraint?.isFixed)
      this.#values.fixed(frame, undefined, type, text, constraint);
    return this.#identity.isActive ? { type: isValid ? type : undefined, text, scope } : undefined;
  }
}
