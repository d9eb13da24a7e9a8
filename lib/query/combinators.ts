import type { Ancestors } from '../nodes/node-visitor.js';
import type { ChildNode } from '../nodes/node.js';
import {
  compileForSearch,
  compilePattern,
  FOR_SEARCH,
  type Matched,
  type Matcher,
  type Pattern,
  type Predicate,
} from '../nodes/pattern.js';

type Guard<N> = (node: ChildNode, ancestors?: Ancestors) => node is N & ChildNode;
type MatchedByAll<List> = List extends readonly [infer First, ...infer Rest]
  ? Matched<First> & MatchedByAll<Rest>
  : ChildNode;
/** A pattern that is only tried on nodes of one type. */
type PatternOn<N> = Exclude<Pattern, Predicate<ChildNode>> | Predicate<N>;

/** Makes a pattern for the nodes that match at least one of these. */
export function anyOf<List extends Pattern[]>(...patterns: List): Guard<Matched<List[number]>> {
  return combine(
    patterns,
    (matchers) => (node, ancestors) => matchers.some((matches) => matches(node, ancestors)),
  );
}

/**
 * Makes a pattern for the nodes that match all of these patterns. They are tried in order, so a
 * predicate gets only what the first pattern matches.
 * @example
 * ```ts
 * import { allOf, parse } from 'soxtree';
 *
 * const link = allOf('a', (a) => a.hasAttribute('href'));
 * parse('<p><a>x</a><a href="/">y</a></p>').descendant(link)?.text; // => 'y'
 * ```
 */
export function allOf<First extends Pattern, Rest extends PatternOn<Matched<First>>[]>(
  first: First,
  ...rest: Rest
): Guard<MatchedByAll<[First, ...Rest]>>;
/** Makes a pattern for the nodes that match every pattern of a list. */
export function allOf<List extends Pattern[]>(...patterns: List): Guard<MatchedByAll<List>>;
export function allOf(...patterns: Pattern[]): Guard<ChildNode> {
  return combine(
    patterns,
    (matchers) => (node, ancestors) => matchers.every((matches) => matches(node, ancestors)),
  );
}

function combine<N>(
  patterns: readonly Pattern[],
  join: (matchers: Matcher[]) => Matcher,
): Guard<N> {
  const matches = join(patterns.map(compilePattern));
  const guard = (node: ChildNode, ancestors: Ancestors = []): node is N & ChildNode =>
    matches(node, ancestors);
  return Object.assign(guard, { [FOR_SEARCH]: () => join(patterns.map(compileForSearch)) });
}
