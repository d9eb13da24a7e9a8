import type { HtmlComment } from '../nodes/html/html-comment.js';
import { checkCharacters } from '../syntax/characters.js';

/**
 * The markup of an XML comment with this text.
 * @throws RangeError if it holds `--` or ends in `-`: a comment has no escapes.
 */
export function commentMarkup(value: string): string {
  checkCharacters(value, 'The comment');
  if (value.includes('--') || value.endsWith('-')) {
    throw new RangeError('A comment cannot hold "--" or end in "-"');
  }
  return `<!--${value}-->`;
}

/** An HTML comment with its closing delimiter, which the end of a page may have cut off. */
export function completed(comment: HtmlComment): HtmlComment {
  const { markup, leadingMargin } = comment;
  const isBogus = !markup.startsWith('<!--');
  if (isBogus ? markup.endsWith('>') : /^<!--(?:-?>|.*--!?>)$/s.test(markup)) return comment;
  return comment.respell(leadingMargin + (isBogus ? `${markup}>` : `<!--${comment.text}-->`));
}
