import { linkIfMissing } from './links.js';
import { ELEMENT_NODE } from './node-type.js';
import type { ChildNode, ParentNode } from './node.js';
import { compilePattern, isPlainName, type Matcher, type Pattern } from './pattern.js';
import { Walker } from './walker.js';

interface Step {
  readonly matches: Matcher;
  /** Whether any number of elements may stand between the last step and this one. */
  readonly deep: boolean;
}

function compilePath(patterns: readonly Pattern[], deep: boolean): Step[] {
  const steps: Step[] = [];
  for (const pattern of patterns) {
    if (pattern !== '**') steps.push({ matches: compilePattern(pattern), deep });
    deep = pattern === '**';
  }
  if (deep || steps.length === 0) steps.push({ matches: () => true, deep });
  return steps;
}

/** The commonest query, without a walk. It gives up at a list that is not an element. */
function childrenNamed(parent: ParentNode, name: string, limit: number): ChildNode[] | undefined {
  const found: ChildNode[] = [];
  for (let index = 0; index < parent.length && found.length < limit; index++) {
    const item = parent[index];
    if (!Array.isArray(item)) continue;
    if (item.nodeType !== ELEMENT_NODE) return undefined;
    if (!item.hasName(name)) continue;
    linkIfMissing(item, parent);
    found.push(item);
  }
  return found;
}

/**
 * The content nodes at the end of a path, in document order, up to `limit` of them. One walk follows
 * every partial match at once, so no node is visited or returned twice.
 */
export function followPath(
  root: ParentNode,
  patterns: readonly Pattern[],
  deep: boolean,
  limit: number,
): ChildNode[] {
  const first = patterns[0];
  const isByName = !deep && patterns.length === 1 && isPlainName(first);
  return (
    (isByName && childrenNamed(root, first, limit)) ||
    walkPath(root, compilePath(patterns, deep), limit)
  );
}

function walkPath(root: ParentNode, steps: readonly Step[], limit: number): ChildNode[] {
  const found: ChildNode[] = [];
  /** For each open container, the indexes of the steps that its children may take, ascending. */
  const pending: (readonly number[])[] = [[0]];
  const walker = new Walker(root);
  walker.next();
  while (found.length < limit && walker.next()) {
    const { node, ancestors, entering } = walker;
    if (Array.isArray(node) ? !entering : node.isTag() || node.isEndtag()) continue;
    const current = pending[ancestors.length - 1];
    if (node.isDocument() || node.isFragment()) {
      pending[ancestors.length] = current;
      continue;
    }
    const next: number[] = [];
    for (const index of current) {
      const step = steps[index];
      const isLast = index === steps.length - 1;
      if (entering && step.deep && next.at(-1) !== index) next.push(index);
      if (!(entering || isLast) || !step.matches(node, ancestors)) continue;
      if (isLast) found.push(node);
      else next.push(index + 1);
    }
    if (next.length === 0) walker.skip();
    else pending[ancestors.length] = next;
  }
  return found;
}
