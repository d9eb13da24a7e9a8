// Particles and model groups. https://www.w3.org/TR/xmlschema-1/#cParticles
import {
  isGroup,
  type ComplexType,
  type LeafTerm,
  type ModelGroup,
  type Particle,
  type SchemaElement,
} from '../components.js';
import { AllGroup } from '../content/all-group.js';
import { Automaton, elementsOf } from '../content/automaton.js';
import { MOST_LEVELS } from '../content/read-model.js';
import { wildcardWords } from '../content/wildcards.js';
import type { ComponentName } from '../names.js';
import { buildWildcard } from './attributes.js';
import type { SchemaCompiler } from './compiler.js';
import type { SchemaNode } from './schema-node.js';

/** A particle takes about as long to write out as this many steps of checking. It allows a million. */
const PARTICLE_STEPS = 50;
const REFERENCE_ATTRIBUTES = ['id', 'ref', 'minOccurs', 'maxOccurs', 'xml:lang'];

/** The particle of an element, a wildcard or a group. With `maxOccurs="0"` there is none. */
export function buildParticle(compiler: SchemaCompiler, node: SchemaNode): Particle | undefined {
  const min = Number(node.get('minOccurs') ?? 1);
  const max = node.get('maxOccurs') === 'unbounded' ? Infinity : Number(node.get('maxOccurs') ?? 1);
  if (min > max)
    node.fail(
      'p-props-correct.2.1',
      `minOccurs is ${min}, which is more than the maxOccurs of ${max}`,
      'minOccurs',
    );
  const term = buildTerm(compiler, node);
  const parent = node.parent!.kind;
  if (term.kind === 'all' && (max !== 1 || parent === 'sequence' || parent === 'choice')) {
    node.fail(
      'cos-all-limited.1.2',
      'an "all" group must be the whole content of a type, with a maxOccurs of 1',
    );
  }
  if (parent === 'all' && max > 1) {
    node.fail(
      'cos-all-limited.2',
      'in XSD 1.0 an element of an "all" group can occur only once; more needs XSD 1.1',
      'maxOccurs',
    );
  }
  return max === 0 ? undefined : { min, max, term };
}

function buildTerm(compiler: SchemaCompiler, node: SchemaNode): Particle['term'] {
  const { assembly } = compiler;
  if (node.kind === 'any') return buildWildcard(compiler, node);
  if (node.kind === 'group') return compiler.build('group', assembly.find('group', node, 'ref'));
  if (node.kind !== 'element') return compiler.nested(node, () => buildModelGroup(compiler, node));
  if ((node.get('ref') === undefined) === (node.get('name') === undefined)) {
    node.fail('src-element.2.1', `${node.tag} needs either "name" or "ref"`);
  }
  if (node.get('ref') === undefined) return compiler.build('element', node);
  const extra = [...node.attributes.keys()].find((name) => !REFERENCE_ATTRIBUTES.includes(name));
  if (extra !== undefined || node.children.length > 0) {
    node.fail(
      'src-element.2.2',
      `with "ref", ${node.tag} cannot have ${extra ? `"${extra}"` : node.children[0].tag}`,
      extra,
    );
  }
  return compiler.build('element', assembly.find('element', node, 'ref'));
}

export function buildModelGroup(compiler: SchemaCompiler, node: SchemaNode): ModelGroup {
  const particles = node.children.flatMap((child) => buildParticle(compiler, child) ?? []);
  return { kind: node.kind as ModelGroup['kind'], particles };
}

/** Counts a particle towards the limits as if its groups were written out. All else may then recurse over it. */
export function measureParticle(
  compiler: SchemaCompiler,
  node: SchemaNode,
  { term }: Particle,
  depth = 0,
): void {
  compiler.spend(node, PARTICLE_STEPS);
  if (depth > MOST_LEVELS) node.fail('schema-limit', `groups nest more than ${MOST_LEVELS} deep`);
  if (isGroup(term))
    for (const inner of term.particles) measureParticle(compiler, node, inner, depth + 1);
}

/** Gives a type the automaton for its particle, which has to be consistent and unambiguous. */
export function buildContentModel(
  compiler: SchemaCompiler,
  node: SchemaNode,
  type: ComplexType,
): void {
  const { particle } = type;
  if (particle === undefined) return;
  for (const { substitutes } of elementsIn(particle)) compiler.spend(node, substitutes.length * 10);
  const model = (type.model =
    particle.term.kind === 'all' ? new AllGroup(particle) : new Automaton(particle));
  const seen = new Map<ComponentName, SchemaElement>();
  for (const element of model.terms.flatMap(elementsOf)) {
    if ((seen.get(element.name) ?? element).type !== element.type) {
      node.fail(
        'cos-element-consistent',
        `${termWords(element)} stands in this content model with two different types`,
      );
    }
    seen.set(element.name, element);
  }
  const rivals = model.ambiguity((steps) => compiler.spend(node, steps));
  if (rivals !== undefined) {
    const [first, second] = rivals.map(termWords);
    const which =
      first === second
        ? `${first} can match in two places`
        : `one child can match both ${first} and ${second}`;
    node.fail('cos-nonambig', `the content model is ambiguous: ${which}`);
  }
}

export function termWords(term: LeafTerm): string {
  return term.kind === 'element' ? `<${term.name.local}>` : wildcardWords(term, 'element');
}

/** The fewest and the most elements that a particle takes. https://www.w3.org/TR/xmlschema-1/#cos-seq-range */
export function totalRange({ min, max, term }: Particle): [min: number, max: number] {
  if (!isGroup(term)) return [min, max];
  const ranges = term.particles.map(totalRange);
  if (ranges.length === 0) return [0, 0];
  const [least, most] = ranges.reduce(([a, b], [c, d]) =>
    term.kind === 'choice' ? [Math.min(a, c), Math.max(b, d)] : [a + c, b + d],
  );
  return [min * least, most === 0 ? 0 : max * most];
}

export function isEmptiable(particle: Particle | undefined): boolean {
  return particle === undefined || totalRange(particle)[0] === 0;
}

function elementsIn({ term }: Particle): SchemaElement[] {
  return isGroup(term) ? term.particles.flatMap(elementsIn) : term.kind === 'element' ? [term] : [];
}
