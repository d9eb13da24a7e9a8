import { kindOf } from '../errors/kind-of.js';
import { Leaf } from './leaf.js';
import { isNode, type ChildNode, type Node } from './node.js';
import { setNote } from './notes.js';
import { SilentText } from './text.js';
import { checkNoCycle } from './walker.js';

/**
 * What the builders and editing methods take as children. Strings and numbers are text; lists and
 * fragments give their items; `null`, `undefined` and `false` give nothing.
 */
export type Content =
  Node | string | number | bigint | boolean | null | undefined | Iterable<Content>;

/** A node, or the value of a text that has yet to be escaped for its place. */
export type Item = ChildNode | string;

/** The list in which `verbatim` puts its content. */
class VerbatimList extends Array<Content> {}

/**
 * Marks content to be inserted as it is written. An element still gets its own line, but nothing
 * inside it is indented or respelled, beyond what its new place needs in order to read it the same.
 */
export function verbatim(...content: Content[]): readonly Content[] {
  // The outer list may be spread or copied.
  return [VerbatimList.from(content)];
}

/**
 * The items in some content, in order.
 * @throws TypeError for a value that is neither a node nor text, and for a lone tag.
 */
export function flatten(content: Content): Item[] {
  if (content === undefined) return [];
  // The commonest content is a single element, as in `append(element)`.
  const isOne = Array.isArray(content) && content.length === 1 && content.constructor === Array;
  const lone: unknown = isOne ? content[0] : content;
  if (Array.isArray(lone) && isNode(lone) && lone.isElement()) {
    setNote(lone, 'verbatim', undefined);
    return [lone];
  }
  const items: Item[] = [];
  const lists: unknown[] = [];
  const iterators: Iterator<unknown>[] = [[content].values()];
  /** How many lists are open around the outermost that came from `verbatim`. */
  let verbatimDepth = Infinity;
  while (iterators.length > 0) {
    const step = iterators[iterators.length - 1].next();
    if (step.done) {
      iterators.pop();
      lists.pop();
      if (lists.length <= verbatimDepth) verbatimDepth = Infinity;
      continue;
    }
    const value: unknown = step.value;
    if (value === undefined || value === null || value === false) continue;
    if (value instanceof Leaf && !belongsInContent(value as ChildNode, lists.at(-1))) continue;
    if (isNode(value) && value.isContent) {
      setNote(value as ChildNode, 'verbatim', verbatimDepth === Infinity ? undefined : true);
      items.push(value as ChildNode);
    } else if (typeof value === 'object' && Symbol.iterator in value && !isTextual(value)) {
      if (value instanceof VerbatimList) verbatimDepth = Math.min(verbatimDepth, lists.length);
      lists.push(value);
      checkNoCycle(lists);
      iterators.push((value as Iterable<unknown>)[Symbol.iterator]());
    } else {
      items.push(textOf(value, 'A child'));
    }
  }
  return items;
}

export function nodesAmong(items: readonly Item[]): readonly ChildNode[] {
  return only(items, (item) => typeof item !== 'string') as readonly ChildNode[];
}

/**
 * Works like `filter`, but makes no new list if all the items pass the test, as they nearly always
 * do in an edit.
 */
export function only<T>(list: readonly T[], test: (item: T) => boolean): readonly T[] {
  return list.every(test) ? list : list.filter(test);
}

/**
 * A string, number or boolean as text.
 * @throws TypeError for anything else, which the message calls `what`.
 */
export function textOf(value: unknown, what: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
    return String(value);
  }
  if (isNode(value)) throw new TypeError(`${what} cannot be a node; pass its .text`);
  if (isTextual(value)) return value.valueOf();
  const kind = kindOf(value).toLowerCase();
  throw new TypeError(`${what} cannot be a value of type ${kind}; convert it to a string`);
}

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the wrapper is meant
function isTextual(value: unknown): value is String {
  return value instanceof String;
}

/**
 * Leaves that made sense only in their old position, such as a document's prolog or a stray end
 * tag, are left behind.
 */
function belongsInContent(leaf: ChildNode, list: unknown): boolean {
  if (leaf instanceof SilentText || (leaf.isEndtag() && leaf.stray)) return false;
  if (leaf.isTag() || leaf.isEndtag()) {
    throw new TypeError(`The tag ${leaf.markup} cannot be a child by itself; pass an Element`);
  }
  const isProlog = leaf.isDoctype() || leaf.isInstruction('xml');
  return !(isProlog && isNode(list) && list.isDocument());
}
