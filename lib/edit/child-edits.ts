// The editing methods of a container. Each checks all that it can before it changes anything.
import { flatten, type Content, type Item } from '../nodes/content.js';
import { identityOf, indexOfChild } from '../nodes/links.js';
import { isNode, type ChildNode, type ParentNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { checkRawText } from '../syntax/html/escape.js';
import { checkName } from '../syntax/names.js';
import { Adoption } from './adopt/adoption.js';
import { destinationIn, holdsRawText, NO_DOCUMENT } from './adopt/destination.js';
import { ChildIndex } from './child-index.js';
import { editAlong } from './edit-along.js';
import { ChildSplicer, type Side } from './layout/child-splicer.js';
import { Lines } from './layout/lines.js';
import { preservesSpace } from './layout/whitespace.js';
import { checkNotInside, checkPlacement, firstPlaceFor } from './placement.js';
import { checkCanHold, openUp } from './tags.js';
import { withAttribute } from './values/attributes.js';

/** Up to this many children are each looked for and moved by themselves. More take one pass. */
const FEW = 8;

/** Puts content at one end of a container, or on one side of the child `ref`. */
export function insert(
  parent: ParentNode,
  content: Content,
  where: 'start' | 'end' | Side,
  ref?: ChildNode,
): void {
  const items = flatten(content);
  const side = where === 'start' || where === 'after' ? 'after' : 'before';
  const indexNow = (): number =>
    where === 'start' || where === 'end'
      ? new Lines(parent)[where]
      : indexOrThrow(parent, ref) + (where === 'after' ? 1 : 0);
  const index = indexNow();
  if (ref !== undefined && includes(items, ref)) return replace(parent, items, ref);
  if (items.length === 0) return;

  const children = ChildIndex.of(parent);
  const moved = childrenAmong(parent, items, children);
  const adoption = prepare(parent, items);
  if (parent.isElement()) checkCanHold(parent);
  const first = firstPlaceFor(parent, adoption.nodes);
  checkPlacement(parent, Math.max(index, first), adoption.nodes, moved);
  checkText(parent, index, 0, adoption.nodes);

  if (parent.isElement()) openUp(parent);
  const splicer = splicerFor(parent, children);
  takeOut(parent, moved, splicer, children);
  const nodes = adoption.commit();
  for (const node of nodes) children.add(node);
  const floor = firstPlaceFor(parent, nodes);
  const at = indexNow();
  splicer.insert(Math.max(at, floor), nodes, at < floor ? 'after' : side);
  children.keep();
}

/** Puts content in the place of a child, between its margins. */
export function replace(parent: ParentNode, content: Content, old: ChildNode): void {
  const items = flatten(content);
  const index = indexOrThrow(parent, old);
  if (items.length === 1 && includes(items, old)) return;
  const children = ChildIndex.of(parent);
  const moved = childrenAmong(parent, items, children).filter(
    (node) => identityOf(node) !== identityOf(old),
  );
  const adoption = prepareReplacement(parent, index, items, moved);
  const splicer = splicerFor(parent, children);
  takeOut(parent, moved, splicer, children);
  const at = moved.length === 0 ? index : indexOrThrow(parent, old);
  const nodes = adoption.commit();
  children.delete(parent[at]);
  for (const node of nodes) children.add(node);
  replaceAt(parent, at, nodes, splicer);
  children.keep();
}

/** Checks that items can replace the child at `index`, while the children that `leave` go too. */
export function prepareReplacement(
  parent: ParentNode,
  index: number,
  items: readonly Item[],
  leave: readonly ChildNode[] = [],
): Adoption {
  const old = parent[index];
  const below = Array.isArray(old) && items.length > 0 ? new Set([old, ...old]) : undefined;
  const adoption = prepare(parent, items, below);
  checkPlacement(parent, index, adoption.nodes, [old, ...leave]);
  checkText(parent, index, 1, adoption.nodes);
  return adoption;
}

/** Replaces the child at `index` with adopted nodes, or with none. */
export function replaceAt(
  parent: ParentNode,
  index: number,
  nodes: ChildNode[],
  splicer: ChildSplicer,
  keepsNext = false,
): void {
  const old = parent[index];
  if (nodes.length === 0) splicer.remove(index, keepsNext);
  else splicer.replace(index, nodes);
  // Without its doctype, the root must spell out the entities and defaults that it had from there.
  if (parent.isDocument() && parent.mode === 'xml' && isNode(old) && old.isDoctype()) {
    if (parent.root && !nodes.includes(old)) Adoption.plan([parent.root], NO_DOCUMENT).commit();
  }
}

/** Sets the text of the first child element that has a name, which is appended if there is none. */
export function setChildText(parent: ParentNode, name: string, value: string): void {
  const child = parent.child(name);
  if (child !== undefined) return void (child.text = value);
  const [, uri, local = name] = /^\{(.*)\}(.*)$/s.exec(name) ?? [];
  checkName(local, 'element');
  const destination = destinationIn(parent);
  let tag = new Tag(`<${local}>`);
  if (uri !== undefined && uri !== '*' && destination.mode === 'xml') {
    const bound = destination.scope.entries().find((entry) => entry[1] === uri);
    if (bound?.[0]) tag = new Tag(`<${bound[0]}:${local}>`);
    else if ((destination.scope.lookup('') ?? '') !== uri) tag = withAttribute(tag, 'xmlns', uri);
  }
  const element = parent.newElement(tag).endtag(`</${tag.nodeName}>`);
  Adoption.plan([element], destination).commit();
  element.text = value;
  insert(parent, element, 'end');
}

function prepare(parent: ParentNode, items: readonly Item[], below?: Set<unknown>): Adoption {
  const nodes = items.filter((item) => typeof item !== 'string');
  checkNotInside(parent, nodes, below);
  // A document or fragment that is still empty takes the mode of its first element.
  const first = parent.length === 0 ? nodes.find((node) => node.isElement()) : undefined;
  if (first?.mode === 'html' && !parent.isElement()) parent.mode = 'html';
  return Adoption.plan(items, destinationIn(parent));
}

/** Texts that are each harmless in a script can spell its end tag together. */
function checkText(parent: ParentNode, index: number, count: number, nodes: ChildNode[]): void {
  if (!parent.isElement() || !holdsRawText(parent.startTag.context)) return;
  const before = parent.slice(0, index);
  const after = parent.slice(index + count);
  const textOf = (item: ChildNode | string): string =>
    typeof item === 'string' ? item : Array.isArray(item) ? item.text : item.characterData;
  checkRawText([...before, ...nodes, ...after].map(textOf).join(''), parent.nodeName);
}

function splicerFor(parent: ParentNode, children: ChildIndex): ChildSplicer {
  return new ChildSplicer(parent, children.mixed || (parent.isElement() && preservesSpace(parent)));
}

/** Takes out the children that move. */
function takeOut(
  parent: ParentNode,
  moved: ChildNode[],
  splicer: ChildSplicer,
  children: ChildIndex,
): void {
  const removeAt = (index: number): void => {
    if (index === -1) return;
    children.delete(parent[index]);
    splicer.remove(index, true);
  };
  if (moved.length <= FEW) return moved.forEach((node) => removeAt(indexOfChild(parent, node)));
  const leaving = new Set(moved.map(identityOf));
  const indexes = [...parent.keys()].filter((index) => leaving.delete(identityOf(parent[index])));
  editAlong(parent, indexes, removeAt);
}

/** The items that are children already, and so move. */
function childrenAmong(
  parent: ParentNode,
  items: readonly Item[],
  children: ChildIndex,
): ChildNode[] {
  const nodes = items.filter(
    (item) => typeof item !== 'string' && children.mayHave(item),
  ) as ChildNode[];
  if (nodes.length <= FEW) return nodes.filter((node) => indexOfChild(parent, node) !== -1);
  const present = new Set(Array.from(parent, identityOf));
  return nodes.filter((node) => present.has(identityOf(node)));
}

function includes(items: readonly Item[], node: ChildNode): boolean {
  return items.some((item) => typeof item !== 'string' && identityOf(item) === identityOf(node));
}

function indexOrThrow(parent: ParentNode, child: ChildNode | undefined): number {
  if (!isNode(child)) {
    throw new TypeError(`Expected a child of ${parent.nodeName}, but got ${String(child)}`);
  }
  let index = indexOfChild(parent, child);
  // `children()` gives a Text that stands in for a plain string.
  if (index === -1 && child.isText()) index = (parent as unknown[]).indexOf(child.text);
  const { start, end } = new Lines(parent);
  if (index >= start && index < end) return index;
  throw new RangeError(`This ${child.nodeName} is not a child of ${parent.nodeName}`);
}
