// Converts between the names of D and the names of XML. A colon, which D cannot hold, is `%3A`.
// With `escape`, any character that XML cannot hold is `_xHHHH_`, as in SQL/XML.
import { isName } from '../syntax/names.js';

const ESCAPE = /_x([0-9A-F]{4}|(?:0[0-9A-F]|10)[0-9A-F]{4})_/g;
const EMPTY_NAME = '_x_';

/** The XML name for a field's name without its `@`, or `undefined` if there is none. */
export function xmlNameOf(field: string, escape: boolean): string | undefined {
  const name = field.replaceAll('%3A', ':');
  if (!escape) return isName(name) ? name : undefined;
  if (name === '') return EMPTY_NAME;
  return name.replace(/[^]/gu, (character, index: number) => {
    const looksEscaped =
      character === '_' && /^x[0-9A-F]*(?![a-zG-Z])/.test(name.slice(index + 1, index + 9));
    if (!looksEscaped && isName(index === 0 ? character : `a${character}`)) return character;
    const point = character.codePointAt(0)!;
    return `_x${point
      .toString(16)
      .toUpperCase()
      .padStart(point > 0xffff ? 6 : 4, '0')}_`;
  });
}

/** The inverse of `xmlNameOf`. */
export function fieldNameOf(name: string, escape: boolean): string {
  if (escape && name === EMPTY_NAME) return '';
  const unescaped = escape
    ? name.replace(ESCAPE, (_, digits: string) => String.fromCodePoint(parseInt(digits, 16)))
    : name;
  return unescaped.replaceAll(':', '%3A');
}
