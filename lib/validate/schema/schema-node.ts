import type { Element } from '../../nodes/element.js';
import { scopeOf } from '../../nodes/tag.js';
import type { Resource } from '../../resources/resource.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { Derivation, type ValueConstraint } from '../components.js';
import { SchemaError } from '../errors.js';
import { TreeSpots } from '../locating.js';
import { wordsOf } from '../types/values.js';

/** A schema document as it is used. One without a namespace may be included into several. */
export interface SchemaDocument extends Resource {
  /** The target namespace, which is `''` if there is none. */
  readonly namespace: string;
  /** Whether it takes its namespace from the document that includes it. */
  readonly isChameleon: boolean;
  readonly imports: Set<string>;
  /** The attributes of its `schema` element. */
  readonly defaults: Map<string, string>;
}

export const DERIVATIONS: Readonly<Record<string, Derivation>> = {
  extension: Derivation.Extension,
  restriction: Derivation.Restriction,
  substitution: Derivation.Substitution,
  list: Derivation.List,
  union: Derivation.Union,
  '#all': 31 as Derivation,
};

/** An element of a schema document that has passed the schema for schemas. */
export class SchemaNode {
  readonly element: Element;
  /** The local name, such as `complexType`. */
  readonly kind: string;
  readonly parent: SchemaNode | undefined;
  readonly document: SchemaDocument;
  /** The attributes that have no namespace, with their whitespace normalised. */
  readonly attributes = new Map<string, string>();
  /** All but the annotations. */
  readonly children: SchemaNode[] = [];
  /** For a child of `redefine`, the definition that it replaces. */
  replaces: SchemaNode | undefined;

  constructor(element: Element, parent: SchemaNode | undefined, document: SchemaDocument) {
    this.element = element;
    this.kind = element.localName;
    this.parent = parent;
    this.document = document;
  }

  get isGlobal(): boolean {
    return this.parent?.kind === 'schema' || this.parent?.kind === 'redefine';
  }

  /** The global definition that it is part of. */
  get owner(): SchemaNode {
    return this.isGlobal ? this : this.parent!.owner;
  }

  get scope(): NamespaceScope {
    return scopeOf(this.element.startTag);
  }

  /** The element for a message, as in `<xs:element>`. */
  get tag(): string {
    return `<${this.element.nodeName}>`;
  }

  get(attribute: string): string | undefined {
    return this.attributes.get(attribute);
  }

  isTrue(attribute: string): boolean {
    return this.get(attribute) === 'true' || this.get(attribute) === '1';
  }

  child(...kinds: string[]): SchemaNode | undefined {
    return this.children.find(({ kind }) => kinds.includes(kind));
  }

  /** The value of `block` or `final`, or else the document's default for it. */
  derivations(attribute: 'block' | 'final'): Derivation {
    const words = wordsOf(
      this.get(attribute) ?? this.document.defaults.get(`${attribute}Default`) ?? '',
    );
    return words.reduce<number>((bits, word) => bits | DERIVATIONS[word], Derivation.None);
  }

  /** The namespace of the element or attribute that it declares. */
  declaredNamespace(): string {
    const form = this.get('form') ?? this.document.defaults.get(`${this.kind}FormDefault`);
    return this.isGlobal || form === 'qualified' ? this.document.namespace : '';
  }

  valueConstraint(): ValueConstraint | undefined {
    const [fixed, byDefault] = [this.get('fixed'), this.get('default')];
    if (fixed !== undefined && byDefault !== undefined) {
      this.fail(`src-${this.kind}.1`, `${this.tag} can have "default" or "fixed", but not both`);
    }
    const text = fixed ?? byDefault;
    return text === undefined
      ? undefined
      : { text, isFixed: fixed !== undefined, scope: this.scope };
  }

  /** Refuses the schema, with the position of this element or of one of its attributes. */
  fail(code: string, reason: string, attribute?: string, hint?: string): never {
    const spot = new TreeSpots(this.element).ofStartTag(this.element, attribute);
    throw new SchemaError({ ...spot, code, reason, hint, file: this.document.base });
  }
}
