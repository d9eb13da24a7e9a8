// Handles the content of comments, CDATA sections and processing instructions. The functions that
// read content take markup without margins, and allow for a closing delimiter that was cut off.
import { checkCharacters, isSpace, normalizeLineEnds, skipSpace } from './characters.js';

function between(markup: string, opener: string, closer: string): string {
  const closed = markup.length >= opener.length + closer.length && markup.endsWith(closer);
  return normalizeLineEnds(markup.slice(opener.length, closed ? -closer.length : undefined));
}

export function commentText(markup: string): string {
  return between(markup, '<!--', '-->');
}

export function cdataText(markup: string): string {
  return between(markup, '<![CDATA[', ']]>');
}

export function instructionParts(markup: string): { target: string; data: string } {
  const content = between(markup, '<?', '?>');
  let end = 0;
  while (end < content.length && !isSpace(content.charCodeAt(end))) end++;
  return { target: content.slice(0, end), data: content.slice(skipSpace(content, end)) };
}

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
