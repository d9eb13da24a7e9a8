// The built-in simple types. https://www.w3.org/TR/xmlschema-2/#built-in-datatypes
import { isName, tokenEnd } from '../../syntax/names.js';
import { PRIMITIVES } from './primitives.js';
import {
  ANY_SIMPLE_TYPE,
  derive,
  listOf,
  NO_FACETS,
  type Facets,
  type SimpleType,
} from './simple-type.js';

/** Each with its base, and its least and greatest values. */
const INTEGER_RANGES: readonly [string, string, bigint | undefined, bigint | undefined][] = [
  ['nonPositiveInteger', 'integer', undefined, 0n],
  ['negativeInteger', 'nonPositiveInteger', undefined, -1n],
  ['long', 'integer', -(2n ** 63n), 2n ** 63n - 1n],
  ['int', 'long', -(2n ** 31n), 2n ** 31n - 1n],
  ['short', 'int', -32768n, 32767n],
  ['byte', 'short', -128n, 127n],
  ['nonNegativeInteger', 'integer', 0n, undefined],
  ['positiveInteger', 'nonNegativeInteger', 1n, undefined],
  ['unsignedLong', 'nonNegativeInteger', 0n, 2n ** 64n - 1n],
  ['unsignedInt', 'unsignedLong', 0n, 2n ** 32n - 1n],
  ['unsignedShort', 'unsignedInt', 0n, 65535n],
  ['unsignedByte', 'unsignedShort', 0n, 255n],
];

/** By local name. They never change, so all schemas share them. */
export const BUILT_IN_TYPES: ReadonlyMap<string, SimpleType> = builtInTypes();

export function builtIn(name: string): SimpleType {
  return BUILT_IN_TYPES.get(name)!;
}

function builtInTypes(): Map<string, SimpleType> {
  const types = new Map([['anySimpleType', ANY_SIMPLE_TYPE]]);
  const add = (name: string, base: string, changes: Partial<SimpleType>): void => {
    types.set(name, derive(types.get(base)!, { label: `xs:${name}`, ...changes }));
  };
  const addLexical = (
    name: string,
    base: string,
    words: string,
    test: (text: string) => boolean,
  ): void => add(name, base, { lexical: { words, test } });

  for (const primitive of PRIMITIVES) {
    const rules =
      primitive.name === 'string' ? {} : ({ lexical: primitive, whiteSpace: 'collapse' } as const);
    add(primitive.name, 'anySimpleType', { primitive, ...rules });
  }
  add('normalizedString', 'string', { whiteSpace: 'replace' });
  add('token', 'normalizedString', { whiteSpace: 'collapse' });
  addLexical('language', 'token', 'a language code such as en or de-CH', isLanguage);
  addLexical('NMTOKEN', 'token', 'one word of letters, digits and . - _ :', isNameToken);
  addLexical('Name', 'token', 'an XML name, which starts with a letter and has no spaces', isName);
  addLexical(
    'NCName',
    'Name',
    'a name that starts with a letter or _ and has no spaces or colons',
    (text) => isName(text) && !text.includes(':'),
  );
  for (const role of ['ID', 'IDREF', 'ENTITY'] as const) add(role, 'NCName', { role });
  for (const [name, item] of Object.entries({
    NMTOKENS: 'NMTOKEN',
    IDREFS: 'IDREF',
    ENTITIES: 'ENTITY',
  })) {
    const facets: Facets = { ...NO_FACETS, counts: [['minLength', 1]] };
    types.set(name, listOf(types.get(item)!, { label: `xs:${name}`, facets }));
  }
  addLexical('integer', 'decimal', 'an integer', (text) => /^[+-]?\d+$/.test(text));
  for (const [name, base, least, greatest] of INTEGER_RANGES) {
    const bounds: Facets['bounds'][number][] = [];
    if (least !== undefined) bounds.push(['minInclusive', String(least)]);
    if (greatest !== undefined) bounds.push(['maxInclusive', String(greatest)]);
    add(name, base, { facets: { ...NO_FACETS, bounds } });
  }
  return types;
}

export function isNameToken(text: string): boolean {
  return text !== '' && tokenEnd(text, 0) === text.length;
}

function isLanguage(text: string): boolean {
  return /^[a-zA-Z]{1,8}(?:-|$)/.test(text) && !/[^a-zA-Z0-9-]|[^-]{9}|--|-$/.test(text);
}
