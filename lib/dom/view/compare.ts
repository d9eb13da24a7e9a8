// Answers questions about nodes without changing them: order, equality, text and namespaces.
import { DOCUMENT_TYPE_NODE } from '../../nodes/node-type.js';
import { checkNoCycle } from '../../nodes/walker.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../syntax/namespace-scope.js';
import { ownerOf } from './attributes.js';
import { childrenOf, dataOf, elementsOf, following, parentOf, rankOf } from './read.js';
import { attributeIn, attributesOf, readTag } from './tag.js';
import {
  holdsText,
  isAttribute,
  isDocument,
  isElement,
  isLeaf,
  isParent,
  isText,
  type AttributeView,
  type ElementView,
  type LeafView,
  type ParentView,
  type NodeView,
} from './view.js';

const enum Position {
  Disconnected = 1,
  Preceding = 2,
  Following = 4,
  Contains = 8,
  ContainedBy = 16,
  ImplementationSpecific = 32,
}

/** A view and its ancestors, innermost first. An attribute counts as inside its element. */
export function pathOf(view: NodeView): NodeView[] {
  const path = [view];
  let above: NodeView | undefined = isAttribute(view) ? ownerOf(view) : parentOf(view);
  for (; above !== undefined; above = parentOf(above)) {
    path.push(above);
    checkNoCycle(path);
  }
  return path;
}

let rootCount = 0;

/** Numbers a root, so that unrelated trees have an order that stays the same. */
function numberOf(root: NodeView): number {
  return (root.treeNumber ??= ++rootCount);
}

/** The attributes of an element come before its children. */
function orderOf(view: NodeView): number {
  if (!isAttribute(view)) return rankOf(view);
  const attributes = attributesOf(view.owner!);
  return attributes.indexOf(view) - attributes.length;
}

/** https://dom.spec.whatwg.org/#dom-node-comparedocumentposition */
export function positionOf(other: NodeView, view: NodeView): number {
  if (other === view) return 0;
  const [theirs, ours] = [pathOf(other), pathOf(view)];
  const order = (a: number, b: number): number => (a < b ? Position.Preceding : Position.Following);
  if (theirs.at(-1) !== ours.at(-1)) {
    const apart = Position.Disconnected | Position.ImplementationSpecific;
    return apart | order(numberOf(theirs.at(-1)!), numberOf(ours.at(-1)!));
  }
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1)) {
    ours.pop();
    theirs.pop();
  }
  const [a, b] = [theirs.at(-1), ours.at(-1)];
  if (a === undefined) return Position.Contains | Position.Preceding;
  if (b === undefined) return Position.ContainedBy | Position.Following;
  const areAttributes = isAttribute(a) && isAttribute(b);
  return order(orderOf(a), orderOf(b)) | (areAttributes ? Position.ImplementationSpecific : 0);
}

/** https://dom.spec.whatwg.org/#concept-node-equals */
export function areEqual(first: NodeView, second: NodeView): boolean {
  let [a, b]: (NodeView | undefined)[] = [first, second];
  for (; a !== undefined && b !== undefined; a = following(a, first), b = following(b, second)) {
    if (a.type !== b.type || !areAlike(a, b)) return false;
    if (isParent(a) && childrenOf(a).length !== childrenOf(b as ParentView).length) {
      return false;
    }
  }
  return true;
}

function areAlike(a: NodeView, b: NodeView): boolean {
  if (isAttribute(a)) {
    const { name, value } = b as AttributeView;
    return (
      a.name.namespace === name.namespace &&
      a.name.localName === name.localName &&
      a.value === value
    );
  }
  if (isLeaf(a)) {
    const identify = ({ item }: NodeView): string =>
      JSON.stringify([
        item!.nodeName,
        ...(item!.isDoctype() ? [item.publicId ?? '', item.systemId ?? ''] : []),
      ]);
    if (!isText(a) && identify(a) !== identify(b)) return false;
    return a.type === DOCUMENT_TYPE_NODE || dataOf(a) === dataOf(b as LeafView);
  }
  if (!(isElement(a) && isElement(b))) return true;
  const [ours, theirs] = [attributesOf(a), attributesOf(b)];
  const parts = ['namespace', 'prefix', 'localName'] as const;
  return (
    parts.every((part) => a.name[part] === b.name[part]) &&
    ours.length === theirs.length &&
    ours.every(({ name, value }) => attributeIn(b, name.namespace, name.localName)?.value === value)
  );
}

/** https://dom.spec.whatwg.org/#concept-descendant-text-content */
export function textInside(root: ParentView): string {
  let text = '';
  for (let view = following(root, root); view !== undefined; view = following(view, root)) {
    if (holdsText(view)) text += (view as LeafView).data;
  }
  return text;
}

/** The elements whose declarations are in force at a node, innermost first. */
function* scopeOf(view: NodeView): Generator<ElementView, void> {
  let at: NodeView | undefined = view;
  if (isDocument(view)) at = elementsOf(view).at(0);
  else if (isAttribute(view)) at = ownerOf(view);
  else if (isLeaf(view)) at = parentOf(view);
  for (; isElement(at); at = parentOf(at)) yield readTag(at);
}

/** https://dom.spec.whatwg.org/#locate-a-namespace */
export function lookupNamespace(view: NodeView, prefix: string | null): string | null {
  for (const element of scopeOf(view)) {
    if (prefix === 'xml') return XML_NAMESPACE;
    if (prefix === 'xmlns') return XMLNS_NAMESPACE;
    const { name } = element;
    if (name.namespace !== null && name.prefix === prefix) return name.namespace;
    const declaration = attributeIn(element, XMLNS_NAMESPACE, prefix ?? 'xmlns');
    if (declaration !== undefined) return declaration.value || null;
  }
  return null;
}

/** https://dom.spec.whatwg.org/#locate-a-namespace-prefix */
export function lookupPrefix(view: NodeView, namespace: string): string | null {
  for (const element of scopeOf(view)) {
    const { name } = element;
    if (name.namespace === namespace && name.prefix !== null) return name.prefix;
    for (const { name, value } of attributesOf(element)) {
      if (name.prefix === 'xmlns' && value === namespace) return name.localName;
    }
  }
  return null;
}
