import { characterDataOf } from './concatenate.js';
import { DOCUMENT_FRAGMENT_NODE } from './node-type.js';
import type { ChildNode } from './node.js';
import { TopLevel } from './top-level.js';

/** Any number of nodes in a row. */
export class DocumentFragment extends TopLevel {
  /** Makes a fragment of these nodes. A plain string is text. */
  static of(...nodes: (ChildNode | string)[]): DocumentFragment {
    return new DocumentFragment().fillWith(nodes);
  }

  override get nodeType(): typeof DOCUMENT_FRAGMENT_NODE {
    return DOCUMENT_FRAGMENT_NODE;
  }

  override get nodeName(): string {
    return '#document-fragment';
  }

  get text(): string {
    return characterDataOf(this, 0, this.length);
  }
}
