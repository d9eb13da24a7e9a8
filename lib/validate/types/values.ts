// Judges a text by a simple type. https://www.w3.org/TR/xmlschema-2/#cvc-datatype-valid
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { counted, eitherOf, isNearly, quoted } from '../wording.js';
import { digitsOf } from './decimal.js';
import type { BoundFacet, CountFacet, Facets, SimpleType } from './simple-type.js';

/** Why a text is not valid. A union tries many in vain, so the words are made only when asked for. */
export interface ValueFault {
  readonly code: string;
  /** What follows "but must": `be at most 100`. */
  readonly must: () => string;
}

/** One atomic value: a text with its whitespace normalised, and the type that accepted it. */
export interface AtomicValue {
  readonly type: SimpleType;
  readonly text: string;
}

const BOUND_WORDS: Readonly<Record<BoundFacet, string>> = {
  minInclusive: 'at least',
  minExclusive: 'greater than',
  maxInclusive: 'at most',
  maxExclusive: 'less than',
};

/** Whether every text is valid, so that nobody needs to read it. */
export function acceptsAll({ lexical, facets, item, members }: SimpleType): boolean {
  return (
    lexical === undefined && facets === undefined && item === undefined && members === undefined
  );
}

/** https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace */
export function normalizeSpace(
  text: string,
  { whiteSpace }: Pick<SimpleType, 'whiteSpace'>,
): string {
  if (whiteSpace === 'preserve' || !/[\t\n\r ]/.test(text)) return text;
  if (whiteSpace === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  return text.replace(/[\t\n\r ]+/g, ' ').replace(/^ | $/g, '');
}

/** What is wrong with a text, if anything. A valid atomic value allocates next to nothing. */
export function valueFault(
  type: SimpleType,
  raw: string,
  scope: NamespaceScope,
): ValueFault | undefined {
  let text = normalizeSpace(raw, type);
  const { lexical, item, facets } = type;
  if (lexical !== undefined) {
    if (!lexical.test(text, scope)) return fault('cvc-datatype-valid.1.2.1', `be ${lexical.words}`);
  } else if (item !== undefined) {
    for (const word of wordsOf(text)) {
      const inner = valueFault(item, word, scope);
      if (inner !== undefined) return itemFault(inner, word);
    }
  } else if (type.alternatives !== undefined) {
    const member = memberFor(type, text, scope);
    if (member === undefined) return unionFault(type, text, scope);
    text = normalizeSpace(text, member);
  }
  return facets && facetFault(type, facets, text, scope);
}

/** The atomic values in a valid text: one, or the items of a list. */
export function atomsOf(type: SimpleType, raw: string, scope: NamespaceScope): AtomicValue[] {
  if (type.alternatives !== undefined) return atomsOf(memberFor(type, raw, scope)!, raw, scope);
  const text = normalizeSpace(raw, type);
  const { item } = type;
  return item === undefined
    ? [{ type, text }]
    : wordsOf(text).flatMap((word) => atomsOf(item, word, scope));
}

/** A string that two valid texts share just if their values are equal, whatever their types. */
export function valueKey(type: SimpleType, raw: string, scope: NamespaceScope): string {
  if (type.alternatives !== undefined) return valueKey(memberFor(type, raw, scope)!, raw, scope);
  const text = normalizeSpace(raw, type);
  const { item, primitive } = type;
  // No XML document can hold the separator.
  if (item !== undefined)
    return wordsOf(text)
      .map((word) => valueKey(item, word, scope))
      .join('\x01');
  return primitive === undefined
    ? `string ${text}`
    : `${primitive.name} ${primitive.canonical(text, scope)}`;
}

/** A whole sentence: `<qty> is "x", but must be an integer`. */
export function valueReason(
  subject: string,
  type: SimpleType,
  raw: string,
  { must }: ValueFault,
): string {
  const text = normalizeSpace(raw, type);
  return `${subject} is ${text === '' ? 'empty' : quoted(text)}, but must ${must()}`;
}

export function wordsOf(collapsed: string): string[] {
  return collapsed === '' ? [] : collapsed.split(' ');
}

function fault(code: string, must: string): ValueFault {
  return { code, must: () => must };
}

function memberFor(union: SimpleType, text: string, scope: NamespaceScope): SimpleType | undefined {
  for (const member of union.alternatives!) {
    if (valueFault(member, text, scope) === undefined) return member;
  }
  return undefined;
}

function itemFault({ code, must }: ValueFault, word: string): ValueFault {
  return {
    code,
    must: () => `be a list in which each item, unlike ${quoted(word)}, would ${must()}`,
  };
}

function unionFault(union: SimpleType, text: string, scope: NamespaceScope): ValueFault {
  const ways = (): string[] =>
    union.alternatives!.map((each) => valueFault(each, text, scope)!.must());
  return { code: 'cvc-datatype-valid.1.2.3', must: () => [...new Set(ways())].join(', or ') };
}

function facetFault(
  type: SimpleType,
  facets: Facets,
  text: string,
  scope: NamespaceScope,
): ValueFault | undefined {
  const { enumeration } = facets;
  if (enumeration !== undefined && !enumeration.has(valueKey(type, text, scope))) {
    return enumerationFault(enumeration, text);
  }
  for (const [facet, limit] of facets.counts) {
    const count = measure(type, facet, text);
    if (
      (count > limit && facet !== 'minLength') ||
      (count < limit && (facet === 'minLength' || facet === 'length'))
    ) {
      return countFault(type, facet, limit, count);
    }
  }
  for (const [facet, bound] of facets.bounds) {
    if (!isWithin(facet, type.primitive!.compare!(text, bound))) {
      return fault(`cvc-${facet}-valid`, `be ${BOUND_WORDS[facet]} ${bound}`);
    }
  }
  for (const { sources, test } of facets.patterns) {
    if (!test(text)) return fault('cvc-pattern-valid', `match the pattern ${eitherOf(sources)}`);
  }
  return undefined;
}

/** Whether a value satisfies a bound, given how it compares with it. */
function isWithin(facet: BoundFacet, order: number): boolean {
  if (order === 0) return facet === 'minInclusive' || facet === 'maxInclusive';
  return facet === 'minInclusive' || facet === 'minExclusive' ? order > 0 : order < 0;
}

function measure({ item, primitive }: SimpleType, facet: CountFacet, text: string): number {
  if (facet !== 'totalDigits' && facet !== 'fractionDigits') {
    return item === undefined ? primitive!.length!(text) : wordsOf(text).length;
  }
  const { whole, fraction } = digitsOf(text);
  return fraction.length + (facet === 'totalDigits' ? whole.length : 0);
}

function countFault(type: SimpleType, facet: CountFacet, limit: number, count: number): ValueFault {
  let unit = type.item ? 'item' : type.primitive!.name.endsWith('Binary') ? 'byte' : 'character';
  if (facet === 'totalDigits') unit = 'digit';
  if (facet === 'fractionDigits') unit = 'decimal place';
  const bound = facet === 'length' ? 'exactly' : facet === 'minLength' ? 'at least' : 'at most';
  return fault(`cvc-${facet}-valid`, `have ${bound} ${counted(limit, unit)}, not ${count}`);
}

function enumerationFault(enumeration: ReadonlyMap<string, string>, text: string): ValueFault {
  function must(): string {
    const values = [...enumeration.values()];
    const near = values.filter((value) => isNearly(text.trim(), value));
    return `be ${eitherOf([...new Set([...near, ...values])].map(quoted))}`;
  }
  return { code: 'cvc-enumeration-valid', must };
}
