// One step from one node: an axis, a node test and predicates. https://www.w3.org/TR/xpath-10/#section-Location-Steps
import type { Axis, StepExpression, WrittenKind } from '../grammar/expression.js';
import type { XPathVersion } from '../grammar/tokens.js';
import { NamedAttribute } from '../tree/attributes.js';
import {
  ANY_ELEMENT,
  ANY_NODE,
  elementTest,
  nodesInTag,
  WALKS,
  type NodeTest,
} from '../tree/axes.js';
import { NameTest } from '../tree/names.js';
import { OutlineAxes } from '../tree/outline-axes.js';
import { Reading } from '../../model/reading.js';
import { Kind, type Place, type Visit } from '../../model/place.js';
import { type Evaluation, type Get, type Search } from './compiled.js';
import { withMemory } from './nearest.js';
import { searchByOutline } from './outline-steps.js';

export interface StepPredicate {
  /** A positional predicate may be tested only within `Evaluation.forEach`. */
  readonly accepts: Get<boolean>;
  /** Whether the predicate is a number, or uses `position()` or `last()`. */
  readonly isPositional: boolean;
  /** No later position can pass, as for `[2]` and `[position() < 3]`. */
  readonly limit?: Get<number>;
  /** Whether only the node at the limit position passes. */
  readonly isIndex?: boolean;
  /**
   * Whether the predicate uses a local variable, such as one bound by `for`, and so can give
   * different answers for the same node.
   */
  readonly varies: boolean;
}

export interface Step {
  readonly axis: Axis;
  readonly search: Search;
  readonly isPositional: boolean;
  /** Whether the step gives at most one node. */
  readonly isSingle: boolean;
  /** The order in which `search` visits, if that is known. */
  readonly order: 'forward' | 'reverse' | 'unknown';
  /**
   * This is set if the step follows the outline of HTML. The places then do not show which node
   * contains which.
   */
  readonly outline?: OutlineAxes;
  /** Set for a step such as `@id`, with no predicate. */
  readonly attribute?: NamedAttribute;
}

/** A kind test for the containers, which alone have children and attributes. */
export interface Containers {
  readonly kind: 'container';
}

/** The facts about the whole expression that a step needs. */
export interface StepSettings {
  readonly evaluation: Evaluation;
  /** Whether the query is on HTML. In XML, `body` is a name like any other. */
  readonly isHtml: boolean;
  readonly version: XPathVersion;
}

const REVERSE = new Set<Axis>(['ancestor', 'ancestor-or-self', 'preceding', 'preceding-sibling']);
const KINDS = {
  text: Kind.Text,
  comment: Kind.Comment,
  'processing-instruction': Kind.Instruction,
};

/** The node test of a step, with its prefix resolved. */
export function resolveTest(
  { axis, test }: StepExpression,
  namespaces: Pick<ReadonlyMap<string, string>, 'get'>,
  version: XPathVersion,
): NameTest | WrittenKind {
  if (test.kind !== 'name') return test;
  const { prefix, local } = test;
  const isInTag = axis === 'attribute' || axis === 'namespace';
  let uri = test.uri ?? (isInTag && prefix === '' ? '' : namespaces.get(prefix));
  if (prefix === '') uri ??= '';
  if (uri === undefined && prefix !== '*') {
    throw new SyntaxError(
      `XPST0081: the prefix ${prefix} is not bound; add it to the options' namespaces`,
    );
  }
  return new NameTest(local === '*' ? undefined : local, uri, version === '1.0');
}

export function compileStep(
  axis: Axis,
  test: NameTest | WrittenKind | Containers,
  predicates: readonly StepPredicate[],
  { evaluation, isHtml }: StepSettings,
  reading: Reading,
): Step {
  const { accepts, rest } = splitPredicates(predicates);
  const isPositional = rest.length > 0;
  const isNamed = test instanceof NameTest && test.local !== undefined;
  const attribute = axis === 'attribute' && isNamed ? NamedAttribute.for(test) : undefined;
  let order: Step['order'] = REVERSE.has(axis) ? 'reverse' : 'forward';
  let search: Search;
  let outline: OutlineAxes | undefined;

  if (attribute !== undefined) {
    search = filtered(accepts, (from, visit) => {
      const place = attribute.placeAt(from);
      return place !== undefined && visit(place);
    });
  } else if (axis === 'attribute' || axis === 'namespace') {
    search = filtered(accepts, searchInTag(axis, test));
  } else {
    const nodeTest = nodeTestOf(test);
    const walk = WALKS[axis];
    const memory = predicates.some(({ varies }) => varies) ? undefined : evaluation;
    const passes = accepts ?? (() => true);
    search = filtered(accepts, (from, visit) => walk(from, nodeTest, visit));
    if (memory) search = withMemory(axis, search, nodeTest, passes, memory);
    if (isHtml) {
      const isAnyDepth = axis === 'descendant-or-self' && !(test instanceof NameTest);
      const axes = new OutlineAxes(
        reading || Reading.Both,
        nodeTest,
        isAnyDepth && reading !== Reading.Written,
      );
      const written = search;
      const byOutline = searchByOutline(axis, axes, nodeTest, passes, written, memory);
      if (reading === Reading.Written) {
        // A part of an outline can also come from a variable.
        search = (from, visit) => (from.group === undefined ? written : byOutline)(from, visit);
      } else {
        [search, outline, order] = [byOutline, axes, 'unknown'];
      }
    }
  }
  return {
    axis,
    search: withPositions(search, rest, evaluation),
    isPositional,
    isSingle:
      Boolean(attribute) ||
      axis === 'self' ||
      axis === 'parent' ||
      rest.some(({ isIndex }) => isIndex),
    order,
    outline,
    attribute: predicates.length === 0 ? attribute : undefined,
  };
}

function nodeTestOf(test: NameTest | WrittenKind | Containers): NodeTest {
  if (test instanceof NameTest) return elementTest(test);
  if (test.kind === 'node') return ANY_NODE;
  if (test.kind === 'element') return ANY_ELEMENT;
  if (test.kind === 'container') return { elements: NameTest.ANY, passes: () => true };
  const kind = KINDS[test.kind];
  const { target } = test;
  return {
    elements: undefined,
    passes: (place) =>
      place.kind === kind && (target === undefined || place.node!.nodeName === target),
  };
}

function searchInTag(
  axis: 'attribute' | 'namespace',
  test: NameTest | WrittenKind | Containers,
): Search {
  if (!(test instanceof NameTest) && test.kind !== 'node') return () => false;
  const names = test instanceof NameTest ? test : NameTest.ANY;
  return (from, visit) => nodesInTag(from, axis, names).some((place) => visit(place));
}

/**
 * Splits predicates into a single test for those before the first positional predicate, and a list
 * of the rest.
 */
export function splitPredicates(predicates: readonly StepPredicate[]): {
  accepts: Visit | undefined;
  rest: readonly StepPredicate[];
} {
  const found = predicates.findIndex(({ isPositional }) => isPositional);
  const count = found === -1 ? predicates.length : found;
  const tests = predicates.slice(0, count).map(({ accepts }) => accepts);
  return { accepts: count === 0 ? undefined : allOf(tests), rest: predicates.slice(count) };
}

/** `and` of one or more tests. */
export function allOf(tests: readonly Get<boolean>[]): Get<boolean> {
  const [first, second] = tests;
  if (tests.length === 1) return first;
  if (tests.length === 2) return (focus) => first(focus) && second(focus);
  return (focus) => tests.every((test) => test(focus));
}

export function filtered(accepts: Visit | undefined, search: Search): Search {
  if (accepts === undefined) return search;
  return (from, visit) => search(from, (place) => accepts(place) && visit(place));
}

/**
 * Applies a list of predicates that starts with a positional predicate. The search ends at that
 * predicate's limit.
 */
export function withPositions(
  search: Search,
  predicates: readonly StepPredicate[],
  evaluation: Evaluation,
): Search {
  if (predicates.length === 0) return search;
  const { limit, isIndex } = predicates[0];
  const remaining = isIndex ? predicates.slice(1) : predicates;
  return (from, visit) => {
    const last = limit === undefined ? Infinity : limit(from);
    let places: Place[] | undefined;
    let count = 0;
    search(from, (place) => {
      if (++count === last || !isIndex) (places ??= []).push(place);
      return !(count < last);
    });
    if (places === undefined) return false;
    for (const { accepts } of remaining) {
      const kept: Place[] = [];
      evaluation.forEach(places, (place) => accepts(place) && kept.push(place));
      places = kept;
    }
    for (const place of places) if (visit(place)) return true;
    return false;
  };
}
