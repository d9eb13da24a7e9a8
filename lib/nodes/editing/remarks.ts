import { checkCharacters } from '../../syntax/characters.js';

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
