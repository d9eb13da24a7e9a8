// Finds the nodes at the end of a path of patterns. The loops are its own rather than a Walker's:
// most searches are for elements, and need not stop at any leaf.
import { linkIfMissing } from './links.js';
import { ELEMENT_NODE } from './node-type.js';
import type { ChildNode, ParentNode } from './node.js';
import { compileForSearch, matchesOnlyElements, type Matcher, type Pattern } from './pattern.js';
import { checkNoCycle, reach } from './walker.js';

interface Step {
  readonly matches: Matcher;
  /** Whether any number of elements may stand between the last step and this one. */
  readonly deep: boolean;
}

/**
 * The content nodes at the end of a path, in document order, up to `limit` of them. With `deep`, its
 * first pattern matches at any depth.
 */
export function followPath(
  root: ParentNode,
  patterns: readonly Pattern[],
  deep: boolean,
  limit: number,
): ChildNode[] {
  const last = patterns.at(-1);
  const wantsLeaves = last === undefined || !matchesOnlyElements(last);
  if (patterns.length !== 1 || wantsLeaves)
    return walkPath(root, compilePath(patterns, deep), wantsLeaves, limit);
  const isName = typeof last === 'string' && last[0] !== '*' && last[0] !== '{';
  return (
    (isName && !deep && childrenNamed(root, last, limit)) ||
    findElements(root, compileForSearch(last), deep, limit)
  );
}

function compilePath(patterns: readonly Pattern[], deep: boolean): Step[] {
  const steps: Step[] = [];
  for (const pattern of patterns) {
    if (pattern !== '**') steps.push({ matches: compileForSearch(pattern), deep });
    deep = pattern === '**';
  }
  if (deep || steps.length === 0) steps.push({ matches: () => true, deep });
  return steps;
}

/**
 * A fast path for the commonest query, which needs no setup. It gives up at an array that is not an
 * element.
 */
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

/** A path of one step. A fragment that was pushed into a container counts as its items. */
function findElements(
  root: ParentNode,
  matches: Matcher,
  deep: boolean,
  limit: number,
): ChildNode[] {
  const found: ChildNode[] = [];
  const ancestors = [root];
  const indexes: number[] = [];
  let parent = root;
  let index = 0;
  for (;;) {
    while (index < parent.length) {
      const item = parent[index++];
      if (!Array.isArray(item)) continue;
      if (item.nodeType === ELEMENT_NODE && item.parentHint === parent) {
        if (matches(item, ancestors) && found.push(item) === limit) return found;
        if (!deep || holdsNoElement(item)) continue;
      } else if (reach(parent, index - 1)!.isElement()) {
        if (matches(item, ancestors) && found.push(item) === limit) return found;
        if (!deep) continue;
      }
      ancestors.push(item);
      indexes.push(index);
      checkNoCycle(ancestors);
      parent = item;
      index = 0;
    }
    if (indexes.length === 0) return found;
    ancestors.pop();
    parent = ancestors[ancestors.length - 1];
    index = indexes.pop()!;
  }
}

/** A quick test that spares the walk the many elements such as `<a/>` and `<a>text</a>`. */
function holdsNoElement(element: ParentNode): boolean {
  const { length } = element;
  if (length > 3) return false;
  for (let index = 0; index < length; index++) if (Array.isArray(element[index])) return false;
  return true;
}

/** One walk follows every partial match at once, so no node is visited or returned twice. */
function walkPath(
  root: ParentNode,
  steps: readonly Step[],
  wantsLeaves: boolean,
  limit: number,
): ChildNode[] {
  const found: ChildNode[] = [];
  const ancestors = [root];
  const indexes = [0];
  /** For each open container, the indexes of the steps that its children may take, ascending. */
  const pending: (readonly number[])[] = [[0]];
  const last = steps.length - 1;
  while (found.length < limit && ancestors.length > 0) {
    const top = ancestors.length - 1;
    const parent = ancestors[top];
    const current = pending[top];
    let index = indexes[top];
    const takesLeaves = wantsLeaves && current[current.length - 1] === last;
    while (!takesLeaves && index < parent.length && !Array.isArray(parent[index])) index++;
    if (index >= parent.length) {
      ancestors.pop();
      indexes.pop();
      pending.pop();
      continue;
    }
    indexes[top] = index + 1;
    const node = reach(parent, index);
    if (node === undefined) continue;
    if (!Array.isArray(node)) {
      if (node.isContent && steps[last].matches(node, ancestors)) found.push(node);
      continue;
    }
    let next = current;
    if (node.isElement()) {
      const taken: number[] = [];
      for (const at of current) {
        if (steps[at].deep && taken.at(-1) !== at) taken.push(at);
        if (!steps[at].matches(node, ancestors)) continue;
        if (at === last) found.push(node);
        else taken.push(at + 1);
      }
      if (taken.length === 0) continue;
      next = taken;
    }
    ancestors.push(node);
    indexes.push(0);
    pending.push(next);
    checkNoCycle(ancestors);
  }
  return found;
}
