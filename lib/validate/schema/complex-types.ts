// https://www.w3.org/TR/xmlschema-1/#Complex_Type_Definitions
import {
  Derivation,
  simpleContentOf,
  type ComplexType,
  type Particle,
  type TypeDefinition,
} from '../components.js';
import { isExpressible, wildcardUnion } from '../content/wildcards.js';
import { isAnyType, isDerived, typeWords } from '../derivation.js';
import { derivationOf } from './assembly.js';
import {
  addUse,
  buildAttributeSet,
  checkAttributeRestriction,
  checkSingleId,
} from './attributes.js';
import type { SchemaCompiler } from './compiler.js';
import { restrict } from './facets.js';
import { checkParticleRestriction } from './particle-restriction.js';
import { buildParticle, isEmptiable, measureParticle } from './particles.js';
import { DERIVATIONS, type SchemaNode } from './schema-node.js';

export function buildComplexType(compiler: SchemaCompiler, definition: SchemaNode): ComplexType {
  const type = compiler.typeOf(definition) as ComplexType;
  const derivation = derivationOf(definition);
  const base = derivation === undefined ? compiler.anyType : compiler.namedType(derivation, 'base');
  const node = derivation ?? definition;
  type.base = base;
  type.method = DERIVATIONS[derivation?.kind ?? 'restriction'];
  if (base.final & type.method) {
    const code =
      type.method === Derivation.Extension ? 'cos-ct-extends.1.1' : 'derivation-ok-restriction.1';
    node.fail(code, `${typeWords(base)} is final, and allows no ${node.kind}`, 'base');
  }
  if (node.parent!.kind === 'simpleContent') {
    type.simpleContent = simpleContent(compiler, node, base);
  } else if (base.kind === 'simple') {
    node.fail(
      'src-ct.1',
      `${typeWords(base)} is simple, so it needs simpleContent, not complexContent`,
      'base',
    );
  } else {
    const says = derivation?.parent!.get('mixed') === undefined ? definition : derivation.parent;
    type.isMixed = says.isTrue('mixed');
    type.particle = ownParticle(compiler, node, type.isMixed);
    if (type.method === Derivation.Extension) extendContent(node, type, base);
    if (type.particle !== undefined) measureParticle(compiler, node, type.particle);
    if (type.method === Derivation.Restriction && !isAnyType(base)) {
      compiler.checks.push(() => checkContentRestriction(compiler, node, type, base));
    }
  }
  deriveAttributes(compiler, node, type, base);
  return type;
}

function simpleContent(
  compiler: SchemaCompiler,
  node: SchemaNode,
  base: TypeDefinition,
): ComplexType['simpleContent'] {
  const inherited = simpleContentOf(base);
  const fail = (reason: string): never =>
    node.fail('src-ct.2', `${typeWords(base)} ${reason}`, 'base');
  if (node.kind === 'extension') return inherited ?? fail('has no simple content to extend');
  if (base.kind === 'simple') return fail('is simple, so simpleContent can only extend it');
  const inner = node.child('simpleType');
  const own = inner && compiler.build('simpleType', inner);
  if (inherited === undefined && !(own && base.isMixed && isEmptiable(base.particle))) {
    fail('has no simple content to restrict');
  }
  if (own && inherited && !isDerived(own, inherited)) {
    node.fail(
      'derivation-ok-restriction.5.2.2.1',
      `the content must be derived from that of ${typeWords(base)}`,
    );
  }
  return restrict(compiler, own ?? inherited!, node);
}

/** What the standard calls the effective content. It is `undefined` if that is empty. */
function ownParticle(
  compiler: SchemaCompiler,
  node: SchemaNode,
  isMixed: boolean,
): Particle | undefined {
  const group = node.child('group', 'all', 'choice', 'sequence');
  const particle = group && buildParticle(compiler, group);
  const isBare =
    group?.children.length === 0 &&
    group.kind !== 'group' &&
    (group.kind !== 'choice' || particle?.min === 0);
  if (particle !== undefined && !isBare) return particle;
  return isMixed ? { min: 1, max: 1, term: { kind: 'sequence', particles: [] } } : undefined;
}

/** https://www.w3.org/TR/xmlschema-1/#cos-ct-extends */
function extendContent(node: SchemaNode, type: ComplexType, base: ComplexType): void {
  const { particle } = type;
  if (particle === undefined) {
    type.particle = base.particle;
    type.isMixed = base.isMixed;
    type.simpleContent = base.simpleContent;
    return;
  }
  if (base.simpleContent !== undefined) {
    node.fail(
      'cos-ct-extends.1.4',
      `${typeWords(base)} has simple content, to which no elements can be added`,
      'base',
    );
  }
  if (base.particle === undefined) return;
  if (base.isMixed !== type.isMixed) {
    node.fail(
      'cos-ct-extends.1.4.3.2.2.1',
      `an extension must be mixed just if its base is, and ${typeWords(base)} is${base.isMixed ? '' : ' not'}`,
    );
  }
  if (particle.term.kind === 'all' || base.particle.term.kind === 'all') {
    node.fail(
      'cos-all-limited.1.2',
      'in XSD 1.0 an "all" group cannot be joined with other elements by extension; that needs XSD 1.1',
    );
  }
  type.particle = {
    min: 1,
    max: 1,
    term: { kind: 'sequence', particles: [base.particle, particle] },
  };
}

/** https://www.w3.org/TR/xmlschema-1/#derivation-ok-restriction, clause 5 */
function checkContentRestriction(
  compiler: SchemaCompiler,
  node: SchemaNode,
  type: ComplexType,
  base: ComplexType,
): void {
  if (base.simpleContent !== undefined) {
    node.fail(
      'derivation-ok-restriction.5',
      `${typeWords(base)} has simple content, so its restriction needs simpleContent`,
      'base',
    );
  }
  if (type.isMixed && !base.isMixed) {
    node.fail(
      'derivation-ok-restriction.5.4.1.2',
      `a restriction cannot be mixed, as ${typeWords(base)} is not`,
    );
  }
  checkParticleRestriction(compiler, node, type.particle, base.particle);
}

function deriveAttributes(
  compiler: SchemaCompiler,
  node: SchemaNode,
  type: ComplexType,
  base: TypeDefinition,
): void {
  const own = buildAttributeSet(compiler, node);
  const uses = new Map(base.kind === 'complex' ? base.attributeUses : []);
  const inherited = base.kind === 'complex' ? base.attributeWildcard : undefined;
  let { wildcard } = own;
  compiler.spend(node, uses.size * 10);
  if (type.method === Derivation.Extension) {
    for (const use of own.uses.values()) addUse(uses, use, node);
    wildcard = wildcard && inherited ? wildcardUnion(wildcard, inherited) : (wildcard ?? inherited);
    if (wildcard !== undefined && !isExpressible(wildcard)) {
      node.fail(
        'cos-aw-union',
        'no wildcard of XSD 1.0 allows just what this one and that of the base allow',
      );
    }
  } else if (base.kind === 'complex') {
    for (const name of own.prohibited) uses.delete(name);
    for (const use of own.uses.values()) uses.set(use.name, use);
    checkAttributeRestriction(
      node,
      { uses, wildcard },
      { uses: base.attributeUses, wildcard: inherited },
      isAnyType(base),
    );
  }
  checkSingleId(uses, node);
  type.attributeUses = uses;
  type.attributeWildcard = wildcard;
  type.requiredAttributes = [...uses.values()].filter(({ isRequired }) => isRequired).length;
  type.hasDefaultReferences = [...uses.values()].some((use) => use.value && use.type.hasRoles);
}
