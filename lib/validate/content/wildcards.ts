// Wildcards as sets of namespaces. https://www.w3.org/TR/xmlschema-1/#coss-wildcard
import type { Wildcard } from '../components.js';
import { eitherOf, namespaceWords } from '../wording.js';

const STRENGTHS = ['skip', 'lax', 'strict'];

export function allows({ namespaces, isNegated }: Wildcard, namespace: string): boolean {
  return namespaces.has(namespace) !== isNegated;
}

/** The namespaces that both allow, to be processed as the first says. */
export function wildcardIntersection(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (inA, inB) => inA && inB);
}

/** The namespaces that either allows, to be processed as the first says. */
export function wildcardUnion(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (inA, inB) => inA || inB);
}

export function wildcardsOverlap(a: Wildcard, b: Wildcard): boolean {
  return !isEmpty(wildcardIntersection(a, b));
}

export function isWildcardSubset(part: Wildcard, whole: Wildcard): boolean {
  return isEmpty(combine(part, whole, (inPart, inWhole) => inPart && !inWhole));
}

/** Whether the first wildcard checks less of what it matches than the second. */
export function isWeaker(a: Wildcard, b: Wildcard): boolean {
  return STRENGTHS.indexOf(a.process) < STRENGTHS.indexOf(b.process);
}

/** XML Schema 1.0 can exclude only one namespace, and only together with the names that have none. */
export function isExpressible({ namespaces, isNegated }: Wildcard): boolean {
  return !isNegated || namespaces.size === 0 || (namespaces.has('') && namespaces.size <= 2);
}

/** What a wildcard allows, where `noun` is `element` or `attribute`. */
export function wildcardWords({ namespaces, isNegated }: Wildcard, noun: string): string {
  if (!isNegated) {
    if (namespaces.size === 0) return `no ${noun}`;
    return `any ${noun} in ${eitherOf([...namespaces].map(namespaceWords))}`;
  }
  if (namespaces.size === 0) return `any ${noun}`;
  const excluded = [...namespaces].filter(Boolean);
  return `any ${noun} in a namespace${excluded.map((uri) => ` other than ${uri}`).join('')}`;
}

function isEmpty({ namespaces, isNegated }: Wildcard): boolean {
  return !isNegated && namespaces.size === 0;
}

function combine(a: Wildcard, b: Wildcard, has: (inA: boolean, inB: boolean) => boolean): Wildcard {
  const isNegated = has(a.isNegated, b.isNegated);
  const listed = [...a.namespaces, ...b.namespaces].filter(
    (namespace) => has(allows(a, namespace), allows(b, namespace)) !== isNegated,
  );
  return { kind: 'wildcard', namespaces: new Set(listed), isNegated, process: a.process };
}
