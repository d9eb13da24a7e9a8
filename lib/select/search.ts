// The walk of a query. css-select's own takes time in the square of the depth.
import { isElement } from '../model/children.js';
import type { Reading } from '../model/reading.js';
import { flatten, type Flattened } from '../model/tree.js';
import type { Element } from '../nodes/element.js';
import { linkIfMissing } from '../nodes/links.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { checkNoCycle } from '../nodes/walker.js';
import type { ComplexSelector } from './compile.js';
import { Selection, tagOrElement, type TreeSubject } from './tree-subject.js';

/** The part of a tree that is searched. */
export interface Region {
  readonly top: ParentNode;
  /** The node that the query was given. */
  readonly scope: ParentNode;
  readonly flattened: Flattened;
  /** The range of the top's items. */
  readonly start: number;
  readonly end: number;
  /** How many levels below the top. */
  readonly levels: number;
}

/**
 * The path from the top to the current position of the walk. Subjects and links are made only for
 * an element that may match.
 */
class Path {
  readonly containers: ParentNode[];
  /** For each container but the last, the index at which it holds the next container. */
  readonly indexes: number[] = [];
  /** How many containers have stayed on the path since their subjects were last asked for. */
  kept = 1;
  readonly #region: Region;
  /** For each reading, the subjects of the first containers. */
  readonly #subjects: TreeSubject[][] = [];
  #linked = 1;

  constructor(region: Region) {
    this.containers = [region.top];
    this.#region = region;
  }

  /** The subject of an item of the last container. */
  subjectOf(index: number, reading: Reading): TreeSubject {
    const { containers, indexes } = this;
    const { top, scope, flattened } = this.#region;
    this.#forgetLeft();
    const subjects = (this.#subjects[reading] ??= [
      new Selection(reading, scope, flattened).topAt(top),
    ]);
    for (let depth = subjects.length; depth < containers.length; depth++) {
      subjects.push(subjects[depth - 1].inside(indexes[depth - 1]));
    }
    return subjects[subjects.length - 1].inside(index);
  }

  /** Sets the parent links of an element and its ancestors, which index assignment leaves unset. */
  link(element: Element): void {
    const { containers } = this;
    this.#forgetLeft();
    for (; this.#linked < containers.length; this.#linked++) {
      linkIfMissing(containers[this.#linked] as ChildNode, containers[this.#linked - 1]);
    }
    linkIfMissing(element, containers[containers.length - 1]);
  }

  #forgetLeft(): void {
    const { kept } = this;
    if (this.#linked > kept) this.#linked = kept;
    for (const subjects of this.#subjects) while (subjects?.length > kept) subjects.pop();
    this.kept = this.containers.length;
  }
}

/**
 * Adds the matches in a region to `found`, in document order, until `found` holds `limit` elements.
 */
export function search(
  region: Region,
  selectors: readonly ComplexSelector[],
  found: Element[],
  limit: number,
): void {
  const path = new Path(region);
  const { containers, indexes } = path;
  const isHtml = region.scope.mode === 'html';
  const { levels, flattened } = region;
  const onlyName = selectors.length === 1 ? selectors[0].name : undefined;
  let { start: index, end } = region;
  let container = flattened ? flatten(region.top) : region.top;
  /** The items of the containers around, where those differ from the containers themselves. */
  const outer: ParentNode[] = [];
  for (; ; index++) {
    while (index >= end) {
      if (containers.length === 1) return;
      containers.pop();
      const depth = containers.length;
      if (path.kept > depth) path.kept = depth;
      container = flattened ? outer.pop()! : containers[depth - 1];
      index = indexes.pop()! + 1;
      end = depth === 1 ? region.end : container.length;
    }
    const item = container[index];
    if (!isElement(item)) continue;

    const tag = tagOrElement(item);
    const { nodeName } = tag;
    const items = flattened ? flatten(item) : item;
    for (let i = 0; i < selectors.length && (onlyName ?? nodeName) === nodeName; i++) {
      const selector = selectors[i];
      const { name, attributes, context } = selector;
      if (name !== undefined && name !== nodeName) continue;
      if (attributes !== undefined && !attributes(tag)) continue;
      if (context !== undefined) {
        if (!hasRelatives(selector, containers[containers.length - 1], items)) continue;
        if (!context(path.subjectOf(index, selector.reading))) continue;
      }
      path.link(item);
      if (found.push(item) >= limit) return;
      break;
    }
    if (containers.length >= levels || (isHtml && nodeName === 'template')) continue;

    let first = tag === item ? 0 : 1;
    while (first < items.length && !Array.isArray(items[first])) first++;
    if (first >= items.length) continue;
    containers.push(item);
    if (flattened) outer.push(container);
    indexes.push(index);
    checkNoCycle(containers);
    container = items;
    index = first - 1;
    end = items.length;
  }
}

/** A look at the arrays rules out most elements that lack a parent or a child, before any subject is made. */
function hasRelatives(
  { parentName, childName }: ComplexSelector,
  parent: ParentNode,
  items: ParentNode,
): boolean {
  if (parentName !== undefined && parent.nodeName !== parentName) return false;
  if (childName === undefined) return true;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (isElement(item) && item.nodeName === childName) return true;
  }
  return false;
}
