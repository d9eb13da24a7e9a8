// What elements, leaves and doctypes have as children. https://dom.spec.whatwg.org/#interface-childnode
import type { Document } from './document.js';
import type { Element } from './element.js';
import { Node, nodeFor, nodeOrNull, viewIn } from './node.js';
import { createFragment, createText } from './view/create.js';
import { takeOut } from './view/copy.js';
import { documentOf, firstOf, nextOf, parentOf, previousOf } from './view/read.js';
import { elementFrom } from './view/selectors.js';
import { insertBefore, replaceChild } from './view/tree-rules.js';
import type { NodeView } from './view/view.js';

/** @internal https://dom.spec.whatwg.org/#converting-nodes-into-a-node */
export function asOneNode(nodes: readonly (Node | string)[], near: NodeView): NodeView {
  const document = documentOf(near);
  const views = nodes.map((node) =>
    node instanceof Node ? viewIn(node) : createText(document, String(node)),
  );
  if (views.length === 1) return views[0];
  const fragment = createFragment(document);
  for (const view of views) insertBefore(fragment, view, undefined);
  return fragment;
}

/** The nearest sibling in a direction that is not about to move. */
function siblingBut(
  nodes: readonly unknown[],
  view: NodeView,
  step: typeof nextOf,
): NodeView | undefined {
  let sibling = step(view);
  while (sibling?.node !== undefined && nodes.includes(sibling.node)) sibling = step(sibling);
  return sibling;
}

/** A node that can be a child. */
export abstract class ChildNode extends Node {
  /** The document that the node belongs to, even if the node has no parent. */
  override get ownerDocument(): Document {
    return nodeFor<Document>(documentOf(viewIn(this)));
  }

  /** The nearest element before this node in its parent, or `null`. */
  get previousElementSibling(): Element | null {
    return nodeOrNull<Element>(elementFrom(previousOf(viewIn(this)), previousOf));
  }

  /** The nearest element after this node in its parent, or `null`. */
  get nextElementSibling(): Element | null {
    return nodeOrNull<Element>(elementFrom(nextOf(viewIn(this)), nextOf));
  }

  /** Takes the node out of its parent, if it has one. */
  remove(): void {
    takeOut(viewIn(this));
  }

  /** Puts nodes before this one. A string is text. */
  before(...nodes: (Node | string)[]): void {
    const view = viewIn(this);
    const parent = parentOf(view);
    if (parent === undefined) return;
    const previous = siblingBut(nodes, view, previousOf);
    const node = asOneNode(nodes, view);
    insertBefore(parent, node, previous === undefined ? firstOf(parent) : nextOf(previous));
  }

  /** Puts nodes after this one. A string is text. */
  after(...nodes: (Node | string)[]): void {
    const view = viewIn(this);
    const parent = parentOf(view);
    if (parent === undefined) return;
    const next = siblingBut(nodes, view, nextOf);
    insertBefore(parent, asOneNode(nodes, view), next);
  }

  /** Puts nodes in the place of this one. A string is text. */
  replaceWith(...nodes: (Node | string)[]): void {
    const view = viewIn(this);
    const parent = parentOf(view);
    if (parent === undefined) return;
    const next = siblingBut(nodes, view, nextOf);
    const node = asOneNode(nodes, view);
    if (parentOf(view) === parent) replaceChild(parent, node, view);
    else insertBefore(parent, node, next);
  }
}
