// The walk of a query. css-select's own takes time in the square of the depth.
import type { Element } from '../nodes/element.js';
import { linkIfMissing } from '../nodes/links.js';
import { ELEMENT_NODE } from '../nodes/node-type.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { checkNoCycle, nodeOf } from '../nodes/walker.js';
import type { ComplexSelector } from './compile.js';
import type { View } from './steps.js';
import { Surroundings, tagOrElement, TreePlace } from './tree-place.js';

/** The part of a tree that is searched. */
export interface Region {
  readonly top: ParentNode;
  /** The node that the query was given. */
  readonly scope: ParentNode;
  /** The range of the top's items. */
  readonly start: number;
  readonly end: number;
  /** How many levels below the top. */
  readonly levels: number;
}

/** The way from the top to where the walk is. Only an element that may match gets places and links. */
class Path {
  readonly containers: ParentNode[];
  /** For each container but the last, the index of the next one in it. */
  readonly indexes: number[] = [];
  /** How many containers have stayed since they were last asked for. */
  kept = 1;
  readonly #scope: ParentNode;
  /** For each view, the places of the first containers. */
  readonly #places: TreePlace[][] = [];
  #linked = 1;

  constructor({ top, scope }: Region) {
    this.containers = [top];
    this.#scope = scope;
  }

  /** The place of an item of the last container. */
  placeOf(element: Element, index: number, view: View): TreePlace {
    const { containers, indexes } = this;
    this.#forgetLeft();
    const places = (this.#places[view] ??= [
      new TreePlace(containers[0], new Surroundings(view, this.#scope)),
    ]);
    for (let depth = places.length; depth < containers.length; depth++) {
      places.push(places[depth - 1].inside(indexes[depth - 1], containers[depth]));
    }
    return places[places.length - 1].inside(index, element);
  }

  /** A node that was put in by index assignment gets its link, and so do those above it. */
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
    for (const places of this.#places) while (places?.length > kept) places.pop();
    this.kept = this.containers.length;
  }
}

/** Adds the matches in a region to `found`, in document order, until it has `limit` of them. */
export function search(
  region: Region,
  selectors: readonly ComplexSelector[],
  found: Element[],
  limit: number,
): void {
  const path = new Path(region);
  const { containers, indexes } = path;
  const isHtml = region.scope.mode === 'html';
  let { top: container, start: index, end, levels } = region;
  for (; ; index++) {
    while (index >= end) {
      if (containers.length === 1) return;
      containers.pop();
      const depth = containers.length;
      if (path.kept > depth) path.kept = depth;
      container = containers[depth - 1];
      index = indexes.pop()! + 1;
      end = depth === 1 ? region.end : container.length;
    }
    const item = container[index];
    if (!Array.isArray(item)) continue;

    if (item.nodeType === ELEMENT_NODE) {
      const tag = tagOrElement(item);
      const { nodeName } = tag;
      for (let i = 0; i < selectors.length; i++) {
        const { name, attributes, context, view } = selectors[i];
        if (name !== undefined && name !== nodeName) continue;
        if (attributes !== undefined && !attributes(tag)) continue;
        if (context !== undefined && !context(path.placeOf(item, index, view))) continue;
        path.link(item);
        if (found.push(item) >= limit) return;
        break;
      }
      if (containers.length >= levels || (isHtml && nodeName === 'template')) continue;
    } else {
      // A fragment that was pushed is no level. A plain array is refused here.
      nodeOf(item, container);
      levels++;
    }

    let first = 0;
    while (first < item.length && !Array.isArray(item[first])) first++;
    if (first === item.length) continue;
    containers.push(item);
    indexes.push(index);
    checkNoCycle(containers);
    container = item;
    index = first - 1;
    end = item.length;
  }
}
