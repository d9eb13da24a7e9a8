import {
  Derivation,
  type ComplexType,
  type IdentityConstraint,
  type ModelGroup,
  type SchemaAttribute,
  type SchemaElement,
  type TypeDefinition,
  type Wildcard,
} from '../components.js';
import { Automaton } from '../content/automaton.js';
import { MOST_LEVELS } from '../content/read-model.js';
import { XSD_NAMESPACE, type ComponentName } from '../names.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { SimpleType } from '../types/simple-type.js';
import type { Assembly } from './assembly.js';
import type { SchemaNode } from './schema-node.js';

/** How many steps a schema may take to write out its content models and to check them. */
const MOST_STEPS = 50_000_000;

export interface AttributeSet {
  readonly uses: ComplexType['attributeUses'];
  readonly wildcard: Wildcard | undefined;
  /** The names with `use="prohibited"`. */
  readonly prohibited: ReadonlySet<ComponentName>;
}

/** What each kind of definition gives. */
interface Products {
  simpleType: SimpleType;
  /** The complex type with all its properties. Until then it is only in `complexTypes`. */
  complexType: ComplexType;
  element: SchemaElement;
  attribute: SchemaAttribute;
  group: ModelGroup;
  attributeGroup: AttributeSet;
}

type Builders = {
  readonly [Kind in keyof Products]: (compiler: SchemaCompiler, node: SchemaNode) => Products[Kind];
};

const CYCLE_CODES: Readonly<Record<keyof Products, string>> = {
  simpleType: 'st-props-correct.2',
  complexType: 'ct-props-correct.3',
  element: 'e-props-correct.6',
  attribute: 'a-props-correct.1',
  group: 'mg-props-correct.2',
  attributeGroup: 'src-attribute_group.3',
};

/** What the builders of components share while one schema is compiled. */
export class SchemaCompiler {
  readonly assembly: Assembly;
  readonly anyType = anyType();
  /** An element needs only the identity of its type, which lets types and elements refer to each other. */
  readonly complexTypes = new Map<SchemaNode, ComplexType>();
  readonly constraints = new Map<ComponentName, IdentityConstraint>();
  /** What can be checked only when all components are complete. */
  readonly checks: (() => void)[] = [];

  readonly #builders: Builders;
  readonly #built = new Map<SchemaNode, Products[keyof Products]>();
  readonly #building = new Set<SchemaNode>();
  #depth = 0;
  #steps = 0;

  constructor(assembly: Assembly, builders: Builders) {
    this.assembly = assembly;
    this.#builders = builders;
  }

  /** The component of a definition, which is built once. */
  build<Kind extends keyof Products>(kind: Kind, node: SchemaNode): Products[Kind] {
    const known = this.#built.get(node) as Products[Kind] | undefined;
    if (known !== undefined) return known;
    if (this.#building.has(node)) {
      node.fail(
        CYCLE_CODES[kind],
        `the ${kind} "${node.owner.get('name')}" is defined in terms of itself`,
      );
    }
    this.#building.add(node);
    const product = this.nested(node, () => this.#builders[kind](this, node));
    this.#built.set(node, product);
    return product;
  }

  /** Takes one step of recursion. */
  nested<Result>(node: SchemaNode, step: () => Result): Result {
    if (++this.#depth > MOST_LEVELS) {
      node.fail('schema-limit', `definitions build on each other more than ${MOST_LEVELS} deep`);
    }
    const result = step();
    this.#depth--;
    return result;
  }

  spend(node: SchemaNode, steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) {
      node.fail(
        'schema-limit',
        'the content models are too large to check, once their groups are written out',
      );
    }
  }

  /** The type that a `simpleType` or a `complexType` defines. A complex one may not be complete yet. */
  typeOf(node: SchemaNode): TypeDefinition {
    if (node.kind === 'simpleType') return this.build('simpleType', node);
    let type = this.complexTypes.get(node);
    if (type === undefined) this.complexTypes.set(node, (type = complexType(node)));
    return type;
  }

  /** The type that an attribute names. A base has to be complete. */
  namedType(node: SchemaNode, attribute: string, written = node.get(attribute)!): TypeDefinition {
    const { namespace, local } = this.assembly.reference(node, attribute, written);
    const builtIn = local === 'anyType' ? this.anyType : BUILT_IN_TYPES.get(local);
    if (namespace === XSD_NAMESPACE && builtIn !== undefined) return builtIn;
    const definition = this.assembly.find('type', node, attribute, written);
    const isComplexBase = attribute === 'base' && definition.kind === 'complexType';
    return isComplexBase ? this.build('complexType', definition) : this.typeOf(definition);
  }

  namedSimpleType(node: SchemaNode, attribute: string, written = node.get(attribute)!): SimpleType {
    const type = this.namedType(node, attribute, written);
    if (type.kind === 'simple') return type;
    node.fail(
      'src-resolve',
      `"${written}" is a complex type, but ${node.tag} needs a simple one here`,
      attribute,
    );
  }
}

function complexType(node: SchemaNode | undefined): ComplexType {
  return {
    kind: 'complex',
    label: node === undefined ? 'xs:anyType' : node.get('name'),
    isAbstract: node?.isTrue('abstract') ?? false,
    final: node?.derivations('final') ?? Derivation.None,
    block: node?.derivations('block') ?? Derivation.None,
    base: undefined,
    method: Derivation.Restriction,
    attributeUses: new Map(),
    requiredAttributes: 0,
    hasDefaultReferences: false,
    attributeWildcard: undefined,
    simpleContent: undefined,
    particle: undefined,
    isMixed: false,
    model: undefined,
  };
}

/** https://www.w3.org/TR/xmlschema-1/#ur-type-itself */
function anyType(): ComplexType {
  const type = complexType(undefined);
  const term: Wildcard = {
    kind: 'wildcard',
    namespaces: new Set(),
    isNegated: true,
    process: 'lax',
  };
  type.attributeWildcard = term;
  type.isMixed = true;
  type.particle = {
    min: 1,
    max: 1,
    term: { kind: 'sequence', particles: [{ min: 0, max: Infinity, term }] },
  };
  type.model = new Automaton(type.particle);
  return type;
}
