// Where nodes are in the text of their tree.
import { Locator, type Position } from '../errors/locator.js';
import { checkNode } from '../nodes/arguments.js';
import { revision, WatchedTable } from '../nodes/changes.js';
import { indexIn } from '../nodes/child-positions.js';
import type { Element } from '../nodes/element.js';
import type { Endtag } from '../nodes/endtag.js';
import { sourceOf } from '../nodes/leaf.js';
import { parentOf } from '../nodes/links.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../nodes/node.js';
import { ancestorsOf } from '../nodes/placed.js';
import type { Tag } from '../nodes/tag.js';
import { nodeOf, Walker } from '../nodes/walker.js';

/** Where a node starts, and where what follows it would. */
export interface PositionRange {
  /** The position of the node's first character. */
  readonly start: Position;
  /** The position just after the node's last character. */
  readonly end: Position;
}

/**
 * Returns where a node starts in `String(root)`, or `undefined` if it is not there. For markup that
 * is its `<`, after any indentation. Each call takes time in proportion to the text before the
 * node.
 */
export function locate(root: Node, node: Node): Position | undefined {
  checkNode(root, 'locate');
  const walker = new Walker(root);
  let before = '';
  while (walker.next()) {
    if (walker.node === node) {
      const margin = leadingMarginOf(node);
      return new Locator(before + margin).locate(before.length + margin.length);
    }
    if (!Array.isArray(walker.node)) before += sourceOf(walker.node);
  }
  return undefined;
}

/** A Tag or an Endtag does not know its element, so its range is `undefined`. */
export function locateRange(node: Tag | Endtag): undefined;
/**
 * Returns where a node starts and ends, without its margins, in the text of the outermost container
 * that holds it. For a twig and the nodes in it, the positions are in its stream. A tree is
 * measured once, and again after it has been edited, so locating all its nodes takes linear time.
 * An assignment to an index is not noticed as an edit.
 * @example
 * ```ts
 * import { locateRange, parse } from 'soxtree';
 *
 * const b = parse('<a>\n  <b/>\n</a>').descendant('b')!;
 * locateRange(b).start; // => { offset: 6, line: 2, column: 3 }
 * ```
 */
export function locateRange(node: ParentNode | Exclude<LeafNode, Tag | Endtag>): PositionRange;
/**
 * Returns where a node starts and ends, without its margins, or `undefined` for a Tag or an Endtag.
 */
export function locateRange(node: Node): PositionRange | undefined;
export function locateRange(node: Node): PositionRange | undefined {
  checkNode(node, 'locateRange');
  if (node.isTag() || node.isEndtag()) return undefined;
  const parent = parentOf(node);
  if (parent === undefined) {
    if (!Array.isArray(node)) return leafRange(node, 0, { locator: new Locator(sourceOf(node)) });
    return containerRange(node, extentOf(node));
  }
  const index = indexIn(parent, node as ChildNode);
  // If an edit changed the node's margins, a replacement node stands in its place.
  const present = nodeOf(parent[index], parent)!;
  if (Array.isArray(present)) return containerRange(present, extentOf(present));
  let extent = extentOf(parent);
  if (extent.starts[index + 1] - extent.starts[index] !== sourceOf(present).length) {
    extent = measureAround(parent);
  }
  return leafRange(present, extent.starts[index], extent.tree);
}

/** What a constructor returns becomes `this`, so a subclass can add private fields to any object. */
class Host {
  constructor(host: object) {
    return host;
  }
}

/** A field on a twig. A WeakMap or a hidden property makes reading small twigs take 35 to 45% longer. */
class StreamStart extends Host {
  readonly #start: Position;

  constructor(twig: Element, start: Position) {
    super(twig);
    this.#start = start;
  }

  static of(root: object): Position | undefined {
    return #start in root ? root.#start : undefined;
  }
}

/** Notes where a new twig starts in its stream, margin included. */
export function noteStreamStart(twig: Element, start: Position): void {
  new StreamStart(twig, start);
}

/** The text of a tree as it was when it was measured. */
interface MeasuredTree {
  /** Dropped when the tree changes. */
  locator: Locator | undefined;
  /** Where the text starts, if it is part of a stream. */
  readonly streamStart?: Position;
}

/**
 * The position of a container in the text of its tree. An Extent holds no node, so it keeps no node
 * alive.
 */
interface Extent {
  readonly tree: MeasuredTree;
  readonly outer: Extent | undefined;
  /**
   * Whether the parent links lead to this position. For an element that stands in two places, the
   * links lead to only one of them.
   */
  readonly isLinked: boolean;
  /** The start of each item, followed by the end of the last item. */
  readonly starts: number[];
  /** Where the container ends without its margin. */
  end: number;
  /** The `revision` at which the links were last seen to lead the same way up. */
  checked: number;
}

const extents = /* @__PURE__ */ new WatchedTable<Extent>(({ tree }) => (tree.locator = undefined));

/** The present extent of a container. */
function extentOf(container: ParentNode): Extent {
  const extent = extents.get(container);
  const isSound = extent?.tree.locator !== undefined && standsAsMeasured(container, extent);
  return isSound ? extent : measureAround(container);
}

/**
 * An edit of another tree can move an element's parent link to that tree, without changing this
 * tree.
 */
function standsAsMeasured(container: ParentNode, extent: Extent): boolean {
  if (!extent.isLinked || extent.starts.length !== container.length + 1) return false;
  const passed: Extent[] = [];
  for (let inner: Extent | undefined = extent; inner !== undefined; inner = inner.outer) {
    if (inner.checked === revision() && inner !== extent) break;
    const parent = parentOf(container);
    if ((parent && (extents.get(parent) ?? null)) !== inner.outer) return false;
    passed.push(inner);
    container = parent!;
  }
  for (const each of passed) each.checked = revision();
  return true;
}

/** Measures the tree that a container stands in, and gives the container's extent. */
function measureAround(container: ParentNode): Extent {
  const root = outermostAround(container);
  const tree: MeasuredTree = { locator: undefined, streamStart: StreamStart.of(root) };
  let text = '';
  let markupEnd = 0;
  let open: Extent | undefined;
  const fillTo = (starts: number[], length: number): void => {
    while (starts.length <= length) starts.push(text.length);
  };
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering, ancestors, indexes } = walker;
    const isItem = open !== undefined && (entering || !Array.isArray(node));
    if (isItem) fillTo(open!.starts, indexes[indexes.length - 1]);
    if (!Array.isArray(node)) {
      text += sourceOf(node);
      markupEnd = text.length - node.trailingMargin.length;
    } else if (entering) {
      const isLinked =
        !open || (open.isLinked && (node as Element).parentHint === ancestors.at(-1));
      open = { tree, outer: open, isLinked, starts: [], end: 0, checked: revision() };
      keep(node, open);
    } else {
      fillTo(open!.starts, node.length);
      open!.end = node.isElement() ? Math.max(markupEnd, open!.starts[0]) : text.length;
      open = open!.outer;
    }
  }
  tree.locator = new Locator(text);
  return extents.get(container)!;
}

/**
 * A link may also lead to a container that holds a copy of the element instead of the element
 * itself.
 */
function outermostAround(container: ParentNode): ParentNode {
  const path = [...ancestorsOf(container), container];
  const holds = (outer: ParentNode, inner: Element) => outer[indexIn(outer, inner)] === inner;
  return path.findLast((inner, i) => i === 0 || !holds(path[i - 1], inner as Element))!;
}

function keep(container: ParentNode, extent: Extent): void {
  const old = extents.get(container);
  if (old?.tree === extent.tree && (old.isLinked || !extent.isLinked)) return;
  // The tree of the old extent would not hear of a change to the container any more.
  if (old !== undefined) old.tree.locator = undefined;
  extents.set(container, extent);
}

function leadingMarginOf(node: Node): string {
  const first = node.isElement() ? node.at(0) : node;
  return first === undefined || Array.isArray(first) ? '' : (first.leadingMargin ?? '');
}

function containerRange(container: ParentNode, { starts, end, tree }: Extent): PositionRange {
  const start = starts[0] + leadingMarginOf(container).length;
  return { start: positionIn(tree, start), end: positionIn(tree, end) };
}

function leafRange(leaf: LeafNode, offset: number, tree: MeasuredTree): PositionRange {
  return {
    start: positionIn(tree, offset + leaf.leadingMargin.length),
    end: positionIn(tree, offset + sourceOf(leaf).length - leaf.trailingMargin.length),
  };
}

function positionIn({ locator, streamStart }: MeasuredTree, offset: number): Position {
  const position = locator!.locate(offset);
  if (streamStart === undefined) return position;
  const { line, column } = position;
  return {
    offset: streamStart.offset + offset,
    line: streamStart.line + line - 1,
    column: line === 1 ? streamStart.column + column - 1 : column,
  };
}
