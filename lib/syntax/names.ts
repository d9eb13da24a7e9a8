// https://www.w3.org/TR/xml/#NT-NameStartChar, Fifth Edition
export const NAME_START_CHARACTERS =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
export const NAME_CHARACTERS = `\\u0300-\\u036F${NAME_START_CHARACTERS}\\-.0-9\\xB7\\u203F\\u2040`;

const NAME_START = new RegExp(`[${NAME_START_CHARACTERS}]`, 'uy');
// A search for what ends a name needs no backtracking stack, however long the name is.
const NAME_STOP = new RegExp(`[^${NAME_CHARACTERS}]|$`, 'gu');

/** Whether a `Name` starts at the index. */
export function startsName(source: string, index: number): boolean {
  NAME_START.lastIndex = index;
  return NAME_START.test(source);
}

/** Where the `Nmtoken` that starts at `index` ends: at `index` if there is none. */
export function tokenEnd(source: string, index: number): number {
  NAME_STOP.lastIndex = index;
  return NAME_STOP.exec(source)?.index ?? index;
}

/** Where the `Name` that starts at `index` ends: at `index` if there is none. */
export function nameEnd(source: string, index: number): number {
  return startsName(source, index) ? tokenEnd(source, index) : index;
}

/** `Name ::= NameStartChar (NameChar)*` https://www.w3.org/TR/xml/#NT-Name */
export function isName(text: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(text) || (text !== '' && nameEnd(text, 0) === text.length);
}

/** For a `Name`: whether its colons suit `QName`. https://www.w3.org/TR/xml-names/#NT-QName */
export function hasQualifiedForm(name: string): boolean {
  const colon = name.indexOf(':');
  return (
    colon === -1 || (colon > 0 && !name.includes(':', colon + 1) && startsName(name, colon + 1))
  );
}

/**
 * Throws a `RangeError` unless the name is valid for an element or attribute. `what` says which of
 * the two is meant.
 */
export function checkName(name: string, what: string): void {
  if (typeof name !== 'string' || !isName(name) || !hasQualifiedForm(name)) {
    throw new RangeError(`${JSON.stringify(name)} is not a valid XML ${what} name`);
  }
}

/** The part of a qualified name before its colon. */
export function prefixOf(name: string): string | undefined {
  const colon = name.indexOf(':');
  return colon > 0 ? name.slice(0, colon) : undefined;
}

/** The part of a qualified name after its prefix. */
export function localPartOf(name: string): string {
  const colon = name.indexOf(':');
  return colon > 0 ? name.slice(colon + 1) : name;
}
