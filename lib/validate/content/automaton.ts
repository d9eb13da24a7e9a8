import type { LeafTerm, Particle, SchemaElement } from '../components.js';
import type { ComponentName } from '../names.js';
import type { Configuration, ContentCursor, ContentModel } from './content-model.js';
import { count, mergedCounts, ModelNode, type Transition } from './positions.js';
import { allows, wildcardsOverlap } from './wildcards.js';

/** The state before the first child is a position of its own, which matches nothing. */
const BEFORE: Particle = {
  min: 1,
  max: 1,
  term: { kind: 'wildcard', namespaces: new Set(), isNegated: false, process: 'skip' },
};

/** The content model of sequences and choices. It finds each transition when that is first needed. */
export class Automaton implements ContentModel {
  readonly terms: readonly LeafTerm[];
  readonly #start: ModelNode;
  readonly #positions: ModelNode[] = [];
  readonly #wildcards: ModelNode[] = [];
  readonly #named = new Map<ComponentName, [ModelNode, SchemaElement][]>();

  constructor(particle: Particle) {
    const term = { kind: 'sequence', particles: [BEFORE, particle] } as const;
    new ModelNode({ min: 1, max: 1, term }, undefined, this.#positions).inherit();
    this.#start = this.#positions.shift()!;
    this.terms = this.#positions.map(termOf);
    for (const position of this.#positions) {
      if (position.term.kind === 'wildcard') this.#wildcards.push(position);
      for (const element of elementsOf(termOf(position))) {
        const known = this.#named.get(element.name);
        if (known === undefined) this.#named.set(element.name, [[position, element]]);
        else known.push([position, element]);
      }
    }
  }

  begin(cursor: ContentCursor): void {
    cursor.place = this.#start;
    cursor.several = undefined;
  }

  step(cursor: ContentCursor, name: ComponentName): LeafTerm | undefined {
    if (cursor.several !== undefined) return this.#stepAll(cursor, name);
    const { place, counts } = cursor;
    const moves = place.moves?.get(name) ?? this.#movesFrom(place, name);
    if (moves.length !== 1) return this.#stepAll(cursor, name);
    const move = moves[0];
    if (!place.canTake(move, counts)) return undefined;
    count(move, counts);
    cursor.place = move.target;
    return move.term;
  }

  canEnd({ place, counts, several }: ContentCursor): boolean {
    if (several === undefined) return place.isFinal && place.canLeave(counts, 0);
    return several.some((each) => each.place.isFinal && each.place.canLeave(each.counts, 0));
  }

  expected(cursor: ContentCursor, toEnd = false): LeafTerm[] {
    const ways = configurationsOf(cursor);
    const next = this.#positions.filter((target) =>
      ways.some(({ place, counts }) =>
        place.movesTo(target).some((move) => place.canTake(move, counts)),
      ),
    );
    const needed = toEnd ? next.filter((target) => ways.some((way) => isNeeded(target, way))) : [];
    return [...new Set((needed.length > 0 ? needed : next).map(termOf))];
  }

  exhausted(cursor: ContentCursor, name: ComponentName): number | undefined {
    const [{ place }] = configurationsOf(cursor);
    const isSame = this.#named.get(name)?.some(([position]) => position === place);
    return isSame ? place.max : undefined;
  }

  /**
   * The child may be one too many, or stand after a gap, or be a misspelling of what was expected.
   * The cursor follows all of those readings, so that one mistake gives one error.
   */
  recover(cursor: ContentCursor, name: ComponentName): LeafTerm | undefined {
    const before = configurationsOf(cursor);
    const ways = [...before];
    const named = this.#named.get(name);
    for (const [place] of named ?? []) {
      const counts = place.counted.flatMap(({ min }) => [1, Math.max(min, 1)]);
      if (!before.some((way) => way.place === place)) ways.push({ place, counts });
    }
    if (named === undefined) {
      const [{ place, counts }] = before;
      for (const move of this.#positions.flatMap((target) => place.movesTo(target))) {
        if (move.target.min === 0 || !place.canTake(move, counts)) continue;
        addConfiguration(ways, { place: move.target, counts: count(move, [...counts]) });
      }
    }
    cursor.several = ways;
    return named?.[0][1];
  }

  ambiguity(spend: (steps: number) => void): [LeafTerm, LeafTerm] | undefined {
    spend(this.#wildcards.length * this.#positions.length);
    const contested = this.#positions.filter((position) => this.#isContested(position));
    if (contested.length === 0) return undefined;
    for (const place of [this.#start, ...this.#positions]) {
      spend(contested.length);
      const moves = contested.flatMap((target) => place.movesTo(target));
      const wild = moves.filter(({ term }) => term.kind === 'wildcard');
      const byName = new Map<ComponentName, Transition[]>();
      spend(moves.length * (wild.length + 8));
      for (const move of moves) {
        const rivals = wild.filter(({ term }) => termsOverlap(term, move.term));
        for (const { name } of elementsOf(move.term)) {
          const earlier = byName.get(name) ?? [];
          rivals.push(...earlier);
          byName.set(name, [...earlier, move]);
        }
        const rival = rivals.find(
          (each) => each.target !== move.target && !areExclusive(place, each, move),
        );
        if (rival !== undefined) return [rival.term, move.term];
      }
    }
    return undefined;
  }

  #isContested(position: ModelNode): boolean {
    const term = termOf(position);
    const others = term.kind === 'wildcard' ? this.#positions : this.#wildcards;
    return (
      elementsOf(term).some(({ name }) => this.#named.get(name)!.length > 1) ||
      others.some((other) => other !== position && termsOverlap(term, termOf(other)))
    );
  }

  #movesFrom(place: ModelNode, name: ComponentName): readonly Transition[] {
    const moves: Transition[] = [];
    for (const [target, term] of this.#named.get(name) ?? []) {
      for (const move of place.movesTo(target)) moves.push({ ...move, term });
    }
    for (const target of this.#wildcards) {
      const { term } = target;
      if (term.kind === 'wildcard' && allows(term, name.namespace))
        moves.push(...place.movesTo(target));
    }
    (place.moves ??= new Map()).set(name, moves);
    return moves;
  }

  #stepAll(cursor: ContentCursor, name: ComponentName): LeafTerm | undefined {
    const ways: Configuration[] = [];
    let term: LeafTerm | undefined;
    for (const { place, counts } of configurationsOf(cursor)) {
      for (const move of place.moves?.get(name) ?? this.#movesFrom(place, name)) {
        if (!place.canTake(move, counts)) continue;
        term ??= move.term;
        addConfiguration(ways, { place: move.target, counts: count(move, [...counts]) });
      }
    }
    if (ways.length === 0) return undefined;
    cursor.several = ways.length > 1 ? ways : undefined;
    cursor.place = ways[0].place;
    ways[0].counts.forEach((value, i) => (cursor.counts[i] = value));
    return term;
  }
}

/** The declarations that a term matches: its own, and those of its substitution group. */
export function elementsOf(term: LeafTerm): SchemaElement[] {
  return term.kind === 'element' ? [term, ...term.substitutes] : [];
}

function termOf(position: ModelNode): LeafTerm {
  return position.term as LeafTerm;
}

function configurationsOf({ place, counts, several }: ContentCursor): Configuration[] {
  return several ?? [{ place, counts: [...counts] }];
}

function addConfiguration(ways: Configuration[], { place, counts }: Configuration): void {
  for (let i = ways.length - 1; i >= 0; i--) {
    const merged = ways[i].place === place && mergedCounts(place, ways[i].counts, counts);
    if (!merged) continue;
    counts = merged;
    ways.splice(i, 1);
  }
  ways.push({ place, counts });
}

/** Whether a position that can come next is more than an option, or a further round of something. */
function isNeeded(target: ModelNode, { place, counts }: Configuration): boolean {
  if (target.start <= place.start) return !place.canLeave(counts, 0);
  for (let node = target; node.start > place.start; node = node.parent!) {
    if (node.min === 0) return false;
  }
  return true;
}

/** Whether two terms, of which at least one is a wildcard, match a name in common. */
function termsOverlap(a: LeafTerm, b: LeafTerm): boolean {
  if (a.kind !== 'wildcard') return b.kind === 'wildcard' && termsOverlap(b, a);
  if (b.kind === 'wildcard') return wildcardsOverlap(a, b);
  return elementsOf(b).some(({ name }) => allows(a, name.namespace));
}

/** In `a{2}, a` the counter says which `a` is next: it repeats or it leaves, but never may do both. */
function areExclusive({ counted }: ModelNode, a: Transition, b: Transition): boolean {
  const [inner, outer] = a.kept > b.kept ? [a, b] : [b, a];
  if (!inner.repeats || inner.kept === outer.kept) return false;
  const { min, max } = counted[inner.kept - 1];
  return min === max;
}
