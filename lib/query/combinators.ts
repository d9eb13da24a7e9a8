import type { Ancestors } from '../nodes/node-visitor.js';
import type { ChildNode } from '../nodes/node.js';
import { compilePattern, type Matched, type Pattern } from '../nodes/pattern.js';

type Guard<N> = (node: ChildNode, ancestors?: Ancestors) => node is N & ChildNode;
type MatchedByAll<List> = List extends readonly [infer First, ...infer Rest]
  ? Matched<First> & MatchedByAll<Rest>
  : ChildNode;

/** A pattern for the nodes that match at least one of these. */
export function anyOf<List extends Pattern[]>(...patterns: List): Guard<Matched<List[number]>> {
  const matchers = patterns.map(compilePattern);
  return (node, ancestors = []): node is Matched<List[number]> & ChildNode =>
    matchers.some((matches) => matches(node, ancestors));
}

/** A pattern for the nodes that match all of these. */
export function allOf<List extends Pattern[]>(...patterns: List): Guard<MatchedByAll<List>> {
  const matchers = patterns.map(compilePattern);
  return (node, ancestors = []): node is MatchedByAll<List> & ChildNode =>
    matchers.every((matches) => matches(node, ancestors));
}
