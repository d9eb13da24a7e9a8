// Copies nodes to the result. https://www.w3.org/TR/xslt-10/#copying
import { nextChild, stringValueOf } from '../../model/children.js';
import { isContainer, Kind, type Place } from '../../model/place.js';
import { Navigator, Reading } from '../../model/reading.js';
import { scopeOf } from '../../nodes/tag.js';
import { isNodeList, type AnyValue } from '../../xpath/evaluator/compiled.js';
import { stringOfValue } from '../../xpath/evaluator/version-1.js';
import { attributesOf } from '../../xpath/tree/attributes.js';
import { nameOf, namespaceOf, NameTest } from '../../xpath/tree/names.js';
import { ResultFragment } from '../output/result-fragment.js';
import type { ResultOutput } from '../output/result-output.js';

const IN_BROWSER = new Navigator(Reading.Both, false);

/**
 * The first child of a node, or the one after another. A part of HTML's outline has the children that
 * a browser gives it, and any other node has those that are written.
 */
export function childAfter(parent: Place, last?: Place): Place | undefined {
  if (parent.group !== undefined) {
    return last === undefined ? IN_BROWSER.child(parent, 1) : IN_BROWSER.sibling(last, 1);
  }
  if (isContainer(parent)) return nextChild(parent, last === undefined ? -1 : last.index);
  return parent.kind === Kind.StandIn && last === undefined ? parent.tree.closedStart : undefined;
}

export function isRoot({ kind }: Place): boolean {
  return kind === Kind.Document || kind === Kind.StandIn;
}

/** Copies a node without what it holds. An element is left open, and a root gives nothing. */
export function copyNode(node: Place, output: ResultOutput): void {
  switch (node.kind) {
    case Kind.Element:
      return output.startElement(
        nameOf(node),
        namespaceOf(node),
        scopeOf(node.element.startTag),
        node,
      );
    case Kind.Attribute:
      return output.attribute(node.name, namespaceOf(node), node.value!, node);
    case Kind.Text:
      return output.text(stringValueOf(node), node);
    case Kind.Comment:
      return output.comment(node.node!.text, node);
    case Kind.Instruction:
      return output.instruction(nameOf(node), node.node!.text, node);
    case Kind.Namespace:
      return output.namespace(node.name, node.value!);
    default:
  }
}

/** `xsl:copy-of` */
export function copyValue(value: AnyValue, output: ResultOutput): void {
  if (value instanceof ResultFragment) value.replay(output);
  else if (isNodeList(value)) for (const node of value) copyTree(node, output);
  else output.text(stringOfValue(value));
}

function copyTree(top: Place, output: ResultOutput): void {
  const open: Place[] = [];
  for (let node = top; ;) {
    copyNode(node, output);
    if (node.kind === Kind.Element) {
      for (const attribute of attributesOf(node, NameTest.ANY)) copyNode(attribute, output);
    }
    let next = childAfter(node);
    if (next !== undefined) open.push(node);
    while (next === undefined) {
      if (node.kind === Kind.Element) output.endElement();
      const parent = open.at(-1);
      if (parent === undefined) return;
      next = childAfter(parent, node);
      if (next === undefined) node = open.pop()!;
    }
    node = next;
  }
}
