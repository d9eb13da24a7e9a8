// Finds where a piece ends, without checking that the piece is well-formed. Each function returns
// -1 if the source ends first.
import { Char, isSpace, skipSpace } from '../syntax/characters.js';

/**
 * The index just after the `>` of the tag at `open`, or the index of another `<` if that comes
 * first. With `lenient`, a quoted value may hold `<`, as long as its closing quote looks like the
 * end of a value.
 */
export function tagEnd(source: string, open: number, lenient: boolean, final: boolean): number {
  for (let index = open + 1; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === Char.Greater) return index + 1;
    if (code === Char.Less) return index;
    if (code !== Char.Equals) continue;
    const start = skipSpace(source, index + 1);
    const quote = source.charAt(start);
    if (quote !== '"' && quote !== "'") continue;
    const close = source.indexOf(quote, start + 1);
    const less = source.slice(start, close === -1 ? undefined : close).indexOf('<');
    if (less === -1) {
      if (close === -1) return -1;
    } else if (!lenient) {
      return start + less;
    } else if (close === -1 || close + 1 === source.length) {
      return final ? start + less : -1;
    } else if (!canFollowValue(source.charCodeAt(close + 1))) {
      return start + less;
    }
    index = close;
  }
  return -1;
}

function canFollowValue(code: number): boolean {
  return isSpace(code) || code === Char.Greater || code === Char.Slash;
}

/** Just after the first `closer` from `from` on. */
export function delimitedEnd(source: string, from: number, closer: string): number {
  const index = source.indexOf(closer, from);
  return index === -1 ? -1 : index + closer.length;
}

const DOCTYPE_MARK = /["'>[\]]|<!--|<\?/g;

/**
 * The index just after the `>` that stands outside the doctype's brackets, quotes, comments and
 * instructions.
 */
export function doctypeEnd(source: string, open: number): number {
  let brackets = 0;
  for (let index = open; index !== -1;) {
    DOCTYPE_MARK.lastIndex = index;
    const mark = DOCTYPE_MARK.exec(source)?.[0];
    index = DOCTYPE_MARK.lastIndex;
    if (mark === undefined) break;
    if (mark === '[') brackets++;
    else if (mark === ']') brackets--;
    else if (mark === '<!--') index = delimitedEnd(source, index, '-->');
    else if (mark === '<?') index = delimitedEnd(source, index, '?>');
    else if (mark !== '>') index = delimitedEnd(source, index, mark);
    else if (brackets <= 0) return index;
  }
  return -1;
}
