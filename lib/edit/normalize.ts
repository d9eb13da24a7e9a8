import { checkNode } from '../nodes/arguments.js';
import { noteChange } from '../nodes/changes.js';
import { sourceOf } from '../nodes/leaf.js';
import { canLink, link } from '../nodes/links.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import { EntityText, SilentText, Text } from '../nodes/text.js';
import { nodeOf, Walker } from '../nodes/walker.js';
import { fixBoundary } from './boundaries.js';

/** Joins neighbouring texts and drops empty ones, all the way down and in place. No value changes. */
export function normalize<N extends Node>(root: N): N {
  checkNode(root, 'normalize');
  for (const walker = new Walker(root); walker.next();) {
    if (walker.entering && !(walker.node as ParentNode).refill)
      joinTexts(walker.node as ParentNode);
  }
  return root;
}

function joinTexts(parent: ParentNode): void {
  const items = Array.from(parent, (item) => nodeOf(item, parent) as ChildNode | undefined);
  parent.length = 0;
  for (const item of items) {
    if (item === undefined || (item instanceof Text && sourceOf(item) === '')) continue;
    parent[parent.length] = item;
    if (canLink(item)) item.parentHint ??= parent;
    if (isJoinable(item) && isJoinable(parent.at(-2))) fixBoundary(parent, parent.length - 1);
  }
  let kept = 0;
  for (let start = 0, end; start < parent.length; start = end) {
    end = start + 1;
    while (isJoinable(parent[start]) && isJoinable(parent[end])) end++;
    const run = parent.slice(start, end) as Text[];
    if (run.length > 1) link((run[0] = joined(run, parent)), parent);
    parent[kept++] = run[0];
  }
  parent.length = kept;
  noteChange(parent);
}

function isJoinable(item: unknown): item is Text {
  return item instanceof Text && !(item instanceof SilentText);
}

/** Joins a run into one text that keeps the run's spelling, if the joined text reads the same. */
function joined(run: Text[], parent: ParentNode): Text {
  const value = run.map((text) => text.text).join('');
  const model = run.find((text) => text instanceof EntityText) ?? run[0];
  const text = model.respell(run.map(sourceOf).join(''));
  return text.text === value ? text : parent.textNode(value);
}
