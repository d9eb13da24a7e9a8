import { commentText } from '../syntax/delimited.js';
import { Leaf } from './leaf.js';
import { COMMENT_NODE } from './node-type.js';
import type { ParentNode } from './node.js';

/** A comment. The constructor takes markup: `new Comment('<!-- note -->')`. */
export class Comment extends Leaf {
  #parent: ParentNode | undefined;

  override get nodeType(): typeof COMMENT_NODE {
    return COMMENT_NODE;
  }

  override get nodeName(): string {
    return '#comment';
  }

  /** What stands between the delimiters. */
  get text(): string {
    return commentText(this.markup);
  }

  /** @internal */
  override get parentHint(): ParentNode | undefined {
    return this.#parent;
  }

  /** @internal */
  override set parentHint(parent: ParentNode | undefined) {
    this.#parent = parent;
  }
}
