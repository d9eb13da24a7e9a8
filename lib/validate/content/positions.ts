// A particle as a position automaton with counters. Each element or wildcard in it is a state, and a
// range such as 2 to 1,000,000 is a counter, so the size of the automaton does not depend on it.
import { isGroup, type LeafTerm, type Particle } from '../components.js';
import type { ComponentName } from '../names.js';

/**
 * Two numbers for each counted particle around a position, outermost first: the least and the most
 * rounds that it can be in. They differ in a model like `(a{1,2}){5}`, where `a a` is one round or two.
 */
export type Counts = number[];

/** A way from one position to the next. */
export interface Transition {
  readonly target: ModelNode;
  /** How many counters go on. The source's others must be satisfied, and the target's start at 1. */
  readonly kept: number;
  /** Whether the last of the kept counters starts another round. */
  readonly repeats: boolean;
  /** What the child matches: the target's term, or a member of its substitution group. */
  term: LeafTerm;
}

/** A particle at one place in a content model. Those that are no groups are the positions. */
export class ModelNode {
  readonly term: Particle['term'];
  readonly parent: ModelNode | undefined;
  readonly depth: number;
  readonly max: number;
  /** It is 0 if a round can be empty, since empty rounds make up any number. */
  readonly min: number;
  /** The particles that need a counter, from the root down to this one. */
  counted: readonly ModelNode[] = [];
  /** Its positions have the indexes from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
  /** The positions up to here are in the following siblings that can come directly after it. */
  followEnd: number;
  /** Whether its parent's round can end with it. */
  isLast = true;
  /** Whether its parent's round can start with it. */
  isFirst = true;
  /** The depth of the outermost particle that can start with it. */
  firstDepth = 0;
  /** Whether the whole model can end with it, its counters aside. */
  isFinal = true;
  readonly children: readonly ModelNode[];
  /** The moves for each name that has come after this position. */
  moves: Map<ComponentName, readonly Transition[]> | undefined = undefined;

  /** Adds its positions to the list. The compiler limits how deep this recurses. */
  constructor({ term, min, max }: Particle, parent: ModelNode | undefined, positions: ModelNode[]) {
    this.term = term;
    this.parent = parent;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.max = max;
    this.start = positions.length;
    if (!isGroup(term)) positions.push(this);
    const particles = isGroup(term) ? term.particles : [];
    const children = particles.map((each) => new ModelNode(each, this, positions));
    this.children = children;
    this.followEnd = this.end = positions.length;
    const isOptional = (child: ModelNode): boolean => child.min === 0;
    const isEmptiable =
      term.kind === 'choice'
        ? children.some(isOptional)
        : isGroup(term) && children.every(isOptional);
    this.min = isEmptiable ? 0 : min;
    if (term.kind !== 'sequence') return;
    for (let i = 1, j = children.length - 2; j >= 0; i++, j--) {
      children[i].isFirst = children[i - 1].isFirst && isOptional(children[i - 1]);
      const next = children[j + 1];
      children[j].isLast = next.isLast && isOptional(next);
      children[j].followEnd = isOptional(next) ? next.followEnd : next.end;
    }
  }

  /** Works out what depends on the particles around this one, once they are complete. */
  inherit(): this {
    const { parent } = this;
    const outer = parent?.counted ?? this.counted;
    this.counted = this.#needsCounter ? [...outer, this] : outer;
    if (parent !== undefined) {
      this.firstDepth = this.isFirst ? parent.firstDepth : this.depth;
      this.isFinal = this.isLast && parent.isFinal;
    }
    for (const child of this.children) child.inherit();
    return this;
  }

  /** The ways from this position to another. */
  movesTo(target: ModelNode): Transition[] {
    const moves: Transition[] = [];
    const add = (kept: number, repeats: boolean): void => {
      const last = moves.at(-1);
      if (last?.kept === kept && last.repeats === repeats) return;
      moves.push({ target, kept, repeats, term: target.term as LeafTerm });
    };
    const index = target.start;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it climbs from here
    for (let node: ModelNode | undefined = this; node !== undefined; node = node.parent) {
      if (target.firstDepth <= node.depth && index >= node.start && index < node.followEnd) {
        if (index >= node.end) add(node.parent!.counted.length, false);
        else if (node.max > 1) add(node.counted.length, node.#needsCounter);
      }
      if (!node.isLast) break;
    }
    return moves;
  }

  /** Whether the counters from the `kept` one on have had the rounds that they need. */
  canLeave(counts: Counts, kept: number): boolean {
    for (let i = kept; i < this.counted.length; i++) {
      if (counts[2 * i + 1] < this.counted[i].min) return false;
    }
    return true;
  }

  canTake({ kept, repeats }: Transition, counts: Counts): boolean {
    return (
      this.canLeave(counts, kept) && (!repeats || counts[2 * kept - 2] < this.counted[kept - 1].max)
    );
  }

  get #needsCounter(): boolean {
    return this.max > 1 && (this.min > 1 || this.max !== Infinity);
  }
}

/** Changes the counters for a move that they allow. */
export function count({ target, kept, repeats }: Transition, counts: Counts): Counts {
  if (repeats) {
    const { min, max } = target.counted[kept - 1];
    const least = counts[2 * kept - 2] + 1;
    const most = counts[2 * kept - 1] + 1;
    // Without a maximum the highest count serves best, and past the minimum the lowest does.
    counts[2 * kept - 2] = max === Infinity ? Math.min(most, min) : least;
    counts[2 * kept - 1] = Math.min(most, max === Infinity ? min : Math.max(least, min));
  }
  for (let i = 2 * kept; i < 2 * target.counted.length; i++) counts[i] = 1;
  return counts;
}

/** Counters at a position that allow just what either of two allows, if there are such. */
export function mergedCounts({ counted }: ModelNode, a: Counts, b: Counts): Counts | undefined {
  const covers = (x: Counts, y: Counts): boolean =>
    counted.every(
      ({ min, max }, i) =>
        (max === Infinity || x[2 * i] <= y[2 * i]) && x[2 * i + 1] >= Math.min(min, y[2 * i + 1]),
    );
  if (covers(a, b)) return a;
  if (covers(b, a)) return b;
  const differs = (_: unknown, i: number): boolean =>
    a[2 * i] !== b[2 * i] || a[2 * i + 1] !== b[2 * i + 1];
  const only = counted.findIndex(differs);
  if (only !== counted.findLastIndex(differs)) return undefined;
  const [low, high] = [2 * only, 2 * only + 1];
  if (a[low] > b[high] + 1 || b[low] > a[high] + 1) return undefined;
  return a.with(low, Math.min(a[low], b[low])).with(high, Math.max(a[high], b[high]));
}
