// Replaces in the character data of a tree, however that is spread over its nodes.
import { checkNode } from '../../nodes/arguments.js';
import type { CDATASection } from '../../nodes/cdata-section.js';
import { indexIn } from '../../nodes/child-positions.js';
import { characterDataOf } from '../../nodes/concatenate.js';
import { textOf } from '../../nodes/content.js';
import type { Change } from '../../nodes/editor.js';
import { parentOf } from '../../nodes/links.js';
import {
  leadingAt,
  marginAfter,
  setLeading,
  setTrailing,
  spareLineBreak,
} from '../../nodes/margins.js';
import { ELEMENT_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../../nodes/node.js';
import { isRegExp } from '../../nodes/pattern.js';
import { Tag } from '../../nodes/tag.js';
import { SilentText, type Text } from '../../nodes/text.js';
import { checkNoCycle, nodeOf } from '../../nodes/walker.js';
import { normalizeLineEnds } from '../../syntax/characters.js';
import { applyChanges } from './diff.js';
import { OldText } from './old-text.js';
import { putItems, spareLineBreakFor, takeMargins } from './text.js';

/**
 * As for `String.prototype.replaceAll`: a string with patterns such as `$1`, or a function. Unless that
 * declares other types, the parameters after the match are taken for its groups.
 */
type Replacement<Rest extends unknown[] = unknown[]> =
  string | number | ((match: string, ...rest: Rest) => string | number);

/** All the character data between two pieces of markup: items of a container, and the margins next to them. */
interface Run {
  readonly parent: ParentNode;
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
  readonly text: string;
}

/** What a run is to become. */
interface NewRun {
  readonly run: Run;
  readonly before: string;
  readonly leaves: LeafNode[];
  readonly after: string;
}

/**
 * Does in place what `node.text.replaceAll(search, replacement)` does to a string, and returns the
 * number of matches. A match may span elements, which all stay: the new text goes where it starts.
 * @throws RangeError if some new text cannot be written in its place, and then changes nothing.
 * @example
 * ```ts
 * import { parse, replaceText } from 'soxtree';
 *
 * const document = parse('<p>one <b>two</b> one</p>');
 * replaceText(document, 'one', '1'); // => 2
 * String(document); // => '<p>1 <b>two</b> 1</p>'
 * ```
 */
export function replaceText<Rest extends unknown[] = string[]>(
  node: Node,
  search: string | RegExp,
  replacement: Replacement<Rest>,
): number {
  checkNode(node, 'replaceText');
  return changeText(node, (text) => changesIn(text, search, replacement as Replacement));
}

/** Makes the changes that `changesFor` finds in `node.text`, which must ascend, and counts them. */
export function changeText(node: Node, changesFor: (text: string) => Change[]): number {
  const { runs, offset, text } = Array.isArray(node) ? textIn(node) : textOfLeaf(node);
  const changes = changesFor(text);
  // An `<a/>` has no run, and only a search for nothing matches in it.
  if (runs.length === 0 && changes.length > 0) {
    ((node.isDocument() ? node.root : node) as ParentNode).append(changes[0].text);
    return 1;
  }
  const planned = new Map<ParentNode, Map<number, NewRun>>();
  for (const [run, own] of changesByRun(runs, offset, changes)) {
    const next = plan(run, own);
    if (next === undefined) continue;
    const inParent = planned.get(run.parent) ?? new Map<number, NewRun>();
    planned.set(run.parent, inParent.set(run.start, next));
  }
  // An element's outer margins are in its own tags, so they must be set while each element is still
  // at its index.
  for (const each of planned.values()) each.forEach(setMargins);
  for (const [parent, each] of planned) putRuns(parent, [...each.values()]);
  if (Array.isArray(node)) node.refill?.();
  return changes.length;
}

function changesIn(text: string, search: string | RegExp, replacement: Replacement): Change[] {
  const pattern = isRegExp(search) ? search : textOf(search, 'What replaceText looks for');
  const template = typeof replacement === 'function' ? '' : textOf(replacement, 'The replacement');
  const changes: Change[] = [];
  text.replaceAll(pattern, (match: string, ...rest: unknown[]) => {
    const count = rest.findIndex((each) => typeof each === 'number');
    const start = rest[count] as number;
    const groups = rest[count + 2] as Match['groups'];
    const found = { match, start, captures: rest.slice(0, count) as Match['captures'], groups };
    const added =
      typeof replacement === 'function'
        ? textOf(replacement(match, ...rest), 'The replacement')
        : expand(template, found, text);
    changes.push({ start, end: start + match.length, text: added });
    return '';
  });
  return changes;
}

interface Match {
  readonly match: string;
  readonly start: number;
  readonly captures: readonly (string | undefined)[];
  readonly groups: Readonly<Record<string, string | undefined>> | undefined;
}

/** https://tc39.es/ecma262/#sec-getsubstitution */
function expand(template: string, { match, start, captures, groups }: Match, text: string): string {
  const patterns = groups === undefined ? /\$(?:[$&`']|\d\d?)/g : /\$(?:[$&`']|\d\d?|<[^>]*>)/g;
  return template.replace(patterns, (pattern) => {
    if (pattern === '$$') return '$';
    if (pattern === '$&') return match;
    if (pattern === '$`') return text.slice(0, start);
    if (pattern === "$'") return text.slice(start + match.length);
    if (pattern[1] === '<') return groups![pattern.slice(2, -1)] ?? '';
    const digits = Number(pattern.slice(1)) > captures.length ? pattern[1] : pattern.slice(1);
    const number = Number(digits);
    if (number < 1 || number > captures.length) return pattern;
    return (captures[number - 1] ?? '') + pattern.slice(1 + digits.length);
  });
}

/** The runs in document order. Empty runs are left out, unless all the runs are empty. */
function runsIn(node: ParentNode): Run[] {
  const root = node.isDocument() && node.mode === 'xml' ? (node.root ?? node) : node;
  const runs: Run[] = [];
  const ancestors: ParentNode[] = [];
  const indexes: number[] = [];
  let first: Run | undefined;
  let parent: ParentNode | undefined = root;
  let start = root.isElement() ? 1 : 0;
  if (root.isElement() && root.startTag.context.empty) return runs;
  while (parent !== undefined) {
    const run = runAt(parent, start);
    first ??= run;
    if (run.text !== '') runs.push(run);
    const next = nodeOf(parent[run.end], parent);
    if (next === undefined || (parent.isElement() && next === parent.endTag)) {
      parent = ancestors.pop();
      start = indexes.pop()!;
    } else if (Array.isArray(next) && !(next.isElement() && next.startTag.context.empty)) {
      ancestors.push(parent);
      indexes.push(run.end + 1);
      checkNoCycle(ancestors);
      parent = next;
      start = next.isElement() ? 1 : 0;
    } else {
      start = run.end + 1;
    }
  }
  return runs.length === 0 ? [first!] : runs;
}

function runAt(parent: ParentNode, start: number): Run {
  const previous: unknown = parent[start - 1];
  const spare = previous instanceof Tag ? spareLineBreak(previous) : '';
  const before = start === 0 ? '' : outerMargin(parent, start - 1, marginAfter).slice(spare.length);
  let text = normalizeLineEnds(before);
  let end = start;
  for (; end < parent.length; end++) {
    const node = nodeOf(parent[end], parent);
    if (!isCharacters(node)) break;
    text += node?.characterData ?? '';
  }
  const after = outerMargin(parent, end, leadingAt);
  return { parent, start, end, before, after, text: text + after };
}

/**
 * A fragment that was pushed into a container has no margins. The margins of its items are in the
 * fragment's own runs.
 */
function outerMargin(parent: ParentNode, index: number, marginOf: typeof leadingAt): string {
  const item: ChildNode | ParentNode | undefined = parent[index];
  return Array.isArray(item) && item.nodeType !== ELEMENT_NODE ? '' : marginOf(parent, index);
}

/** The text that is searched, and where it starts in the text of the runs. */
interface Searched {
  readonly runs: readonly Run[];
  readonly offset: number;
  readonly text: string;
}

function textIn(parent: ParentNode): Searched {
  const runs = parent.refill === undefined ? runsIn(parent) : runsInView(parent);
  return { runs, offset: 0, text: runs.map((run) => run.text).join('') };
}

/**
 * A view, such as the result of `body`, shows nodes that stand in a page. Their runs are found in
 * the page.
 */
function runsInView(view: ParentNode): Run[] {
  const runs: Run[] = [];
  for (const node of view.children()) {
    const parent = parentOf(node) ?? view;
    const index = indexIn(parent, node);
    const last = runs.at(-1);
    if (last?.parent !== parent || index > last.end)
      runs.push(runAt(parent, startOfRun(parent, index)));
    if (Array.isArray(node)) for (const run of runsIn(node)) runs.push(run);
    if (!isCharacters(node)) runs.push(runAt(parent, index + 1));
  }
  return runs;
}

/**
 * The index of the first item in the run that contains a given item, or that ends just before that
 * item.
 */
function startOfRun(parent: ParentNode, index: number): number {
  while (index > 0 && isCharacters(nodeOf(parent[index - 1], parent))) index--;
  return index;
}

function textOfLeaf(leaf: LeafNode): Searched {
  const parent = isCharacters(leaf) ? parentOf(leaf) : undefined;
  if (parent === undefined) {
    throw new TypeError('replaceText takes a container, or a Text or CDATA section that is in one');
  }
  const index = indexIn(parent, leaf);
  const start = startOfRun(parent, index);
  const run = runAt(parent, start);
  const own = nodeOf(parent[index], parent) as LeafNode;
  const ahead =
    normalizeLineEnds(run.before) + characterDataOf(parent, start, index) + own.leadingMargin;
  return { runs: [run], offset: ahead.length, text: own.text };
}

/**
 * Whether an item belongs to a run. A hole belongs to a run, since it does not separate the text
 * around it.
 */
function isCharacters(node: Node | undefined): node is Text | CDATASection | undefined {
  return node === undefined || node.isCDATA() || (node.isText() && !(node instanceof SilentText));
}

/** Each run that a match touches, with its own share of the changes. */
function changesByRun(
  runs: readonly Run[],
  shift: number,
  changes: readonly Change[],
): Map<Run, Change[]> {
  const shares = new Map<Run, Change[]>();
  let index = 0;
  let offset = -shift;
  for (const change of changes) {
    let { start, text } = change;
    do {
      while (index < runs.length - 1 && start >= offset + runs[index].text.length)
        offset += runs[index++].text.length;
      const run = runs[index];
      const end = Math.min(change.end, offset + run.text.length);
      const share = shares.get(run) ?? [];
      share.push({ start: start - offset, end: end - offset, text });
      shares.set(run, share);
      [start, text] = [end, ''];
    } while (start < change.end);
  }
  return shares;
}

function plan(run: Run, changes: readonly Change[]): NewRun | undefined {
  const { parent, start, end } = run;
  const { value, kept } = applyChanges(run.text, changes);
  if (value === run.text) return undefined;
  const old = new OldText(parent);
  old.addMargin(run.before);
  for (let index = start; index < end; index++) {
    const leaf = nodeOf(parent[index], parent);
    if (leaf?.isText()) old.addText(leaf);
    if (!leaf?.isCDATA()) continue;
    old.addMargin(leaf.leadingMargin);
    old.addSection(leaf);
    old.addMargin(leaf.trailingMargin);
  }
  old.addMargin(run.after);
  const content = old.leavesFor(value, { kept, keepsEmpty: true });
  const spare = parent.isElement() && start === 1 ? spareLineBreakFor(parent, content) : '';
  const { before, leaves, after } = takeMargins(content, run.before !== '', run.after !== '');
  return { run, before: spare + before, leaves, after };
}

function setMargins({ run, before, after }: NewRun): void {
  const { parent, start, end } = run;
  if (run.before !== '' || before !== '') setTrailing(parent, start - 1, before);
  if (run.after !== '') setLeading(parent, end, after);
}

function putRuns(parent: ParentNode, runs: readonly NewRun[]): void {
  const items: ChildNode[] = [];
  let index = 0;
  for (const { run, leaves } of runs) {
    while (index < run.start) items.push(parent[index++]);
    for (const leaf of leaves) items.push(leaf);
    index = run.end;
  }
  while (index < parent.length) items.push(parent[index++]);
  putItems(parent, items);
}
