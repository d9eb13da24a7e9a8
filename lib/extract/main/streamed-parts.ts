// React sends a page in parts. The first has a `<template id="B:0">` and a fallback, such as a
// spinner, where the content belongs. The content comes later, in a `<div hidden id="S:0">` that a
// script moves. A `<template id="P:1">` stands for `S:1` in the same way, without a fallback.
import type { Element } from '../../nodes/element.js';
import type { ParentNode } from '../../nodes/node.js';
import { Walker } from '../../nodes/walker.js';

const PLACEHOLDER = /^(.*)[BP](:[\da-f]+)$/s;

/** Puts the late parts of a streamed page where its scripts would. */
export class StreamedParts {
  readonly #page: ParentNode;
  #parts: Map<Element, Element> | undefined;
  /** The fallbacks, and the parts where they are written. */
  readonly #left = new Set<Element>();

  constructor(page: ParentNode) {
    this.#page = page;
  }

  /** The element that a reader sees in this one's place, if any. */
  resolve(element: Element): Element | undefined {
    if (this.#parts !== undefined && this.#left.has(element)) return undefined;
    if (partIdFor(element) === undefined) return element;
    this.#parts ??= this.#findParts();
    return this.#parts.get(element) ?? element;
  }

  #findParts(): Map<Element, Element> {
    const waiting = new Map<string, [placeholder: Element, parent: ParentNode, index: number]>();
    const parts = new Map<Element, Element>();
    for (const walker = new Walker(this.#page); walker.next();) {
      const { node, entering, ancestors, indexes } = walker;
      if (!entering || !node.isElement() || ancestors.length === 0) continue;
      const awaited = partIdFor(node);
      if (awaited !== undefined) waiting.set(awaited, [node, ancestors.at(-1)!, indexes.at(-1)!]);
      const id = node.getAttribute('id') ?? '';
      const place = waiting.get(id);
      if (place === undefined) continue;
      waiting.delete(id);
      parts.set(place[0], node);
      this.#left.add(node);
      if (/B:[\da-f]+$/.test(place[0].getAttribute('id')!)) this.#leaveFallback(place[1], place[2]);
    }
    return parts;
  }

  /** It ends at the `<!--/$-->` that matches the `<!--$?-->` before the placeholder. */
  #leaveFallback(parent: ParentNode, placeholder: number): void {
    const fallback: Element[] = [];
    for (let index = placeholder + 1, depth = 1; index < parent.length; index++) {
      const node = parent[index];
      if (typeof node !== 'object') continue;
      if (Array.isArray(node) && partIdFor(node) !== undefined) return;
      if (Array.isArray(node)) fallback.push(node);
      else if (node.isComment() && node.text.startsWith('$')) depth++;
      else if (node.isComment() && node.text === '/$' && --depth === 0) {
        return fallback.forEach((element) => this.#left.add(element));
      }
    }
  }
}

/** Whether the element is a late part, which is hidden only until it is moved. */
export function isStreamedPart(element: Element): boolean {
  return /S:[\da-f]+$/.test(element.getAttribute('id') ?? '');
}

function partIdFor(element: Element): string | undefined {
  if (element.startTag.context.name !== 'template') return undefined;
  const match = PLACEHOLDER.exec(element.getAttribute('id') ?? '');
  return match === null ? undefined : `${match[1]}S${match[2]}`;
}
