import { commentText } from '../syntax/delimited.js';
import { ContentLeaf } from './leaf.js';
import { COMMENT_NODE } from './node-type.js';

/** A comment. The constructor takes markup: `new Comment('<!-- note -->')`. */
export class Comment extends ContentLeaf {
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
}
