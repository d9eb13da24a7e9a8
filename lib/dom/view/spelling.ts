// Writes values as leaves. The DOM takes any string, so a string that markup cannot hold gets a
// harmless substitute in the tree, and the serializer refuses the node.
import { cdata } from '../../build/leaves.js';
import { checkFitsAncestors } from '../../edit/adopt/html-ancestors.js';
import { leavesWithValue } from '../../edit/values/text.js';
import { Comment } from '../../nodes/comment.js';
import { HtmlComment, RawText } from '../../nodes/html/leaves.js';
import { CDATA_SECTION_NODE, COMMENT_NODE } from '../../nodes/node-type.js';
import type { LeafNode, ParentNode } from '../../nodes/node.js';
import { ProcessingInstruction } from '../../nodes/processing-instruction.js';
import type { Text } from '../../nodes/text.js';
import { checkCharacters } from '../../syntax/characters.js';
import { commentMarkup } from '../../syntax/delimited.js';
import type { AttributeView, LeafView, TextView } from './view.js';

/** The value with U+FFFD for each character that XML or HTML cannot hold. */
export function withWritableCharacters(value: string): string {
  return value.toWellFormed().replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '\ufffd');
}

/** Writes the value, or a substitute if `write` refuses the value with a RangeError. */
export function writeOrSubstitute<T>(
  view: LeafView | AttributeView,
  value: string,
  write: (value: string) => T,
  defuse: (value: string) => string,
): T {
  view.unwritable = undefined;
  try {
    return write(value);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const substitute = defuse(withWritableCharacters(value).replace(/\r\n?/g, '\n'));
    view.unwritable = { reason: error.message, value, substitute };
    view.document.hadUnwritable = true;
    return write(substitute);
  }
}

/**
 * Makes a leaf with the data of a Text, for a container. The characters that `old` already has keep
 * their spelling.
 */
export function textLeaf(view: TextView, holder: ParentNode, old?: Text): LeafNode {
  const isRaw = holder.textNode('') instanceof RawText;
  // Raw text that was fine in a `style` may end a `script`, so it is checked wherever it goes.
  const keeps = old instanceof RawText ? isRaw && view.holder === holder : old && !isRaw;
  const write = (value: string): LeafNode => {
    if (view.unwritable !== undefined) return holder.textNode(value);
    const leaves = keeps ? leavesWithValue(old!, value, holder) : [];
    const leaf = leaves.length === 1 ? leaves[0] : holder.textNode(value);
    if (isRaw && !keeps) checkFitsAncestors(holder, [leaf]);
    return leaf;
  };
  return writeOrSubstitute(view, view.data, write, (value) =>
    isRaw ? value.replace(/<(?=[/!a-z]|$)/gi, '<\\') : value,
  );
}

/** A leaf with the data of a comment, a CDATA section, or an instruction with this target. */
export function delimitedLeaf(view: LeafView, target: string): LeafNode {
  const { isHtml } = view.document;
  const write = (value: string): LeafNode => {
    if (view.type === COMMENT_NODE) {
      return isHtml ? htmlComment(value) : new Comment(commentMarkup(value));
    }
    if (isHtml && value.includes('>')) {
      throw new RangeError('HTML would end an instruction or a CDATA section at the ">" inside it');
    }
    if (view.type === CDATA_SECTION_NODE) return cdata(value);
    checkCharacters(value, 'The instruction');
    if (value.includes('?>')) throw new RangeError('An instruction cannot hold "?>"');
    return new ProcessingInstruction(value === '' ? `<?${target}?>` : `<?${target} ${value}?>`);
  };
  return writeOrSubstitute(view, view.data, write, (value) =>
    view.type === COMMENT_NODE
      ? value.replace(/-(?=-|$)/g, '- ').replace(/^(?=-?>)/, ' ')
      : value.replaceAll('>', '\ufffd'),
  );
}

/** https://html.spec.whatwg.org/multipage/syntax.html#comments */
function htmlComment(value: string): LeafNode {
  if (!/^-?>|--!?>|\0/.test(value)) return new HtmlComment(`<!--${value}-->`);
  throw new RangeError('A comment in HTML cannot start with ">" or "->", or hold "-->" or U+0000');
}
