// Tells whether a regular expression matches, in time that is linear in the text. The tree becomes
// Thompson's automaton, and each set of its states that a text reaches becomes one deterministic state.
import type { Anchor, Regex, RegexNode } from './parser.js';
import { toRegExp } from './to-regexp.js';

/** A counted repeat is written out, and an automaton may have this many states. */
const MOST_STATES = 200_000;
/** The deterministic states are forgotten once they hold this many states and transitions. */
const MOST_REMEMBERED = 500_000;
const LINE_FEED = 10;
const ACCEPT = 0;

/** Gives the test for a match anywhere in a text. A pattern of XML Schema brings its own anchors. */
export function matcherOf(regex: Regex): (text: string) => boolean {
  // With nothing to backtrack over, JavaScript's engine is as safe and quicker.
  if (!fitsAutomaton(regex) || isStraight(regex.tree)) {
    const regExp = toRegExp(regex);
    return (text) => regExp.test(text);
  }
  const automaton = new Automaton(regex.tree);
  return (text) => automaton.test(text);
}

/** No automaton can follow a back-reference, and none fits a count in the millions. */
export function fitsAutomaton({ tree }: Regex): boolean {
  return sizeOf(tree) <= MOST_STATES;
}

function isStraight(node: RegexNode): boolean {
  if (node.kind === 'sequence') return node.items.every(isStraight);
  return node.kind === 'character' || node.kind === 'anchor';
}

function sizeOf(node: RegexNode): number {
  switch (node.kind) {
    case 'sequence':
    case 'choice':
      return node.items.reduce((sum, item) => sum + sizeOf(item), 1);
    case 'capture':
      return sizeOf(node.item);
    case 'repeat':
      return (sizeOf(node.item) + 1) * ((node.max === Infinity ? node.min : node.max) + 1);
    default:
      return node.kind === 'backReference' ? Infinity : 1;
  }
}

/** A state takes a character, or checks an anchor, or only leads to others. */
interface State {
  readonly takes?: RegExp;
  readonly anchor?: Anchor;
  readonly next: number[];
}

/** What stands on one side of a position in the text. */
type Side = 'edge' | 'lineFeed' | 'other';

interface StateSet {
  readonly members: readonly number[];
  readonly before: Side;
  /** Where each code point leads. A boolean is the answer, whatever follows. */
  readonly transitions: Map<number, StateSet | boolean>;
  acceptsAtEnd?: boolean;
}

class Automaton {
  readonly #states: State[] = [{ next: [] }];
  readonly #characters = new Map<string, RegExp>();
  readonly #sets = new Map<string, StateSet>();
  readonly #entry: number;
  /** Whether a match can only begin at the start of the text. */
  readonly #isAnchored: boolean;
  #first: StateSet | undefined;
  #remembered = 0;

  constructor(tree: RegexNode) {
    this.#entry = this.#build(tree, ACCEPT);
    this.#isAnchored = this.#states[this.#entry].anchor === 'start';
  }

  test(text: string): boolean {
    let set = (this.#first ??= this.#setOf([this.#entry], 'edge'));
    for (let index = 0; index < text.length; index++) {
      const point = text.codePointAt(index)!;
      if (point > 0xffff) index++;
      const next = set.transitions.get(point) ?? this.#step(set, point);
      if (typeof next === 'boolean') return next;
      set = next;
    }
    return (set.acceptsAtEnd ??= this.#closure(set, 'edge').has(ACCEPT));
  }

  /** Adds the states of a node, which lead to `next`, and gives the first of them. */
  #build(node: RegexNode, next: number): number {
    switch (node.kind) {
      case 'character': {
        const takes = this.#characters.get(node.source) ?? new RegExp(node.source, 'u');
        this.#characters.set(node.source, takes);
        return this.#add({ takes, next: [next] });
      }
      case 'anchor':
        return this.#add({ anchor: node.at, next: [next] });
      case 'sequence':
        return node.items.reduceRight((after, item) => this.#build(item, after), next);
      case 'choice':
        return this.#add({ next: node.items.map((item) => this.#build(item, next)) });
      case 'capture':
        return this.#build(node.item, next);
      case 'backReference':
        throw new TypeError('An automaton cannot follow a back-reference');
      case 'repeat': {
        let first = next;
        if (node.max === Infinity) {
          first = this.#add({ next: [next] });
          this.#states[first].next.push(this.#build(node.item, first));
        } else {
          for (let count = node.min; count < node.max; count++)
            first = this.#add({ next: [this.#build(node.item, first), next] });
        }
        for (let count = 0; count < node.min; count++) first = this.#build(node.item, first);
        return first;
      }
    }
  }

  #add(state: State): number {
    return this.#states.push(state) - 1;
  }

  /** The states that a set reaches without taking a character. */
  #closure({ members, before }: StateSet, after: Side): Set<number> {
    const holds: Record<Anchor, boolean> = {
      start: before === 'edge',
      end: after === 'edge',
      lineStart: before === 'edge' || (before === 'lineFeed' && after !== 'edge'),
      lineEnd: after === 'lineFeed' || (after === 'edge' && before !== 'lineFeed'),
    };
    const reached = new Set(members);
    for (const index of reached) {
      const { takes, anchor, next } = this.#states[index];
      if (takes === undefined && (anchor === undefined || holds[anchor]))
        for (const each of next) reached.add(each);
    }
    return reached;
  }

  #step(set: StateSet, point: number): StateSet | boolean {
    if (++this.#remembered > MOST_REMEMBERED) {
      this.#sets.clear();
      this.#first = undefined;
      this.#remembered = 0;
    }
    const side = point === LINE_FEED ? 'lineFeed' : 'other';
    const character = String.fromCodePoint(point);
    const reached = this.#closure(set, side);
    const members = new Set(this.#isAnchored ? [] : [this.#entry]);
    for (const index of reached) {
      const { takes, next } = this.#states[index];
      if (takes?.test(character)) members.add(next[0]);
    }
    const target = reached.has(ACCEPT) || (members.size > 0 && this.#setOf([...members], side));
    set.transitions.set(point, target);
    return target;
  }

  #setOf(members: number[], before: Side): StateSet {
    const key = before + members.sort((a, b) => a - b).join();
    let set = this.#sets.get(key);
    if (set === undefined) {
      this.#sets.set(key, (set = { members, before, transitions: new Map() }));
      this.#remembered += members.length;
    }
    return set;
  }
}
