// Where a fault is. None of this runs for a valid document.
import { Locator, type Excerpt, type Position } from '../errors/locator.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import type { ParentNode } from '../nodes/node.js';
import { ancestorsOf } from '../nodes/placed.js';
import { Walker } from '../nodes/walker.js';
import { locateRange } from '../query/locate.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';

/** A position with the text around it. */
export interface Spot extends Position {
  readonly excerpt: Excerpt | undefined;
}

/** Where an attribute starts in the markup of a tag. One that is not written is at the tag. */
export function attributeOffset(markup: string, attribute: string | undefined): number {
  if (attribute === undefined) return 0;
  for (const cursor = AttributeCursor.over(markup); cursor.next();) {
    if (cursor.is(attribute)) return cursor.nameStart;
  }
  return 0;
}

/** Finds the spots in one tree. It writes out the tree's text once, at the first fault. */
export class TreeSpots {
  readonly #inside: ParentNode;
  readonly #leafOffsets: number[] = [];
  #measured: { locator: Locator; origin: Position } | undefined;

  constructor(inside: ParentNode) {
    this.#inside = inside;
  }

  ofStartTag(element: Element, attribute?: string): Spot {
    const shift = attributeOffset(element.startTag.markup, attribute);
    return this.at(locateRange(element).start.offset + shift);
  }

  /**
   * Where a leaf starts, margin included, by its number among the leaves of the container. Unlike a
   * link, the number tells apart the two places of a node that stands twice.
   */
  offsetOfLeaf(ordinal: number): number {
    if (this.#leafOffsets.length === 0) {
      let offset = startOf(this.#inside).offset;
      for (const walker = new Walker(this.#inside); walker.next();) {
        if (Array.isArray(walker.node)) continue;
        this.#leafOffsets.push(offset);
        offset += sourceOf(walker.node).length;
      }
    }
    return this.#leafOffsets[ordinal];
  }

  /** The offsets of a twig count from the start of its stream. */
  at(offset: number): Spot {
    const { locator, origin } = (this.#measured ??= this.#measure());
    const local = locator.locate(offset - origin.offset);
    return {
      offset,
      line: origin.line + local.line - 1,
      column: local.line === 1 ? origin.column + local.column - 1 : local.column,
      excerpt: locator.excerptAt(local, Infinity),
    };
  }

  #measure(): { locator: Locator; origin: Position } {
    const top = ancestorsOf(this.#inside)[0] ?? this.#inside;
    return { locator: new Locator(String(top)), origin: startOf(top) };
  }
}

/** Where the text of a container starts, margin included. */
function startOf(container: ParentNode): Position {
  if (!container.isElement()) return { offset: 0, line: 1, column: 1 };
  const { offset, line, column } = locateRange(container).start;
  const margin = container.startTag.leadingMargin.length;
  return { offset: offset - margin, line, column: column - margin };
}
