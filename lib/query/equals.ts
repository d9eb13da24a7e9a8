import type { Element } from '../nodes/element.js';
import { isNode, type LeafNode, type Node, type ParentNode } from '../nodes/node.js';
import type { Tag } from '../nodes/tag.js';
import { checkNoCycle } from '../nodes/walker.js';
import { localPartOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
import { attributeNamespace, TextRun, valueChildren, type ValueNode } from './value-children.js';

/**
 * Whether two nodes have the same value, however they are spelled: quotes, references, CDATA, line
 * ends, prefixes, the order of attributes and the XML declaration make no difference. Whitespace
 * inside an element is text, and does.
 */
export function equals(a: Node, b: Node): boolean {
  if (!isNode(a) || !isNode(b)) return false;
  const pending: [Node | ValueNode, Node | ValueNode, depth: number][] = [[a, b, 0]];
  const ancestors: ParentNode[] = [];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [left, right, depth] = pair;
    if (isCharacters(left) || isCharacters(right)) {
      if (!isCharacters(left) || !isCharacters(right) || left.text !== right.text) return false;
    } else if (left.nodeType !== right.nodeType) {
      return false;
    } else if (!Array.isArray(left)) {
      if (!sameLeaves(left, right as LeafNode)) return false;
    } else {
      if (left.isElement() && !sameTags(left, right as Element)) return false;
      ancestors.length = depth;
      ancestors.push(left);
      checkNoCycle(ancestors);
      const ours = valueChildren(left);
      const theirs = valueChildren(right as ParentNode);
      if (ours.length !== theirs.length) return false;
      ours.forEach((child, index) => pending.push([child, theirs[index], depth + 1]));
    }
  }
  return true;
}

function isCharacters(node: Node | TextRun): node is TextRun | (Node & { nodeType: 3 | 4 }) {
  return node instanceof TextRun || node.isText() || node.isCDATA();
}

function sameLeaves(a: LeafNode, b: LeafNode): boolean {
  if (a.isTag() && b.isTag()) return sameTags(a, b);
  if (a.isDoctype() && b.isDoctype() && (a.publicId !== b.publicId || a.systemId !== b.systemId)) {
    return false;
  }
  return a.nodeName === b.nodeName && a.text === b.text;
}

function sameTags(a: Element | Tag, b: Element | Tag): boolean {
  const [left, right] = [a, b].map((node) => (node.isElement() ? node.startTag : node));
  // HTML puts its elements in a namespace without saying so, which XML made in code does not.
  const byName = left.context.mode !== right.context.mode || !left.namespaceURI;
  const sameName = byName
    ? left.nodeName === right.nodeName &&
      (left.context.mode !== right.context.mode || !right.namespaceURI)
    : left.localName === right.localName && left.namespaceURI === right.namespaceURI;
  if (!sameName) return false;
  const ours = attributesOf(left);
  const theirs = attributesOf(right);
  return ours.size === theirs.size && [...ours].every(([key, value]) => theirs.get(key) === value);
}

function attributesOf(tag: Tag): Map<string, string> {
  const values = new Map<string, string>();
  for (const [name, value] of tag.attributes) {
    if (declaredPrefix(name) !== undefined) continue;
    const uri = name.startsWith('xml:') ? undefined : attributeNamespace(tag, name);
    values.set(uri === undefined ? name : `{${uri}}${localPartOf(name)}`, value);
  }
  return values;
}
