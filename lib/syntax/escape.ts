import { checkCharacters } from './characters.js';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  // A parser would turn these into a line feed or a space.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/**
 * Finds any character that needs escaping or checking. Most values have no such character, and so
 * need only this test.
 */
const NOT_PLAIN = /[\0-\x1f"&'<>\ud800-\udfff\ufffe\uffff]/;

/** The same for text, in which a line feed, a tab and quotes stand as they are. */
const NOT_PLAIN_TEXT = /[\0-\x08\x0b-\x1f&<>\ud800-\udfff\ufffe\uffff]/;

function reference(character: string): string {
  return REFERENCES[character];
}

/**
 * Escapes a value so that it can stand as character data in XML.
 * @throws RangeError if it has a character that XML cannot hold.
 */
export function escapeText(value: string): string {
  if (!NOT_PLAIN_TEXT.test(value)) return value;
  checkCharacters(value, 'The text');
  return value.replace(/[&<>\r]/g, reference);
}

/**
 * Escapes a value so that it can stand between the quotes of an XML attribute.
 * @throws RangeError if it has a character that XML cannot hold.
 */
export function escapeAttribute(value: string, quote: '"' | "'" = '"'): string {
  if (!NOT_PLAIN.test(value)) return value;
  checkCharacters(value, 'The attribute value');
  return value.replace(quote === "'" ? /[&<>'\t\n\r]/g : /[&<>"\t\n\r]/g, reference);
}
