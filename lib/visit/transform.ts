import { replacementIn, SKIP, STOP } from '../edit/edit-result.js';
import { preservesSpace } from '../edit/layout/whitespace.js';
import { replaceMany, replaceManyInView, type ChildReplacement } from '../edit/replace-children.js';
import { replaceRoot } from '../edit/replace-detached.js';
import { replaceEndTag, replaceStartTag } from '../edit/replace-tag.js';
import { checkContainer, checkVisitor } from '../nodes/arguments.js';
import { flatten, type Item } from '../nodes/content.js';
import { Endtag } from '../nodes/endtag.js';
import { visitBegin, visitWhole, type NodeVisitor } from '../nodes/node-visitor.js';
import type { ChildNode, Node, ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { checkNoCycle, mark, reach, resumeAt, type Bookmark } from '../nodes/walker.js';

/**
 * Walks a tree as `accept` does, edits it in place, and returns the root. A method may return a node,
 * a string or a list of them to replace its node, or `REMOVE`, `SKIP` or `STOP`. A replacement keeps
 * the margins of the node, and is not walked.
 * @example
 * ```ts
 * import { parse, REMOVE, transform } from 'soxtree';
 *
 * const notes = transform(parse('<notes><draft/><p/></notes>'), {
 *   visitElement: (element) => (element.nodeName === 'draft' ? REMOVE : undefined),
 * });
 * String(notes); // => '<notes><p/></notes>'
 * ```
 */
export function transform<Root extends ParentNode>(root: Root, visitor: NodeVisitor): Root {
  checkContainer(root, 'transform');
  checkVisitor(visitor, 'transform');
  new Transformation(visitor).run(root);
  return root;
}

/**
 * A container that the walk is in. One frame is reused for all the containers at the same depth.
 */
class Frame implements Bookmark {
  index = -1;
  item: unknown;
  next: unknown;
  length = 0;
  /**
   * The replacements wait until the end of the container, so that the container is rebuilt only
   * once.
   */
  replacements: ChildReplacement[] | undefined;
  /**
   * Whether this container or an ancestor preserves space. It is worked out when it is first
   * needed.
   */
  preserves: boolean | undefined;
}

/**
 * This class does not use `Walker`, because it must keep its position while the visitor edits the
 * tree around it.
 */
class Transformation {
  readonly #visitor: NodeVisitor;
  readonly #ancestors: ParentNode[] = [];
  readonly #frames: Frame[] = [];
  #stopped = false;

  constructor(visitor: NodeVisitor) {
    this.#visitor = visitor;
  }

  run(root: ParentNode): void {
    const ancestors = this.#ancestors;
    this.#enter(root);
    while (ancestors.length > 0) {
      const parent = ancestors[ancestors.length - 1];
      const frame = this.#frames[ancestors.length - 1];
      if (frame.index >= 0) frame.index = resumeAt(parent, frame);
      if (!this.#stopped) frame.index = this.#nextIndex(parent, frame.index + 1);
      if (this.#stopped || frame.index >= parent.length) {
        this.#leave(parent, frame);
        continue;
      }
      mark(frame, parent, frame.index);
      const node = reach(parent, frame.index);
      if (Array.isArray(node)) this.#enter(node);
      else if (node !== undefined) this.#finish(node);
    }
  }

  /** Passes over the tags and texts that the visitor has no method for, which are most of a tree. */
  #nextIndex(parent: ParentNode, index: number): number {
    const visitor = this.#visitor;
    for (; visitor.visit === undefined && index < parent.length; index++) {
      const item = parent[index];
      if (Array.isArray(item)) break;
      const isPassed =
        item instanceof Tag
          ? visitor.visitTag === undefined
          : item instanceof Text
            ? visitor.visitText === undefined && item.parentHint === parent
            : item instanceof Endtag && visitor.visitEndtag === undefined;
      if (!isPassed) break;
    }
    return index;
  }

  #enter(node: ParentNode): void {
    if (this.#settle(node, visitBegin(this.#visitor, node, this.#ancestors))) return;
    const frame = (this.#frames[this.#ancestors.length] ??= new Frame());
    frame.index = -1;
    frame.replacements = frame.preserves = undefined;
    this.#ancestors.push(node);
    checkNoCycle(this.#ancestors);
  }

  #leave(node: ParentNode, { replacements }: Frame): void {
    if (node.refill) replaceManyInView(node, replacements ?? []);
    else if (replacements !== undefined) replaceMany(node, replacements, this.#preservesSpace());
    this.#ancestors.pop();
    if (!this.#stopped) this.#finish(node);
  }

  #finish(node: Node): void {
    const visitor = this.#visitor;
    if (this.#settle(node, visitWhole(visitor, node, this.#ancestors))) return;
    this.#settle(node, visitor.visit?.(node, this.#ancestors));
  }

  /** Acts on what a method returned, and says whether the walk is done with the node. */
  #settle(node: Node, result: unknown): boolean {
    return result !== undefined && this.#actOn(node, result);
  }

  #actOn(node: Node, result: unknown): boolean {
    if (result === STOP) return (this.#stopped = true);
    const parent = this.#ancestors.at(-1);
    const frame = this.#frames[this.#ancestors.length - 1];
    if (result === SKIP) {
      if (node.isTag() && parent?.isElement())
        frame.item = parent[(frame.index = parent.length - 1)];
      return true;
    }
    const items = replacementIn(result, node);
    if (items === undefined) return false;
    if (parent === undefined) replaceRoot(node as ParentNode, items);
    else
      this.#replace(
        node as ChildNode,
        items,
        Array.isArray(result) && isContentOf(node, items),
        parent,
        frame,
      );
    return true;
  }

  #replace(
    old: ChildNode,
    items: Item[],
    unwraps: boolean,
    parent: ParentNode,
    frame: Frame,
  ): void {
    if (parent.isElement() && old.isTag() && frame.index === 0) {
      replaceStartTag(parent, items);
    } else if (parent.isElement() && old === parent.endTag) {
      replaceEndTag(parent, items);
    } else {
      (frame.replacements ??= []).push({ index: frame.index, old, items, unwraps });
    }
  }

  #preservesSpace(): boolean {
    const frames = this.#frames;
    const { length } = this.#ancestors;
    let depth = length;
    while (depth > 0 && frames[depth - 1].preserves === undefined) depth--;
    for (let preserves = frames[depth - 1]?.preserves ?? false; depth < length; depth++) {
      const node = this.#ancestors[depth];
      const inherits: boolean = preserves && !resetsSpace(node);
      frames[depth].preserves = preserves = inherits || (node.isElement() && preservesSpace(node));
    }
    return frames[length - 1].preserves!;
  }
}

/** Whether the items are exactly the `children()` of an element. */
function isContentOf(node: Node, items: readonly Item[]): boolean {
  if (!node.isElement() || (items.length > 0 && (items[0] as ChildNode).parentHint !== node))
    return false;
  const children = flatten(node.children());
  return (
    children.length === items.length && children.every((child, index) => child === items[index])
  );
}

function resetsSpace(node: ParentNode): boolean {
  return node.isElement() && node.getAttribute('xml:space') === 'default';
}
