import { textAfter, textBefore, textInside } from '../../model/content.js';
import { valueChildren } from '../../model/value-children.js';
import type { Document } from '../../nodes/document.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { ELEMENT_NODE, ENDTAG_NODE, TAG_NODE, TEXT_NODE } from '../../nodes/node-type.js';
import type { LeafNode, Node, ParentNode } from '../../nodes/node.js';
import { documentOf } from '../../nodes/placed.js';
import type { Tag } from '../../nodes/tag.js';
import { EntityText, type Text } from '../../nodes/text.js';
import { checkNoCycle, nodeOf } from '../../nodes/walker.js';
import { parseFragment } from '../../parser/parse.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { isBlank, skipSpace } from '../../syntax/characters.js';
import { forEachEntityReference } from '../../syntax/references.js';
import { attributeOffset, TreeSpots } from '../locating.js';
import type { Feed } from './findings.js';
import { TextUse, type ElementFrame, type Site } from './element-frame.js';
import type { Validator } from './validator.js';

const ONLY_XML = 'Only XML can be validated, and this tree is HTML';

/**
 * Feeds a tree to a validator. It reads the arrays in a loop of its own, because most margins are of
 * no interest and the model's `readContent` would make a string of each.
 */
export class TreeFeed implements Feed {
  readonly file: string | undefined;
  readonly spots: TreeSpots;
  readonly #root: ParentNode;
  readonly #options: Document['parseOptions'];
  /** The present leaf and its number. An element's mark is the number of its start tag. */
  #leaf: LeafNode | undefined = undefined;
  #ordinal = -1;
  #tag: Tag | undefined = undefined;
  /** While the markup in an entity is read: the element that refers to it, whose place all of it takes. */
  #host: Element | undefined = undefined;

  constructor(root: ParentNode) {
    this.#options = documentOf(root)?.parseOptions;
    this.file = this.#options?.base;
    this.spots = new TreeSpots(root);
    this.#root = root;
  }

  attributes(): Attribute[] {
    return this.#tag!.attributes;
  }

  startTag({ node, mark }: ElementFrame, attribute?: string): Site {
    const tag = node!.startTag;
    if (this.#host !== undefined && mark === this.#ordinal) return this.here();
    return this.#site(
      mark,
      () => tag.leadingMargin.length + attributeOffset(tag.markup, attribute),
    );
  }

  here(): Site {
    const source = sourceOf(this.#leaf!);
    return this.#site(this.#ordinal, () => (isBlank(source) ? 0 : skipSpace(source, 0)));
  }

  /** Feeds all, or stops once the validator has found enough. */
  run(validator: Validator): void {
    this.#read(this.#root.isElement() ? [this.#root] : this.#root, validator);
    validator.finish();
  }

  #site(ordinal: number, shift: () => number): Site {
    return () => this.spots.at(this.spots.offsetOfLeaf(ordinal) + shift());
  }

  #read(top: readonly unknown[], validator: Validator): void {
    const { findings } = validator;
    const parents: (readonly unknown[])[] = [];
    const indexes: number[] = [];
    let parent = top;
    for (let index = 0; ;) {
      if (index >= parent.length) {
        if (parents.length === 0) return;
        if ((parent as ParentNode).nodeType === ELEMENT_NODE)
          this.#close(parent as Element, validator);
        parent = parents.pop()!;
        index = indexes.pop()!;
        continue;
      }
      const item = parent[index++];
      const type = (item as Node | undefined)?.nodeType;
      if (Array.isArray(item)) {
        if (findings.room <= 0) return;
        parents.push(parent);
        indexes.push(index);
        checkNoCycle(parents);
        index = type === ELEMENT_NODE ? this.#open(item as Element, validator) : 0;
        parent = index === 0 ? (nodeOf(item, parent as ParentNode) as ParentNode) : item;
      } else if (type === ENDTAG_NODE && index === parent.length) {
        this.#pass(item as LeafNode);
        if (validator.frame.textUse === TextUse.Everything)
          readMargin(textBefore(item as LeafNode), validator);
      } else if (type === TEXT_NODE) {
        this.#readText(item as Text, validator);
      } else {
        this.#readOther(nodeOf(item, parent as ParentNode) as LeafNode | undefined, validator);
      }
    }
  }

  /** Gives the index at which to go on. */
  #open(element: Element, validator: Validator): number {
    const first: unknown = element[0];
    const tag = (this.#tag =
      (first as Node | undefined)?.nodeType === TAG_NODE ? (first as Tag) : element.startTag);
    const { context } = tag;
    if (context.mode !== 'xml') throw new TypeError(ONLY_XML);
    if (validator.frame.textUse >= TextUse.Trimmed) readMargin(textBefore(element), validator);
    if (tag === first) this.#pass(tag);
    validator.start(context, this.#host ?? element, this.#ordinal);
    if (validator.frame.textUse === TextUse.Everything) readMargin(textInside(tag), validator);
    return tag === first ? 1 : 0;
  }

  #close(element: Element, validator: Validator): void {
    validator.end();
    if (validator.frame.textUse >= TextUse.Trimmed) readMargin(textAfter(element), validator);
  }

  #pass(leaf: LeafNode): void {
    if (this.#host !== undefined) return;
    this.#leaf = leaf;
    this.#ordinal++;
  }

  #readText(leaf: Text, validator: Validator): void {
    const { frame } = validator;
    this.#pass(leaf);
    if (!this.#host && holdsMarkup(leaf, frame)) this.#readEntities(leaf, validator);
    else if (frame.textUse !== TextUse.Nothing) validator.text(leaf.text, leaf);
  }

  #readOther(leaf: LeafNode | undefined, validator: Validator): void {
    if (leaf === undefined) return;
    const { textUse } = validator.frame;
    this.#pass(leaf);
    if (textUse === TextUse.Nothing) return;
    if (textUse !== TextUse.NonBlank || leaf.isCDATA() || leaf.isText())
      validator.text(leaf.characterData, leaf);
  }

  /** The tree keeps a reference as it is written, but what counts is the elements that it stands for. */
  #readEntities(leaf: Text, validator: Validator): void {
    const { node } = validator.frame;
    const { limits, namespaces } = this.#options ?? {};
    const content = parseFragment(sourceOf(leaf), {
      context: node,
      expandEntities: true,
      limits,
      namespaces,
    });
    this.#host = node;
    this.#read(content, validator);
    this.#host = undefined;
  }
}

function readMargin(text: string, validator: Validator): void {
  if (text !== '') validator.text(text);
}

function holdsMarkup(leaf: Text, { node, context }: ElementFrame): boolean {
  if (node === undefined || !context.dtd?.values.size) return false;
  if (!(leaf instanceof EntityText && leaf.readsBy(context.dtd))) return false;
  let hasTags = false;
  forEachEntityReference(
    sourceOf(leaf),
    (name) => (hasTags ||= context.dtd!.values.get(name)?.hasTags === true),
  );
  return hasTags;
}

/** @throws TypeError for a document that was recovered or built without exactly one root. */
export function checkSingleRoot(node: Document | Element): void {
  if (node.mode === 'html') throw new TypeError(ONLY_XML);
  const roots = node.isElement()
    ? 1
    : valueChildren(node).filter((child) => Array.isArray(child)).length;
  if (roots !== 1)
    throw new TypeError(
      `Only a document with one root element can be validated, and this has ${roots}`,
    );
}
