// What EXSLT's functions do to strings. They count characters, not JavaScript's units.
// https://exslt.github.io/str/

export function tokenize(text: string, delimiters = ' \t\r\n'): string[] {
  if (delimiters === '') return [...text];
  const points = Array.from(delimiters, (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`);
  return text.match(new RegExp(`[^${points.join('')}]+`, 'gu')) ?? [];
}

export function split(text: string, separator = ' '): string[] {
  return separator === '' ? [...text] : text.split(separator).filter((piece) => piece !== '');
}

export function padding(length: number, pattern = ' '): string {
  const characters = [...pattern];
  if (!(length >= 1) || characters.length === 0) return '';
  const rest = characters.slice(0, Math.floor(length) % characters.length).join('');
  return pattern.repeat(Math.floor(length / characters.length)) + rest;
}

/** Writes a text over a part of its background, or as much of the text as fits. */
export function align(text: string, background: string, alignment = 'left'): string {
  const [own, under] = [[...text], [...background]];
  const room = under.length - own.length;
  if (room <= 0) return own.slice(0, under.length).join('');
  const start = alignment === 'right' ? room : alignment === 'center' ? room >> 1 : 0;
  return under.slice(0, start).join('') + text + under.slice(start + own.length).join('');
}

/** The longest search is replaced first, and no replacement is searched again. */
export function replace(
  text: string,
  searches: readonly string[],
  replacements: readonly string[],
): string {
  const pairs = searches.map((search, index) => [search, replacements[index] ?? '']);
  pairs.sort(([a], [b]) => b.length - a.length);
  // The pieces at odd indexes are replacements.
  let pieces = [text];
  for (const [search, replacement] of pairs) {
    pieces = pieces.flatMap((piece, index) => {
      if (index % 2 === 1 || piece === '') return piece;
      const parts = search === '' ? [...piece] : piece.split(search);
      return parts.flatMap((part) => [replacement, part]).slice(1);
    });
  }
  return pieces.join('');
}

/** EXSLT gives the empty string for an encoding that is not supported. */
const isUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

/** As in libexslt, `@` is never escaped. */
export function encodeUri(escapesReserved: boolean, text: string, encoding = 'UTF-8'): string {
  if (!isUtf8(encoding)) return '';
  const kept = escapesReserved ? /%[\da-f]{2}|[^@]/giu : /%[\da-f]{2}|[^;/?:@&=+$,[\]]/giu;
  return text.replace(kept, (found) => (found.length === 3 ? found : encodeURIComponent(found)));
}

export function decodeUri(text: string, encoding = 'UTF-8'): string {
  if (!isUtf8(encoding)) return '';
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16));
    return new TextDecoder().decode(bytes).replaceAll('\ufffd', '');
  });
}
