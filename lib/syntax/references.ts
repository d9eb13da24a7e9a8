// Reads character and entity references. https://www.w3.org/TR/xml/#sec-references
import { Char, isXmlCharacter, normalizeLineEnds } from './characters.js';
import { nameEnd } from './names.js';

/** Gives the characters of an entity, or `undefined` to leave its reference as it is written. */
export interface EntityValues {
  inText(name: string): string | undefined;
  inAttribute(name: string): string | undefined;
}

const BUILT_IN = /&(?:lt|gt|amp|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);/y;

/** The end of the `Reference` whose `&` is at `index`, or -1 if that `&` starts no reference. */
export function referenceEnd(source: string, index: number): number {
  BUILT_IN.lastIndex = index;
  if (BUILT_IN.test(source)) return BUILT_IN.lastIndex;
  const end = nameEnd(source, index + 1);
  return end > index + 1 && source.charCodeAt(end) === Char.Semicolon ? end + 1 : -1;
}

/** Whether `&name;` stands at the index. */
export function startsEntityReference(source: string, index: number): boolean {
  return source.charCodeAt(index + 1) !== Char.Hash && referenceEnd(source, index) !== -1;
}

/** Calls back for each reference to an entity other than the predefined five. */
export function forEachEntityReference(
  raw: string,
  callback: (name: string, index: number) => void,
): void {
  for (let index = raw.indexOf('&'); index !== -1; index = raw.indexOf('&', index + 1)) {
    const end = referenceEnd(raw, index);
    if (end === -1) continue;
    const name = raw.slice(index + 1, end - 1);
    if (!isCharacterReference(name) && builtInCharacter(name) === undefined) callback(name, index);
  }
}

/**
 * The character of a predefined entity or a character reference, given what stands between `&`
 * and `;`. A character that XML cannot hold gives `undefined`, as other entities do.
 */
export function builtInCharacter(body: string): string | undefined {
  switch (body) {
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'amp':
      return '&';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
  }
  if (!isCharacterReference(body)) return undefined;
  const point = body[1] === 'x' ? parseInt(body.slice(2), 16) : parseInt(body.slice(1), 10);
  return isXmlCharacter(point) ? String.fromCodePoint(point) : undefined;
}

/** Whether what stands between `&` and `;` is a number. */
export function isCharacterReference(body: string): boolean {
  return body.charCodeAt(0) === Char.Hash;
}

/**
 * Replaces each reference for which `replace` returns a string. `replace` is given the text between
 * `&` and `;`.
 */
export function replaceReferences(
  raw: string,
  replace: (body: string, index: number) => string | undefined,
): string {
  let result = '';
  let copied = 0;
  for (let index = raw.indexOf('&'); index !== -1; index = raw.indexOf('&', index + 1)) {
    const end = referenceEnd(raw, index);
    const value = end === -1 ? undefined : replace(raw.slice(index + 1, end - 1), index);
    if (value === undefined) continue;
    result += raw.slice(copied, index) + value;
    copied = end;
  }
  return result + raw.slice(copied);
}

/** The value of XML character data. */
export function decodeText(raw: string, entities?: EntityValues): string {
  const text = normalizeLineEnds(raw);
  if (!text.includes('&')) return text;
  return replaceReferences(text, (body) => builtInCharacter(body) ?? entities?.inText(body));
}

/** The value of an XML attribute of type CDATA. https://www.w3.org/TR/xml/#AVNormalize */
export function decodeAttribute(raw: string, entities?: EntityValues): string {
  if (isPlainValue(raw)) return raw;
  return replaceReferences(
    raw.replace(/\r\n|[\t\n\r]/g, ' '),
    (body) => builtInCharacter(body) ?? entities?.inAttribute(body),
  );
}

const PLAIN_VALUE = /[^&\t\n\r]*/y;

/** The first index from `index` on that has a character which `decodeAttribute` would change. */
export function plainValueEnd(source: string, index: number): number {
  PLAIN_VALUE.lastIndex = index;
  PLAIN_VALUE.test(source);
  return PLAIN_VALUE.lastIndex;
}

/** Most values are short, and for short values a loop is quicker than a regular expression. */
function isPlainValue(raw: string): boolean {
  if (raw.length > 16) return plainValueEnd(raw, 0) === raw.length;
  for (let index = 0; index < raw.length; index++) {
    const code = raw.charCodeAt(index);
    if (code === Char.Ampersand || code < Char.Space) return false;
  }
  return true;
}

/** The further normalisation of an attribute whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.includes(' ') ? value.split(' ').filter(Boolean).join(' ') : value;
}
