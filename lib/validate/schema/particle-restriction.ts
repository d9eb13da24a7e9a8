// Whether one particle is a restriction of another. https://www.w3.org/TR/xmlschema-1/#cos-particle-restrict
import {
  Derivation,
  isGroup,
  simpleContentOf,
  type ModelGroup,
  type Particle,
  type SchemaElement,
} from '../components.js';
import { allows, isWeaker, isWildcardSubset } from '../content/wildcards.js';
import { isDerived, typeWords } from '../derivation.js';
import { expandedForm } from '../names.js';
import { orderOf } from '../types/decimal.js';
import { keepsFixed } from './attributes.js';
import type { SchemaCompiler } from './compiler.js';
import { isEmptiable, termWords, totalRange } from './particles.js';
import type { SchemaNode } from './schema-node.js';

interface Mismatch {
  readonly code: string;
  readonly reason: string;
  /** Whether the two particles were about the same thing, which makes the reason worth telling. */
  readonly isClose?: boolean;
}

/** The members of a substitution group, which have no order. */
interface SubstitutionChoice extends ModelGroup {
  readonly head: SchemaElement;
}

const EMPTY: Particle = { min: 1, max: 1, term: { kind: 'sequence', particles: [] } };

/** Refuses the schema unless all that `derived` allows is, by the standard's rules, allowed by `base`. */
export function checkParticleRestriction(
  compiler: SchemaCompiler,
  node: SchemaNode,
  derived: Particle | undefined,
  base: Particle | undefined,
): void {
  const [own, old] = [simplified(derived ?? EMPTY), simplified(base ?? EMPTY)];
  if (isNothing(own) && isEmptiable(old)) return;
  const mismatch = isNothing(own)
    ? { code: 'derivation-ok-restriction.5.3.2', reason: 'it is empty, which the base cannot be' }
    : new RestrictionCheck(compiler, node).mismatch(own, old);
  if (mismatch !== undefined)
    node.fail(mismatch.code, `the content is no restriction of its base: ${mismatch.reason}`);
}

function isNothing({ term }: Particle): boolean {
  return isGroup(term) && term.particles.length === 0;
}

/** A substitution group becomes a choice, and pointless groups go. */
function simplified(particle: Particle): Particle {
  const { min, max, term } = particle;
  if (term.kind === 'wildcard') return particle;
  if (term.kind === 'element') {
    if (term.substitutes.length === 0) return particle;
    const members = [term, ...term.substitutes].sort((a, b) =>
      orderOf(expandedForm(a.name), expandedForm(b.name)),
    );
    const particles = members.map((member) => ({ min: 1, max: 1, term: member }));
    const group: SubstitutionChoice = { kind: 'choice', particles, head: term };
    return { min, max, term: group };
  }
  const particles = term.particles.map(simplified).flatMap((inner) => {
    if (!isGroup(inner.term)) return inner;
    if (isNothing(inner) && (inner.term.kind !== 'choice' || inner.min === 0)) return [];
    return inner.min === 1 && inner.max === 1 && inner.term.kind === term.kind
      ? inner.term.particles
      : inner;
  });
  if (min === 1 && max === 1 && particles.length === 1) return particles[0];
  return { min, max, term: { kind: term.kind, particles } };
}

function particleWords({ term }: Particle): string {
  return isGroup(term) ? `${term.kind === 'all' ? 'an' : 'a'} ${term.kind} group` : termWords(term);
}

function rangeMismatch(
  subject: Particle,
  [min, max]: readonly number[],
  base: Particle,
): Mismatch | undefined {
  if (min >= base.min && max <= base.max) return undefined;
  const range = (low: number, high: number): string =>
    `${low} to ${high === Infinity ? 'unbounded' : high}`;
  const reason = `${particleWords(subject)} occurs ${range(min, max)} times, but in the base ${range(base.min, base.max)}`;
  return { code: 'range-ok', reason, isClose: true };
}

class RestrictionCheck {
  readonly #compiler: SchemaCompiler;
  readonly #node: SchemaNode;

  constructor(compiler: SchemaCompiler, node: SchemaNode) {
    this.#compiler = compiler;
    this.#node = node;
  }

  mismatch(own: Particle, base: Particle): Mismatch | undefined {
    this.#compiler.spend(this.#node, 2);
    const [term, old] = [own.term, base.term];
    const inRange = (): Mismatch | undefined => rangeMismatch(own, [own.min, own.max], base);
    const unfit = (code: string): Mismatch => ({
      code,
      reason: `${particleWords(own)} cannot take the place of ${particleWords(base)}`,
    });
    if (old.kind === 'wildcard') {
      if (term.kind === 'element')
        return allows(old, term.name.namespace) ? inRange() : unfit('rcase-NSCompat.1');
      if (term.kind !== 'wildcard') return this.#groupForWildcard(own, term, base);
      const mayBeWeaker = old === this.#compiler.anyType.attributeWildcard;
      return isWildcardSubset(term, old) && (mayBeWeaker || !isWeaker(term, old))
        ? inRange()
        : unfit('rcase-NSSubset');
    }
    if (term.kind === 'element') {
      if (old.kind !== 'element')
        return this.mismatch({ min: 1, max: 1, term: { kind: old.kind, particles: [own] } }, base);
      return term.name === old.name
        ? (inRange() ?? declarationMismatch(term, old))
        : unfit('rcase-NameAndTypeOK.1');
    }
    if (term.kind === 'wildcard' || old.kind === 'element') return unfit('cos-particle-restrict.2');
    if (term.kind === 'choice' && 'head' in old) return inRange() ?? this.#inAnyOrder(term, old);
    if (term.kind === old.kind) return inRange() ?? this.#inOrder(term, old);
    if (term.kind !== 'sequence') return unfit('cos-particle-restrict.2');
    if (old.kind === 'all') return inRange() ?? this.#inAnyOrder(term, old);
    const { length } = term.particles;
    return (
      rangeMismatch(own, [own.min * length, own.max * length], base) ?? this.#inAnyOrder(term, old)
    );
  }

  /** https://www.w3.org/TR/xmlschema-1/#rcase-NSRecurseCheckCardinality */
  #groupForWildcard(
    own: Particle,
    { particles }: ModelGroup,
    base: Particle,
  ): Mismatch | undefined {
    for (const inner of particles) {
      const mismatch = this.mismatch(inner, { min: 0, max: Infinity, term: base.term });
      if (mismatch !== undefined) return mismatch;
    }
    return rangeMismatch(own, totalRange(own), base);
  }

  /** https://www.w3.org/TR/xmlschema-1/#rcase-Recurse, and #rcase-RecurseLax for choices */
  #inOrder(group: ModelGroup, base: ModelGroup): Mismatch | undefined {
    const isLax = base.kind === 'choice';
    const code = isLax ? 'rcase-RecurseLax.2' : 'rcase-Recurse.2';
    let index = 0;
    for (const own of group.particles) {
      let close: Mismatch | undefined;
      for (;;) {
        const old = base.particles.at(index++);
        if (old === undefined)
          return (
            close ?? {
              code,
              reason: `the base has no place for ${particleWords(own)} in this order`,
            }
          );
        const mismatch = this.mismatch(own, old);
        if (mismatch === undefined) break;
        if (mismatch.isClose) close ??= mismatch;
        if (!isLax && !isEmptiable(old)) return close ?? mismatch;
      }
    }
    return isLax ? undefined : leftOut(base.particles.slice(index), code);
  }

  /** https://www.w3.org/TR/xmlschema-1/#rcase-RecurseUnordered, and #rcase-MapAndSum for a choice */
  #inAnyOrder(group: ModelGroup, base: ModelGroup): Mismatch | undefined {
    const isChoice = base.kind === 'choice';
    const code = isChoice ? 'rcase-MapAndSum.1' : 'rcase-RecurseUnordered.2';
    const free = [...base.particles];
    for (const own of group.particles) {
      const index = free.findIndex((old) => this.mismatch(own, old) === undefined);
      if (index === -1)
        return {
          code,
          reason: `nothing in the base allows ${particleWords(own)} as it is declared here`,
        };
      if (!isChoice) free.splice(index, 1);
    }
    return isChoice ? undefined : leftOut(free, code);
  }
}

function leftOut(particles: readonly Particle[], code: string): Mismatch | undefined {
  const needed = particles.find((particle) => !isEmptiable(particle));
  return (
    needed && { code, reason: `it leaves out ${particleWords(needed)}, which the base requires` }
  );
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-NameAndTypeOK */
function declarationMismatch(own: SchemaElement, base: SchemaElement): Mismatch | undefined {
  const because = (clause: number, words: string): Mismatch => ({
    code: `rcase-NameAndTypeOK.${clause}`,
    reason: `${termWords(own)} ${words}`,
    isClose: true,
  });
  if (own.isNillable && !base.isNillable) return because(2, 'is nillable, but is not in the base');
  if (!keepsFixed(simpleContentOf(base.type), own.value, base.value))
    return because(4, 'must keep its fixed value');
  if (own.constraints.some((each) => !base.constraints.includes(each)))
    return because(5, 'has an identity constraint that it lacks in the base');
  if (base.block & ~own.block & 7) return because(6, 'must block all that it blocks in the base');
  if (isDerived(own.type, base.type, Derivation.Extension)) return undefined;
  return because(7, `must have a restriction of ${typeWords(base.type)}`);
}
