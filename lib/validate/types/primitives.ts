// The primitive datatypes. https://www.w3.org/TR/xmlschema-2/#built-in-primitive-datatypes
import { hasQualifiedForm, isName, localPartOf, prefixOf } from '../../syntax/names.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { calendarPrimitive, DURATION } from './date-time.js';
import { canonicalDecimal, compareDecimals, isDecimal } from './decimal.js';
import type { Primitive } from './simple-type.js';

const asWritten = (text: string): string => text;

function characterCount(text: string): number {
  let count = text.length;
  if (!/[\udc00-\udfff]/.test(text)) return count;
  for (let i = 0; i < text.length; i++) if (text.codePointAt(i)! > 0xffff) count--;
  return count;
}

function floatingPoint(name: string, round: (value: number) => number): Primitive {
  const valueOf = (text: string): number => round(Number(text.replace('INF', 'Infinity')));
  return {
    name,
    words: 'a number such as 1.5 or 2E-3',
    test: (text) => /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[Ee][+-]?\d+)?|-?INF|NaN)$/.test(text),
    canonical: (text) => String(valueOf(text)),
    // Here NaN equals itself, and has no order with any other value.
    compare: (a, b) => (a === b || valueOf(a) === valueOf(b) ? 0 : valueOf(a) - valueOf(b)),
  };
}

function qualifiedName(name: string): Primitive {
  return {
    name,
    words: 'a name whose prefix, if it has one, is declared',
    test: (text, scope) => isQName(text) && namespaceOfQName(text, scope) !== undefined,
    canonical: (text, scope) => `{${namespaceOfQName(text, scope)}}${localPartOf(text)}`,
    length: () => NaN,
  };
}

export function isQName(text: string): boolean {
  return isName(text) && hasQualifiedForm(text);
}

/** It is `''` for no namespace, and `undefined` if the prefix is not declared. */
export function namespaceOfQName(name: string, scope: NamespaceScope): string | undefined {
  const prefix = prefixOf(name);
  return scope.lookup(prefix) ?? (prefix === undefined ? '' : undefined);
}

function isBase64(text: string): boolean {
  const digits = text.replaceAll(' ', '');
  if (digits.length % 4 !== 0 || /[^A-Za-z0-9+/]/.test(digits.slice(0, -4))) return false;
  // The bits that the padding leaves over have to be zero.
  return /^(?:[A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z0-9+/][AQgw]==|)$/.test(
    digits.slice(-4),
  );
}

/** What is left of RFC 2396 once the characters that XLink escapes, such as spaces, are allowed. */
function isUriReference(text: string): boolean {
  if (/%(?![0-9A-Fa-f]{2})/.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  return !/^[^/?#:]*:/.test(text) || /^[A-Za-z][A-Za-z0-9+.-]*:/.test(text);
}

export const PRIMITIVES: readonly Primitive[] = [
  { name: 'string', words: 'text', test: () => true, canonical: asWritten, length: characterCount },
  {
    name: 'boolean',
    words: 'true, false, 1 or 0',
    test: (text) => text === 'true' || text === 'false' || text === '1' || text === '0',
    canonical: (text) => String(text === 'true' || text === '1'),
  },
  {
    name: 'decimal',
    words: 'a decimal number such as 1234.5',
    test: isDecimal,
    canonical: canonicalDecimal,
    compare: compareDecimals,
  },
  floatingPoint('float', Math.fround),
  floatingPoint('double', (value) => value),
  DURATION,
  calendarPrimitive('dateTime', 'Y-M-DTt', 'a date and time such as 2025-01-31T14:30:00'),
  calendarPrimitive('time', 't', 'a time such as 14:30:00'),
  calendarPrimitive('date', 'Y-M-D', 'a date such as 2025-01-31'),
  calendarPrimitive('gYearMonth', 'Y-M', 'a year and month such as 2025-01'),
  calendarPrimitive('gYear', 'Y', 'a year such as 2025'),
  calendarPrimitive('gMonthDay', '--M-D', 'a month and day such as --01-31'),
  calendarPrimitive('gDay', '---D', 'a day of the month such as ---31'),
  calendarPrimitive('gMonth', '--M', 'a month such as --01'),
  {
    name: 'hexBinary',
    words: 'pairs of hexadecimal digits',
    test: (text) => text.length % 2 === 0 && !/[^0-9A-Fa-f]/.test(text),
    canonical: (text) => text.toUpperCase(),
    length: (text) => text.length / 2,
  },
  {
    name: 'base64Binary',
    words: 'data in Base64',
    test: isBase64,
    canonical: (text) => text.replaceAll(' ', ''),
    length: (text) => Math.floor((text.replace(/[ =]/g, '').length * 3) / 4),
  },
  {
    name: 'anyURI',
    words: 'a URI',
    test: isUriReference,
    canonical: asWritten,
    length: characterCount,
  },
  qualifiedName('QName'),
  qualifiedName('NOTATION'),
];
